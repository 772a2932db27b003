import { type Group, groupNamed } from '../../../core/inputs/call/plant';
import { readDate } from '../../../core/inputs/cells/dates';
import { refuse } from '../../../core/problem';
import { linesOf } from '../../../core/reports/line/lines';
import { isPlanned, solveLines } from '../../../core/reports/line/solve';
import { plural, quote } from '../../../core/words';
import { runInSlices } from '../../../core/work';
import type { Sheet } from '../../base/sheet/description';
import { findOutput } from '../../excel/outputs';
import { survey } from '../../excel/survey';
import { inOneStep } from '../../excel/undo-step';
import { writeInPlace } from '../../excel/write-in-place';
import { addSheet } from '../../excel/write-new-sheet';
import { decide } from '../../matches/actions';
import { freshTable, settled, tableOwner } from '../../table/actions';
import { forWheels } from '../../table/for-purpose';
import { someNames } from '../../table/row-problems';
import type { Task } from '../../ui/task';
import { lineName } from './sentences';
import { decisionFor, type Override, withOverrides } from './what-if';
import { wheelSheets } from './wheel-sheets';

export interface WheelRequest {
  readonly tableName: string;
  /** The line in view, and the values of its what-if, which take the place of the table's for that line. */
  readonly lineInView: string;
  readonly overrides: readonly Override[];
  readonly startDate: string;
}

/** Renews the line's last sheet. If that would cost the user a cell, it stays as it is and the wheel gets a new one. */
async function renewOrAdd(task: Task, tableName: string, sheet: Sheet): Promise<string> {
  const earlier = await findOutput(sheet.name, tableName);
  const found = earlier?.row === 0 && earlier.column === 0 && (await survey(earlier.sheetId, sheet, task));
  if (!found || found.refusal || found.losses.length > 0) return (await addSheet(sheet, task)).name;
  await writeInPlace(found, sheet, task);
  return earlier.sheetName;
}

/** Plans every line from the table as it stands now, and writes each wheel to a sheet of its own. */
export async function writeWheels(task: Task, request: WheelRequest): Promise<string> {
  const { tableName, lineInView, overrides, startDate } = request;
  const start = readDate(startDate, 'The start date') ?? refuse('Choose the day on which the wheel starts.');
  const table = settled(forWheels(await freshTable(task, tableName)));
  const groups = await runInSlices(() => linesOf(table.cases), task);
  const inView = groupNamed(groups, lineInView);
  if (!inView) refuse(`The table no longer has the line ${quote(lineInView)}. Choose another.`);
  const asked = groups.map((group) => (group === inView ? withOverrides(group, overrides) : group));
  const lines = await runInSlices(() => solveLines(asked), task);
  const sheets = wheelSheets(table, lines, start, { lineName: inView.name, overrides });
  if (sheets.length === 0) refuse('No line has a wheel now. Mend what this view shows, and write again.');
  const names = await inOneStep(async () => {
    const written: string[] = [];
    for (const sheet of sheets) written.push(await renewOrAdd(task, tableName, sheet));
    return written;
  });
  const failed = lines.filter((line) => !isPlanned(line)).map(lineName);
  const leftOut = failed.length > 0 ? ` Left out, for want of a wheel: ${someNames(failed)}.` : '';
  return `Written to ${names.length > 1 ? `${plural(names.length, 'sheet')}:` : 'the sheet'} ${someNames(names)}.${leftOut}`;
}

/** Stores values for one line among the table's matches, where formulas find them too. */
export async function keepForLine(
  task: Task,
  tableName: string,
  line: Group,
  overrides: readonly Override[],
): Promise<void> {
  const table = settled(forWheels(await freshTable(task, tableName)));
  const decision = await runInSlices(() => decisionFor(table.cases, line, overrides), task);
  await decide(task, tableOwner(tableName), decision);
}
