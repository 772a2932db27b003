/** The least reorder point that meets a target. */
import type { RandomDemand, Replenishment, Target } from './problem';
import { type Curve, fillRateCurve, meanFall, serviceLevelCurve } from './service';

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

/**
 * Where a curve first reaches a value, by the secant method within a bracket. The shortage falls about as the square of
 * the distance to perfect service, so its root is nearly a straight line, on which the secant needs few steps.
 */
function whereItReaches({ at, range }: Curve, value: number): number {
  let [low, high] = range;
  const narrowest = TOLERANCE * (high - low);
  const wanted = Math.sqrt(1 - value);
  let [x, gap] = [high, -wanted];
  let [next, lastStep] = [(low + high) / 2, high - low];
  while (high - low > narrowest && next > low && next < high) {
    const nextGap = Math.sqrt(Math.max(0, 1 - at(next))) - wanted;
    if (Math.abs(nextGap) <= TOLERANCE) return next;
    if (nextGap > 0) low = next;
    else high = next;
    const step = (nextGap * (next - x)) / (gap - nextGap);
    x = next;
    gap = nextGap;
    // A step that leaves the bracket, or does not shrink, gives way to halving.
    next = x + step > low && x + step < high && Math.abs(step) < lastStep / 2 ? x + step : (low + high) / 2;
    lastStep = Math.abs(next - x);
  }
  return high;
}

/** Gives the least reorder point for any target. With both of its figures set, the higher stock holds. */
export function pointFinder(
  demand: RandomDemand,
  supply: Replenishment,
): (target: Target) => Omit<Reorder, 'safetyStock'> {
  const fill = fillRateCurve(demand, supply);
  let level: Curve | undefined;
  return ({ fillRate, serviceLevel }) => {
    const reorderPoint = Math.max(
      fillRate ? whereItReaches(fill, fillRate) : -Infinity,
      serviceLevel ? whereItReaches((level ??= serviceLevelCurve(demand, supply)), serviceLevel) : -Infinity,
    );
    return { reorderPoint, fillRate: fill.at(reorderPoint) };
  };
}

/** The same, with the safety stock. */
export function reorderFinder(demand: RandomDemand, supply: Replenishment): (target: Target) => Reorder {
  const [pointFor, fall] = [pointFinder(demand, supply), meanFall(demand, supply)];
  return (target) => {
    const { reorderPoint, fillRate } = pointFor(target);
    return { reorderPoint, safetyStock: reorderPoint - fall, fillRate };
  };
}
