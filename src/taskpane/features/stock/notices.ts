/** What the Stock view says of single items. Those of which it says the same are named together. */
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { Problem } from '../../../core/problem';
import type { StockItem, StockPlant } from '../../../core/reports/reorder/plant';
import { hasOwnSafety } from '../../../core/reports/runs/safety-stocks';
import { inSteps, type Work } from '../../../core/work';
import { someNames } from '../../table/row-problems';
import type { FailedItem, StockedItem, StockSummary } from './summary';

export function nameOf({ row: { name, index } }: StockItem): string {
  return String(name ?? `${INPUT.item.label} ${index + 1}`);
}

/** Each text with its items, the commonest first. */
function grouped<Item>(
  items: readonly Item[],
  textsOf: (item: Item) => readonly string[],
): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const text of textsOf(item)) {
      const group = groups.get(text) ?? [];
      if (group.push(item) === 1) groups.set(text, group);
    }
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

export function byReason(
  leftOut: readonly FailedItem[],
  wordsOf: (problem: Problem) => string,
): [string, FailedItem[]][] {
  return grouped(leftOut, ({ stock }) => [wordsOf(stock)]);
}

export function notesOf({ items, notes }: StockPlant): string[] {
  const ofItems = grouped(items, (item) => item.notes);
  return [...notes, ...ofItems.map(([note, all]) => `${someNames(all.map(nameOf))}: ${note}`)];
}

/** The items for which a run plan keeps the safety stock of their own. `cases` are those of `forRuns`. */
export function* withOwnSafety(stocked: readonly StockedItem[], cases: Cases): Work<StockedItem[]> {
  const found: StockedItem[] = [];
  yield* inSteps(stocked.length, (at) => {
    if (hasOwnSafety(cases.valuesAt(stocked[at].row.index, 0))) found.push(stocked[at]);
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
