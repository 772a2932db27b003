/** From a case's Working week and Holidays to the dates of its schedules. */
import { INPUT, takesPeriod } from '../../inputs/catalogue/catalogue';
import type { Entry } from '../../inputs/item/case';
import { withValue } from '../../inputs/item/change';
import { valueOf, valueOrProblem, type Values, valuesOf } from '../../inputs/item/values';
import { isADayOrLess, periodOf } from '../../inputs/labels/unit-fit';
import { sideTableIn } from '../../inputs/side-tables';
import {
  type Calendar,
  calendarOf,
  datesInYear,
  type Dating,
  datingOn,
  DAYS_IN_WEEK,
  openDaysIn,
} from '../../model/calendar';
import { type Phrase, say, sayList, setting } from '../../phrase';
import { Problem } from '../../problem';
import { showNumber } from '../../words';

const NO_HOLIDAYS: readonly number[] = [];
/** A year is up to two days longer than 52 weeks. */
const SPARE_DAYS = 2;

/** Nothing if neither is given. */
export function calendarIn(values: Values): Calendar | Problem | undefined {
  const week = valueOrProblem(values, INPUT.workingWeek);
  const holidays = sideTableIn(values.given, 'holidays') ?? NO_HOLIDAYS;
  if (week instanceof Problem) return week;
  if (holidays instanceof Problem) return holidays;
  if (week === 0 && holidays.length === 0) return undefined;
  return calendarOf(values.context.daysPerYear, week || DAYS_IN_WEEK, holidays);
}

/** Without a calendar, the plan's days are spread evenly over all the dates of the year. */
export function datesFrom(calendar: Calendar | undefined, daysPerYear: number, start: number): Dating {
  return calendar ? datingOn(calendar, start) : (years) => start + years * datesInYear(daysPerYear);
}

/** Whether a Days per year is more than a working week has room for, as 365 is for five days. */
export function exceedsWeek(daysPerYear: number, week: number): boolean {
  return daysPerYear > openDaysIn(week) + SPARE_DAYS;
}

/** The working days in an item's year: its Days per year, unless that is absent or more than its Working week gives. */
export function workingDaysOf(values: Values): number {
  const week = valueOf(values, INPUT.workingWeek) || DAYS_IN_WEEK;
  const givenDays = valueOf(values, INPUT.daysPerYear);
  return givenDays && !exceedsWeek(givenDays, week) ? givenDays : openDaysIn(week);
}

/** Whether an entry is a demand or a holding cost that Days per year turned into a yearly one. */
export function accruesDaily({ input, unit, amount }: Entry): boolean {
  const isOutput = input === INPUT.productionRate || input === INPUT.reworkRate;
  return amount !== 0 && takesPeriod(input) && !isOutput && isADayOrLess(periodOf(unit));
}

/**
 * The case as it is if work is done only on the calendar's open days. A rate of 200 an hour then makes less in a year.
 * The year's demand and holding costs stay what they are for every other function.
 */
export function onOpenDays({ given, context }: Values, { openDays }: Pick<Calendar, 'openDays'>): Values {
  const entries = given.entries.map((entry) =>
    accruesDaily(entry) ? { ...entry, amount: (entry.amount * context.daysPerYear) / openDays } : entry,
  );
  return valuesOf(withValue({ ...given, entries }, INPUT.daysPerYear, openDays));
}

/** "the 250 days a year that are open with Working week 5 and Holidays" */
export function sayOpenDays({ openDays, week, holidays }: Calendar): Phrase {
  const causes = [
    ...(week < DAYS_IN_WEEK ? [setting(INPUT.workingWeek, week)] : []),
    ...(holidays.length > 0 ? [INPUT.holidays.label] : []),
  ];
  return say`the ${showNumber(openDays)} days a year that are open with ${sayList(causes)}`;
}
