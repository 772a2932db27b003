/** Safety stock and reorder points, from a deviation or from a history. It knows nothing of cells. */
import { atTodaysLevel, type History, rateOf } from './history';
import { normalDemand, type RandomDemand, type Replenishment, type Target } from './problem';
import { pointFinder, type Reorder, reorderFinder } from './reorder-point';
import { demandFrom, periodsIn } from './stretches';
import { fillRateOn, leastForTrial } from './trial';

export type ReorderProblem = { readonly supply: Replenishment } & (
  | {
      /** The mean and the standard deviation of a year's demand. A history beside them serves only the trial. */
      readonly normal: { readonly rate: number; readonly deviation: number };
      readonly history?: History;
    }
  | { readonly normal?: undefined; readonly history: History }
);

function inWholePeriods(supply: Replenishment, history: History): Replenishment {
  const [leadTime, reviewTime] = [supply.leadTime, supply.reviewTime].map(
    (time) => periodsIn(history, time) / history.periodsPerYear,
  );
  return { ...supply, leadTime, reviewTime };
}

function modelOf({ supply, normal, history }: ReorderProblem): [RandomDemand, Replenishment] {
  if (normal) return [normalDemand(normal.rate, normal.deviation ** 2), supply];
  const rounded = inWholePeriods(supply, history);
  return [demandFrom(atTodaysLevel(history), rounded.leadTime + rounded.reviewTime), rounded];
}

/** Gives the reorder point and the safety stock for any target. */
export function reorderOf(problem: ReorderProblem): (target: Target) => Reorder {
  return reorderFinder(...modelOf(problem));
}

/**
 * The fill rate on the second half of the history, of the reorder point that its first half gives for the target.
 * Nothing if the history is too short, or that half has no demand.
 */
export function testedFillRate(
  { supply, normal, history }: ReorderProblem,
  target: Target,
): number | undefined {
  if (!history || history.quantities.length < leastForTrial(history, supply)) return undefined;
  const middle = Math.floor(history.quantities.length / 2);
  const first = {
    periodsPerYear: history.periodsPerYear,
    quantities: history.quantities.subarray(0, middle),
  };
  const second = { periodsPerYear: history.periodsPerYear, quantities: history.quantities.subarray(middle) };
  const known = normal ? { supply, normal: { ...normal, rate: rateOf(first) } } : { supply, history: first };
  return fillRateOn(
    second,
    pointFinder(...modelOf(known))(target).reorderPoint,
    inWholePeriods(supply, history),
  );
}
