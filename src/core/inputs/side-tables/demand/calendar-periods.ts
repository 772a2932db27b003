/** Days, weeks, months and quarters on the calendar. Dates are serial numbers from 1900. */
import { datesIn, serialToIso } from '../../cells/dates';

export type Length = 'day' | 'week' | 'month' | 'quarter';

export interface Period {
  readonly from: number;
  /** The first day after it. */
  readonly until: number;
}

export function partsOfDate(date: number): { year: number; month: number; day: number } {
  const [year, month, day] = serialToIso(date).split('-').map(Number);
  return { year, month, day };
}

/** A month above 12 lies in a later year. */
function firstOfMonth(year: number, month: number): number {
  return datesIn(`${year + Math.floor((month - 1) / 12)}-${((month + 11) % 12) + 1}-1`)[0];
}

export const A_MONDAY = 2;
/** Monday, 1 January 1990. It stands in where periods must be placed and there is no start date. */
export const ANY_START = 32_874;

export function isMonday(date: number): boolean {
  return date % 7 === A_MONDAY;
}

/** The date so many periods later. A month after 31 January is the last day of February. */
export function later(date: number, length: Length, count: number): number {
  if (length === 'day' || length === 'week') return date + count * (length === 'day' ? 1 : 7);
  const { year, month, day } = partsOfDate(date);
  const target = month + count * (length === 'month' ? 1 : 3);
  return Math.min(firstOfMonth(year, target) + day, firstOfMonth(year, target + 1)) - 1;
}

/** The period with this number, where the first begins on `origin`. */
export function nthPeriod(origin: number, length: Length, number: number): Period {
  return { from: later(origin, length, number - 1), until: later(origin, length, number) };
}

/** A year's weeks are those of ISO 8601: they begin on Monday, and the first has 4 January in it. */
export function periodOfYear(year: number, length: Length, number: number): Period {
  const first = firstOfMonth(year, 1);
  return nthPeriod(length === 'week' ? first + 3 - ((first + 1) % 7) : first, length, number);
}

/** From the first of some periods to the last. Without any, it ends at 0. */
export function spanOf(periods: Iterable<Period>): Period {
  let [from, until] = [Infinity, 0];
  for (const period of periods) [from, until] = [Math.min(from, period.from), Math.max(until, period.until)];
  return { from, until };
}
