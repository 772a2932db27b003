import type { Cycle } from '../cycle';
import type { Item } from '../item';
import type { Policy, StockAreas } from '../policy';

/** The paper's baseline: nothing leaves until rework ends. */
export class AfterRework implements Policy {
  readonly name = 'after rework';
  readonly earlyShipments = 0;
  readonly tooSlowTo = 'to keep up with demand';

  coverShare(item: Item, x: number): number {
    return 1 - item.lossShare * x;
  }

  earlyShare(): number {
    return 0;
  }

  firstShipmentTime(cycle: Cycle): number {
    return cycle.reworkEnd;
  }

  /** With a = u + vx for the share used during the run and rework, and g = 1 − φx for the good share. */
  fillAreas(item: Item, areas: StockAreas): void {
    const { runLoad: u, reworkLoad: v, lossShare: φ, meanSquare: m2, goodSquare: gSquared } = item;
    const m = item.defects.mean;
    const ag = u + (v - φ * u) * m - φ * v * m2;

    areas.vendor = (u + v * (2 * m - (1 + φ) * m2) + gSquared - ag) / 2;
    areas.buyer = ag / 2;
    areas.movable = (gSquared - ag) / 2;
  }
}
