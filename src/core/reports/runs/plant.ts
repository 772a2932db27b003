/** A whole plant's run plan, as one typed value. The four tables, the library and the pane are all made from it. */
import type { Group, PlantItem } from '../../inputs/call/plant';
import type { Phrase } from '../../phrase';
import type { Problem } from '../../problem';
import type { RunProblem } from '../../runs/problem';
import type { RunPlan } from '../../runs/run-plan';
import type { RowProblem } from '../line/naming';

export interface Horizon {
  readonly startDate: number;
  /** The first day after the plan. */
  readonly endDate: number;
}

export interface RunPlant extends Horizon {
  /** In the order of their names. */
  readonly lines: readonly RunLine[];
  /** The sentences that question its forecast and orders, and those on the data behind the safety stocks of targets. */
  readonly doubts: Readonly<Record<'demand' | 'safety', readonly Phrase[]>>;
  /** What was assumed in reading the call as a whole. */
  readonly notes: readonly string[];
}

/** Each of its rows is a member, is idle or is left out, unless the whole line has failed. */
export interface RunLine extends Group {
  /** The items that are planned, in the order of `runProblem.items`. */
  readonly members: readonly RunMember[];
  /** The items that have no demand. */
  readonly idle: readonly IdleItem[];
  readonly leftOut: readonly RowProblem[];
  /** The members whose target should give them a safety stock and does not, each with the reason. */
  readonly withoutSafety: readonly RowProblem[];
  /** What was assumed in reading its rows. */
  readonly notes: readonly string[];
  /** Why the line has no plan at all. */
  readonly failure?: Problem;
  /** Absent if the line has failed, or has neither work nor a calendar. */
  readonly runProblem?: RunProblem;
  /** The answer to `runProblem`, once it has been searched. */
  readonly plan?: RunPlan;
}

export interface RunMember {
  readonly row: PlantItem;
  /** What its quantities count, such as kg. Nothing for plain units. */
  readonly unit: string | undefined;
}

export interface IdleItem {
  readonly row: PlantItem;
  /** Nothing if its cell cannot be read. */
  readonly onHand: number | undefined;
}
