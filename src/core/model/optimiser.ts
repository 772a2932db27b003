import { CAPS } from '../caps';
import type { CostCurve } from './cost-curve';
import type { Region } from './region';

/** Why a region that is not empty has no best plan. */
export type Unbounded = 'no fixed cost' | 'no holding cost' | 'endless installments';

export class Decision {
  lotSize = 0;
  installments = 0;
  controllableCost = 0;
}

/**
 * The closed form for an item without limits: the smallest n with n(n+1) ≥ β3β5/(β2β4), and its lot by Eq. (25).
 * Returns false in the cases that the paper skips, which `optimise` settles.
 */
export function optimiseFreely(curve: CostCurve, best: Decision): boolean {
  const { β2, β3, β4, β5 } = curve;
  const n = β5 > 0 ? Math.ceil(Math.sqrt(0.25 + (β3 * β5) / (β2 * β4)) - 0.5) || 1 : 1;
  const lot = curve.bestLot(n);
  best.installments = n;
  best.lotSize = lot;
  // At the best lot, the fixed and the holding costs are equal.
  best.controllableCost = (2 * (n * β2 + β3)) / lot;
  return β2 > 0 && β4 > 0 && n <= CAPS.installments && lot < Infinity;
}

/**
 * Finds the cheapest (Q, n) in a region that is not empty, and leaves it in `best`.
 *
 * With s = Q/n the cost is (β3/Q + β4·Q) + (β2/s + β5·s): convex, under limits that are linear in Q and s.
 * So the least cost for each n, taken over real Q, falls to one valley and then rises. The search starts at
 * the valley and walks out both ways until even that lower bound cannot beat the best plan found.
 * Without a lot multiple the bound is the cost itself, and only the valley's two neighbours are tried.
 */
export function optimise(curve: CostCurve, region: Region, best: Decision): Unbounded | undefined {
  if (curve.β2 + curve.β3 === 0 && region.minLot === 0) return 'no fixed cost';

  const lot = Math.max(region.minLot, Math.min(curve.continuousLot(), region.maxLot));
  const perInstallment = Math.min(curve.continuousLotPerInstallment(), region.maxLotPerInstallment);
  if (lot === Infinity && perInstallment * region.maxInstallments === Infinity) {
    return 'no holding cost';
  }
  const valley = Math.max(region.minInstallments, Math.min(lot / perInstallment, region.maxInstallments));
  if (!(valley <= CAPS.installments)) return 'endless installments';

  best.controllableCost = Infinity;
  const start = Math.floor(valley);
  if (region.multiple) {
    walkMultiples(curve, region, start, best);
  } else {
    consider(curve, region.clampLot(curve.bestLot(start), start), start, best);
    const next = start + 1;
    if (start < valley) consider(curve, region.clampLot(curve.bestLot(next), next), next, best);
  }
  return best.controllableCost < Infinity ? undefined : 'no holding cost';
}

function walkMultiples(curve: CostCurve, region: Region, start: number, best: Decision): void {
  const last = Math.min(region.maxInstallments, CAPS.installments);
  for (let n = start; n >= region.minInstallments && tryMultiples(curve, region, n, best); n--);
  for (let n = start + 1; n <= last && tryMultiples(curve, region, n, best); n++);
}

/** Tries the multiples on both sides of the best real lot. Returns false if that lot is no gain itself. */
function tryMultiples(curve: CostCurve, region: Region, n: number, best: Decision): boolean {
  const lot = region.clampLot(curve.bestLot(n), n);
  if (!(curve.controllableCost(lot, n) <= best.controllableCost)) return false;
  const above = region.roundUp(lot);
  consider(curve, region.roundDown(lot), n, best);
  if (region.holds(above, n)) consider(curve, above, n, best);
  return true;
}

/** Of two plans that cost the same, the one with fewer installments wins. */
function consider(curve: CostCurve, lot: number, n: number, best: Decision): void {
  const cost = curve.controllableCost(lot, n);
  if (cost < best.controllableCost || (cost === best.controllableCost && n < best.installments)) {
    best.lotSize = lot;
    best.installments = n;
    best.controllableCost = cost;
  }
}
