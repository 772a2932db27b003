/** A lead time in working days needs to know how many of those a year has. */
import { INPUT } from '../../inputs/catalogue/catalogue';
import { withValue } from '../../inputs/item/change';
import { valueOf, type Values, valuesOf } from '../../inputs/item/values';
import { openDaysIn } from '../../model/calendar';

/** Whether one of the item's times is in working days, and no Days per year says how many there are. */
export function lacksWorkingDays(values: Values): boolean {
  return (
    valueOf(values, INPUT.daysPerYear) === 0 &&
    values.given.entries.some(
      ({ input, unit, amount }) => input.bearsOn === 'reorder' && unit.isWorkingTime && amount > 0,
    )
  );
}

/** For such an item, a Working week stands in: five days are 260 a year. */
export function withWorkingDays(values: Values): Values {
  const week = valueOf(values, INPUT.workingWeek);
  return week && lacksWorkingDays(values)
    ? valuesOf(withValue(values.given, INPUT.daysPerYear, openDaysIn(week)))
    : values;
}
