import { orThrow } from '../../../../core/problem';
import { readRunPlant } from '../../../../core/reports/runs/reading';
import { planPlant } from '../../../../core/reports/runs/search';
import { RUN_SHEETS } from '../../../../core/reports/runs/sheets/parts';
import { andThen, runInSlices } from '../../../../core/work';
import { TOO_MANY_CELLS } from '../../../base/web-cells';
import { fitsOneFormula } from '../../../excel/environment';
import { findOutput } from '../../../excel/outputs';
import { plantTables } from '../../../side-tables/attachments';
import { freshTable, prepareForFormulas, settled } from '../../../table/actions';
import { forRuns } from '../../../table/for-purpose';
import { rangesReferredTo } from '../../../table/live-problem';
import type { Task } from '../../../ui/task';
import { takesTooManyCells } from '../../../ui/web-cells.excel';
import { type WholeSheet, writeSheets } from '../../../ui/write-sheets';
import { SETTING_KEYS, settingsFrom, usualSettingsOf } from '../../../run-settings/settings';
import { findRunSettings, saveRunSettings } from '../../../run-settings/settings.excel';
import { datedSheet, liveSheet, SHEET_NAMES } from './run-sheets';

const TOO_LARGE = 'They are a snapshot, since Excel on the web cannot bring so large a plan in one formula.';
const TOO_LONG = `They are a snapshot. ${TOO_MANY_CELLS} The table has more, with its side tables and matches.`;

/** Plans all lines from the workbook as it stands now, stores the settings, and writes the three sheets. */
export async function writeRuns(task: Task, name: string, asSnapshot: boolean): Promise<string> {
  const fresh = await freshTable(task, name);
  const table = settled(forRuns(fresh));
  const settings = orThrow(settingsFrom(await findRunSettings(name), usualSettingsOf(fresh)));
  const { startDate, weeks = 0, dayStartsAt } = settings;
  const plant = await runInSlices(
    () => andThen(readRunPlant(table.cases, { startDate, weeks }), planPlant),
    task,
  );
  const planned = { table, plant, dayStartsAt };
  const ofSettings = SETTING_KEYS.map(() => ({ values: [[0]] }));
  const isTooLong = takesTooManyCells([...rangesReferredTo(table), ...plantTables(table), ...ofSettings]);
  const isLive =
    !asSnapshot &&
    !isTooLong &&
    SHEET_NAMES.every((each) => fitsOneFormula(RUN_SHEETS[each].table(plant, dayStartsAt)));

  const sheets: WholeSheet[] = [];
  for (const each of SHEET_NAMES) {
    sheets.push(
      isLive
        ? { earlier: await findOutput(each, name), build: (origin) => liveSheet(each, planned, origin) }
        : { build: () => datedSheet(each, planned) },
    );
  }
  const written = await writeSheets(task, sheets, async () => {
    await saveRunSettings(task, fresh, {});
    if (isLive) await prepareForFormulas(task, table);
  });
  return isLive || asSnapshot ? written : `${written} ${isTooLong ? TOO_LONG : TOO_LARGE}`;
}
