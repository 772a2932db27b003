/** What the Stock view and its sheets show of a plant: the totals, the trade-off, and the items that need a look. */
import type { Cases } from '../../../core/inputs/call/cases';
import { uomName } from '../../../core/inputs/cells/uom';
import { Problem } from '../../../core/problem';
import type { Stock, StockItem, StockPlant } from '../../../core/reports/reorder/plant';
import { stockOfCases } from '../../../core/reports/reorder/reading';
import { promisedBy } from '../../../core/reports/reorder/target';
import { type StockTotal, tradeOff } from '../../../core/reports/reorder/trade-off';
import { part, type Work } from '../../../core/work';

type TargetKind = keyof Stock['target'];
export type StockedItem = StockItem & { readonly stock: Stock };
export type FailedItem = StockItem & { readonly stock: Problem };

/** The three ways to add up safety stocks: their value at Unit cost, their quantity, and what they cost a year. */
export type Totals = Omit<StockTotal, 'target'>;

export interface StockSummary {
  readonly plant: StockPlant;
  /** The items that have a reorder point, the largest safety stock first. */
  readonly stocked: readonly StockedItem[];
  readonly leftOut: readonly FailedItem[];
  /** Those whose tested fill rate falls short, the worst first. */
  readonly short: readonly StockedItem[];
  /** The first way of adding up that holds for all of them. */
  readonly measure: keyof Totals;
  /** What they all count, if that is the same. */
  readonly unit: string | undefined;
  readonly totals: Totals;
  /** The kind of target that most of them have. */
  readonly kind: TargetKind;
  /** Nothing unless they all have this one target and no other. */
  readonly target: number | undefined;
  /** Set if they all have the same two targets. */
  readonly both: Stock['target'] | undefined;
  /** The totals if every item had each of these targets, in rising order. */
  readonly points: readonly StockTotal[];
}

/** The targets that a planner would weigh against each other. */
export const USUAL_TARGETS = [0.9, 0.95, 0.98, 0.99];
/** The curve bends most near 100%, so it gets more points there. */
const CHARTED = [...USUAL_TARGETS, 0.85, 0.925, 0.965, 0.995];

export function totalsOf({ stockValue, safetyStock, safetyCost }: Stock): Totals {
  return { value: stockValue, units: Math.max(0, safetyStock), cost: safetyCost };
}

function theOnly<T>(all: readonly T[]): T | undefined {
  return all.every((each) => each === all[0]) ? all[0] : undefined;
}

function isStocked(item: StockItem): item is StockedItem {
  return item.stock !== undefined && !(item.stock instanceof Problem);
}

function targetOf(stocks: readonly Stock[]): Pick<StockSummary, 'kind' | 'target' | 'both'> {
  const byFillRate = stocks.filter(({ target }) => target.fillRate > 0);
  const kind = 2 * byFillRate.length >= stocks.length ? 'fillRate' : 'serviceLevel';
  const hasBoth = byFillRate.some(({ target }) => target.serviceLevel > 0);
  const shared = (key: TargetKind): number | undefined => theOnly(stocks.map(({ target }) => target[key]));
  const [fillRate, serviceLevel] = [shared('fillRate'), shared('serviceLevel')];
  const both = fillRate && serviceLevel ? { fillRate, serviceLevel } : undefined;
  return { kind, target: hasBoth ? undefined : shared(kind), both };
}

/** `cases` are those of `forStock`. */
export function* summaryOf(cases: Cases): Work<StockSummary> {
  const plant = yield* part(stockOfCases(cases), 0, 0.4);
  const items = plant.items.filter(isStocked);
  const stocks = items.map(({ stock }) => stock);
  const unit = theOnly(items.map((item) => uomName(item.unit)));
  const measure = stocks.every(({ unitCost }) => unitCost > 0)
    ? 'value'
    : unit || stocks.some(({ holdingCost }) => !holdingCost)
      ? 'units'
      : 'cost';
  const sum = (key: keyof Totals): number => stocks.reduce((total, stock) => total + totalsOf(stock)[key], 0);
  const { kind, target, both } = targetOf(stocks);
  const charted = target ?? both?.fillRate;
  const targets = [...new Set([...CHARTED, ...(charted ? [charted] : [])])].sort((a, b) => a - b);
  const shortfall = ({ stock }: StockedItem): number => promisedBy(stock) - (stock.testedFillRate ?? 0);
  return {
    plant,
    stocked: items.toSorted((a, b) => totalsOf(b.stock)[measure] - totalsOf(a.stock)[measure]),
    leftOut: plant.items.filter((item): item is FailedItem => item.stock instanceof Problem),
    short: items.filter(({ stock }) => stock.fallsShort).sort((a, b) => shortfall(b) - shortfall(a)),
    measure,
    unit,
    totals: { value: sum('value'), units: sum('units'), cost: sum('cost') },
    kind,
    target,
    both,
    points: yield* part(tradeOff(plant, kind, targets), 0.4, 1),
  };
}
