import type { Item } from './item';
import { type Policy, StockAreas } from './policy';

/** Expected cost per year in the form of Eq. (9): β1 + (nβ2 + β3)/Q + (β4 + β5/n)·Q. */
export class CostCurve {
  β1 = 0;
  β2 = 0;
  β3 = 0;
  β4 = 0;
  β5 = 0;
  /** Units made per good unit: E3 of Eq. (3). */
  madePerGood = 0;
  /** The area under the curve of units in rework, in units of Q²/λ. */
  reworkArea = 0;
  readonly areas = new StockAreas();

  /** Eq. (4) to (8), for any policy and either method. */
  fit(item: Item, policy: Policy): this {
    const { areas } = this;
    const { demand: λ, scrapShare: θ, lossShare: φ, vendorHoldingCost: h, buyerHoldingCost: h2 } = item;
    const m = item.defects.mean;
    const E3 = 1 / (1 - φ * m);

    policy.fillAreas(item, areas);
    this.madePerGood = E3;
    this.reworkArea = ((1 - θ) * item.reworkLoad * item.meanSquare) / 2;

    const perUnitMade = item.unitCost + (item.reworkCost * (1 - θ) + item.scrapCost * φ) * m;
    this.β1 = λ * (perUnitMade * E3 + item.deliveryCost);
    this.β2 = λ * item.shipmentCost * E3;
    this.β3 = λ * (item.setupCost + policy.earlyShipments * item.shipmentCost) * E3;
    this.β4 = (h * areas.vendor + item.reworkHoldingCost * this.reworkArea + h2 * areas.buyer) * E3;
    this.β5 = (h2 - h) * areas.movable * E3;
    return this;
  }

  cost(Q: number, n: number): number {
    return this.β1 + this.controllableCost(Q, n);
  }

  /** The part of the cost that the plan can change: all but β1. */
  controllableCost(Q: number, n: number): number {
    return (n * this.β2 + this.β3) / Q + (this.β4 + this.β5 / n) * Q;
  }

  /** Eq. (25). It is 0 without a fixed cost, and infinite without a holding cost. */
  bestLot(n: number): number {
    const fixed = n * this.β2 + this.β3;
    return fixed > 0 ? Math.sqrt((fixed * n) / Math.max(0, n * this.β4 + this.β5)) : 0;
  }

  /** Eq. (15): the best lot if n could be any real number. */
  continuousLot(): number {
    return this.β3 > 0 ? Math.sqrt(this.β3 / Math.max(0, this.β4)) : 0;
  }

  /** From Eq. (14): the best Q/n. It is infinite when the buyer holds stock no dearer than the vendor. */
  continuousLotPerInstallment(): number {
    return this.β5 > 0 ? Math.sqrt(this.β2 / this.β5) : Infinity;
  }
}
