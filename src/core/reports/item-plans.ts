/** The plans of many items as one list: each by name, with their totals and the notes that they share. */
import { CAPS, checkCap, checkResultSize } from '../caps';
import { type Cases, textAt } from '../inputs/cases';
import { INPUT } from '../inputs/catalogue';
import { isBlank } from '../inputs/cell';
import { type QuickItems, quickItems } from '../inputs/quick-items';
import { cellAt } from '../inputs/series';
import { Problem } from '../problem';
import { plural } from '../words';
import type { Work } from '../work';
import { caseName, mapCases } from './layouts';
import { notesOn } from './notes';
import { rangeNotes } from './range-notes';
import { RESULT, type Result, resultOf } from './results';
import { solveAt } from './solution';

/** The columns of ITEMS between Item and Notes. Workbooks rely on their number and order. */
export const ITEM_RESULTS: readonly Result[] = [
  RESULT.lotSize,
  RESULT.installments,
  RESULT.shipments,
  RESULT.cycleDays,
  RESULT.runsPerYear,
  RESULT.cost,
  RESULT.controllableCost,
  RESULT.saving,
  RESULT.policy,
  RESULT.bindingLimit,
];

export const ITEMS_HEADER = [INPUT.item.label, ...ITEM_RESULTS.map(({ label }) => label), RESULT.notes.label];
export const NO_ITEM_PLAN = 'no plan';

interface Listed {
  /** Its place among the cases. In a table, that is its row under the header, from 0. */
  readonly index: number;
  /** A code that is a number stays one, so that a look-up finds it. */
  readonly name: string | number;
}

export interface PlannedItem extends Listed {
  /** In the order of ITEM_RESULTS. One that the item does not have is "". */
  readonly results: readonly (number | string)[];
  readonly notes: readonly string[];
  readonly hasBuyer: boolean;
}

export interface FailedItem extends Listed {
  readonly problem: Problem;
}

export interface ItemPlans {
  readonly items: readonly (PlannedItem | FailedItem)[];
  /** In the order of ITEM_RESULTS. It is "" unless the result adds up, and some item has it. */
  readonly totals: readonly (number | '')[];
  /** What holds for the whole range, or for every item that has a plan. */
  readonly sharedNotes: readonly string[];
}

export function isPlanned(item: PlannedItem | FailedItem): item is PlannedItem {
  return 'results' in item;
}

/** In a table, the first text among the columns that nothing reads. */
function otherName(cases: Cases, row: number, column: number): string | undefined {
  if (cases.source.layout === 'block') return caseName(cases, row, column);
  return cases.source.strays
    .map((series) => series.line >= 0 && cellAt(series, row, column))
    .find((cell): cell is string => typeof cell === 'string' && !isBlank(cell));
}

/** What the range calls an item, if it does. */
export function nameOfItem(cases: Cases, row: number, column: number): string | number | undefined {
  const field = cases.otherFields.find(({ input }) => input === INPUT.item);
  const cell = field && cellAt(field, row, column);
  if (typeof cell === 'number' && cell !== 0) return cell;
  return (textAt(cases, INPUT.item, row, column) ?? otherName(cases, row, column))?.slice(0, CAPS.textLength);
}

function planItem(quick: QuickItems, row: number, column: number): PlannedItem | FailedItem {
  const { cases } = quick;
  const index = row * cases.columns + column;
  const name = nameOfItem(cases, row, column) ?? `${INPUT.item.label} ${index + 1}`;
  const solution = solveAt(quick, row, column);
  if (solution instanceof Problem) return { index, name, problem: solution };
  const results = ITEM_RESULTS.map((result) => {
    const value = resultOf(result, solution);
    return value instanceof Problem ? '' : value;
  });
  return { index, name, results, notes: notesOn(solution), hasBuyer: solution.plan.policy.hasBuyer };
}

function totalOf(planned: readonly PlannedItem[], at: number): number | '' {
  const numbers = planned.map(({ results }) => results[at]).filter((value) => typeof value === 'number');
  return numbers.length > 0 ? numbers.reduce((sum, value) => sum + value) : '';
}

export function* itemPlans(cases: Cases): Work<ItemPlans> {
  checkResultSize(cases.count + 2, ITEMS_HEADER.length);
  checkCap(cases.count + 2, CAPS.sheetRows, 'result rows', 'A sheet holds no more. Use fewer cases.');
  const quick = quickItems(cases);
  const grid = yield* mapCases(cases, (row, column) => planItem(quick, row, column));
  const items = grid.flat().filter((item) => item !== '');
  const planned = items.filter(isPlanned);
  const ofAll = planned[0]?.notes.filter((note) => planned.every(({ notes }) => notes.includes(note))) ?? [];
  return {
    items,
    totals: ITEM_RESULTS.map((result, at) => (result.adds ? totalOf(planned, at) : '')),
    sharedNotes: [...rangeNotes(cases), ...ofAll],
  };
}

/** A header, the totals, and a row for each item. No cell is an error, so that sums and look-ups keep working. */
function itemRows({ items, totals, sharedNotes }: ItemPlans): (number | string)[][] {
  const failed = items.filter((item) => !isPlanned(item)).length;
  const leftOut = failed > 0 ? [`The totals leave out ${plural(failed, 'item')} without a plan.`] : [];
  const noResults = ITEM_RESULTS.map((_, at) => (at === 0 ? NO_ITEM_PLAN : ''));
  const rows = items.map((item) =>
    isPlanned(item)
      ? [item.name, ...item.results, item.notes.filter((note) => !sharedNotes.includes(note)).join(' ')]
      : [item.name, ...noResults, item.problem.message],
  );
  return [[...ITEMS_HEADER], ['Total', ...totals, [...leftOut, ...sharedNotes].join(' ')], ...rows];
}

export function* itemReport(cases: Cases): Work<(number | string)[][]> {
  return itemRows(yield* itemPlans(cases));
}
