/** Demand as a history shows it: over a time t, it is that of any stretch of length t, each as likely as the others. */
import type { Distribution } from './distribution';
import { type History, meanOf, noiseOf, varianceOf } from './history';
import { normalDemand, type RandomDemand } from './problem';
import { HISTORY } from './tuning';

/** 14 days are two weeks, although a week counts as a 52nd of a year. */
const ROUNDING = 0.005;

/** A time in periods of the history. */
export function periodsIn({ periodsPerYear }: History, time: number): number {
  const periods = time * periodsPerYear;
  return Math.abs(periods - Math.round(periods)) <= ROUNDING * periods ? Math.round(periods) : periods;
}

/**
 * One stretch from each period on. Those that pass the end go on from the start, so every period counts equally.
 * `mean` is that of a period.
 */
export function stretchesOf(quantities: readonly number[], mean: number, length: number): number[] {
  const [count, whole] = [quantities.length, Math.floor(length)];
  let end = whole % count;
  let sum = (whole - end) * mean;
  for (let at = 0; at < end; at++) sum += quantities[at];
  const stretches: number[] = [];
  for (let start = 0; start < count; start++) {
    stretches.push(sum + (length - whole) * quantities[end]);
    sum += quantities[end] - quantities[start];
    if (++end === count) end = 0;
  }
  return stretches;
}

/**
 * Added variance first moves the stretches apart, which keeps their skew. Once that has doubled their variance, the
 * rest is normal noise. It changes the stretches in place.
 */
function widened(stretches: number[], mean: number, share: number, added: number): Distribution {
  const own = varianceOf(stretches, mean);
  const apart = Math.min(added, own);
  const factor = own > 0 ? Math.sqrt(1 + share + apart / own) : 1;
  for (let at = 0; at < stretches.length; at++) stretches[at] = mean + factor * (stretches[at] - mean);
  return { amounts: stretches, blur: Math.sqrt(added - apart) };
}

/**
 * The kurtosis less 1, which is 2 for normal demand and far more where a few large orders dominate. Divided by the
 * count of periods, it is the squared relative error with which the history shows its own variance.
 */
function lumpinessOf(quantities: readonly number[], mean: number, variance: number): number {
  let sum = 0;
  for (let at = 0; at < quantities.length; at++) {
    const square = (quantities[at] - mean) * (quantities[at] - mean);
    sum += square * square;
  }
  return variance > 0 ? sum / quantities.length / (variance * variance) - 1 : 0;
}

/** Whether the history is too short to hold enough stretches of this time. */
export function isTooShortFor(history: History, time: number): boolean {
  return time * history.periodsPerYear > HISTORY.longestStretch * history.quantities.length;
}

/** `longestTime` is the most that will be asked for. If the history is too short for it, demand is normal. */
export function demandFrom(history: History, longestTime: number): RandomDemand {
  const { quantities, periodsPerYear } = history;
  const mean = meanOf(quantities);
  const [rate, ofPeriod] = [mean * periodsPerYear, varianceOf(quantities, mean)];
  if (isTooShortFor(history, longestTime)) {
    // The mean of a short history is itself uncertain, which counts for more the longer the time.
    const doubt = 1 + (longestTime * periodsPerYear) / quantities.length;
    return normalDemand(rate, ofPeriod * periodsPerYear * doubt);
  }
  const lumpiness = lumpinessOf(quantities, mean, ofPeriod);
  const noise = Math.min(ofPeriod, noiseOf(quantities));
  return {
    rate,
    variance: ofPeriod * periodsPerYear,
    over(time, added) {
      const length = time * periodsPerYear;
      // A share f of a period has f times its variance, but f times its quantity has only f² times as much.
      const part = length - Math.floor(length);
      const share = Math.min(HISTORY.mostWidening, (length + lumpiness) / quantities.length);
      return widened(
        stretchesOf(quantities, mean, length),
        mean * length,
        share,
        added + part * (1 - part) * noise,
      );
    },
  };
}
