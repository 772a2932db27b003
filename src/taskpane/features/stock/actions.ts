import { refuse } from '../../../core/problem';
import { REORDER_LIST, reorderList } from '../../../core/reports/captions/reorder-list';
import { runInSlices } from '../../../core/work';
import { TOO_MANY_CELLS } from '../../base/web-cells';
import { today } from '../../calendar/dates';
import { fitsOneFormula } from '../../excel/environment';
import { findOutput } from '../../excel/outputs';
import { stockTables } from '../../side-tables/attachments';
import { freshTable, prepareForFormulas, settled } from '../../table/actions';
import { forStock } from '../../table/for-purpose';
import { rangesReferredTo } from '../../table/live-problem';
import { withSheetRows } from '../../table/sheet-rows';
import type { Task } from '../../ui/task';
import { takesTooManyCells } from '../../ui/web-cells.excel';
import { type WholeSheet, writeSheets } from '../../ui/write-sheets';
import { datedList, liveList } from './list-sheet';
import { summaryOf } from './summary';
import { TRADE_OFF, tradeOffSheet } from './trade-off-sheet';

const TOO_LARGE = 'They are a snapshot, since Excel on the web cannot bring so many items in one formula.';
const TOO_LONG = `They are a snapshot. ${TOO_MANY_CELLS} The table has more, with its history and matches.`;

/**
 * Works from the table as it stands now, and writes the list and the trade-off. A live list and its trade-off replace
 * the last ones. A snapshot has the date in its name, and replaces nothing.
 */
export async function writeStock(task: Task, name: string, asSnapshot: boolean): Promise<string> {
  const table = settled(forStock(await freshTable(task, name)));
  const summary = await runInSlices(() => summaryOf(table.cases), task);
  if (summary.stocked.length === 0) refuse('No item has a reorder point. See the top of this view for why.');
  const rows = await runInSlices(
    () => reorderList(summary.plant, (phrase) => withSheetRows(table, phrase)),
    task,
  );
  const isTooLong = takesTooManyCells([...rangesReferredTo(table), ...stockTables(table)]);
  const isLive = !asSnapshot && !isTooLong && fitsOneFormula(rows);
  const sheets: WholeSheet[] = isLive
    ? [
        { earlier: await findOutput(REORDER_LIST, name), build: (origin) => liveList(table, rows, origin) },
        {
          earlier: await findOutput(TRADE_OFF, name),
          build: (origin) => tradeOffSheet(TRADE_OFF, table, summary, origin),
        },
      ]
    : [
        { build: (origin) => datedList(`${REORDER_LIST} ${today()}`, table, rows, origin) },
        { build: (origin) => tradeOffSheet(`${TRADE_OFF} ${today()}`, table, summary, origin) },
      ];
  const written = await writeSheets(task, sheets, async () => {
    if (isLive) await prepareForFormulas(task, table);
  });
  return isLive || asSnapshot ? written : `${written} ${isTooLong ? TOO_LONG : TOO_LARGE}`;
}
