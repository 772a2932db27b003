/** One item's lot, safety stock and reorder point. */
import type { PlantItem } from '../../inputs/call/plant';
import { isCount } from '../../inputs/cells/uom';
import { inOwnTerms } from '../../inputs/item/own-terms';
import type { Values } from '../../inputs/item/values';
import type { Plan } from '../../model/plan';
import { Problem } from '../../problem';
import { type ReorderProblem, reorderOf, testedFillRate } from '../../reorder';
import { OUT_OF_RANGE } from '../plan/solution';
import type { Histories } from './histories';
import { type ItemProblem, itemProblemOf } from './item-problem';
import { idleNote, notesOnStock } from './notes';
import type { Remarks, Stock, StockItem, UntestedStock } from './plant';
import { isShortOf, promisedBy, targetOf } from './target';

const NO_REMARKS: Remarks = { doubts: [], notes: [] };

export function stockItemOf(row: PlantItem, histories: Histories | undefined): StockItem {
  const own = itemProblemOf(row, histories);
  const { values, uom, sold, plan } = own;
  const item = (stock: StockItem['stock'], { doubts, notes } = NO_REMARKS): StockItem => ({
    row,
    unit: isCount(uom) ? undefined : uom,
    lotSize: plan?.lotSize,
    stock,
    doubts,
    notes,
  });
  const found = untestedStockOf(own);
  if (found instanceof Problem) return item(found);
  if (!found || !plan) return item(undefined, { doubts: [], notes: [idleNote(histories?.has(row))] });
  const stock = withTrial(found);
  return item(stock, notesOnStock(stock, values, plan, sold));
}

/** All that a run plan or a what-if needs. Nothing for an item without demand. */
export function untestedStockOf({ values, plan, problem }: ItemProblem): UntestedStock | Problem | undefined {
  if (!plan) return problem;
  const stock = problem instanceof Problem ? problem : solved(problem, values, plan);
  return stock instanceof Problem ? inOwnTerms(stock, values) : stock;
}

function solved(problem: ReorderProblem, values: Values, { item }: Plan): UntestedStock | Problem {
  const target = targetOf(values);
  if (target instanceof Problem) return target;
  const { reorderPoint, safetyStock, fillRate } = reorderOf(problem)(target);
  if (!Number.isFinite(safetyStock + fillRate)) return OUT_OF_RANGE;
  const { vendorHoldingCost: holdingCost, unitCost } = item;
  const kept = Math.max(0, safetyStock);
  return {
    reorderPoint,
    safetyStock,
    fillRate,
    target,
    demand: item.demand,
    safetyCost: kept * holdingCost,
    stockValue: kept * unitCost,
    holdingCost,
    unitCost,
    problem,
  };
}

function withTrial(stock: UntestedStock): Stock {
  const tested = testedFillRate(stock.problem, stock.target);
  const fallsShort = tested !== undefined && isShortOf(promisedBy(stock), tested);
  return { testedFillRate: tested, fallsShort, ...stock };
}
