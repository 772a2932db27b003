/** Works out from all the dates of a table whether the day or the month comes first, and how long each period is. */
import { orThrow } from '../../../problem';
import { showCell } from '../../cells/cell';
import { serialToIso } from '../../cells/dates';
import { dateInOrder, DAY_ORDERS, dayOrdersOf } from '../day-order';
import { toSay } from '../side-table';
import { type Reader, refuseTable } from './asking';
import {
  A_MONDAY,
  isMonday,
  type Length,
  later,
  nthPeriod,
  partsOfDate,
  type Period,
} from './calendar-periods';
import type { PeriodLabel } from './period-label';

/** What a change or the headings say of the periods. */
export interface Stated {
  readonly length: Length | undefined;
  /** How many weeks or days make one period: 4 for "4 weeks". */
  readonly count: number;
  readonly isEnding: boolean;
}

/** A log with every day of a year has the same pattern as months that were taken for days, but is far longer than this. */
const MOST_MONTHS = 60;

function inOrder(dates: readonly number[]): number[] {
  return [...new Set(dates)].sort((a, b) => a - b);
}

function stepsOf(sorted: readonly number[]): number[] {
  return sorted.slice(1).map((date, at) => date - sorted[at]);
}

/** The length that some sorted dates show. Periods may be missing among them. */
function lengthShown(sorted: readonly number[]): Length | undefined {
  const steps = stepsOf(sorted);
  if (steps.length === 0) return undefined;
  const least = Math.min(...steps);
  const allOn = (shift: number): boolean => sorted.every((date) => partsOfDate(date + shift).day === 1);
  if (least === 1) return 'day';
  if (allOn(0) || allOn(1)) {
    return steps.length > 1 && steps.every((step) => step > 88 && step < 93) ? 'quarter' : 'month';
  }
  if (steps.every((step) => step % 7 === 0)) return least === 7 ? 'week' : undefined;
  return steps.every((step) => step >= 28 && step <= 33) ? 'month' : undefined;
}

/** Whether the dates follow each other by a working day, a week or a month, with none missing. */
function isRegular(dates: readonly number[], length: Length | undefined): boolean {
  const sorted = inOrder(dates);
  const shown = lengthShown(sorted);
  if (!shown || shown !== (length ?? shown)) return false;
  return sorted.slice(1).every((date, at) => date <= later(sorted[at], shown, 1) + 3);
}

/** Whether some sorted dates are those of single sales, and not of periods of several days. */
function isIrregular(sorted: readonly number[]): boolean {
  const steps = stepsOf(sorted);
  const shown = lengthShown(sorted);
  if (shown || steps.length < 2) return (shown ?? 'day') === 'day';
  return steps.some((step) => step % 7 !== 0) && new Set(steps).size > 1;
}

/** The one date that each label means, by its cell. */
export function datesOf(
  labels: ReadonlyMap<unknown, PeriodLabel>,
  { length }: Stated,
  { input, parts, isByPeriod, notes }: Reader,
): Map<unknown, number> {
  const dated = [...labels].flatMap(([cell, { dates, proves }]) => (dates ? [{ cell, dates, proves }] : []));
  const readings = [0, -1].map((end) => dated.map(({ dates }) => dates.at(end) as number));
  let orders = orThrow(dayOrdersOf(dated, input, parts));
  const doubtful = dated.find(({ dates }) => dates.length > 1);
  if (doubtful && orders.length === 0 && isByPeriod) {
    orders = DAY_ORDERS.filter((_, at) => isRegular(readings[at], length));
    if (orders.length === 1) {
      notes.push(`${input.label} is read with the ${orders[0]}, which spaces its dates evenly.`);
    }
  }
  const isSwappable = ({ cell, dates, proves }: (typeof dated)[number]): boolean =>
    typeof cell === 'number' ? partsOfDate(dates[0]).day <= 12 : Boolean(proves);
  if (new Set(dated.map(({ cell }) => typeof cell)).size > 1 && dated.every(isSwappable)) {
    notes.push(
      `${input.label} has date cells only up to the 12th, and text for later days. Check that Excel did not swap day and month when it opened the file.`,
    );
  }
  return new Map(
    dated.map((each) => {
      const date = dateInOrder(each, orders, input);
      if (typeof date === 'string') refuseTable(input, `has the date ${showCell(each.cell)}, which ${date}`);
      return [each.cell, date];
    }),
  );
}

/** Excel takes the month Jan-26 for 26 January of this year. Past a December, the days then count the years. */
export function checkMonthsAsDays(dates: readonly number[], { input }: Reader): void {
  const parts = dates.map(partsOfDate);
  if (parts.some(({ year }) => year !== parts[0].year)) return;
  const months = parts.map(({ month, day }) => 12 * day + month);
  const follow = (list: readonly number[], step: number): boolean =>
    stepsOf(list).every((each) => each === step);
  // Once sorted by date, up to twelve such months look like real dates a month apart.
  const areMonths =
    follow(months, 1) ||
    follow(months, -1) ||
    (months.length > 12 && months.length <= MOST_MONTHS && follow(inOrder(months), 1));
  const january = parts.findIndex(({ month }, at) => month === 1 && months.includes(months[at] - 1));
  if (!areMonths || january < 0) return;
  const [before, after] = [months.indexOf(months[january] - 1), january].map((at) => serialToIso(dates[at]));
  const mend = 'Write each month with its whole year, as in 2026-01.';
  refuseTable(
    input,
    `has dates such as ${before} and ${after}, as when Excel takes the month Jan-26 for 26 January. ${mend}`,
  );
}

/** A row of dates may go on in longer periods, as weeks and then months. This takes those off its end. */
function takeLongerTail(sorted: number[], lengths: Map<number, Length>): void {
  for (const length of ['month', 'week'] as const) {
    let first = sorted.length - 1;
    while (first > 0 && later(sorted[first - 1], length, 1) === sorted[first]) first--;
    const shorter = lengthShown(sorted.slice(0, first));
    const isLonger = shorter === 'day' || (shorter === 'week' && length === 'month');
    if (!isLonger || sorted.length - first < (length === 'month' ? 2 : 3)) continue;
    for (const date of sorted.splice(first)) lengths.set(date, length);
  }
}

export function askForLength({ input }: Reader): never {
  const mend = `If they are weeks, ${toSay(input, 'Period', 'week')}. Or else write "day", "month" or "4 weeks" there.`;
  return refuseTable(input, `does not show how long its periods are. ${mend}`);
}

/** Gives the period that each of a table's dates stands for. A month is the calendar month that has the date in it. */
export function periodFinder(
  dates: readonly number[],
  stated: Stated,
  reader: Reader,
): (date: number) => Period {
  const { input, isByPeriod, isPast, notes } = reader;
  if (!isByPeriod || dates.length === 0) return (date) => nthPeriod(date, 'day', 1);
  const sorted = inOrder(dates);
  const longer = new Map<number, Length>();
  if (!stated.isEnding && !isPast) takeLongerTail(sorted, longer);
  const isLog = isPast && isIrregular(sorted);
  const usual = stated.length ?? lengthShown(sorted) ?? (isLog ? 'day' : askForLength(reader));
  if (usual === 'week' && !stated.isEnding && !isPast && !isMonday(sorted[0])) {
    notes.push(
      `${input.label} is read as weeks that begin on their dates, such as ${serialToIso(sorted[0])}. If they end then, ${toSay(input, 'Period', 'week ending')}.`,
    );
  }
  return (date) => {
    const length = longer.get(date) ?? usual;
    if (length === 'day' || length === 'week') {
      const days = later(0, length, stated.count);
      // Single sales are added up by periods that count from a Monday.
      const from = isLog ? date - ((date - A_MONDAY) % days) : stated.isEnding ? date + 1 - days : date;
      return { from, until: from + days };
    }
    const { month, day } = partsOfDate(date);
    const first = date + 1 - day;
    if (length === 'quarter' && isLog) return nthPeriod(later(first, 'month', -((month - 1) % 3)), length, 1);
    return nthPeriod(length === 'quarter' && day > 27 ? later(first, 'month', -2) : first, length, 1);
  };
}
