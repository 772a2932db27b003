/** No total counts safety stock, so a scenario that changes it must say by how much. */
import { type Cases, mentionsOneOf } from '../../inputs/call/cases';
import { INPUT, type Input, INPUTS, TARGETS } from '../../inputs/catalogue/catalogue';
import type { Values } from '../../inputs/item/values';
import type { Item } from '../../model/item';
import { type Phrase, say } from '../../phrase';
import { Problem } from '../../problem';
import { plural, showNumber } from '../../words';
import { inSteps, type Work } from '../../work';
import { RowProblem } from '../line/naming';
import { hasLeadTime, type OwnSafety, ownSafetyIn, ownSafetyOf, targetFinder } from '../reorder/kept-stock';
import type { StockCall } from '../reorder/reading';
import { hasTarget } from '../reorder/target';
import { reasonsOf } from '../runs/safety-stocks';
import type { ListedChange } from './change-list';
import type { Lots } from './lots';

/** A live sheet looks for these words in a scenario's notes, so they may not change. */
export const LEAVE_SAFETY_OUT = 'Cost and Stock value leave safety stock out';
/** A safety stock is found by a search, so a difference below this share is not worth a word. */
const NOISE = 1e-4;

const OWN = [INPUT.safetyStock, INPUT.safetyDays];
const OF_SAFETY: readonly Input[] = [...OWN, ...INPUTS.filter(({ bearsOn }) => bearsOn === 'reorder')];

/** `cases` must have been read for a run plan. */
export function givesSafety(cases: Cases): boolean {
  return mentionsOneOf(cases, [...OWN, ...TARGETS]);
}

/** Whether any change is to an input that only a safety stock uses. */
export function aimsAtSafety(changes: readonly ListedChange[]): boolean {
  return changes.some(({ input }) => input && OF_SAFETY.includes(input));
}

export interface SafetyCall {
  /** A row's values, as a run plan reads them. */
  readonly valuesAt: (index: number) => Values;
  readonly readStock: () => Work<StockCall>;
}

/** What a safety stock is worth at Unit cost, and what it costs to hold for a year. */
interface Worth {
  readonly value: number;
  readonly cost: number;
}

interface ItemSafety {
  readonly worth: Worth | RowProblem;
  readonly own: OwnSafety;
  readonly hasTarget: boolean;
}

export interface PlantSafety {
  /** By each row's index. A row without a plan has none. */
  readonly items: readonly (ItemSafety | undefined)[];
  readonly hasLeadTimes: boolean;
  /** The sentences that question the data behind the safety stocks of targets. */
  readonly doubts: readonly Phrase[];
}

export const NO_SAFETY: PlantSafety = { items: [], hasLeadTimes: false, doubts: [] };
const NOTHING: Worth = { value: 0, cost: 0 };

function worthOf(units: number, { unitCost, vendorHoldingCost }: Item): Worth {
  return { value: units * unitCost, cost: units * vendorHoldingCost };
}

/** Each item keeps its own safety stock if that is above 0, and otherwise that of its target. */
export function* safetyOf({ rows, plans }: Lots, { valuesAt, readStock }: SafetyCall): Work<PlantSafety> {
  const items: (ItemSafety | undefined)[] = [];
  const byTarget: number[] = [];
  let hasLeadTimes = false;
  const worthAt = (index: number, units: number | Problem): ItemSafety['worth'] =>
    units instanceof Problem ? new RowProblem(rows.rowAt(index), units) : worthOf(units, plans[index]!.item);
  yield* inSteps(plans.length, (index) => {
    const item = plans[index]?.item;
    if (!item) return;
    const values = valuesAt(index);
    const own = ownSafetyOf(values, item.demand);
    if (own === 0 && hasTarget(values)) byTarget.push(index);
    hasLeadTimes ||= hasLeadTime(values);
    items[index] = {
      worth: worthAt(index, own),
      own: own === 0 ? ownSafetyIn(values) : 'figure',
      hasTarget: hasTarget(values),
    };
  });
  if (byTarget.length === 0) return { items, hasLeadTimes, doubts: [] };
  const targets = yield* targetFinder(readStock());
  yield* inSteps(byTarget.length, (at) => {
    const index = byTarget[at];
    const stock = targets.stockOf(rows.rowAt(index));
    const units = stock instanceof Problem ? stock : Math.max(0, stock?.safetyStock ?? 0);
    items[index] = { ...items[index]!, worth: worthAt(index, units) };
  });
  return { items, hasLeadTimes, doubts: targets.warning() };
}

/** What a scenario does to the safety stock of the items that have a known one both in it and in Base. */
export interface SafetyChange {
  readonly base: Worth;
  readonly own: Worth;
  /** What holding it costs more a year. */
  readonly extraCost: number;
  /** The other items. */
  readonly unknown: readonly RowProblem[];
  /** How many items keep their own figure, if the scenario is about safety stock. */
  readonly overruled: number;
  /** How many items have the figure of their target here, though a run plan keeps to their Safety stock of 0. */
  readonly zeros: number;
}

function difference(from: number, to: number): number {
  return Math.abs(to - from) > NOISE * from ? to - from : 0;
}

/** Nothing if the safety stock stays as it is, unless `isAimed` says that the scenario sets out to change it. */
export function safetyChange(
  before: PlantSafety,
  after: PlantSafety,
  isAimed: boolean,
): SafetyChange | undefined {
  const [base, own] = [{ ...NOTHING }, { ...NOTHING }];
  const unknown: RowProblem[] = [];
  for (let index = 0; index < Math.max(before.items.length, after.items.length); index++) {
    const [was, is] = [before.items.at(index), after.items.at(index)];
    // A 0 in an export stands for no figure yet, but one that the scenario brings is meant.
    const isDropped = is?.own === 'zero' && was?.own !== 'zero';
    const [from, to] = [was?.worth ?? NOTHING, (!isDropped && is?.worth) || NOTHING];
    if (to instanceof Problem) unknown.push(to);
    else if (from instanceof Problem) unknown.push(from);
    else {
      for (const key of ['value', 'cost'] as const) {
        base[key] += from[key];
        own[key] += to[key];
      }
    }
  }
  const extraCost = difference(base.cost, own.cost);
  const isMoved = extraCost !== 0 || difference(base.value, own.value) !== 0;
  if (!isAimed && !isMoved && !(unknown.length > 0 && after.hasLeadTimes)) return undefined;
  const overruled = isAimed
    ? after.items.filter((item) => item?.hasTarget && item.own === 'figure').length
    : 0;
  const zeros = after.items.filter(
    (item, index) => item?.hasTarget && item.own === 'zero' && before.items.at(index)?.own === 'zero',
  ).length;
  return { base, own, extraCost, unknown, overruled, zeros };
}

/** A safety stock is an estimate, so its worth is not given to the cent. */
function showRounded(amount: number): string {
  return showNumber(amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3)));
}

function effectOf({ base, own, extraCost, unknown }: SafetyChange): string[] {
  const isValued = difference(base.value, own.value) !== 0;
  const way = own.value > base.value ? 'rises' : 'falls';
  const value = `Its value ${way} from ${showRounded(base.value)} to ${showRounded(own.value)}`;
  const cost = `costs ${showRounded(Math.abs(extraCost))} ${extraCost > 0 ? 'more' : 'less'} a year`;
  if (extraCost !== 0) return [isValued ? `${value}, and holding it ${cost}.` : `Holding it ${cost}.`];
  if (isValued) return [`${value}.`];
  if (unknown.length > 0) return [];
  return [own.cost > 0 ? 'It stays as it is.' : 'No item has any, with this scenario or without it.'];
}

/** `hasRuns` says that the comparison has the figures of a run plan too. */
export function safetyChangeNotes(change: SafetyChange, hasRuns: boolean): Phrase[] {
  const { unknown, overruled, zeros } = change;
  return [
    [`${LEAVE_SAFETY_OUT}.`, ...effectOf(change)].join(' '),
    ...(overruled > 0
      ? [`The table’s own safety stock holds for ${plural(overruled, 'item')}, whatever the target.`]
      : []),
    ...(hasRuns && zeros > 0
      ? [
          `The run plan keeps none for ${plural(zeros, 'item')} whose Safety stock is 0. To use the target there too, clear that 0.`,
        ]
      : []),
    ...(unknown.length > 0
      ? [say`Its change is not known for ${plural(unknown.length, 'item')}. ${reasonsOf(unknown)[0]}`]
      : []),
  ];
}
