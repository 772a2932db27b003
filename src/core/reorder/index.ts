/** Safety stock and reorder points, from a deviation or from a history. It knows nothing of cells. */
import { atTodaysLevel, type History, rateOf } from './history';
import { normalDemand, type Replenishment, type Target } from './problem';
import { reorderFor } from './reorder-point';
import { type Service, serviceOf } from './service';
import { demandFrom, periodsIn } from './stretches';
import { fillRateOn } from './trial';
import { HISTORY } from './tuning';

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

export function serviceFor({ supply, normal, history }: ReorderProblem): Service {
  if (normal) return serviceOf(normalDemand(normal.rate, normal.deviation ** 2), supply);
  const rounded = inWholePeriods(supply, history);
  return serviceOf(demandFrom(atTodaysLevel(history), rounded.leadTime + rounded.reviewTime), rounded);
}

/**
 * The fill rate on the second half of the history, of the reorder point that its first half gives for the target.
 * Nothing if the history is too short, or that half has no demand.
 */
export function testedFillRate(
  { supply, normal, history }: ReorderProblem,
  target: Target,
): number | undefined {
  if (!history || history.quantities.length < HISTORY.leastForTrial) return undefined;
  const middle = Math.floor(history.quantities.length / 2);
  const first = { ...history, quantities: history.quantities.slice(0, middle) };
  const second = { ...history, quantities: history.quantities.slice(middle) };
  const known = normal ? { supply, normal: { ...normal, rate: rateOf(first) } } : { supply, history: first };
  return fillRateOn(
    second,
    reorderFor(serviceFor(known), target).reorderPoint,
    inWholePeriods(supply, history),
  );
}
