import { WEEKS_IN_A_YEAR } from '../../../core/model/calendar';

/** Multiples of the golden ratio spread evenly between whole numbers, so any half year looks like any other. */
const GOLDEN = 0.618_033_988_75;
/** A usual week is within this share of the mean. */
const SPREAD = 0.6;
/** The weeks in which a promoted item sells so many times the usual. */
const PROMOTION = { weeks: [33, 34, 45, 46], times: 4 };

/** A year of weekly sales that add up to about `demand`. They are the same each time for the same `seed`. */
export function madeUpSales(demand: number, seed: number, isPromoted: boolean): number[] {
  const shares = Array.from({ length: WEEKS_IN_A_YEAR }, (_, week) => {
    const usual = 1 + SPREAD * (2 * ((((week >> 1) + 7 * seed) * GOLDEN + 0.15 * (week % 2)) % 1) - 1);
    return isPromoted && PROMOTION.weeks.includes(week) ? PROMOTION.times : usual;
  });
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => 10 * Math.round((demand * share) / total / 10));
}
