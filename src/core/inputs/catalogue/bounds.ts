import { about, figure, type Phrase, say } from '../../phrase';
import { invalid, type Problem } from '../../problem';
import { INPUT, type Input, isShare } from './catalogue';

/** These are most of the whole. So a bare 85 is in percent, and 1.05 is a little too much and not 1.05%. */
export const HIGH_SHARES: readonly Input[] = [
  INPUT.yield,
  INPUT.efficiency,
  INPUT.remainingShelfLifeShare,
  INPUT.fillRate,
  INPUT.serviceLevel,
];
const LEAST_HIGH_SHARE = 0.1;

/** For a value in the model's units. 0 is absent, so it always passes. */
export function isWithinBounds(input: Input, value: number): boolean {
  return value === 0 || (value >= input.min && value <= input.max && (!input.isWhole || value % 1 === 0));
}

export function boundsProblem(input: Input, value: number): Problem | undefined {
  if (isWithinBounds(input, value)) return undefined;
  return invalid(say`${input} is ${figure(input, value)}, but ${boundsFault(input, value)}`, input.key);
}

function boundsFault(input: Input, value: number): Phrase {
  if (value < input.min) {
    return input.min
      ? say`it must be at least ${figure(input, input.min, 'at least')}.`
      : 'it cannot be negative. Enter 0 or more.';
  }
  if (value <= input.max) return 'it must be a whole number.';
  const most = figure(input, input.max, 'at most');
  // A share that is far too large was most likely typed in percent.
  const meant = value / 100;
  const isPlausible =
    value > 1 && isWithinBounds(input, meant) && (!HIGH_SHARES.includes(input) || meant >= LEAST_HIGH_SHARE);
  if (!isShare(input) || !isPlausible) return say`it must be at most ${most}.`;
  const hint = about(
    input,
    (terms) => say`If you mean ${terms.percent(meant)}, enter ${terms.figure(meant, 'number')}.`,
  );
  return say`it is a share, from 0 to ${most}. ${hint}`;
}
