/** Which units suit which input. */
import { say } from '../../phrase';
import { invalid, type Problem } from '../../problem';
import { quote } from '../../words';
import { INPUT, type Input, isCost, isQuantity, isShare, isWait, takesPeriod } from '../catalogue/catalogue';
import type { Period } from '../catalogue/description';
import { NO_UNIT, type Unit } from '../cells/units';
import { isCount } from '../cells/uom';

export function isUnderADay(time: Period | undefined): boolean {
  return time === 'second' || time === 'minute' || time === 'hour' || time === 'shift';
}

export function isADayOrLess(time: Period | undefined): boolean {
  return time === 'day' || isUnderADay(time);
}

/** The input that a label means, given its unit. A holding cost in percent is a holding rate, for example. */
export function inputMeant(input: Input, unit: Unit): Input {
  if (unit === NO_UNIT) return input;
  if (input.asRate && (unit.percent || unit.share)) return INPUT[input.asRate];
  if (input.asTime && isUnderADay(unit.span) && !unit.period) return INPUT[input.asTime];
  if (input === INPUT.safetyStock && unit.span && !unit.period) return INPUT.safetyDays;
  if (input === INPUT.setupCost && isUnderADay(unit.period)) return INPUT.setupCostPerHour;
  if (input === INPUT.productionRate && isUnderADay(unit.span) && unit.basis === 'unit') {
    return INPUT.secondsPerUnit;
  }
  return input;
}

/** A remaining shelf life of 0.75, with no unit of time, is 75% of the shelf life and not 18 hours. */
export function inputMeantBy(input: Input, unit: Unit, amount: number): Input {
  const isAShare = input === INPUT.remainingShelfLife && !unit.span && amount > 0 && amount < 1;
  return isAShare ? INPUT.remainingShelfLifeShare : inputMeant(input, unit);
}

/** The time that a rate is per. "Demand (month)" says it as well as "Demand per month" does. */
export function periodOf({ period, span }: Unit): Period | undefined {
  return period ?? span;
}

function timeMisfit(input: Input, { period, span }: Unit): string | undefined {
  const per = period && `per ${period}`;
  switch (input.measure) {
    case 'speed':
    case 'deviation':
    case 'frequency':
    case 'holding cost':
    case 'holding rate':
      if (span && (isUnderADay(span) || (period && period !== span))) return `${span}s`;
      return isUnderADay(period) && !isQuantity(input) ? per : undefined;
    case 'duration':
      return per;
    case 'hourly cost':
      return span ? `${span}s` : isUnderADay(period) ? undefined : per;
    default: {
      const other = [period, span].find((time) => time && time !== input.period && time !== input.span);
      return other && (other === period ? `per ${other}` : `${other}s`);
    }
  }
}

function amountMisfit(input: Input, { basis, uom, perUom, perCount }: Unit): string | undefined {
  const isPerSomething = isCost(input) || input.measure === 'duration';
  const isPerUnit = isPerSomething && !input.per && !input.role && input.measure !== 'hourly cost';
  const wrongBasis = isPerSomething ? basis !== (input.per ?? 'unit') : input.measure === 'speed';
  if (basis && wrongBasis && input.measure !== 'hourly cost') return `per ${perUom ?? basis}`;
  if (isPerUnit) return undefined;
  if (perCount ?? !isCount(perUom)) return `per ${perCount ?? perUom}`;
  return isCount(uom) || isQuantity(input) || input === INPUT.priceUnit ? undefined : uom;
}

/** The part of a unit that cannot apply to the input. */
function misfit(input: Input, unit: Unit): string | undefined {
  if (unit.refused) return unit.refused;
  if (!isShare(input) && (unit.percent || unit.share || unit.parts)) return unit.percent ? '%' : 'share';
  if (unit.percent && unit.parts) return 'both % and parts';
  if (unit.currency && !isCost(input)) return unit.currency;
  if (unit.inCents && !isCost(input)) return 'cents';
  return timeMisfit(input, unit) ?? amountMisfit(input, unit);
}

export function unitProblem(input: Input, unit: Unit): Problem | undefined {
  const unfit =
    unit === NO_UNIT || input.choices || input.measure === 'text' || input.measure === 'date'
      ? undefined
      : misfit(input, unit);
  if (!unfit) return undefined;
  const isSpeed = input.measure === 'speed';
  const hint = isSpeed && (unit.percent || unit.share) ? ' It is a speed, not a share.' : '';
  const periods = takesPeriod(input) ? ` (or per ${isSpeed ? 'hour, shift, ' : ''}day, week or month)` : '';
  const other = input.asTime ? ', or hours of running' : isWait(input) ? ', working days or weeks' : '';
  return invalid(
    say`${input} is given in ${quote(unfit)}, which cannot be converted.${hint} Give it as: ${input.unit}${periods}${other}.`,
    input.key,
  );
}
