/** Gives each item of a plant its past demand, from the side table. */
import { figureJoiner, type Matched, matchNames, noMatchProblem } from '../plan/demand-join';
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import type { SideTables } from '../../inputs/item/case';
import { valueOf, type Values } from '../../inputs/item/values';
import { sideTableIn } from '../../inputs/side-tables';
import type { DemandTable } from '../../inputs/side-tables/demand/demand-table';
import { quantityOf, undatedProblem, withTotals } from '../../inputs/side-tables/demand/item-demand';
import { type Timeline, timelineOf } from '../../inputs/side-tables/demand/timeline';
import { CALENDAR_DAYS } from '../../model/item';
import type { Phrase } from '../../phrase';
import { invalid, orThrow, Problem } from '../../problem';
import type { History } from '../../reorder/history';
import { plural, showNumber } from '../../words';
import type { Remarks } from './plant';

const TABLE = INPUT.demandHistory;

/** Among so many quantities, one that is so many times the next is worth a question. */
const OUTLIER = { leastFigures: 8, times: 5 };

/** Periods of four weeks are 13 a year. */
const MOST_FOR_A_LONG_WAIT = 13;

const NEGATIVE = invalid(
  `Most of this item’s quantities in ${TABLE.label} are negative, as in a ledger of stock movements. Give only its sales, as positive numbers.`,
  TABLE.key,
);

export interface OwnHistory extends History {
  /** What one period is called, such as "week". */
  readonly noun: string;
  /** The periods before its first sale, which are not counted. */
  readonly before: number;
  /** The periods in which more came back than was sold. They count as 0. */
  readonly netReturns: number;
  readonly uom: string | undefined;
  /** A cell that is many times as large as any other of the item. */
  readonly outlier:
    | { readonly place: Phrase; readonly period: string; readonly amount: number; readonly times: number }
    | undefined;
}

export interface Histories {
  has(item: PlantItem): boolean;
  /** Nothing if the table lacks the item. A wrong cell is a problem for its own item only. */
  of(item: PlantItem, values: Values, otherUom?: string): OwnHistory | Problem | undefined;
  /** On the whole table, once the items have been read. */
  remarks(): Remarks;
}

/** A history of one series needs no name for it, if the call has one item too and one of the two has no name. */
function matchesOf(table: DemandTable, items: readonly PlantItem[]): Matched {
  const isOneItem = items.every(({ key }) => key === items[0].key);
  const isUnnamed = table.layout.form === 'turned' || items[0]?.key === undefined;
  return table.names.length === 1 && isOneItem && isUnnamed
    ? { matches: new Map(items.map((item) => [item, table.names])), unknown: [] }
    : matchNames(table, items);
}

/**
 * Nothing if no history is given. It ends the call if the table is wrong as a whole. `isSome` says that the items were
 * picked from a larger table, so that the history may well have others.
 */
export function historiesOf(
  sideTables: SideTables,
  items: readonly PlantItem[],
  isSome = false,
): Histories | undefined {
  const table = orThrow(sideTableIn({ sideTables }, 'demandHistory'));
  if (!table) return undefined;
  const matched = { ...matchesOf(table, items), ...(isSome && { unknown: [] }) };
  orThrow(noMatchProblem(table, TABLE, matched));
  const timeline = timelineOf(table);
  const joiner = figureJoiner(table, TABLE, matched);
  const ofAll = new Float64Array(timeline.count);
  let isReviewAssumed = false;
  return {
    has: (item) => matched.matches.has(item),
    of(item, values, otherUom) {
      if (!matched.matches.has(item)) return undefined;
      const { figures, uom, problem } = joiner.figuresOf(item, { values, otherUom });
      if (problem) return problem;
      isReviewAssumed ||= valueOf(values, INPUT.reviewDays) === 0;
      const own = new Float64Array(timeline.count);
      const totals = figures.some(({ mayBeTotal }) => mayBeTotal) ? own.slice() : undefined;
      const counting = { input: TABLE, uom };
      let [largest, most, next] = [figures[0], 0, 0];
      for (const figure of figures) {
        const slot = timeline.slots.get(figure.period);
        if (!slot) return undatedProblem(figure, TABLE);
        if (slot.at < 0 || slot.at >= timeline.count) continue;
        const quantity = quantityOf(figure, slot, counting);
        if (quantity instanceof Problem) return quantity;
        (totals && figure.mayBeTotal ? totals : own)[slot.at] += quantity;
        ofAll[slot.at] += quantity;
        if (quantity <= next || figure.mayBeTotal) continue;
        next = Math.min(quantity, most);
        if (quantity > most) [largest, most] = [figure, quantity];
      }
      const outlier =
        figures.length >= OUTLIER.leastFigures && next > 0 && most >= OUTLIER.times * next
          ? {
              place: largest.placeOf(largest.column),
              period: timeline.show(largest.period),
              amount: Number(largest.amount),
              times: most / next,
            }
          : undefined;
      return fromFirstSale(totals?.map((total, at) => withTotals(own[at], total)) ?? own, timeline, {
        uom,
        outlier,
      });
    },
    remarks: () => ({
      doubts: [
        ...table.doubts,
        ...timeline.doubts,
        ...endNotes(timeline, ofAll),
        ...(isReviewAssumed ? reviewNotes(timeline) : []),
      ],
      notes: [...table.notes, ...timeline.notes, ...joiner.notes()],
    }),
  };
}

/** It clears the periods of `net` in which more came back than was sold. */
function fromFirstSale(
  net: Float64Array,
  timeline: Timeline,
  { uom, outlier }: Pick<OwnHistory, 'uom' | 'outlier'>,
): OwnHistory | Problem {
  const first = net.findIndex((quantity) => quantity > 0);
  const before = first < 0 ? net.length : first;
  let [sales, returns, netReturns] = [0, 0, 0];
  for (let at = 0; at < net.length; at++) {
    if (net[at] > 0) sales++;
    if (net[at] >= 0) continue;
    returns++;
    if (at > before) netReturns++;
    net[at] = 0;
  }
  if (returns > sales) return NEGATIVE;
  return {
    quantities: net.subarray(before),
    periodsPerYear: timeline.periodsPerYear,
    noun: timeline.noun,
    before,
    netReturns,
    uom,
    outlier,
  };
}

/** Few planners look at their stock as seldom as a monthly export is made, and that wait takes far more stock. */
function reviewNotes({ noun, periodsPerYear }: Timeline): string[] {
  if (periodsPerYear > MOST_FOR_A_LONG_WAIT) return [];
  const days = showNumber(Math.round(CALENDAR_DAYS / periodsPerYear));
  return [
    `Stock is taken to be looked at only once a ${noun}, as ${TABLE.label} is by ${noun}. Give ${INPUT.reviewDays.label}: 7 if you look each week, or ${days} if that is right.`,
  ];
}

/** A table may end in a period that has only begun, or in zeros for those to come. `totals` are those of all items. */
function endNotes({ noun }: Timeline, totals: Float64Array): string[] {
  const quiet = totals.length - 1 - totals.findLastIndex(Boolean);
  if (quiet === totals.length) return [];
  if (quiet > (noun === 'day' ? 7 : 0)) {
    return [
      `${TABLE.label} ends with ${plural(quiet, noun)} without any sale. If that time is still to come, leave it out.`,
    ];
  }
  const isLow = noun !== 'day' && totals.length > 2 && 2 * totals.at(-1)! < Math.min(...totals.slice(-7, -1));
  return isLow
    ? [
        `The last ${noun} of ${TABLE.label} has far less than those before. If it is not yet over, leave it out.`,
      ]
    : [];
}
