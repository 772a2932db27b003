/** The least reorder point that meets a target. */
import type { Target } from './problem';
import type { Service } from './service';

export interface Reorder {
  /** Start a run when the stock, with what is under way, falls to this. */
  readonly reorderPoint: number;
  /** What is left, on average, when a run's first units arrive. It can be negative. */
  readonly safetyStock: number;
  /** The share of demand that this reorder point is expected to serve from stock. */
  readonly fillRate: number;
}

/** The search ends when the service is this near its target, or the bracket this small a share of the first one. */
const TOLERANCE = 1e-10;

/** Where a rising function reaches a value, by Ridders' method. It must be below it at `low`, and not at `high`. */
function whereItReaches(rising: (x: number) => number, value: number, [low, high]: Service['range']): number {
  const narrowest = TOLERANCE * (high - low);
  let [atLow, atHigh] = [-value, 1 - value];
  const narrow = (x: number): number => {
    const gap = rising(x) - value;
    if (gap < -TOLERANCE) [low, atLow] = [x, gap];
    else [high, atHigh] = [x, Math.max(0, gap)];
    return gap;
  };
  while (high - low > narrowest && atHigh > TOLERANCE) {
    const [middle, half, product] = [(low + high) / 2, (high - low) / 2, atLow * atHigh];
    if (middle <= low || middle >= high) break;
    const atMiddle = narrow(middle);
    const next = middle - (half * atMiddle) / Math.sqrt(atMiddle * atMiddle - product);
    if (next > low && next < high) narrow(next);
  }
  return high;
}

/** With both targets set, the higher stock holds. */
export function reorderFor(service: Service, { fillRate, serviceLevel }: Target): Reorder {
  const reorderPoint = Math.max(
    fillRate ? whereItReaches(service.fillRate, fillRate, service.range) : -Infinity,
    serviceLevel ? whereItReaches(service.serviceLevel, serviceLevel, service.range) : -Infinity,
  );
  return {
    reorderPoint,
    safetyStock: reorderPoint - service.meanFall,
    fillRate: service.fillRate(reorderPoint),
  };
}
