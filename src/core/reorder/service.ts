/**
 * The service that a reorder point r gives. A run starts when the stock, with what is under way, is found at or below
 * r. So after each look that position is spread evenly from r to r + G. docs/model.md derives each formula.
 */
import { chanceAbove, type Distribution, loss, lossArea, rangeOf } from './distribution';
import type { RandomDemand, Replenishment } from './problem';

/** A measure of service, from 0 to 1, that rises with the reorder point. */
export interface Curve {
  readonly at: (reorderPoint: number) => number;
  /** Reorder points that give no service at all, and perfect service. */
  readonly range: readonly [number, number];
}

/** A history's level may come near the line's rate, where the queue for the line would grow without end. */
const HIGHEST_LOAD = 0.99;
/** Beyond so many terms, the lots under way are counted by an integral and not by a sum. */
const MOST_TERMS = 40;

/**
 * The earlier lots whose yield is still unknown when a run is due. The k-th lot back is among them if the demand over
 * one review, one lead time and one run is above k lots. Only a poor yield does harm, so the lots count one deviation short.
 */
function lotsUnderWay(demand: RandomDemand, supply: Replenishment, ofLeadTime: number): number {
  const { leadTime: L, reviewTime: R, goodUnits: G, goodRate, goodUnitsVariance } = supply;
  const used = demand.over(R + L + G / goodRate, ofLeadTime);
  const short = Math.sqrt(goodUnitsVariance);
  const most = (rangeOf(used)[1] + short) / G;
  if (most > MOST_TERMS) return loss(used, G / 2 - short) / G;
  let count = 0;
  for (let k = 1; k <= most; k++) count += chanceAbove(used, k * G - short);
  return count;
}

/** The variance that an uncertain lead time, and the unknown yields, add to that of demand. */
function supplyVariance(demand: RandomDemand, supply: Replenishment): number {
  const ofLeadTime = (demand.rate * supply.leadTimeDeviation) ** 2;
  const { goodUnitsVariance } = supply;
  return ofLeadTime + (goodUnitsVariance && goodUnitsVariance * lotsUnderWay(demand, supply, ofLeadTime));
}

/** ρ = λ/P′. A slow run prolongs a backlog by more than a fast one shortens it, so a rate that varies counts as lower. */
function loadOf({ rate: λ }: RandomDemand, { goodRate, goodRateVariance }: Replenishment): number {
  const spare = goodRate - λ;
  const odds = (λ / spare) * (1 + goodRateVariance / (spare * spare));
  return spare > 0 ? Math.min(odds / (1 + odds), HIGHEST_LOAD) : HIGHEST_LOAD;
}

/** The share of demand that is served from stock. */
export function fillRateCurve(demand: RandomDemand, supply: Replenishment): Curve {
  const { leadTime: L, reviewTime: R, goodUnits: G } = supply;
  const [λ, ρ] = [demand.rate, loadOf(demand, supply)];
  // While the line runs, which is a share ρ of the time, a surge in demand can outrun it by θ on average.
  const θ = (demand.variance * ρ) / (2 * λ * (1 - ρ));
  const added = supplyVariance(demand, supply) + ρ * (2 - ρ) * θ * θ;
  // Units are used while a lot flows in, so the stock's rise shrinks by 1 − ρ. That comes off whichever of the lot and
  // the demand between two looks sets the size of a run.
  const ofLot = G / (G + λ * R);
  const [rise, span] = [G * (1 - ρ) ** ofLot, R * (1 - ρ) ** (1 - ofLot)];
  const late = demand.over(L + R, added);
  const early = R > 0 ? demand.over(L + R - span, added) : late;
  const unserved = (r: number): number =>
    R > 0
      ? (lossArea(late, r, r + rise) - lossArea(early, r, r + rise)) / (rise * λ * span)
      : (loss(late, r) - loss(late, r + rise)) / rise;
  return {
    at: (r) => Math.min(1, Math.max(0, 1 - unserved(r - ρ * θ))),
    range: rangeFor(late, G + λ * R, ρ * θ),
  };
}

/** The chance that a cycle has no shortage. */
export function serviceLevelCurve(demand: RandomDemand, supply: Replenishment): Curve {
  const { leadTime: L, reviewTime: R, goodUnits: G } = supply;
  const added = supplyVariance(demand, supply);
  const late = demand.over(L + R, added);
  const range = rangeFor(late, G + demand.rate * R, 0);
  if (R === 0) return { at: (r) => 1 - chanceAbove(late, r), range };
  const [early, between] = [demand.over(L, added), demand.over(R, 0)];
  const perRun = Math.min(demand.rate * R, loss(between, 0) - loss(between, G));
  const short = (r: number): number => (loss(late, r) - Math.max(loss(early, r), loss(late, r + G))) / perRun;
  // A history's stretches are widened separately, so their difference can come out below what even a full lot risks.
  return { at: (r) => 1 - Math.max(short(r), chanceAbove(late, r + G)), range };
}

function rangeFor(late: Distribution, below: number, above: number): Curve['range'] {
  const [least, most] = rangeOf(late);
  return [Math.min(0, least) - below, most + above];
}

/** How far the stock falls below the reorder point, on average, before a run's first units arrive. */
export function meanFall(
  demand: RandomDemand,
  { leadTime: L, reviewTime: R, goodUnits: G }: Replenishment,
): number {
  if (R === 0) return demand.rate * L;
  // By the next look, the stock is already some way below the reorder point. That is the undershoot.
  const between = demand.over(R, 0);
  return demand.rate * L + lossArea(between, 0, G) / (loss(between, 0) - loss(between, G));
}
