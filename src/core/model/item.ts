import { Defects } from './defects';
import type { PolicyChoice } from './policies';

export const METHODS = ['published', 'exact'] as const;
export type Method = (typeof METHODS)[number];

/**
 * One product on one line, in the model's units: rates per year, shares from 0 to 1.
 * A limit, pin or current value of 0 is absent.
 */
export class Item {
  demand = 0;
  productionRate = 0;
  reworkRate = 0;
  defects = new Defects();
  scrapShare = 0;
  reworkFailureShare = 0;

  setupCost = 0;
  shipmentCost = 0;
  unitCost = 0;
  deliveryCost = 0;
  reworkCost = 0;
  scrapCost = 0;
  vendorHoldingCost = 0;
  reworkHoldingCost = 0;
  buyerHoldingCost = 0;

  policy: PolicyChoice = 'early';
  method: Method = 'published';
  daysPerYear = 365;

  minLot = 0;
  maxLot = 0;
  lotMultiple = 0;
  maxInstallments = 0;
  maxShipmentSize = 0;
  fixedLotSize = 0;
  fixedInstallments = 0;
  currentLotSize = 0;
  currentInstallments = 0;

  // These follow from the fields above, by `derive`.
  /** φ: the share of defects that end as scrap. */
  lossShare = 0;
  /** u = λ/P: the share of a lot that the buyer uses during the run. */
  runLoad = 0;
  /** v = λ(1−θ)/P1: the buyer uses the share vx of a lot during rework. */
  reworkLoad = 0;
  /** E[x²], as the method takes it. The paper writes E[x]², which drops the variance. */
  meanSquare = 0;
  /** E[g²], by the same method, for the good share g = 1 − φx. */
  goodSquare = 0;

  /** Call after setting the fields. */
  derive(): this {
    const { demand: λ, scrapShare: θ, defects } = this;
    const φ = θ + (1 - θ) * this.reworkFailureShare;
    this.lossShare = φ;
    this.runLoad = λ / this.productionRate;
    this.reworkLoad = this.reworkRate > 0 ? (λ * (1 - θ)) / this.reworkRate : 0;
    this.meanSquare = this.method === 'exact' ? defects.meanSquare : defects.mean * defects.mean;
    this.goodSquare = 1 - 2 * φ * defects.mean + φ * φ * this.meanSquare;
    return this;
  }

  /** A copy with some fields changed. */
  with(changes: Partial<Item>): Item {
    return Object.assign(new Item(), this, changes).derive();
  }
}
