/** The chosen table of items, read as a formula reads it. */
import { type Cases, readCases } from '../../core/inputs/call/cases';
import { isShare } from '../../core/inputs/catalogue/catalogue';
import type { Cells } from '../../core/inputs/cells/cell';
import type { Field } from '../../core/inputs/ranges/field';
import { scaleInConflict } from '../../core/inputs/ranges/percent-points';
import { attempt, invalid, Problem } from '../../core/problem';
import { plural } from '../../core/words';
import { address, type Area, type CellPosition } from '../base/area';
import type { ChangeInFormula } from '../base/sheet/formulas';
import type { Subject } from '../base/sheet/stamp';
import type { TableSite } from '../excel/tables';
import { changesOf, isConfirmed, type MatchList } from '../matches/matches';
import { matchArguments } from '../matches/matches-sheet';
import { openPointsOf } from '../matches/open-points';
import {
  type Attached,
  lotTables,
  plantTables,
  stockTables,
  type WithSideTables,
} from '../side-tables/attachments';
import { PLANT_TABLES, type PlantTableKey } from '../side-tables/list';
import { withSheetPlaces } from '../side-tables/places';
import { extentDoubts } from './extent/doubts';
import type { ExtentRecord } from './extent/record';
import { lostColumns, newColumns } from './columns/stored';
import type { PercentDoubt } from './percent-formats';

export type { TableSite };

/** A workbook name such as LotItems, and where its table stands now. */
export interface TableLink {
  readonly name: string;
  /** Absent if its cells or the name were deleted, and only its matches are left. */
  readonly site?: TableSite;
  /** Whether the table has cells that the name, and so a formula, does not yet cover. */
  readonly isOutgrown: boolean;
  /** Whether the name takes in a total row, which formulas may then plan as an item. */
  readonly countsTotals?: boolean;
  /** Whether the name is a plain address, which does not grow even with an Excel table. */
  readonly hasFixedName?: boolean;
  /** Whether its matches have a name, but no cells any more. */
  readonly hasLostMatches: boolean;
  /** The sheets of the table, its matches and its outputs. */
  readonly sheetIds: readonly string[];
  /** The rows under the table that look like more of its items. */
  readonly rowsBelow?: Area;
  /** The table as it was when its end was last known to be right. */
  readonly extentRecord?: ExtentRecord;
}

export interface TableContents extends TableLink, WithSideTables {
  readonly site: TableSite;
  readonly values: Cells;
  readonly matches?: MatchList;
}

export interface ItemTable extends TableContents {
  /** A problem if it cannot be read as a table at all. */
  readonly cases: Cases | Problem;
  readonly doubts: readonly PercentDoubt[];
  /** The columns whose first numbers have a percent format. */
  readonly percentColumns?: readonly number[];
}

export type ReadableTable = ItemTable & { readonly cases: Cases };

export type TableProps = { readonly table: ReadableTable };

export const NOT_A_TABLE = invalid(
  'These cells are no table of items. It needs a row of headings, with one item in each row under it.',
);

/** What a formula gets for a name whose cells were deleted. It fails only the plans that read that side table. */
const DELETED: Cells = [[{ type: 'Error', basicValue: '#REF!' }]];

/** The values that a formula for a run plan or a wheel gets as its changes. */
export function changeValues(table: WithSideTables & Pick<TableContents, 'matches'>): (string | Cells)[] {
  const sides = plantTables(table).flatMap(({ change, values }) => [change, values ?? DELETED]);
  return [...sides, ...changesOf(table.matches)];
}

/** The same with the price breaks, which only lots and their totals can take. */
export function pricedChangeValues(table: Parameters<typeof changeValues>[0]): (string | Cells)[] {
  return [
    ...lotTables(table).flatMap(({ change, values }) => [change, values ?? DELETED]),
    ...changeValues(table),
  ];
}

function asChange({ change, name }: { readonly change: string; readonly name: string }): ChangeInFormula {
  return [change, name];
}

/** The changes of a formula for a run plan, as it is written. A table gets its list of matches before its first formula. */
export function changeArguments(table: WithSideTables): ChangeInFormula[] {
  return [...plantTables(table).map(asChange), matchArguments(table.name)];
}

/** The changes of a formula for lots. It would ignore a run plan's side tables, and Excel on the web limits its cells. */
export function lotArguments(table: WithSideTables): ChangeInFormula[] {
  return [...lotTables(table).map(asChange), matchArguments(table.name)];
}

/** The changes of a formula for reorder points. */
export function stockArguments(table: WithSideTables): ChangeInFormula[] {
  return [...stockTables(table).map(asChange), matchArguments(table.name)];
}

/** The changes of TOTAL and COMPARE, which add up lots, wheels and run plans alike. */
export function totalArguments(table: WithSideTables): ChangeInFormula[] {
  return [...lotTables(table).map(asChange), ...changeArguments(table)];
}

/** The side tables that a formula with these changes takes. */
export function tablesAmong(table: WithSideTables, changes: readonly ChangeInFormula[]): Attached[] {
  return [...lotTables(table), ...plantTables(table)].filter(({ name }) =>
    changes.some((change) => typeof change !== 'string' && change[1] === name),
  );
}

/** The side tables whose cells were deleted. */
export function deletedTables({ sideTables }: WithSideTables): PlantTableKey[] {
  return PLANT_TABLES.filter((key) => sideTables[key]?.values === null);
}

export function casesOfTable(table: TableContents): Cases | Problem {
  const cases = attempt(() => readCases(table.values, pricedChangeValues(table)));
  return cases instanceof Problem || cases.source.layout === 'table' ? cases : NOT_A_TABLE;
}

export function isReadable(table: ItemTable | undefined): table is ReadableTable {
  return table !== undefined && !(table.cases instanceof Problem);
}

/** What the user knows the table by: "Export", or "Sheet1!A1:F5". */
export function titleOf({ name, site }: Pick<TableLink, 'name' | 'site'>): string {
  return site ? (site.tableName ?? `${site.sheetName}!${address(site)}`) : name;
}

/** The table as a snapshot names it. */
export function subjectOf({ name, site }: TableContents): Subject {
  return { name, words: `the table ${site.tableName ?? `in ${address(site)}`}`, sheetName: site.sheetName };
}

/** Where on its sheet a cell of an item stands. Items and columns count from 0. */
export function placeOf({ site, cases }: ReadableTable, index: number, column: number): CellPosition {
  return { row: site.row + cases.source.labelPosition + 1 + index, column: site.column + column };
}

/** Columns of shares whose scale is in doubt. Their rows fail until the user says which it is. */
export function unscaledShares({ fields }: Cases): Field[] {
  return fields.filter(({ doubt, input }) => doubt && isShare(input));
}

/** Columns whose values contradict their stored scale, each with the scale that they point to. */
export function scaleConflicts({ cases, doubts }: ReadableTable): { field: Field; scale: string }[] {
  return cases.fields.flatMap((field) => {
    // Cells with a percent format have a question of their own.
    if (doubts.some((doubt) => doubt.field === field)) return [];
    const scale = scaleInConflict(field, (_, row) => !cases.skipped(row, 0), cases.decimalMark);
    return scale ? [{ field, scale }] : [];
  });
}

/** Counts the questions that only the pane asks. Those that make a formula fail are counted by `openPointsOf`. */
function ownQuestions(table: ReadableTable): number {
  const { cases, doubts, hasLostMatches } = table;
  const ofColumns = newColumns(table).length + lostColumns(cases).length + unscaledShares(cases).length;
  return (
    ofColumns +
    scaleConflicts(table).length +
    doubts.length +
    extentDoubts(table).length +
    Number(hasLostMatches)
  );
}

/** Whether nothing stands in the way of its plans. Until then the pane announces none. */
export function isSettled(table: ItemTable | undefined): table is ReadableTable {
  return isReadable(table) && table.cases.problems.length === 0 && ownQuestions(table) === 0;
}

/** Whether the table has yet to be set up, and has no plans until it is. */
export function needsSetup(table: ReadableTable): boolean {
  return !table.matches && !table.hasLostMatches && !isSettled(table);
}

/** Says in the pane's heading what keeps a table from being settled. */
export function whatIsOpen(table: ItemTable | undefined): string {
  if (!isReadable(table)) return 'The table cannot be read.';
  if (needsSetup(table)) return 'Set the table up first.';
  if (isConfirmed(table.matches) && newColumns(table).length + lostColumns(table.cases).length > 0) {
    return 'The columns have changed. See below.';
  }
  const { questions, missing, others } = openPointsOf(table.cases);
  const count = questions.length + missing.length + ownQuestions(table);
  if (count > 0) return `Answer ${plural(count, 'question')} below.`;
  if (others.at(0)?.code === 'lost target') return 'You gave a value to a name that is gone. See below.';
  return others.length > 0 ? withSheetPlaces(table.sideTables, others[0].phrase) : '';
}
