/** What the Stock view says of single items. Those of which it says the same are named together. */
import { groupBy } from '../../../core/groups';
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT, TARGETS } from '../../../core/inputs/catalogue/catalogue';
import { NOT_USED } from '../../../core/inputs/cells/change-text';
import { ownSafetyIn } from '../../../core/reports/reorder/kept-stock';
import type { Remarks, StockItem, StockPlant } from '../../../core/reports/reorder/plant';
import { hasTarget } from '../../../core/reports/reorder/target';
import { quote } from '../../../core/words';
import { inSteps, type Work } from '../../../core/work';
import type { ReadableTable } from '../../table/item-table';
import { problemWords, someNames } from '../../table/row-problems';
import { withSheetRows } from '../../table/sheet-rows';
import { OWN_VALUES } from './own-values';
import type { FailedItem, StockedItem, StockSummary } from './summary';
import { columnFor } from './values';

export function nameOf({ row: { name, index } }: StockItem): string {
  return String(name ?? `${INPUT.item.label} ${index + 1}`);
}

/** Each text with its items, the commonest first. */
function grouped<Item>(
  items: readonly Item[],
  textsOf: (item: Item) => readonly string[],
): [string, Item[]][] {
  const pairs = items.flatMap((item) => textsOf(item).map((text) => ({ item, text })));
  return [...groupBy(pairs, ({ text }) => text)]
    .map(([text, same]): [string, Item[]] => [text, same.map(({ item }) => item)])
    .sort(([, a], [, b]) => b.length - a.length);
}

export function byReason(table: ReadableTable, leftOut: readonly FailedItem[]): [string, FailedItem[]][] {
  return grouped(leftOut, ({ stock }) => [problemWords(table, stock)]);
}

/** A column of targets that is filled for just a few items leaves the others without one, so that gets a word more. */
export function leftOutSentence(
  { cases }: ReadableTable,
  reason: string,
  items: readonly FailedItem[],
): string {
  const sentence = `${someNames(items.map(nameOf))} ${items.length > 1 ? 'are' : 'is'} left out. ${reason}`;
  const [{ row, stock }] = items;
  const input = TARGETS.find(({ key }) => key === stock.input);
  const column = input && columnFor(cases, input);
  return column && !hasTarget(row.values())
    ? `${sentence} The column ${quote(column.label)} must be filled for every item. If only a few differ, set it to ${NOT_USED} in Setup, and use ${OWN_VALUES}.`
    : sentence;
}

/** The doubts or the notes, in the pane's words: those on the whole table, and then those on its items. */
export function remarksOf(table: ReadableTable, plant: StockPlant, kind: keyof Remarks): string[] {
  const textsOf = (remarks: Remarks): string[] => remarks[kind].map((each) => withSheetRows(table, each));
  const ofItems = grouped(plant.items, textsOf);
  return [...textsOf(plant), ...ofItems.map(([text, all]) => `${someNames(all.map(nameOf))}: ${text}`)];
}

/** The items for which a run plan keeps the safety stock of their own. `cases` are those of `forRuns`. */
export function* withOwnSafety(stocked: readonly StockedItem[], cases: Cases): Work<StockedItem[]> {
  const found: StockedItem[] = [];
  yield* inSteps(stocked.length, (at) => {
    if (ownSafetyIn(cases.valuesAt(stocked[at].row.index, 0)) !== 'nothing') found.push(stocked[at]);
  });
  return found;
}

export function runsSentence({ stocked }: StockSummary, ownSafety: readonly StockedItem[]): string {
  if (ownSafety.length === 0) return 'The run plan keeps these safety stocks.';
  const mend = 'To use the one here, clear the item’s Safety stock and Safety days.';
  if (ownSafety.length === stocked.length) {
    return `The run plan does not use these, since each item has a safety stock of its own. ${mend}`;
  }
  const [names, own] = [someNames(ownSafety.map(nameOf)), ownSafety.length > 1 ? 'keep their' : 'keeps its'];
  return `The run plan keeps these safety stocks, but ${names} ${own} own. ${mend}`;
}
