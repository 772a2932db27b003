/** Lines up the periods of a Demand history: equally long, in order of time, and with none missing. */
import { CAPS } from '../../../caps';
import { CALENDAR_DAYS } from '../../../model/item';
import { plural, showNumber } from '../../../words';
import { INPUT } from '../../catalogue/catalogue';
import { isEmpty, showCell } from '../../cells/cell';
import { serialToIso } from '../../cells/dates';
import { refuseTable } from './asking';
import { partsOfDate, type Period, spanOf, ANY_START } from './calendar-periods';
import type { DemandTable } from './demand-table';
import { gapNote } from './gaps';
import { periodCellsOf } from './layout';
import { periodLabelOf } from './period-label';

const TABLE = INPUT.demandHistory;
/** Sales that begin or end within so many days of a period's edge cover it, since a weekend may come between. */
const WEEKEND = 3;

/** A period, with its place in the history from 0. That is outside the history if the period is left out. */
interface Slot extends Period {
  readonly at: number;
}

export interface Timeline {
  /** By the cell that names the period. */
  readonly slots: ReadonlyMap<unknown, Slot>;
  readonly count: number;
  readonly periodsPerYear: number;
  /** What one period is called: "day", "week", "month", "quarter" or "period". */
  readonly noun: string;
  /** The cell that names a period, for a message. */
  readonly show: (cell: unknown) => string;
  readonly notes: readonly string[];
  /** A time without any row, which may be a fault of the export. */
  readonly doubts: readonly string[];
}

function lengthOf({ from, until }: Period, isByCalendar: boolean): Pick<Timeline, 'periodsPerYear' | 'noun'> {
  const days = until - from;
  if (isByCalendar) {
    return days > 31 ? { periodsPerYear: 4, noun: 'quarter' } : { periodsPerYear: 12, noun: 'month' };
  }
  const noun = { 1: 'day', 7: 'week' }[days] ?? 'period';
  return { periodsPerYear: days % 7 === 0 ? (52 * 7) / days : CALENDAR_DAYS / days, noun };
}

function commonLength(periods: readonly Period[]): Pick<Timeline, 'periodsPerYear' | 'noun'> {
  const isByCalendar = periods.every(
    ({ from, until }) => until - from > 7 && partsOfDate(from).day === 1 && partsOfDate(until).day === 1,
  );
  const [first, ...others] = periods.map((period) => lengthOf(period, isByCalendar));
  if (others.some(({ periodsPerYear }) => periodsPerYear !== first.periodsPerYear)) {
    refuseTable(TABLE, 'has periods of different lengths. Give only days, only weeks or only months.');
  }
  return first;
}

/** Whether numbers count the periods back from today, as in M-12 to M-1. "Week-1" to "Week-52" do not. */
function countBack(cells: readonly unknown[]): boolean {
  const numbers = cells.map((cell) => Number(/-(\d+)$/.exec(String(cell))?.[1]));
  const hasMinus = cells.every((cell) => /^([mwt] ?| *\S+ )-[1-9]\d*$/i.test(String(cell)));
  return cells.length > 1 && (hasMinus || numbers.slice(1).every((number, at) => number === numbers[at] - 1));
}

/** Periods without a year follow their numbers. If they stand as in 51, 52, 1, 2, a new year begins at the drop. */
function numberedPlaces(cells: readonly unknown[], periodsPerYear: number): number[] {
  const numbers = cells.map((cell) => periodLabelOf(cell)!.number);
  if (countBack(cells)) return numbers.map((number) => -number);
  const drops = numbers.flatMap((number, at) => (number < numbers[at - 1] ? [at] : []));
  if (drops.length !== 1 || numbers.at(-1)! >= numbers[0]) return numbers;
  const inAYear = Math.max(...numbers, Math.round(periodsPerYear));
  return numbers.map((number, at) => (at >= drops[0] ? number + inAYear : number));
}

/** Single sales that are added up by week or month may cover only a part of the first period, or of the last. */
function partialEnds({ periods: { dates, dated } }: DemandTable): [first: boolean, last: boolean] {
  const days = [...new Set(dates.values())];
  if (days.length <= new Set([...dated.values()].map(({ from }) => from)).size) return [false, false];
  const { from, until } = spanOf(dated.values());
  return [Math.min(...days) - from >= WEEKEND, until - Math.max(...days) > WEEKEND];
}

/** It ends the reading if the periods differ in length, or a date stands far from all others. */
export function timelineOf(table: DemandTable): Timeline {
  const { dated, dates, from } = table.periods;
  const byCell = [...from(ANY_START).byCell];
  if (byCell.length === 0) {
    return {
      slots: new Map(),
      count: 0,
      periodsPerYear: 1,
      noun: 'period',
      show: showCell,
      notes: [],
      doubts: [],
    };
  }
  const cells = byCell.map(([cell]) => cell);
  const { periodsPerYear, noun } = commonLength(byCell.map(([, period]) => period));
  const start = spanOf(dated.values()).from;
  const days = /month|quarter/.test(noun) ? 365.25 / periodsPerYear : byCell[0][1].until - byCell[0][1].from;
  const places =
    dated.size > 0
      ? byCell.map(([, period]) => Math.round((period.from - start) / days))
      : numberedPlaces(cells, periodsPerYear);

  // A period is filled if it has a figure, even a 0, for some item.
  const filled = new Set(periodCellsOf(table.layout, (quantity) => !isEmpty(quantity)));
  const cellAt = new Map(places.flatMap((place, at) => (filled.has(cells[at]) ? [[place, cells[at]]] : [])));
  const show = (cell: unknown): string => (dates.has(cell) ? serialToIso(dates.get(cell)!) : showCell(cell));
  const gap = gapNote(table.layout, cellAt, { noun, periodsPerYear }, show);
  const [isFirstPartial, isLastPartial] = partialEnds(table);
  const lastFilled = Math.max(...cellAt.keys());
  const first = Math.min(...cellAt.keys()) + Number(isFirstPartial);
  const count = Math.max(0, lastFilled - Number(isLastPartial) - first + 1);
  if (count > CAPS.periodsOfHistory) {
    refuseTable(
      TABLE,
      `spans ${plural(count, noun)}, over the limit of ${showNumber(CAPS.periodsOfHistory)}. Leave out the oldest.`,
    );
  }
  const partial = [isFirstPartial && 'first', isLastPartial && 'last'].filter(Boolean).join(' and the ');
  const unfilled = Math.max(...places) - lastFilled;
  return {
    slots: new Map(byCell.map(([cell, period], at) => [cell, { ...period, at: places[at] - first }])),
    count,
    periodsPerYear,
    noun,
    show,
    doubts: gap ? [gap] : [],
    notes: [
      dated.size === 0 &&
        countBack(cells) &&
        `${TABLE.label} counts back from today, so ${show(cellAt.get(lastFilled))} is its latest period.`,
      partial && `${TABLE.label} covers only a part of the ${partial} ${noun}, which it leaves out.`,
      count > 0 &&
        unfilled > 0 &&
        `${TABLE.label} is blank after ${show(cellAt.get(lastFilled))}, so it ends there.`,
    ].filter((note): note is string => Boolean(note)),
  };
}
