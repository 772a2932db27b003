import type { Cycle } from './cycle';
import type { Item } from './item';

/**
 * Expected areas under the good-stock curves of one cycle, in units of Q²/λ.
 * With n installments the vendor's is `vendor − movable/n` and the buyer's `buyer + movable/n`.
 */
export class StockAreas {
  vendor = 0;
  buyer = 0;
  movable = 0;
}

/** A way to ship a lot. Every policy ends with n equal installments, evenly spaced after rework. */
export interface Policy<Name extends string = string> {
  readonly name: Name;
  /** Shipments that leave before the installments. */
  readonly earlyShipments: number;
  /** Completes "Rework is too slow …" when the policy is infeasible. */
  readonly tooSlowTo: string;

  /** The share of a lot that must cover demand during the run and rework, at defect rate x. */
  coverShare(item: Item, x: number): number;
  /** The share of a lot that leaves before rework ends, at defect rate x. */
  earlyShare(item: Item, x: number): number;
  /** When the first shipment of a cycle leaves. */
  firstShipmentTime(cycle: Cycle): number;
  fillAreas(item: Item, areas: StockAreas): void;
}
