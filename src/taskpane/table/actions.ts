/** Reading the chosen table of items, and mending what keeps formulas from seeing it as the user does. */
import type { Cases } from '../../core/inputs/call/cases';
import { Problem, refuse } from '../../core/problem';
import type { Supervisor } from '../../core/work';
import { address, areaAt } from '../base/area';
import { isFormula, isPercentFormat } from '../base/content';
import { toPoints } from '../base/format';
import { editCells } from '../excel/edit-cells';
import { readCells } from '../excel/ranges';
import { inOneStep } from '../excel/undo-step';
import { decide, decideAll, ensureMatches } from '../matches/actions';
import { type Decision, match, type Owner } from '../matches/matches';
import { findMatches } from '../matches/matches.excel';
import { rewriteLiveFormulas } from '../side-tables/live-formulas.excel';
import { withSideWarnings } from '../side-tables/live-warnings';
import { takeInSideTables } from './plant-tables/actions.excel';
import { findSideTables } from '../side-tables/side-tables.excel';
import { plannedBy, withStandingChanges } from '../side-tables/standing-changes';
import type { Task } from '../ui/task';
import {
  casesOfTable,
  changeArguments,
  isReadable,
  isSettled,
  type ItemTable,
  lotArguments,
  pricedChangeValues,
  type ReadableTable,
  stockArguments,
  type TableContents,
  type TableLink,
  tablesAmong,
  type TableSite,
  totalArguments,
} from './item-table';
import { rememberExtent } from './extent/record.excel';
import { columnsInDoubt, type PercentDoubt, percentDoubts } from './percent-formats';
import { pointAt, readColumnFormats, readTableLinks, showAsPlainNumbers } from './table.excel';

/** Compares lists of cells, however deeply they are nested. */
function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((part, at) => isSame(part, b[at]));
}

/** Whether a formula would get the same arguments from both. */
export function hasSameCells(a: TableContents, b: TableContents): boolean {
  return isSame(a.values, b.values) && isSame(pricedChangeValues(a), pricedChangeValues(b));
}

export function tableOwner(name: string): Owner {
  const updateFormulas = async (): Promise<void> => {
    const table = { name, sideTables: await findSideTables(name) };
    const changes = {
      totals: totalArguments(table),
      stock: stockArguments(table),
      lines: changeArguments(table),
      lots: lotArguments(table),
    };
    await rewriteLiveFormulas(name, (formula, output) => {
      const standing = changes[plannedBy(output)];
      return withSideWarnings(
        withStandingChanges(formula, name, standing),
        name,
        tablesAmong(table, standing),
      );
    });
  };
  return { name, updateFormulas };
}

/** Reads the table. If it is as it was in `last`, the same cases are kept, so that it is not planned again. */
export async function readTable(
  link: TableLink & { readonly site: TableSite },
  supervisor: Supervisor,
  last?: ItemTable,
): Promise<ItemTable> {
  const matches = await findMatches(link.name);
  const { values } = await readCells(link.site, ['values'], supervisor);
  const contents = { ...link, values, matches, sideTables: await findSideTables(link.name) };
  const cases = last && hasSameCells(last, contents) ? last.cases : casesOfTable(contents);
  if (cases instanceof Problem) return { ...contents, cases, doubts: [] };
  const formats = await readColumnFormats(link.site, columnsInDoubt(cases), supervisor);
  const doubts = percentDoubts({ site: link.site, cases, formats, matches });
  return {
    ...contents,
    cases,
    doubts,
    percentColumns: await readPercentColumns(link.site, cases, supervisor),
  };
}

/** So many rows under the header show whether a column has a percent format. */
const FORMAT_ROWS = 5;

async function readPercentColumns(
  site: TableSite,
  { source }: Cases,
  supervisor: Supervisor,
): Promise<number[]> {
  const top = source.labelPosition + 1;
  if (top >= site.rows) return [];
  const first = { ...site, row: site.row + top, rows: Math.min(FORMAT_ROWS, site.rows - top) };
  const { numberFormat } = await readCells(first, ['numberFormat'], supervisor);
  return [...numberFormat[0].keys()].filter((at) => numberFormat.some((row) => isPercentFormat(row[at])));
}

export async function freshTable(task: Supervisor, name: string): Promise<ReadableTable> {
  const link = (await readTableLinks()).links.find((other) => other.name === name);
  if (!link?.site) refuse('The table is gone. Select it, and choose Use selection.');
  const table = await readTable({ ...link, site: link.site }, task);
  return isReadable(table) ? table : refuse((table.cases as Problem).phrase);
}

/** Reads the table afresh, and refuses while a question about it is open. */
export async function settledTable(task: Supervisor, name: string): Promise<ReadableTable> {
  return settled(await freshTable(task, name));
}

export function settled(table: ItemTable): ReadableTable {
  return isSettled(table)
    ? table
    : refuse('The table has changed, and needs an answer first. See the top of this view.');
}

/** Lets formulas see the table as the pane does: its name covers all of it, and it has a list of matches. */
export function prepareForFormulas(task: Task, table: ItemTable): Promise<void> {
  const { name, site, isOutgrown } = table;
  return inOneStep(async () => {
    if (isOutgrown) await pointAt(name, site);
    await ensureMatches(task, tableOwner(name));
    await takeInSideTables(tableOwner(name));
    if (isSettled(table)) await rememberExtent(table);
  });
}

/** Stores a decision on all of a table's columns. Its name then covers them, so that formulas find each heading. */
export function confirmColumns(
  task: Task,
  { name, site, isOutgrown }: ItemTable,
  decision: Decision,
): Promise<void> {
  return inOneStep(async () => {
    await decideAll(task, tableOwner(name), decision);
    if (isOutgrown) await pointAt(name, site);
  });
}

async function freshDoubt(task: Task, name: string, label: string): Promise<PercentDoubt | undefined> {
  return (await freshTable(task, name)).doubts.find(({ field }) => field.label === label);
}

/** Refuses if a formula fills one of the cells in doubt, because mending them would type over it. */
async function checkNoFormula(task: Task, { sheetId, cells }: PercentDoubt): Promise<void> {
  const [first, last] = [cells[0], cells[cells.length - 1]];
  const column = { sheetId, sheetName: '', ...areaAt(first.row, first.column, last.row - first.row + 1) };
  const { formulas } = await readCells(column, ['formulas'], task);
  const computed = cells.find(({ row, share }) => formulas[row - first.row][0] !== share);
  if (!computed) return;
  const what = isFormula(formulas[computed.row - first.row][0], computed.share) ? 'holds' : 'is filled by';
  refuse(
    `The cell ${address(computed)} ${what} a formula, so Lotwise leaves it. Give the whole column one kind of number.`,
  );
}

/** Makes formulas read the percentages that a column shows: by a match if it can, or else as text such as "25%". */
export async function keepPercentages(task: Task, name: string, label: string): Promise<void> {
  const doubt = await freshDoubt(task, name, label);
  if (!doubt) return;
  if (doubt.rateName) return decide(task, tableOwner(name), match(label, doubt.rateName));
  await checkNoFormula(task, doubt);
  const edits = doubt.cells.map(({ share, ...place }) => ({ ...place, content: `${toPoints(share)}%` }));
  await editCells(doubt.sheetId, edits);
}

/** Takes the percent format off the cells under a label, so that they show the numbers that formulas read. */
export async function dropPercentages(task: Task, name: string, label: string): Promise<void> {
  const doubt = await freshDoubt(task, name, label);
  if (doubt) await showAsPlainNumbers(doubt.sheetId, doubt.cells);
}
