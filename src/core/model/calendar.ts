/** The days on which a plant is open. Dates are Excel's serial numbers, whose fraction is the time of day. */
import { CALENDAR_DAYS } from './item';
import { isWhole } from './whole-numbers';

export interface Calendar {
  readonly daysPerYear: number;
  /** How many days of each week are open, counted from Monday: 5, 6 or 7. */
  readonly week: number;
  /** The holidays that fall within the working week, in order. Each is stored as its `weekdaysBefore`. */
  readonly holidays: readonly number[];
  /** The days of a year on which it is open: 260 for a week of five days, less a year's holidays. */
  readonly openDays: number;
  /** Whether each day of a plan is one open day. Otherwise demand goes on through the closed days. */
  readonly countsOpenDays: boolean;
}

/** Converts years since the start of a plan to a date. An end at midnight is dated the day before. */
export type Dating = (years: number, moment?: 'start' | 'end') => number;

export const DAYS_IN_WEEK = 7;
export const WEEKS_IN_A_YEAR = 52;
/** Days per year is a round figure, so it may differ from the open days by this many before that is worth a word. */
export const DAYS_APART = 5;
const FIRST_MONDAY = 2;
const SECOND = 1 / 86_400;
/** A Days per year below this counts working days. */
const CALENDAR_FROM = 360;
/**
 * Days per year agrees with the working week if, with the holidays added, it makes this many weeks. So 250 agrees with
 * a five-day week, and 300 does not.
 */
const FEWEST_WEEKS = 46;
const MOST_WEEKS = 53;

interface Closures {
  readonly holidays: Calendar['holidays'];
  readonly inAYear: number;
}

/** All items of a table share one list of holidays, so it is sorted once for each working week. */
const CLOSURES = new WeakMap<readonly number[], Closures[]>();

/** Of a list that covers several years, the fullest 50 weeks count. A holiday that moves cannot fall in them twice. */
function countInAYear(closed: readonly number[]): number {
  if (!(closed[closed.length - 1] - closed[0] > CALENDAR_DAYS)) return closed.length;
  const countFrom = (first: number): number =>
    countWhile(closed.length, (at) => closed[at] < closed[first] + 50 * DAYS_IN_WEEK) - first;
  return closed.reduce((most, _, first) => Math.max(most, countFrom(first)), 0);
}

function closuresOf(holidays: readonly number[], week: number): Closures {
  const byWeek = CLOSURES.get(holidays) ?? [];
  if (byWeek[week]) return byWeek[week];
  const closed = [...new Set(holidays)].filter((day) => weekday(day) < week).sort((a, b) => a - b);
  byWeek[week] = { holidays: closed.map((day) => weekdaysBefore(day, week)), inAYear: countInAYear(closed) };
  CLOSURES.set(holidays, byWeek);
  return byWeek[week];
}

/** The days of a year that a working week gives, before any holidays: 260 for five days, and 365 for seven. */
export function openDaysIn(week: number): number {
  return week < DAYS_IN_WEEK ? WEEKS_IN_A_YEAR * week : CALENDAR_DAYS;
}

export function calendarOf(daysPerYear: number, week: number, dates: readonly number[]): Calendar {
  const { holidays, inAYear } = closuresOf(dates, week);
  const fillsYear = daysPerYear + inAYear >= FEWEST_WEEKS * week;
  return {
    daysPerYear,
    week,
    holidays,
    openDays: Math.max(1, openDaysIn(week) - inAYear),
    countsOpenDays: hasWorkingDays(daysPerYear) && fillsYear && daysPerYear <= MOST_WEEKS * week,
  };
}

export function isEverClosed({ week, holidays }: Calendar): boolean {
  return week < DAYS_IN_WEEK || holidays.length > 0;
}

/** Whether a plan counts on more days than the plant is open, as 365 does with a week of five. */
export function lacksDays(calendar: Calendar): boolean {
  const { daysPerYear, openDays, countsOpenDays } = calendar;
  return isEverClosed(calendar) && daysPerYear > openDays + (countsOpenDays ? DAYS_APART : 0);
}

/**
 * The calendar for a plan whose every moment is working time, as a wheel's is. Nothing is moved off a closed day, which
 * would crowd the day before. Instead a year of 200 days is spread evenly over the 260 that are open.
 */
export function byOpenDays(calendar: Calendar): Calendar {
  const { daysPerYear, openDays, countsOpenDays } = calendar;
  if (countsOpenDays || !isEverClosed(calendar)) return calendar;
  return {
    ...calendar,
    daysPerYear: hasWorkingDays(daysPerYear) ? openDays : daysPerYear,
    countsOpenDays: true,
  };
}

/** Whether a plan's days are working days, and not every day of the calendar. */
export function hasWorkingDays(daysPerYear: number): boolean {
  return daysPerYear < CALENDAR_FROM;
}

/** The calendar days in a plan's year, for a plan that doesn't count open days. A year of 250 days spans 365. */
export function datesInYear(daysPerYear: number): number {
  return hasWorkingDays(daysPerYear) ? CALENDAR_DAYS : daysPerYear;
}

/**
 * Dates a plan from `start`, so that no event falls on a closed day and all keep their order. A start on a closed day
 * moves to the next open one.
 */
export function datingOn(calendar: Calendar, start: number): Dating {
  const { daysPerYear, countsOpenDays } = calendar;
  const first = openDaysBefore(calendar, Math.floor(start));
  const firstDay = openDay(calendar, first);
  const timeOfDay = Math.max(0, start - firstDay);

  return (years, moment) => {
    const exact = timeOfDay + years * (countsOpenDays ? daysPerYear : datesInYear(daysPerYear));
    // Rounding error must not turn 20 days into 19.999…, which would be dated a day early.
    const isMidnight = Math.abs(exact - Math.round(exact)) < SECOND / 100;
    const days = isMidnight ? Math.max(0, Math.round(exact) - (moment === 'end' ? SECOND : 0)) : exact;
    if (countsOpenDays) return openDay(calendar, first + Math.floor(days)) + (days % 1);

    // What falls due while the plant is closed is done on the last open day before.
    const date = firstDay + days;
    const next = openDaysBefore(calendar, Math.floor(date) + 1);
    const [from, until] = [openDay(calendar, next - 1), openDay(calendar, next)];
    return from + (date - from) / (until - from);
  };
}

/** The most calendar days that this many years of a plan can span, with weekends but without holidays. */
export function mostDatesIn({ daysPerYear, week, countsOpenDays }: Calendar, years: number): number {
  const weekend = DAYS_IN_WEEK - week;
  const days = years * (countsOpenDays ? daysPerYear : datesInYear(daysPerYear));
  if (!countsOpenDays) return isWhole(days / DAYS_IN_WEEK) ? days : days + weekend;
  return days + weekend * Math.ceil((isWhole(days) ? Math.round(days) - 1 : days) / week);
}

/** The number of open days from the start of Excel's calendar to the day before `day`. */
export function openDaysBefore({ week, holidays }: Calendar, day: number): number {
  const weekdays = weekdaysBefore(day, week);
  return weekdays - countWhile(holidays.length, (at) => holidays[at] < weekdays);
}

/** The inverse of `openDaysBefore`: the date of the open day that has `count` open days before it. */
export function openDay({ week, holidays }: Calendar, count: number): number {
  const weekdays = count + countWhile(holidays.length, (at) => holidays[at] - at <= count);
  return FIRST_MONDAY + Math.floor(weekdays / week) * DAYS_IN_WEEK + (weekdays % week);
}

function weekdaysBefore(day: number, week: number): number {
  return Math.floor((day - FIRST_MONDAY) / DAYS_IN_WEEK) * week + Math.min(weekday(day), week);
}

/** The day of the week, where 0 is Monday. */
export function weekday(day: number): number {
  return (day - FIRST_MONDAY) % DAYS_IN_WEEK;
}

/** Counts by bisection the indices that pass a test. It must hold up to some index, and fail from there on. */
function countWhile(length: number, holds: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
