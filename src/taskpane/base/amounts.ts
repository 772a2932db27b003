/** An item's quantities and times, in the units that a planner would say them in. */
import { type Rhythm, yearsOf } from '../../core/analysis/rhythm';
import { type Input, INPUT } from '../../core/inputs/catalogue/catalogue';
import { comesWhole, singular, uomName } from '../../core/inputs/cells/uom';
import { choiceIn, hasValue, valueOf, type Values } from '../../core/inputs/item/values';
import { type Calendar, hasWorkingDays } from '../../core/model/calendar';
import { Problem } from '../../core/problem';
import { calendarIn } from '../../core/reports/plan/dates';
import { givenFormat, show, WHOLE } from './format';

/** From this quantity on, rounding to whole units is too small a change to mention. */
export const MANY_UNITS = 100;
const ONE_WEEK: Rhythm = { count: 1, unit: 'week' };

/** What the item is counted in, in the plural. */
export function unitOf({ context: { uom } }: Values): string {
  return uomName(uom);
}

/** Whether quantities are shown as whole numbers. Whole units decides, or else the unit: pieces are, kg are not. */
export function isCounted(values: Values): boolean {
  const choice = choiceIn(values, INPUT.wholeUnits);
  return choice ? choice === 'yes' : comesWhole(values.context.uom);
}

/** The item's calendar, or nothing if its Working week or a holiday is wrong. The schedule reports that problem. */
export function calendarIfAny(values: Values): Calendar | undefined {
  const calendar = calendarIn(values);
  return calendar instanceof Problem ? undefined : calendar;
}

/** "3,049 units", "about 8 units", "12.5 kg". */
export function showQuantity(values: Values, amount: number): string {
  const unit = unitOf(values);
  if (!isCounted(values)) return `${show(amount)} ${unit}`;
  const whole = Math.max(1, Math.round(amount));
  const isRough = amount < MANY_UNITS && Math.abs(whole - amount) > 1e-6;
  const noun = whole === 1 ? singular(unit) : unit;
  return `${isRough ? 'about ' : ''}${show(whole, WHOLE)} ${noun}`;
}

/** "day" or "working day". */
export function dayName({ context }: Values): string {
  return hasWorkingDays(context.daysPerYear) ? 'working day' : 'day';
}

function counted(count: number, noun: string): string {
  const rounded = Number(
    count >= 100 ? count.toFixed() : count >= 1 ? count.toFixed(1) : count.toPrecision(2),
  );
  const decimals = rounded >= 1 ? '#,##0.0' : '0.0#########';
  return `${show(rounded, Number.isInteger(rounded) ? WHOLE : decimals)} ${noun}${rounded === 1 ? '' : 's'}`;
}

/** The time in the days of the schedule, or in hours or minutes of work if it is under one. */
export function showDays(values: Values, years: number): string {
  const { daysPerYear, hoursPerDay } = values.context;
  const days = years * daysPerYear;
  const given = hoursPerDay instanceof Problem ? 0 : hoursPerDay;
  const hours = days * (given || (hasWorkingDays(daysPerYear) ? 0 : 24));
  if (days > 0.995 || hours === 0) return counted(days, dayName(values));
  return hours >= 1 ? counted(hours, 'hour') : counted(60 * hours, 'minute');
}

/** The time in the unit that suits its length, from minutes to years. */
export function showTime(values: Values, years: number): string {
  const weeks = years / yearsOf(ONE_WEEK, values.context.daysPerYear, calendarIfAny(values));
  if (weeks < 3) return showDays(values, years);
  if (weeks < 13) return counted(weeks, 'week');
  return years < 2 ? counted(12 * years, 'month') : counted(years, 'year');
}

/** "week", "4 weeks", "quarter": what follows "every". */
export function showRhythm(values: Values, { count, unit }: Rhythm): string {
  if (unit === 'month' && count === 3) return 'quarter';
  if (unit === 'month' && count === 12) return 'year';
  const noun = unit === 'day' ? dayName(values) : unit;
  return count === 1 ? noun : `${count} ${noun}s`;
}

/** The unit in which the model holds an input's value, for an item that may be counted in kg or priced per 1,000. */
export function modelUnit(values: Values, input: Input): string {
  const { priceUnit } = values.context;
  const many = unitOf(values);
  const one = singular(many);
  if (input === INPUT.unitCost && typeof priceUnit === 'number' && priceUnit > 1) {
    return `per ${show(priceUnit, givenFormat([priceUnit]))} ${many}`;
  }
  if (input.measure === 'speed') return `${many} per year`;
  if (input.measure === 'units') return many;
  if (input.measure === 'holding cost') return `per ${one} per year`;
  return input.measure === 'money' && !input.per ? `per ${one}` : input.unit;
}

/** An input's value as a cell would hold it: its choice, its number, or null if it is absent. */
export function plainValue(values: Values, input: Input): number | string | null {
  const value = valueOf(values, input);
  return input.choices ? (input.choices[value - 1] ?? null) : hasValue(values, input) ? value : null;
}
