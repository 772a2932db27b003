import type { Cycle } from '../model/cycle';
import { StockWalk } from '../model/stock-walk';
import { checkReportRows } from './layouts';

export const STOCK_HEADER = ['Day', 'Vendor', 'Defective', 'Scrap', 'Buyer'];

/** A level within this share of the lot is what rounding left of zero. */
const NOISE = 1e-10;

class Corners extends StockWalk {
  readonly rows: number[][] = [];

  constructor(private readonly cycle: Cycle) {
    super();
  }

  protected atCorner(): void {
    const { lotSize, item } = this.cycle;
    const levels = [this.vendor, this.defective, this.scrap, this.buyer];
    this.rows.push([
      this.time * item.daysPerYear,
      ...levels.map((level) => (Math.abs(level) < NOISE * lotSize ? 0 : level)),
    ]);
  }
}

/** The corners of one cycle's stock curves. */
export function stockCorners(cycle: Cycle): number[][] {
  checkReportRows(2 * cycle.shipments);
  const corners = new Corners(cycle);
  corners.walk(cycle);
  return corners.rows;
}
