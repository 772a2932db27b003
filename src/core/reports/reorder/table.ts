/** The cells of LOT.REORDER. */
import { checkResultSize } from '../../caps';
import type { Cases } from '../../inputs/call/cases';
import { nameOrNumber } from '../../inputs/call/identity';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { Problem } from '../../problem';
import { inSteps, part, type Work } from '../../work';
import { addNotes, cellsOf, failed } from '../line/tables';
import type { Value } from '../plan/solution';
import { remarksInWords, type Stock, type StockItem } from './plant';
import { stockOfCases } from './reading';

/** A row of LOT.REORDER, after its item and its lot. */
export interface ReorderResults {
  /** What is left, on average, when a run's first units arrive. It can be negative. */
  safetyStock: number;
  /** Start a run when the stock, with what is under way, falls to this. */
  reorderPoint: number;
  /** The share of demand that is expected to be served from stock. */
  fillRate: number;
  /** What the safety stock costs to hold for a year. Absent without a holding cost. */
  safetyCost?: number;
  /** What the method reached on the item's own history. Absent with fewer than 24 periods. */
  testedFillRate?: number;
  notes: string;
}

export const REORDER_HEADINGS: Readonly<Record<keyof ReorderResults, string>> = {
  safetyStock: 'Safety stock',
  reorderPoint: 'Reorder point',
  fillRate: 'Fill rate',
  safetyCost: 'Safety cost',
  testedFillRate: 'Tested fill rate',
  notes: 'Notes',
};

export function resultsOf(stock: Stock): Omit<ReorderResults, 'notes'> {
  const { safetyStock, reorderPoint, fillRate, safetyCost, holdingCost, testedFillRate } = stock;
  return {
    safetyStock,
    reorderPoint,
    fillRate,
    ...(holdingCost > 0 && { safetyCost }),
    ...(testedFillRate !== undefined && { testedFillRate }),
  };
}

function rowOf(item: StockItem): Value[] {
  const { row, lotSize, stock } = item;
  const cells =
    stock instanceof Problem
      ? [nameOrNumber(row), lotSize ?? stock, ...failed(REORDER_HEADINGS, stock)]
      : [nameOrNumber(row), lotSize ?? '', ...cellsOf(REORDER_HEADINGS, stock ? resultsOf(stock) : {})];
  addNotes(cells, remarksInWords(item));
  return cells;
}

/** A row for each item, in the order of the table. What holds for the whole call is said in the first. */
export function* reorderTable(cases: Cases): Work<Value[][]> {
  const header = [INPUT.item.label, 'Lot size', ...Object.values(REORDER_HEADINGS)];
  checkResultSize(cases.count + 1, header.length);
  const plant = yield* part(stockOfCases(cases), 0, 0.95);
  const { items } = plant;
  const table: Value[][] = [header];
  yield* part(
    inSteps(items.length, (at) => table.push(rowOf(items[at]))),
    0.95,
    1,
  );
  addNotes(table[1], remarksInWords(plant));
  return table;
}
