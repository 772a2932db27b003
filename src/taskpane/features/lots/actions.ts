import { nameColumns } from '../../../core/inputs/call/name-columns';
import type { Cells } from '../../../core/inputs/cells/cell';
import { ITEM_PLANS, itemList } from '../../../core/reports/item/item-list';
import { invalid } from '../../../core/problem';
import { plural } from '../../../core/words';
import { andThen, runInSlices, type Supervisor } from '../../../core/work';
import { type CellPosition, TOP_LEFT } from '../../base/area';
import type { Sheet } from '../../base/sheet/description';
import { TOO_MANY_CELLS } from '../../base/web-cells';
import { fitsOneFormula } from '../../excel/environment';
import { findOutput } from '../../excel/outputs';
import { readCells } from '../../excel/ranges';
import { inOneStep } from '../../excel/undo-step';
import { freshTable, prepareForFormulas, settled, settledTable } from '../../table/actions';
import { forStock, forWheels } from '../../table/for-purpose';
import { placeOf, type ReadableTable, subjectOf } from '../../table/item-table';
import { rangesReferredTo } from '../../table/live-problem';
import { withSheetRows } from '../../table/sheet-rows';
import type { Task } from '../../ui/task';
import { takesTooManyCells } from '../../ui/web-cells.excel';
import { writeAmongCells, writeToNewSheet } from '../../ui/write';
import { erpSheet, LOTS_FOR_ERP } from './erp-sheet';
import { datedItemPlans, liveItemPlans } from './item-plans-sheet';
import { lotsToLoad } from './lots-to-load';
import { hasLevels, type RowToLoad, withStock } from './stock-to-load';
import { lotTables } from '../../side-tables/attachments';

const TOO_LARGE = 'These are plain values, since Excel on the web cannot bring so many plans in one formula.';
const TOO_LONG = `These are plain values. ${TOO_MANY_CELLS} The table has more, with its matches.`;

/**
 * Plans get a sheet of their own, where next month's wider export cannot land on them. Later they are written where
 * the last ones stand.
 */
export async function writePlans(task: Task, name: string, asValues: boolean): Promise<string> {
  const table = await settledTable(task, name);
  const list = await runInSlices(() => itemList(table.cases), task);
  const isTooLong = takesTooManyCells([...rangesReferredTo(table), ...lotTables(table)]);
  const isLive = !asValues && !isTooLong && fitsOneFormula(list.rows);
  const build = (origin: CellPosition): Sheet =>
    (isLive ? liveItemPlans : datedItemPlans)(table, list, origin);
  const prepare = async (): Promise<unknown> => isLive && prepareForFormulas(task, table);
  const earlier = await findOutput(ITEM_PLANS, name);
  let written: string;
  if (earlier) {
    // This may ask, and nothing must have changed if the user then cancels.
    written = await writeAmongCells(task, earlier.sheetId, build(earlier), () => build(TOP_LEFT));
    await prepare();
  } else {
    written = await inOneStep(() => prepare().then(() => writeToNewSheet(task, build(TOP_LEFT))));
  }
  return isLive || asValues ? written : `${written} ${isTooLong ? TOO_LONG : TOO_LARGE}`;
}

async function readCodeFormats(task: Supervisor, table: ReadableTable): Promise<Cells> {
  const position = nameColumns(table.cases).at(0)?.series.position ?? -1;
  if (position < 0) return [];
  const column = { ...table.site, ...placeOf(table, 0, position), rows: table.cases.rows, columns: 1 };
  return (await readCells(column, ['numberFormat'], task)).numberFormat;
}

export interface WrittenLots {
  readonly cells: Cells;
  readonly codeFormats: Cells;
}

/** The table's sheet for the ERP as it stands now, if one has been written. */
export async function readWrittenLots(
  table: ReadableTable,
  supervisor: Supervisor,
): Promise<WrittenLots | undefined> {
  const area = await findOutput(LOTS_FOR_ERP, table.name);
  if (!area) return undefined;
  const { values } = await readCells(area, ['values'], supervisor);
  return { cells: values, codeFormats: await readCodeFormats(supervisor, table) };
}

function inSheetWords(table: ReadableTable, row: RowToLoad): RowToLoad {
  const { stock } = row;
  const problem = stock?.problem && invalid(withSheetRows(table, stock.problem.phrase));
  const lot = row.basis === 'none' ? { ...row, reason: withSheetRows(table, row.reason) } : row;
  return { ...lot, stock: stock && { ...stock, problem } };
}

/** Writes the lots to load, in place of the last ones of this table. */
export async function writeForErp(task: Task, name: string): Promise<string> {
  const table = await freshTable(task, name);
  const { cases } = settled(forWheels(table));
  const codeFormats = await readCodeFormats(task, table);
  const rows = await runInSlices(
    () => andThen(lotsToLoad(table.cases, cases), (found) => withStock(found, forStock(table).cases)),
    task,
  );
  const lots = rows.map((row) => inSheetWords(table, row));
  const build = (origin: CellPosition): Sheet =>
    erpSheet({ lots, codeFormats, subject: subjectOf(table) }, origin);
  const earlier = await findOutput(LOTS_FOR_ERP, name);
  const written = earlier
    ? await writeAmongCells(task, earlier.sheetId, build(earlier), () => build(TOP_LEFT))
    : await writeToNewSheet(task, build(TOP_LEFT));
  const lacking = Object.entries({
    lot: lots.filter(({ basis }) => basis === 'none').length,
    'reorder point': lots.filter(({ stock }) => stock?.problem && !stock.isOfTable).length,
  }).flatMap(([what, count]) => (count > 0 ? `no ${what} for ${plural(count, 'item')}` : []));
  return [
    written,
    hasLevels(lots) && 'Each reorder point is for the lot beside it.',
    lots.some(({ stock }) => stock?.isOfTable) && 'It has no safety stocks or reorder points.',
    lacking.length > 0 && `The last column says why there is ${lacking.join(', and ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
