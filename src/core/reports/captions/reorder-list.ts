/** The list on the sheet Reorder points. The columns of REORDER are fixed, and lack the description, the unit and the value. */
import { readCasesInSteps } from '../../inputs/call/cases';
import { nameOrNumber } from '../../inputs/call/identity';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { FOR_A_REORDER_POINT } from '../../inputs/catalogue/purposes';
import { uomName } from '../../inputs/cells/uom';
import { inWords, type Phrase } from '../../phrase';
import { Problem } from '../../problem';
import { andThen, inSteps, part, type Work } from '../../work';
import { descriptionOf } from '../item/descriptions';
import { RESULT } from '../plan/results';
import { CHECK_THE_DATA, markedAsDoubt } from '../reorder/doubt-warning';
import type { Remarks, StockItem, StockPlant } from '../reorder/plant';
import { stockOfCases } from '../reorder/reading';
import { REORDER_HEADINGS, resultsOf } from '../reorder/table';

export const REORDER_LIST = 'Reorder points';

/** Live sheets rely on this order. */
const LIST_HEADINGS = {
  item: INPUT.item.label,
  description: INPUT.description.label,
  unit: 'Unit',
  lotSize: RESULT.lotSize.label,
  safetyStock: REORDER_HEADINGS.safetyStock,
  reorderPoint: REORDER_HEADINGS.reorderPoint,
  fillRate: REORDER_HEADINGS.fillRate,
  testedFillRate: REORDER_HEADINGS.testedFillRate,
  value: 'Safety value',
  safetyCost: REORDER_HEADINGS.safetyCost,
  notes: REORDER_HEADINGS.notes,
} as const;

/** The words that live sheets look for: in place of a safety stock, at the start of the notes, and before a doubt. */
export const LIST_MARKS = {
  leftOut: 'left out',
  short: 'Falls short.',
  doubt: `${CHECK_THE_DATA}.`,
} as const;

export type ListColumn = keyof typeof LIST_HEADINGS;
export type ListRow = (number | string)[];
type Named = Partial<Record<ListColumn, number | string>>;
type Wording = (phrase: Phrase) => string;

export const LIST_COLUMNS = Object.keys(LIST_HEADINGS) as ListColumn[];

function rowOf(cells: Named): ListRow {
  return LIST_COLUMNS.map((column) => cells[column] ?? '');
}

/** The doubts come first, after their mark. */
function inOrder({ notes, doubts }: Remarks): readonly Phrase[] {
  return doubts.length > 0 ? [LIST_MARKS.doubt, ...doubts, ...notes] : notes;
}

function cellsOf(item: StockItem, word: Wording): Named {
  const { row, unit, lotSize, stock } = item;
  const known = { item: nameOrNumber(row), description: descriptionOf(row), unit: uomName(unit), lotSize };
  const after = (...first: string[]): string =>
    [...first, ...inOrder(item).map((note) => word(note))].join(' ');
  if (!stock) return { ...known, notes: after() };
  if (stock instanceof Problem) {
    return { ...known, safetyStock: LIST_MARKS.leftOut, notes: after(word(stock.phrase)) };
  }
  return {
    ...known,
    ...resultsOf(stock),
    value: stock.unitCost > 0 ? stock.stockValue : undefined,
    notes: stock.fallsShort ? after(LIST_MARKS.short) : after(),
  };
}

/** A header and a row for each item. The notes on the whole table follow, after an empty row. */
export function* reorderList(
  { items, notes, doubts }: StockPlant,
  word: Wording = (phrase) => inWords(phrase, 'pane'),
): Work<ListRow[]> {
  const rows = [rowOf(LIST_HEADINGS)];
  yield* inSteps(items.length, (at) => rows.push(rowOf(cellsOf(items[at], word))));
  const onAll = [...doubts.map(markedAsDoubt), ...notes];
  if (onAll.length > 0) {
    rows.push(rowOf({}), ...onAll.map((note) => rowOf({ item: 'All items', notes: word(note) })));
  }
  return rows;
}

export function* reorderListReport(range: unknown, changes: readonly unknown[]): Work<ListRow[]> {
  const reading = andThen(readCasesInSteps(range, changes, FOR_A_REORDER_POINT), stockOfCases);
  return yield* part(reorderList(yield* part(reading, 0, 0.95)), 0.95, 1);
}
