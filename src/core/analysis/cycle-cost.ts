import type { Cycle } from '../model/cycle';
import { StockWalk } from '../model/stock-walk';

/** Costs one cycle by measuring the areas under its stock curves. It uses none of the cost formulas, so it checks them. */
export class CycleCost extends StockWalk {
  private holding = 0;
  private lastTime = 0;
  private lastVendor = 0;
  private lastDefective = 0;
  private lastScrap = 0;
  private lastBuyer = 0;

  constructor(private readonly cycle: Cycle) {
    super();
  }

  /** For the cycle as it now stands. */
  measure(): number {
    const { cycle } = this;
    const { item } = cycle;
    this.holding = this.lastTime = 0;
    this.walk(cycle);
    return (
      this.holding +
      item.setupCost +
      item.shipmentCost * cycle.shipments +
      item.unitCost * cycle.lotSize +
      item.reworkCost * cycle.reworkedUnits +
      item.scrapCost * cycle.scrapUnits +
      item.deliveryCost * cycle.goodUnits
    );
  }

  protected atCorner(): void {
    const { item, runEnd } = this.cycle;
    const good = this.lastVendor + this.vendor;
    const defective = this.lastDefective + this.defective;
    // During the run the vendor holds all that it has made. After it, scrap is free and rework has its own rate.
    const atVendor =
      this.time <= runEnd
        ? item.vendorHoldingCost * (good + defective + this.lastScrap + this.scrap)
        : item.vendorHoldingCost * good + item.reworkHoldingCost * defective;
    const atBuyer = item.buyerHoldingCost * (this.lastBuyer + this.buyer);
    this.holding += ((atVendor + atBuyer) * (this.time - this.lastTime)) / 2;
    this.lastTime = this.time;
    this.lastVendor = this.vendor;
    this.lastDefective = this.defective;
    this.lastScrap = this.scrap;
    this.lastBuyer = this.buyer;
  }
}
