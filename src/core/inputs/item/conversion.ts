/** From a unit as it was written to the model's. */
import { CALENDAR_DAYS } from '../../model/item';
import { about, say } from '../../phrase';
import { invalid, Problem } from '../../problem';
import { quote, showNumber } from '../../words';
import { INPUT, type Input, isCost, isQuantity, takesPeriod } from '../catalogue/catalogue';
import type { Period } from '../catalogue/description';
import { toSupply } from '../cells/change-text';
import { NO_UNIT, type Unit } from '../cells/units';
import { isCount, uomRatio } from '../cells/uom';
import { isUnderADay, periodOf, unitProblem } from '../labels/unit-fit';
import type { Context } from './context';

const IN_A_YEAR = { week: 52, month: 12, quarter: 4, year: 1 } as const;
const IN_AN_HOUR = { second: 3600, minute: 60, hour: 1 } as const;
const CALENDAR_DAYS_IN: Partial<Record<Period, number>> = {
  second: 1 / 86_400,
  minute: 1 / 1440,
  hour: 1 / 24,
  day: 1,
  week: 7,
  month: CALENDAR_DAYS / 12,
  quarter: CALENDAR_DAYS / 4,
  year: CALENDAR_DAYS,
};

/** What a value in this unit is multiplied by to be in the model's. */
export function factorOf(input: Input, unit: Unit, context: Context): number | Problem {
  if (unit === NO_UNIT && !input.needsUnit) return 1;
  const time = unitProblem(input, unit) ?? timeFactor(input, unit, context);
  if (time instanceof Problem) return time;
  const amount = amountFactor(input, unit, context);
  return amount instanceof Problem ? amount : (time * amount) / (unit.inCents ? 100 : (unit.parts ?? 1));
}

/** How many of a period the line works in a year. `input` is the one that needs to know. */
export function timesAYear(period: Period, context: Context, input: Input): number | Problem {
  if (period === 'day') return context.daysPerYear;
  if (period !== 'shift' && !isClockTime(period)) return IN_A_YEAR[period];
  const source = period === 'shift' ? INPUT.shiftsPerDay : INPUT.hoursPerDay;
  const daily = period === 'shift' ? context.shiftsPerDay : context.hoursPerDay;
  if (daily instanceof Problem) return daily;
  if (daily === 0) return lacksWorkingTime(input, source, context);
  return context.daysPerYear * daily * (period === 'shift' ? 1 : IN_AN_HOUR[period]);
}

function isClockTime(period: Period): period is keyof typeof IN_AN_HOUR {
  return period in IN_AN_HOUR;
}

function lacksWorkingTime(input: Input, source: Input, { shiftsPerDay }: Context): Problem {
  const isHours = source === INPUT.hoursPerDay;
  const other = isHours && shiftsPerDay ? say`, or ${INPUT.hoursPerShift}` : '';
  const mend = toSupply(source, isHours ? 16 : 2);
  return invalid(
    say`${input} needs ${source}${other}, to be turned into a year’s work. ${mend}.`,
    source.key,
  );
}

/** How many of `to` there are in one of `from`, in working time. */
function workingRatio(from: Period, to: Period, context: Context, input: Input): number | Problem {
  if (from === to) return 1;
  if (isClockTime(from) && isClockTime(to)) return IN_AN_HOUR[to] / IN_AN_HOUR[from];
  if (from === 'week' && to === 'day' && context.workingWeek) return context.workingWeek;
  const [fromCount, toCount] = [timesAYear(from, context, input), timesAYear(to, context, input)];
  if (fromCount instanceof Problem) return fromCount;
  return toCount instanceof Problem ? toCount : toCount / fromCount;
}

function timeFactor(input: Input, unit: Unit, context: Context): number | Problem {
  if (input.measure === 'deviation') return deviationFactor(input, unit, context);
  if (takesPeriod(input)) return timesAYear(periodOf(unit) ?? 'year', context, input);
  if (input.measure === 'hourly cost') return workingRatio('hour', unit.period ?? 'hour', context, input);
  if (input.measure !== 'duration' || !input.span) return 1;
  if (!unit.span) return unit.needsSpan || input.needsUnit ? lacksSpan(input) : 1;
  if (input.bearsOn === 'reorder') return calendarDaysIn(unit.span, unit, context, input);
  if (input === INPUT.shelfLifeDays || input === INPUT.remainingShelfLife) {
    return CALENDAR_DAYS_IN[unit.span] ?? lacksSpan(input);
  }
  // A cycle time in days is more likely the time between two runs.
  if (input === INPUT.secondsPerUnit && !isUnderADay(unit.span) && !unit.basis) return lacksSpan(input);
  return workingRatio(unit.span, input.span, context, input);
}

/** A standard deviation grows with the root of time, so that of a year is √52 times that of a week. */
function deviationFactor(input: Input, unit: Unit, context: Context): number | Problem {
  const period = periodOf(unit);
  if (!period) {
    const mend = {
      formula: 'Add one to its label, such as "per week".',
      pane: 'Say which period it is for.',
    };
    return invalid(say`${input} has no period, and a deviation depends on it. ${mend}`, input.key);
  }
  const count = timesAYear(period, context, input);
  return count instanceof Problem ? count : Math.sqrt(count);
}

/** A week is a 52nd of a year, as it is for a rate. Days and hours are the calendar's, unless they are working ones. */
function calendarDaysIn(span: Period, unit: Unit, context: Context, input: Input): number | Problem {
  if (!unit.isWorkingTime && (span === 'day' || isClockTime(span))) return CALENDAR_DAYS_IN[span]!;
  const count = timesAYear(span, context, input);
  return count instanceof Problem ? count : CALENDAR_DAYS / count;
}

function lacksSpan(input: Input): Problem {
  return invalid(
    say`${input} has no unit of time that suits it. Add one to its label, such as (${input.unit}).`,
    input.key,
  );
}

function amountFactor(input: Input, unit: Unit, context: Context): number | Problem {
  if (isQuantity(input)) return unit.uom ? inPlanUnits(input, unit.uom, context) : 1;
  if (!isCost(input) && input !== INPUT.secondsPerUnit) return 1;
  // "Unit cost (kg)" is per kg.
  const per = unit.perUom ?? (isCount(unit.uom) ? undefined : unit.uom);
  const size = per ? inPlanUnits(input, per, context) : 1;
  const count = countPriced(input, unit, context);
  if (size instanceof Problem) return size;
  return count instanceof Problem ? count : 1 / (size * count);
}

/** How many of the plan's units make one of these. */
function inPlanUnits(input: Input, uom: string, context: Context): number | Problem {
  const ratio = uomRatio(uom, context.uom ?? 'units');
  if (ratio) return ratio;
  const mend = context.uom
    ? say`to the ${context.uom} of ${INPUT.demand}. Give both in one unit.`
    : about(
        INPUT.demand,
        ({ name }) =>
          say`as ${name} has no unit. If it is in ${uom} too, ${{
            formula: `add (${uom}) to its label`,
            pane: `add (${uom}) to its label, or for a table say so in Setup`,
          }}.`,
      );
  return invalid(say`${input} is given in ${quote(uom)}, which cannot be converted ${mend}`, input.key);
}

/** How many units a cost is for, as in "per 100". If Price unit says the same, it is 1, so as not to divide twice. */
function countPriced(input: Input, { perCount }: Unit, { priceUnit }: Context): number | Problem {
  if (!perCount) return 1;
  if (input !== INPUT.unitCost || !priceUnit || priceUnit instanceof Problem) return perCount;
  if (priceUnit === perCount) return 1;
  const both = say`${input} is per ${showNumber(perCount)}, but ${INPUT.priceUnit} is ${showNumber(priceUnit)}`;
  return invalid(say`${both}. Keep one.`, INPUT.priceUnit.key);
}
