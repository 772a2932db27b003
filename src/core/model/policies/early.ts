import type { Cycle } from '../cycle';
import type { Item } from '../item';
import type { Policy, StockAreas } from '../policy';

/** The paper's policy: a first shipment carries the buyer through the run and rework. */
export class Early implements Policy {
  readonly name = 'early';
  readonly earlyShipments = 1;
  readonly tooSlowTo = 'to ship early';

  coverShare(_item: Item, x: number): number {
    return 1 - x;
  }

  earlyShare(item: Item, x: number): number {
    return item.runLoad + item.reworkLoad * x;
  }

  firstShipmentTime(cycle: Cycle): number {
    return cycle.runEnd * Math.min(1, cycle.earlyUnits / cycle.goodFromRun);
  }

  /** The brackets of Eq. (7) and (8), with a = u + vx for the early share and g = 1 − φx for the good one. */
  fillAreas(item: Item, areas: StockAreas): void {
    const { runLoad: u, reworkLoad: v, lossShare: φ, meanSquare: m2, goodSquare: gSquared } = item;
    const { mean: m, tail: r2 } = item.defects;
    // rk = E[x^k / (1 − x)]
    const r1 = m + r2;
    const r0 = 1 + r1;
    const aSquared = u * u + 2 * u * v * m + v * v * m2;
    const aOverYield = u * r0 + v * r1;
    const aSquaredOverYield = u * u * r0 + 2 * u * v * r1 + v * v * r2;
    const idle = 1 - u - (φ + v) * m;

    // The cycle gives E[ag/(1 − x)]. The paper takes E[g] out of it, and prints one term with the wrong sign.
    const agOverYield =
      item.method === 'exact'
        ? aOverYield - φ * (u * r1 + v * r2)
        : (1 - φ * m) * aOverYield + 2 * v * v * r2;

    areas.vendor = u * aSquaredOverYield + (gSquared - aSquared - u * (1 - 2 * φ * m) - (1 - φ) * v * m2) / 2;
    areas.buyer = aSquared / 2 + u * (agOverYield - aSquaredOverYield);
    areas.movable = (idle * idle + (φ + v) * (φ + v) * (m2 - m * m)) / 2;
  }
}
