/** How many days a year an item works. Its daily figures depend on that, and so does a lead time in working days. */
import { INPUT, takesPeriod } from '../../inputs/catalogue/catalogue';
import type { Entry } from '../../inputs/item/case';
import { withValue } from '../../inputs/item/change';
import { valueOf, valueOrProblem, type Values, valuesOf } from '../../inputs/item/values';
import { isADayOrLess, periodOf } from '../../inputs/labels/unit-fit';
import { Problem } from '../../problem';
import { workingDaysOf } from '../plan/dates';

function countsDays({ unit, amount }: Entry): boolean {
  return amount > 0 && isADayOrLess(periodOf(unit));
}

/** A working week is as long as any other, so only days and hours count. */
function isInWorkingTime(entry: Entry): boolean {
  return entry.input.bearsOn === 'reorder' && entry.unit.isWorkingTime && countsDays(entry);
}

/** The problem of a wrong Working week, if the item's figures would depend on it. */
export function wrongWeekIn(values: Values): Problem | undefined {
  const week = valueOrProblem(values, INPUT.workingWeek);
  if (!(week instanceof Problem)) return undefined;
  const isDaily = (entry: Entry): boolean => takesPeriod(entry.input) && countsDays(entry);
  const { entries } = values.given;
  const standsIn = valueOf(values, INPUT.daysPerYear) === 0;
  return standsIn && (entries.some(isDaily) || entries.some(isInWorkingTime)) ? week : undefined;
}

/** Whether one of the item's times is in working days, and no Days per year says how many there are. */
export function lacksWorkingDays(values: Values): boolean {
  return valueOf(values, INPUT.daysPerYear) === 0 && values.given.entries.some(isInWorkingTime);
}

/**
 * As in a run plan, a Working week stands in for an absent Days per year: five days are 260 a year. And ten working
 * days are then two weeks, even if Days per year says that demand goes on through all 365.
 */
export function withWorkingDays(values: Values): Values {
  if (valueOf(values, INPUT.workingWeek) === 0) return values;
  const { given } = values;
  const [givenDays, workingDays] = [valueOf(values, INPUT.daysPerYear), workingDaysOf(values)];
  if (givenDays === 0) return valuesOf(withValue(given, INPUT.daysPerYear, workingDays));
  if (givenDays === workingDays) return values;
  const entries = given.entries.map((entry) =>
    isInWorkingTime(entry) ? { ...entry, amount: (entry.amount * givenDays) / workingDays } : entry,
  );
  return valuesOf({ ...given, entries });
}
