/** What a plant's safety stock would come to at other targets. */
import { Problem } from '../../problem';
import { reorderOf } from '../../reorder';
import type { Target } from '../../reorder/problem';
import { inSteps, type Work } from '../../work';
import type { StockPlant } from './plant';

/** The totals over the items that have a reorder point. A negative safety stock counts as 0. */
export interface StockTotal {
  readonly target: number;
  readonly units: number;
  readonly value: number;
  /** Per year. */
  readonly cost: number;
}

/** One total for each target, as if every item had that target and no other. */
export function* tradeOff(
  { items }: StockPlant,
  kind: keyof Target,
  targets: readonly number[],
): Work<StockTotal[]> {
  const totals = targets.map((target) => ({ target, units: 0, value: 0, cost: 0 }));
  yield* inSteps(items.length, (at) => {
    const { stock } = items[at];
    if (!stock || stock instanceof Problem) return;
    const reorderFor = reorderOf(stock.problem);
    for (const total of totals) {
      const { safetyStock } = reorderFor({ fillRate: 0, serviceLevel: 0, [kind]: total.target });
      const kept = Math.max(0, safetyStock);
      total.units += kept;
      total.value += kept * stock.unitCost;
      total.cost += kept * stock.holdingCost;
    }
  });
  return totals;
}
