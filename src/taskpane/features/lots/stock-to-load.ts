/** The safety stock and the reorder point that go with each lot to load. */
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { withValue } from '../../../core/inputs/item/change';
import { type Values, valuesOf } from '../../../core/inputs/item/values';
import { Problem } from '../../../core/problem';
import { hasTarget } from '../../../core/reports/reorder/target';
import type { Stock } from '../../../core/reports/reorder/plant';
import { stockOfCases } from '../../../core/reports/reorder/reading';
import { attemptWork, type Work } from '../../../core/work';
import { isCounted } from '../../base/amounts';
import type { LotToLoad } from './lots-to-load';

type Levels = Pick<Stock, 'safetyStock' | 'reorderPoint'>;

/** It has no `stock` without a lot or without a target. */
export type RowToLoad = LotToLoad & { readonly stock?: Levels | Problem };

const TARGETS = [INPUT.fillRate, INPUT.serviceLevel];
/** A level that is this little above a step is at that step, but for rounding. */
const NOISE = 1e-6;

/** An ERP takes no level below 0. Rounding is upwards, so that the target is still kept. */
function loadable(level: number, values: Values): number {
  if (level < NOISE) return 0;
  const step = isCounted(values) ? 1 : Math.min(1, 10 ** (Math.floor(Math.log10(level)) - 2));
  return Number((Math.ceil(level / step - NOISE) * step).toPrecision(12));
}

/** The table with each item's lot pinned to the one that is loaded. */
function withLotsPinned(cases: Cases, lots: readonly LotToLoad[]): Cases {
  const byIndex = new Map(lots.map(({ item, lot }) => [item.index, lot]));
  const at: Cases['at'] = (row, column) => {
    const lot = byIndex.get(row);
    return lot ? withValue(cases.at(row, column), INPUT.fixedLotSize, lot) : cases.at(row, column);
  };
  return { ...cases, at, valuesAt: (row, column) => valuesOf(at(row, column)) };
}

/**
 * A smaller lot runs out more often, and so needs a higher reorder point. The levels are therefore worked out for the
 * lot that is loaded, which may be a wheel's or a rounded one. `cases` are those of `forStock`.
 */
export function* withStock(lots: readonly LotToLoad[], cases: Cases): Work<readonly RowToLoad[]> {
  const given = [...cases.fields, ...cases.aimed.map(({ field }) => field)];
  if (!given.some(({ input }) => TARGETS.includes(input))) return lots;
  const plant = yield* attemptWork(stockOfCases(withLotsPinned(cases, lots)));
  const byIndex = new Map(
    plant instanceof Problem ? [] : plant.items.map(({ row, stock }) => [row.index, stock]),
  );
  return lots.map((each) => {
    const values = cases.valuesAt(each.item.index, 0);
    if (!each.lot || !hasTarget(values)) return each;
    const stock = plant instanceof Problem ? plant : byIndex.get(each.item.index);
    if (!stock || stock instanceof Problem) return { ...each, stock };
    const [safetyStock, reorderPoint] = [stock.safetyStock, stock.reorderPoint].map((level) =>
      loadable(level, values),
    );
    return { ...each, stock: { safetyStock, reorderPoint } };
  });
}

export function levelsOf({ stock }: RowToLoad): Levels | undefined {
  return stock instanceof Problem ? undefined : stock;
}
