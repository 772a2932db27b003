/** Runs a reorder point against past demand. */
import { type History, meanOf, varianceOf } from './history';
import type { RandomDemand, Replenishment } from './problem';
import { fillRateCurve } from './service';
import { periodsIn, stretchesOf } from './stretches';
import { HISTORY } from './tuning';

/** The periods that a trial takes. Each half must be longer than the lead time, or no run would arrive in it. */
export function leastForTrial(history: History, { leadTime }: Replenishment): number {
  return Math.max(HISTORY.leastForTrial, 2 * Math.floor(periodsIn(history, leadTime) + 1));
}

/**
 * The share of the history's demand that would have been served from stock, or nothing if it has none. Each lot has its
 * mean yield and lead time.
 *
 * One run through the history would depend on where in its cycle the stock happens to start. The mean over all starts,
 * from the reorder point to a lot above it, needs no run at all: the position is then evenly spread after every look,
 * which is what the formulas assume, and demand is that of the history's own stretches.
 */
export function fillRateOn(
  { quantities, periodsPerYear }: History,
  reorderPoint: number,
  supply: Replenishment,
): number | undefined {
  // Empty periods stand for the time before the start, so that no stretch joins the end to the beginning.
  const before = Math.ceil((supply.leadTime + supply.reviewTime) * periodsPerYear);
  const padded = new Float64Array(quantities.length + Math.min(before, quantities.length));
  padded.set(quantities);
  const [mean, share] = [meanOf(padded), quantities.length / padded.length];
  if (mean === 0) return undefined;
  const demand: RandomDemand = {
    rate: mean * periodsPerYear,
    variance: share * varianceOf(quantities) * periodsPerYear,
    over: (time) => ({ amounts: stretchesOf(padded, mean, time * periodsPerYear), blur: 0 }),
  };
  const steady = { ...supply, goodUnitsVariance: 0, goodRate: share * supply.goodRate, goodRateVariance: 0 };
  return fillRateCurve(demand, steady).at(reorderPoint);
}
