import { invalid, type Problem } from '../problem';
import { quote, showNumber } from '../words';
import { INPUT, type Input, isCost, isShare } from './catalogue';
import type { Period } from './text/unit-words';
import type { Unit } from './text/units';

export const DEFAULT_DAYS_PER_YEAR = 365;

const PER_YEAR = { week: 52, month: 12, quarter: 4, year: 1 } as const;

export function takesPeriod({ measure }: Input): boolean {
  return measure === 'speed' || measure === 'holding cost' || measure === 'holding rate';
}

/** What a value given per `period` is multiplied by to make it yearly. */
export function yearlyFactor(input: Input, period: Period | undefined, daysPerYear: number): number {
  if (!period || !takesPeriod(input)) return 1;
  return period === 'day' ? daysPerYear || DEFAULT_DAYS_PER_YEAR : PER_YEAR[period];
}

/** A holding cost that is given as a share is really the holding rate. */
export function inputMeant(input: Input, unit: Unit): Input {
  return input.asRate && (unit.percent || unit.share) ? INPUT[input.asRate] : input;
}

/** The part of a unit that cannot apply to the input. */
function misfit(input: Input, unit: Unit): string | undefined {
  const { measure } = input;
  if (unit.refused) return unit.refused;
  if (unit.period && !takesPeriod(input) && measure !== 'days') return `per ${unit.period}`;
  if (measure === 'days' && unit.period && unit.period !== 'day' && unit.period !== 'year') {
    return `per ${unit.period}`;
  }
  if (unit.percent && !isShare(input)) return '%';
  if (unit.share && !isShare(input)) return 'share';
  if (unit.currency && !isCost(input)) return unit.currency;
  const wrongBasis = isCost(input) ? unit.basis !== (input.per ?? 'unit') : measure === 'speed';
  return unit.basis && wrongBasis ? `per ${unit.basis}` : undefined;
}

export function unitProblem(input: Input, unit: Unit): Problem | undefined {
  const stray = input.choices ? undefined : misfit(input, unit);
  if (!stray) return undefined;
  const isSpeed = input.measure === 'speed';
  const hint = isSpeed && (unit.percent || unit.share) ? ' It is a speed, not a share.' : '';
  const periods = takesPeriod(input) ? ' (or per day, week, month or quarter)' : '';
  return invalid(
    `${input.label} is given in ${quote(stray)}, which cannot be converted.${hint} ` +
      `Give it as: ${input.unit}${periods}.`,
    input.key,
  );
}

/** For a converted value. 0 is absent, so it always passes. */
export function isWithinBounds(input: Input, value: number): boolean {
  return (
    value === 0 ||
    (value >= input.min && value <= input.max && (input.measure !== 'count' || value % 1 === 0))
  );
}

export function boundsProblem(input: Input, value: number): Problem | undefined {
  if (isWithinBounds(input, value)) return undefined;
  return invalid(`${input.label} is ${showNumber(value)}, but ${boundsFault(input, value)}`, input.key);
}

function boundsFault(input: Input, value: number): string {
  if (value < input.min) {
    return input.min
      ? `it must be at least ${showNumber(input.min)}.`
      : 'it cannot be negative. Enter 0 or more.';
  }
  if (value <= input.max) return 'it must be a whole number.';
  if (!isShare(input)) return `it must be at most ${showNumber(input.max)}.`;
  const hint = value <= 100 ? ` If you mean ${showNumber(value)}%, enter ${showNumber(value / 100)}.` : '';
  return `it is a share, from 0 to ${showNumber(input.max)}.${hint}`;
}
