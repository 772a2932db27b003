import type { Plan } from '../model/plan';
import { Region } from '../model/region';

/** The allowed lots whose controllable cost, with the plan's installments, is within `share` of the best. */
export function lotsWithin(plan: Plan, share: number): [low: number, high: number] {
  const { curve, installments: n, lotSize } = plan;
  // The roots of a/Q + bQ = c.
  const a = n * curve.β2 + curve.β3;
  const b = Math.max(0, curve.β4 + curve.β5 / n);
  const c = plan.controllableCost * (1 + share);
  const sum = c + Math.sqrt(c * c - 4 * a * b);
  const region = new Region().fit(plan.item, plan.policy);
  const low = region.roundUp(region.clampLot((2 * a) / sum, n));
  const high = region.roundDown(region.clampLot(sum / (2 * b), n));
  return [Math.min(low, lotSize), Math.max(high, lotSize)];
}
