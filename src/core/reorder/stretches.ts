/** Demand as a history shows it: over a time t, it is that of any stretch of length t, each as likely as the others. */
import type { Distribution } from './distribution';
import { type History, meanOf, noiseOf, rateOf, varianceOf } from './history';
import { normalDemand, type RandomDemand } from './problem';
import { HISTORY } from './tuning';

/** 14 days are two weeks, although a week counts as a 52nd of a year. */
const ROUNDING = 0.005;

/** A time in periods of the history. */
export function periodsIn({ periodsPerYear }: History, time: number): number {
  const periods = time * periodsPerYear;
  return Math.abs(periods - Math.round(periods)) <= ROUNDING * periods ? Math.round(periods) : periods;
}

/** One stretch from each period on. Those that pass the end go on from the start, so every period counts equally. */
function stretchesOf(quantities: readonly number[], length: number): number[] {
  const [count, whole] = [quantities.length, Math.floor(length)];
  let sum = Math.floor(whole / count) * count * meanOf(quantities);
  for (let at = 0; at < whole % count; at++) sum += quantities[at];
  return quantities.map((leaving, at) => {
    const next = quantities[(at + whole) % count];
    const stretch = sum + (length - whole) * next;
    sum += next - leaving;
    return stretch;
  });
}

/**
 * Added variance first moves the stretches apart, which keeps their skew. Once that has doubled their variance, the
 * rest is normal noise.
 */
function widened(stretches: readonly number[], share: number, added: number): Distribution {
  const [mean, own] = [meanOf(stretches), varianceOf(stretches)];
  const apart = Math.min(added, own);
  const factor = own > 0 ? Math.sqrt(1 + share + apart / own) : 1;
  return {
    amounts: stretches.map((stretch) => mean + factor * (stretch - mean)),
    blur: Math.sqrt(added - apart),
  };
}

/** Whether the history is too short to hold enough stretches of this time. */
export function isTooShortFor(history: History, time: number): boolean {
  return time * history.periodsPerYear > HISTORY.longestStretch * history.quantities.length;
}

/** `longestTime` is the most that will be asked for. If the history is too short for it, demand is normal. */
export function demandFrom(history: History, longestTime: number): RandomDemand {
  const { quantities, periodsPerYear } = history;
  const [rate, ofPeriod] = [rateOf(history), varianceOf(quantities)];
  if (isTooShortFor(history, longestTime)) {
    // The mean of a short history is itself uncertain, which counts for more the longer the time.
    const doubt = 1 + (longestTime * periodsPerYear) / quantities.length;
    return normalDemand(rate, ofPeriod * periodsPerYear * doubt);
  }
  const noise = Math.min(ofPeriod, noiseOf(quantities));
  return {
    rate,
    variance: ofPeriod * periodsPerYear,
    over(time, added) {
      const length = time * periodsPerYear;
      // A share f of a period has f times its variance, but f times its quantity has only f² times as much.
      const part = length - Math.floor(length);
      const share = Math.min(HISTORY.mostWidening, length / quantities.length);
      return widened(stretchesOf(quantities, length), share, added + part * (1 - part) * noise);
    },
  };
}
