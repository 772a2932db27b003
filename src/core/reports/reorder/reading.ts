/** From a call's cells to the safety stock of each of its items. */
import { type Cases, checkCall } from '../../inputs/call/cases';
import { areMultiplied } from '../../inputs/call/identity';
import { itemReader, type PlantItem } from '../../inputs/call/plant';
import { orThrow, refuse } from '../../problem';
import { inSteps, part, type Work } from '../../work';
import { checkOneCaseEach, NO_ITEMS } from '../line/lines';
import { repeatsAmong, repeatsIn, showRepeat } from '../line/repeats';
import { rangeNotes } from '../plan/range-notes';
import { type Histories, historiesOf } from './histories';
import { stockItemOf } from './item';
import { missingForReorder } from './needs';
import type { StockItem, StockPlant } from './plant';

/** The items of a call, with their past demand. */
export interface StockCall {
  readonly rows: readonly PlantItem[];
  readonly histories: Histories | undefined;
}

/** A row with a name and no figures is an item if the history has it, and a heading otherwise. */
export function* stockCallOf(cases: Cases): Work<StockCall> {
  checkCall(cases);
  const itemAt = itemReader(cases);
  const [all, bare] = [[] as PlantItem[], new Set<PlantItem>()];
  yield* inSteps(cases.count, (index) => {
    const [row, column] = [Math.floor(index / cases.columns), index % cases.columns];
    const skip = cases.skipped(row, column);
    if (skip && skip !== 'heading' && skip !== 'no figures') return;
    all.push(itemAt(row, column));
    if (skip) bare.add(all.at(-1)!);
  });
  const histories = historiesOf(cases.sideTables, all, Boolean(cases.only));
  return { rows: all.filter((row) => !bare.has(row) || histories?.has(row)), histories };
}

/** `cases` must have been read for a reorder point. It ends the call if that is wrong as a whole. */
export function* stockOfCases(cases: Cases): Work<StockPlant> {
  // One item may be tried with a row or a column of values, and then has a row of results for each.
  const isOneItem =
    cases.source.rows * cases.source.columns === 1 && Math.min(cases.rows, cases.columns) === 1;
  if (!isOneItem) checkOneCaseEach(cases, 'reorder points');
  orThrow(cases.problems[0] ?? missingForReorder(cases)[0]);
  const call = yield* part(stockCallOf(cases), 0, 0.1);
  const { items, notes, doubts } = yield* part(stockOfCall(call, !areMultiplied(cases)), 0.1, 1);
  const planned = new Set(items.map(({ row }) => row.index));
  const skipped: Cases['skipped'] = (row, column) =>
    planned.has(row * cases.columns + column) ? undefined : cases.skipped(row, column);
  return { items, doubts, notes: [...notes, ...rangeNotes({ ...cases, skipped })] };
}

/** `areDistinct` says that rows with the same name are not the same item tried with several values. */
export function* stockOfCall({ rows, histories }: StockCall, areDistinct = true): Work<StockPlant> {
  if (rows.length === 0) refuse(NO_ITEMS);
  const repeats = repeatsIn([{ name: '', items: areDistinct ? rows : [] }], () => true);
  const items: StockItem[] = [];
  yield* inSteps(rows.length, (at) => {
    const item = stockItemOf(rows[at], histories);
    const [repeat] = histories?.has(item.row) ? repeatsAmong(repeats, [item.row]) : [];
    const note = repeat && `${showRepeat(repeat)}, and each is given its whole history.`;
    items.push(note ? { ...item, notes: [...item.notes, note] } : item);
  });
  return { items, doubts: [], notes: [], ...histories?.remarks() };
}
