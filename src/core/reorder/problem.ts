/** What a reorder point depends on. Times are in years, and rates are per year. */
import { type Distribution, normal } from './distribution';

export interface RandomDemand {
  /** λ, its mean. */
  readonly rate: number;
  /** σ², the variance of a year if its parts were independent. */
  readonly variance: number;
  /** The demand over a time, with further variance from other causes. */
  over(time: number, addedVariance: number): Distribution;
}

/** How stock is made up again. */
export interface Replenishment {
  /** L, from the decision to the first good units. */
  readonly leadTime: number;
  readonly leadTimeDeviation: number;
  /** R, between two looks at the stock. It is 0 for stock that is watched all the time. */
  readonly reviewTime: number;
  /** G, the mean of a lot's good units. */
  readonly goodUnits: number;
  readonly goodUnitsVariance: number;
  /** P′, at which the good units flow in. It is infinite if they arrive at once. */
  readonly goodRate: number;
  readonly goodRateVariance: number;
}

/** Either is 0 if it is not set. */
export interface Target {
  readonly fillRate: number;
  readonly serviceLevel: number;
}

/** Demand that is normal over any time, with a variance that grows in step with it. */
export function normalDemand(rate: number, variance: number): RandomDemand {
  return { rate, variance, over: (time, added) => normal(rate * time, variance * time + added) };
}
