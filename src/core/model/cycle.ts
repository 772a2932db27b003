import type { Item } from './item';
import type { Plan } from './plan';
import type { Policy } from './policy';

/** One cycle of a plan at one defect rate. Times are in years from the start of the run. */
export class Cycle {
  readonly item: Item;
  readonly lotSize: number;
  readonly shipments: number;
  private readonly installments: number;
  private readonly policy: Policy;

  /** Good units when the run ends, and when rework ends. */
  goodFromRun = 0;
  goodUnits = 0;
  reworkedUnits = 0;
  /** Units scrapped during the run, and in all. */
  scrapFromRun = 0;
  scrapUnits = 0;
  earlyUnits = 0;
  installmentSize = 0;
  runEnd = 0;
  reworkEnd = 0;
  end = 0;

  /** Starts at the mean defect rate. */
  constructor(plan: Plan) {
    this.item = plan.item;
    this.policy = plan.policy;
    this.lotSize = plan.lotSize;
    this.installments = plan.installments;
    this.shipments = plan.shipments;
    this.setDefectRate(plan.item.defects.mean);
  }

  get days(): number {
    return this.end * this.item.daysPerYear;
  }

  setDefectRate(x: number): void {
    const { item, lotSize: Q } = this;
    this.goodFromRun = Q * (1 - x);
    this.scrapFromRun = Q * x * item.scrapShare;
    this.reworkedUnits = Q * x * (1 - item.scrapShare);
    this.scrapUnits = Q * x * item.lossShare;
    this.goodUnits = Q - this.scrapUnits;
    this.earlyUnits = Q * this.policy.earlyShare(item, x);
    this.installmentSize = (this.goodUnits - this.earlyUnits) / this.installments;
    this.runEnd = Q / item.productionRate;
    this.reworkEnd = this.runEnd + (this.reworkedUnits > 0 ? this.reworkedUnits / item.reworkRate : 0);
    this.end = Math.max(this.reworkEnd, this.goodUnits / item.demand);
  }

  /** Shipments count from 0, in the order that they leave. */
  shipmentTime(index: number): number {
    if (index === 0) return this.policy.firstShipmentTime(this);
    const installment = index - this.policy.earlyShipments;
    return this.reworkEnd + ((this.end - this.reworkEnd) * installment) / this.installments;
  }

  shipmentSize(index: number): number {
    return index < this.policy.earlyShipments ? this.earlyUnits : this.installmentSize;
  }
}
