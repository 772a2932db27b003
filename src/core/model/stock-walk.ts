import type { Cycle } from './cycle';

/**
 * Walks the stock curves of one cycle from corner to corner. Between corners every level is a straight line.
 * A jump, such as a shipment, is two corners at the same time.
 */
export abstract class StockWalk {
  time = 0;
  /** Good units at the vendor. */
  vendor = 0;
  /** Defective units that wait for rework or are in it. */
  defective = 0;
  scrap = 0;
  buyer = 0;
  private shipped = 0;

  /** Called at each corner, with the levels above set. */
  protected abstract atCorner(): void;

  walk(cycle: Cycle): void {
    const { runEnd, reworkEnd } = cycle;
    this.time = this.vendor = this.defective = this.scrap = this.shipped = 0;
    // The buyer starts with just enough to last until the first shipment.
    this.buyer = cycle.item.demand * cycle.shipmentTime(0);
    this.atCorner();

    this.phase(cycle, runEnd, cycle.goodFromRun, cycle.reworkedUnits, cycle.scrapFromRun);
    const recovered = cycle.goodUnits - cycle.goodFromRun;
    this.phase(cycle, reworkEnd, recovered, -cycle.reworkedUnits, cycle.scrapUnits - cycle.scrapFromRun);
    if (this.scrap > 0) {
      this.scrap = 0;
      this.atCorner();
    }
    this.phase(cycle, cycle.end, 0, 0, 0);
    // When the line is never idle, the installments all leave at the very end.
    while (this.shipped < cycle.shipments) this.ship(cycle);
  }

  /** Moves on to `end`, adding the given units at a steady pace and sending the shipments that fall due. */
  private phase(cycle: Cycle, end: number, good: number, defective: number, scrap: number): void {
    const length = end - this.time;
    if (length <= 0) {
      this.vendor += good;
      return;
    }
    while (this.time < end) {
      const due = this.shipped < cycle.shipments ? cycle.shipmentTime(this.shipped) : Infinity;
      const stop = Math.min(due, end);
      if (stop > this.time) {
        const share = (stop - this.time) / length;
        this.vendor += good * share;
        this.defective += defective * share;
        this.scrap += scrap * share;
        this.buyer -= cycle.item.demand * (stop - this.time);
        this.time = stop;
        this.atCorner();
      }
      if (due < end) this.ship(cycle);
    }
  }

  private ship(cycle: Cycle): void {
    const units = cycle.shipmentSize(this.shipped++);
    this.vendor -= units;
    this.buyer += units;
    this.atCorner();
  }
}
