/** A whole plant's safety stocks, as one typed value. LOT.REORDER, the library and the pane are all made from it. */
import type { PlantItem } from '../../inputs/call/plant';
import { inWords, type Phrase } from '../../phrase';
import type { Problem } from '../../problem';
import type { ReorderProblem } from '../../reorder';
import type { Target } from '../../reorder/problem';
import type { Reorder } from '../../reorder/reorder-point';

export interface Remarks {
  /** What questions the data. One may point at a row of the history, which the pane words as a row of its sheet. */
  readonly doubts: readonly Phrase[];
  /** What else was assumed, or is worth knowing. */
  readonly notes: readonly string[];
}

/** Its remarks are those on the call as a whole. */
export interface StockPlant extends Remarks {
  /** In the order of the call. */
  readonly items: readonly StockItem[];
}

export interface StockItem extends Remarks {
  readonly row: PlantItem;
  /** What its quantities count, such as kg. Nothing for plain units. */
  readonly unit: string | undefined;
  /** An item can have a lot and no reorder point, as when its history is too short. */
  readonly lotSize: number | undefined;
  /** Nothing for an item without demand. */
  readonly stock: Stock | Problem | undefined;
}

export interface UntestedStock extends Reorder {
  readonly target: Target;
  /** Per year, from the item's own Demand or else from its history. */
  readonly demand: number;
  /** What the safety stock costs to hold for a year, and what it is worth. Both are 0 if it is negative. */
  readonly safetyCost: number;
  readonly stockValue: number;
  /** For one unit. Either is 0 if it is not given. */
  readonly holdingCost: number;
  readonly unitCost: number;
  readonly problem: ReorderProblem;
}

export interface Stock extends UntestedStock {
  /** Nothing without a history that is long enough to test. */
  readonly testedFillRate: number | undefined;
  /** Whether the tested fill rate is clearly below the target, or without one below the fill rate that was expected. */
  readonly fallsShort: boolean;
}

/** As a formula says them, with the doubts first. */
export function remarksInWords({ doubts, notes }: Remarks): string[] {
  return [...doubts.map((doubt) => inWords(doubt)), ...notes];
}
