import type { Input } from '../inputs/catalogue';
import type { Scenario } from '../inputs/scenario';
import type { Problem } from '../problem';
import type { Result } from './results';
import type { Value } from './solver';
import { movableInputs, moved, numberFrom, planWith } from './what-if';

export const TORNADO_HEADER = ['Input', 'Low', 'High', 'Result at low', 'Result at high', 'Swing'];
export const DEFAULT_SWING = 0.1;

export interface Bar {
  readonly input: Input;
  readonly low: number;
  readonly high: number;
  readonly atLow: number | Problem;
  readonly atHigh: number | Problem;
  readonly swing: number;
}

/** Moves each input down and up in turn, widest first. Where a side has no plan, `base` stands in for it. */
export function tornado(scenario: Scenario, result: Result, base: number, share: number): Bar[] {
  const orBase = (side: number | Problem): number => (typeof side === 'number' ? side : base);
  return movableInputs(scenario)
    .map((input) => {
      const [low, high] = [moved(scenario, input, -share), moved(scenario, input, share)].sort(
        (a, b) => a - b,
      );
      const [atLow, atHigh] = [low, high].map((value) =>
        numberFrom(result, planWith(scenario, input, value)),
      );
      return { input, low, high, atLow, atHigh, swing: Math.abs(orBase(atHigh) - orBase(atLow)) };
    })
    .sort((a, b) => b.swing - a.swing);
}

export function tornadoRows(bars: readonly Bar[]): Value[][] {
  return bars.map(({ input, low, high, atLow, atHigh, swing }) => [
    input.label,
    low,
    high,
    atLow,
    atHigh,
    swing,
  ]);
}
