/** The safety stock and the reorder point that go with each lot to load. */
import { type Cases, mentionsOneOf } from '../../../core/inputs/call/cases';
import { INPUT, TARGETS } from '../../../core/inputs/catalogue/catalogue';
import { FOR_A_RUN_PLAN } from '../../../core/inputs/catalogue/purposes';
import { withValue } from '../../../core/inputs/item/change';
import { valueOf, type Values, valuesOf } from '../../../core/inputs/item/values';
import type { Phrase } from '../../../core/phrase';
import { Problem } from '../../../core/problem';
import { hasLeadTime, ownSafetyIn, ownSafetyOf } from '../../../core/reports/reorder/kept-stock';
import type { Stock } from '../../../core/reports/reorder/plant';
import { stockOfCases } from '../../../core/reports/reorder/reading';
import { hasTarget } from '../../../core/reports/reorder/target';
import { attemptWork, inSteps, type Work } from '../../../core/work';
import { isCounted } from '../../base/amounts';
import type { LotToLoad } from './lots-to-load';

interface StockToLoad {
  readonly safetyStock?: number;
  readonly reorderPoint?: number;
  /** An export has a Safety stock of 0 for every item that has none yet, so that gives way to the target. */
  readonly source?: 'target' | 'target in place of 0' | 'own';
  /** The safety stock that the target takes, whether it is loaded or not. */
  readonly ofTarget?: number;
  /** Why it has no reorder point. */
  readonly problem?: Problem;
  /** Whether that problem is the whole table's, as when the history cannot be read. */
  readonly isOfTable?: boolean;
  /** What questions the data behind its reorder point: in the item, and in the whole table. */
  readonly doubts?: { readonly own: readonly Phrase[]; readonly ofTable: readonly Phrase[] };
}

/** It has no `stock` unless the table has targets and lead times. */
export type RowToLoad = LotToLoad & { readonly stock?: StockToLoad };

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

/** The reorder point is the usual fall before a run arrives, on top of whichever safety stock is loaded. */
function stockToLoad(stock: Stock | Problem | undefined, values: Values): StockToLoad {
  const found = stock instanceof Problem ? undefined : stock;
  const own = ownSafetyOf(values, found?.demand ?? valueOf(values, INPUT.demand));
  if (own instanceof Problem) return { problem: own };
  const isAsTyped = own === valueOf(values, INPUT.safetyStock);
  const kept = own > 0 ? (isAsTyped ? own : loadable(own, values)) : undefined;
  if (!found) {
    return {
      safetyStock: kept,
      source: kept ? 'own' : undefined,
      problem: stock instanceof Problem ? stock : undefined,
    };
  }
  const ofTarget = loadable(found.safetyStock, values);
  if (kept) {
    const reorderPoint = loadable(found.reorderPoint - found.safetyStock + kept, values);
    return { safetyStock: kept, reorderPoint, source: 'own', ofTarget };
  }
  const source = ofTarget > 0 && ownSafetyIn(values) === 'zero' ? 'target in place of 0' : 'target';
  return { safetyStock: ofTarget, reorderPoint: loadable(found.reorderPoint, values), source, ofTarget };
}

/**
 * A smaller lot runs out more often, and so needs a higher reorder point. The levels are therefore worked out for the
 * lot that is loaded, which may be a wheel's or a rounded one. `cases` are those of `forStock`.
 */
export function* withStock(lots: readonly LotToLoad[], cases: Cases): Work<readonly RowToLoad[]> {
  if (!hasTargets(cases)) return lots;
  if (!lots.some(({ item }) => hasLeadTime(cases.valuesAt(item.index, 0)))) return lots;
  const forRuns = yield* cases.readFor(FOR_A_RUN_PLAN);
  const plant = yield* attemptWork(stockOfCases(withLotsPinned(cases, lots)));
  const { items, doubts: ofTable } = plant instanceof Problem ? { items: [], doubts: [] } : plant;
  const byIndex = new Map(items.map((each) => [each.row.index, each]));
  const rows: RowToLoad[] = [];
  yield* inSteps(lots.length, (at) => {
    const { item, lot } = lots[at];
    const values = forRuns.valuesAt(item.index, 0);
    const found = byIndex.get(item.index);
    const stock = plant instanceof Problem ? plant : found?.stock;
    const loaded = stockToLoad(lot && hasTarget(values) ? stock : undefined, values);
    const doubts = found && loaded.reorderPoint !== undefined ? { own: found.doubts, ofTable } : undefined;
    rows.push({ ...lots[at], stock: { ...loaded, isOfTable: loaded.problem === plant, doubts } });
  });
  return rows;
}

export function hasTargets(cases: Cases): boolean {
  return mentionsOneOf(cases, TARGETS);
}

/** Whether the sheet has the columns Safety stock and Reorder point. Empty ones might clear the figures in an ERP. */
export function hasLevels(rows: readonly RowToLoad[]): boolean {
  return rows.some(({ stock }) => stock?.reorderPoint !== undefined);
}
