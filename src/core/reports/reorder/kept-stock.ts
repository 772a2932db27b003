/**
 * Which safety stock an item keeps: its own, or else that of its target.
 *
 * A Safety stock of 0 can mean either. A run plan keeps to what is typed, and says so. The sheet for the ERP and a
 * what-if take it for an export's way of saying "none yet", since they are there to find a figure.
 */
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { hasValue, valueOf, valueOrProblem, type Values } from '../../inputs/item/values';
import type { Phrase } from '../../phrase';
import { Problem } from '../../problem';
import { attemptWork, type Work } from '../../work';
import { workingDaysOf } from '../plan/dates';
import { type Doubted, doubtWarning } from './doubt-warning';
import { doubtsOn } from './doubts';
import { untestedStockOf } from './item';
import { type AsPlanned, itemProblemOf } from './item-problem';
import type { UntestedStock } from './plant';
import type { StockCall } from './reading';

/** What an item's Safety stock and Safety days say. */
export type OwnSafety = 'figure' | 'zero' | 'nothing';

export function ownSafetyIn(values: Values): OwnSafety {
  if (valueOf(values, INPUT.safetyStock) > 0 || valueOf(values, INPUT.safetyDays) > 0) return 'figure';
  return hasValue(values, INPUT.safetyStock) ? 'zero' : 'nothing';
}

/** The larger of an item's Safety stock and its Safety days, in units. It is 0 if the item has neither. */
export function ownSafetyOf(values: Values, yearlyDemand: number): number | Problem {
  const [units, days] = [INPUT.safetyStock, INPUT.safetyDays].map((input) => valueOrProblem(values, input));
  if (units instanceof Problem) return units;
  return days instanceof Problem ? days : Math.max(units, (days * yearlyDemand) / workingDaysOf(values));
}

/** An export may have a column of targets that nobody means to use. Its items then have no lead time. */
export function hasLeadTime(values: Values): boolean {
  return hasValue(values, INPUT.leadTime) || valueOrProblem(values, INPUT.leadTime) instanceof Problem;
}

export interface TargetFinder {
  /** Nothing for an item without demand. */
  stockOf(row: PlantItem, planned?: AsPlanned): UntestedStock | Problem | undefined;
  /** What may be wrong in the data of the items that have been given a stock. */
  warning(): Phrase[];
}

/**
 * Gives each item the stock of its target, as LOT.REORDER does. Other functions ignore some of what that needs, such as
 * an item's buyer or its history, so `reading` reads the items again.
 */
export function* targetFinder(reading: Work<StockCall>): Work<TargetFinder> {
  const call = yield* attemptWork(reading);
  if (call instanceof Problem) return { stockOf: () => call, warning: () => [] };
  const { histories } = call;
  const rows = new Map(call.rows.map((row) => [row.index, row]));
  const stocked: Doubted[] = [];
  return {
    stockOf(row, planned) {
      const own = itemProblemOf(rows.get(row.index) ?? row, histories, planned);
      const stock = untestedStockOf(own);
      if (stock && !(stock instanceof Problem)) {
        stocked.push({ row, doubts: doubtsOn(stock, own.values, own.sold) });
      }
      return stock;
    },
    warning: () => (stocked.length > 0 ? doubtWarning(histories?.remarks().doubts ?? [], stocked) : []),
  };
}
