/** An item's past demand, and the level that it has reached. */
import { HISTORY } from './tuning';

export interface History {
  /** One for each period since the first sale, the oldest first. */
  readonly quantities: Float64Array;
  readonly periodsPerYear: number;
}

export function meanOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum / values.length;
}

export function varianceOf(values: ArrayLike<number>, mean = meanOf(values)): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += (values[at] - mean) * (values[at] - mean);
  return sum / values.length;
}

/** The mean demand, per year. */
export function rateOf({ quantities, periodsPerYear }: History): number {
  return meanOf(quantities) * periodsPerYear;
}

export function scaledBy<Own extends History>(history: Own, factor: number): Own {
  if (factor === 1) return history;
  return { ...history, quantities: history.quantities.map((quantity) => quantity * factor) };
}

/** The variance of one period apart from trend and season. Those move slowly, so neighbours differ by chance alone. */
export function noiseOf(quantities: Float64Array): number {
  let sum = 0;
  for (let at = 1; at < quantities.length; at++) sum += (quantities[at] - quantities[at - 1]) ** 2;
  return sum / (2 * (quantities.length - 1));
}

/** Where demand has risen along a straight line, each period is lifted by the rise that came after it. */
function withoutSteadyRise(history: History): History {
  const { quantities } = history;
  const last = quantities.length - 1;
  const spread = (last * (last + 2)) / 12;
  let moment = 0;
  for (let at = 0; at <= last; at++) moment += quantities[at] * (at - last / 2);
  const slope = moment / (last + 1) / spread;
  const explained = (slope * slope * spread) / varianceOf(quantities);
  const [from, to] = HISTORY.steadyRise;
  if (!(slope > 0 && explained > from)) return history;
  const step = slope * Math.min(1, (explained - from) / (to - from));
  return { ...history, quantities: quantities.map((quantity, at) => quantity + step * (last - at)) };
}

/** A whole year has each season once, so its mean shows the level whatever the season is today. */
function lastYearFactor({ quantities, periodsPerYear }: History): number {
  const count = Math.round(periodsPerYear);
  if (quantities.length <= count) return 1;
  const mean = meanOf(quantities);
  const change = meanOf(quantities.subarray(-count)) - mean;
  const { followed, errors } = change > 0 ? HISTORY.rise : HISTORY.fall;
  const byChance = errors ** 2 * noiseOf(quantities) * (1 / count - 1 / quantities.length);
  return change ** 2 > byChance ? 1 + (followed * (change - byChance / change)) / mean : 1;
}

/** The history as it would have been at the level that demand has now reached. */
export function atTodaysLevel(history: History): History {
  const lifted = withoutSteadyRise(history);
  return scaledBy(lifted, lastYearFactor(lifted));
}

export function lastQuarterOf({ quantities, periodsPerYear }: History): History {
  return { quantities: quantities.subarray(-Math.round(periodsPerYear / 4)), periodsPerYear };
}

/**
 * Whether the last quarter sold, but clearly not at `level`, which is per year. It may be a season or a lasting change,
 * and only the planner knows which. It is taken for a season if the same quarter a year before was much the same.
 */
export function hasShifted(history: History, level: number): boolean {
  const { quantities, periodsPerYear } = history;
  const { share, errors } = HISTORY.shift;
  const last = lastQuarterOf(history).quantities;
  const [recent, usual] = [meanOf(last), level / periodsPerYear];
  const isFar = (other: number): boolean => Math.abs(recent - other) > share * other;
  if (2 * last.length > quantities.length || recent === 0 || !isFar(usual)) return false;
  const end = quantities.length - Math.round(periodsPerYear);
  const isSeason = end >= last.length && !isFar(meanOf(quantities.subarray(end - last.length, end)));
  return !isSeason && (recent - usual) ** 2 > (errors ** 2 * noiseOf(quantities)) / last.length;
}
