/** Reads side tables from the workbook. */
import { type Cells, isEmpty } from '../../core/inputs/cells/cell';
import { UNWATCHED } from '../../core/work';
import { address, type Location } from '../base/area';
import { followsTable, namedItem, workbookNames } from '../excel/names';
import {
  areaOf,
  loadLocation,
  LOCATION,
  locationOf,
  rangeAt,
  readInChunks,
  selectedLocation,
} from '../excel/ranges';
import { aboveTotals, readTables, type TableSite } from '../excel/tables';
import { pastedExtent } from '../excel/extent';
import { type Attachment, type Attachments, keysFor, namesFor } from './attachments';
import { SIDE_TABLES, type SideTableKey } from './list';
import { growthOf, roomAfter } from './room';

function tableFilling(location: Location, tables: readonly TableSite[]): TableSite | undefined {
  return tables.find((site) => site.sheetId === location.sheetId && address(site) === address(location));
}

/** Reads only the filled cells. Release 1.0.0 pointed `name` straight at the cells, and such a name still works. */
async function readSideTable(
  context: Excel.RequestContext,
  all: readonly Excel.NamedItem[],
  owner: string,
  key: SideTableKey,
): Promise<Attachment | undefined> {
  const names = namesFor(owner, key);
  const [named, cells] = [names.name, names.cellsName].map((wanted) => namedItem(all, wanted));
  if (!named) return undefined;
  const { name } = named;
  const source = [named, cells].find((candidate) => candidate?.type === 'Range');
  if (!source) return { name, values: null };

  const range = loadLocation(source.getRange());
  const tables = await readTables(context);
  const whole = locationOf(range);
  const location = aboveTotals(whole, tables);
  const table = followsTable(source.formula) ? tableFilling(location, tables) : undefined;
  const found = { name, location, tableName: table?.tableName, countsTotals: location !== whole };
  if (SIDE_TABLES[key].followsPaste) {
    const filled = await pastedExtent(context, location, tables);
    const { values } = await readInChunks(range.worksheet, filled, ['values'], UNWATCHED);
    const isOutgrown = address(filled) !== address(whole);
    return {
      ...found,
      location: filled,
      tableName: filled.tableName,
      filled,
      values,
      isOutgrown,
      hasFixedName: !followsTable(source.formula),
    };
  }
  const used = rangeAt(range.worksheet, location).getUsedRangeOrNullObject(true).load(LOCATION);
  await context.sync();
  if (used.isNullObject) return { ...found, values: [['']] };
  const { values } = await readInChunks(range.worksheet, areaOf(used), ['values'], UNWATCHED);
  return { ...found, values, filled: areaOf(used) };
}

/** `all` are the workbook's names. */
export async function readSideTables(
  context: Excel.RequestContext,
  all: readonly Excel.NamedItem[],
  owner: string,
): Promise<Attachments> {
  const found: Partial<Record<SideTableKey, Attachment>> = {};
  for (const key of keysFor(owner)) found[key] = await readSideTable(context, all, owner, key);
  return found;
}

export function findSideTables(owner: string): Promise<Attachments> {
  return Excel.run(async (context) => readSideTables(context, await workbookNames(context), owner));
}

/** The selected cells, without the total row of an Excel table. */
export async function selectedSideTable(): Promise<Location> {
  return aboveTotals(await selectedLocation(), await Excel.run(readTables));
}

/**
 * Extends a side table's location over the empty cells after it, up to the next filled row.
 * With `takesNext`, it first takes in the filled rows that follow it without a gap, but never a total row.
 * If the location is a whole Excel table, the result has that table's name.
 */
export function withRoom(location: Location, values: Cells, takesNext = false): Promise<TableSite> {
  const growth = growthOf(values);
  const room = roomAfter(location, growth);
  if (room[growth] === 0) return Promise.resolve(location);
  return Excel.run(async (context) => {
    const tables = await readTables(context);
    const worksheet = context.workbook.worksheets.getItem(location.sheetId);
    const { formulas: cells } = await readInChunks(worksheet, room, ['formulas'], UNWATCHED);
    const records = growth === 'rows' ? cells : cells[0].map((_, column) => cells.map((row) => row[column]));
    const isFree = records.map((record) => record.every(isEmpty));
    const from = takesNext ? isFree.indexOf(true) : 0;
    const end = from < 0 ? -1 : isFree.indexOf(false, from);
    const wider = { ...location, [growth]: location[growth] + (end < 0 ? records.length : end) };
    return {
      ...aboveTotals(wider, tables),
      tableName: takesNext ? undefined : tableFilling(location, tables)?.tableName,
    };
  });
}
