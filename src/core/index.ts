/** The library entry. Every export here is a promise to programs that use it. */
import type { Party } from './deliveries/customer';
import type { LibraryChanges } from './inputs/call/library-changes';
import { readLibraryInputs } from './inputs/call/library-inputs';
import type { InputKey } from './inputs/catalogue/catalogue';
import { EXAMPLE } from './inputs/catalogue/example';
import { FOR_A_SAVING } from './inputs/catalogue/purposes';
import type { Distribution } from './model/defects';
import type { Method, PolicyChoice, PolicyName } from './model/item';
import { orThrow, refuse } from './problem';
import { type CustomerTerms, deliveriesOf, type DeliveryOptions } from './reports/deliveries/typed';
import { classicFromCells } from './reports/item/classic';
import { planReader } from './reports/item/plan-table';
import { type Wheel, wheelOf } from './reports/line/typed';
import { RESULT, type ResultKey, RESULTS } from './reports/plan/results';
import { solve } from './reports/plan/solution';
import type { TotalKey } from './reports/plant/totals';
import {
  compareList,
  type CompareOptions,
  type PlantScenario,
  type ScenarioResults,
  totalOfList,
  type TotalOptions,
} from './reports/plant/typed';
import type { RunOptions } from './reports/runs/options';
import { type PlantRuns, plantRunsOf } from './reports/runs/typed';
import { checkpoint, runInSlices, type Work } from './work';

export { LotwiseError } from './problem';
export type { CustomerTerms, DeliveryOptions } from './reports/deliveries/typed';
export type { Wheel } from './reports/line/typed';
export type { CompareOptions, PlantScenario, ScenarioResults, TotalOptions } from './reports/plant/typed';
export type { RunOptions } from './reports/runs/options';
export type { PlantRuns } from './reports/runs/typed';

interface OtherInputs {
  defectHistory?: readonly number[];
  defectDistribution?: Distribution;
  policy?: PolicyChoice;
  method?: Method;
  item?: string;
  description?: string;
  line?: string;
  family?: string;
  customer?: string;
  freightPaidBy?: Party;
  reworkPlace?: 'line' | 'bench';
  wholeUnits?: 'yes' | 'no';
  /** As text in the form 2027-03-01. */
  holidays?: readonly string[];
  /** Lower costs for larger lots. Only `plan`, `total` and `compare` take them. */
  priceBreaks?: readonly { fromQuantity: number; unitCost: number }[];
}

/** The inputs of an item that only `planRuns` uses. */
interface StockInputs {
  /** Good units in stock at the start. A negative number is a backlog. */
  onHand?: number;
  safetyStock?: number;
  safetyDays?: number;
  /** As text in the form 2027-03-01, or one of Excel's serial numbers. */
  earliestStart?: string | number;
}

/** The inputs that neither `plan` nor `planLine` uses. */
type UnusedKey = 'ranges' | keyof StockInputs | keyof RunOptions | ReorderKey;

type ReorderKey =
  | 'fillRate'
  | 'serviceLevel'
  | 'leadTime'
  | 'leadTimeDeviation'
  | 'demandDeviation'
  | 'reviewDays'
  | 'demandHistory';

type NumberKey = Exclude<InputKey, keyof OtherInputs | UnusedKey>;

/** "Yield factor" is an older name of Yield, and so is no factor. */
type FactorKey = `${Exclude<NumberKey, 'yield'>}Factor`;

/** The inputs of the worksheet functions, each under its key in the reference. Rates are per year. */
export type Inputs = OtherInputs & Partial<Record<NumberKey | FactorKey, number>> & { demand: number };

interface OtherResults {
  policy: PolicyName;
  bindingLimit: string;
  /** Absent unless a current plan is given, and can be run. */
  saving?: number;
  notes: string;
}

/** The results of LOT.PLAN, each under its key in the reference. */
export type Plan = OtherResults & Record<Exclude<ResultKey, keyof OtherResults>, number>;

/** The paper's example. */
export const example: Readonly<Inputs & Record<keyof typeof EXAMPLE, number>> = EXAMPLE;

/**
 * Finds the lot size and installments with the least expected cost per year.
 *
 * @example plan(example).lotSize // 3049.06…
 * @throws {LotwiseError} if an input is wrong, or no plan exists.
 */
export function plan(inputs: Inputs): Plan {
  const cases = readLibraryInputs(inputs, FOR_A_SAVING);
  const values = planReader(cases, RESULTS)(orThrow(solve(cases.valuesAt(0, 0))));
  const results = RESULTS.flatMap((result, at) =>
    result === RESULT.saving && typeof values[at] !== 'number' ? [] : [[result.key, orThrow(values[at])]],
  );
  return Object.fromEntries(results) as Plan;
}

export interface LineOptions {
  /** The working days for which runs are listed, if that is more than one turn. */
  days?: number;
  /** Such as `{ demandFactor: 1.2, 'setupCost @ Lid': 90 }`. */
  changes?: LibraryChanges;
  /** An AbortSignal that ends the search. */
  signal?: { readonly aborted: boolean };
}

/**
 * Plans items that share a line: a repeating schedule, and a bound on how much cheaper any other could be.
 * The search lets the event loop turn while it works.
 *
 * @example (await planLine([lid, base])).wheelDays
 * @throws {LotwiseError} if an input is wrong, or no wheel exists.
 */
export async function planLine(items: readonly Inputs[], options?: LineOptions | null): Promise<Wheel> {
  if (typeof (options ?? {}) !== 'object' || Array.isArray(options)) {
    refuse('The options must be an object, such as { days: 60 }.');
  }
  const { days, changes, signal } = options ?? {};
  return runUntilAborted(() => wheelOf(items, days, changes), signal);
}

/** An item of a run plan. It needs no `demand` if it has a forecast or orders. */
export type RunInputs = Partial<Inputs> & StockInputs;

/**
 * Plans dated runs from today's stock and demand, for each line that the items name. A shortage is a result, and an
 * item with a wrong value is listed in its line's `leftOut`. The search lets the event loop turn while it works.
 *
 * @example (await planRuns([lid, base], { startDate: '2027-03-01', weeks: 8 })).lines[0].runs
 * @throws {LotwiseError} if the call is wrong as a whole, or a whole line cannot be planned.
 */
export async function planRuns(items: readonly RunInputs[], options: RunOptions): Promise<PlantRuns> {
  return runUntilAborted(() => plantRunsOf(items, options), options?.signal);
}

/**
 * One figure for all the items together, such as their yearly cost or the load of their fullest line.
 *
 * @example await total([lid, base], 'cost', { changes: { demandFactor: 1.2 } })
 * @throws {LotwiseError} if an input is wrong, or an item has no plan.
 */
export async function total(
  items: readonly Inputs[],
  result: TotalKey,
  options: TotalOptions = {},
): Promise<number> {
  return runUntilAborted(() => totalOfList(items, result, options), options?.signal);
}

/**
 * The figures of the plant as it is, named Base, and then those of each scenario. A wrong scenario fails alone.
 *
 * @example (await compare([lid, base], [{ name: 'SMED', changes: { setupCostFactor: 0.5 }, investment: 900 }]))[1].paybackMonths
 * @throws {LotwiseError} if neither the plant nor any scenario can be planned.
 */
export async function compare(
  items: readonly RunInputs[],
  scenarios: readonly PlantScenario[],
  options: CompareOptions = {},
): Promise<ScenarioResults[]> {
  return runUntilAborted(() => compareList(items, scenarios, options), options?.signal);
}

/**
 * Compares delivery terms for each customer that the items name: what vendor and buyer pay, and which surcharges leave
 * both better off. A customer with a wrong item has it in its `problems`, and the others are still planned.
 *
 * @example (await planDeliveries([lid, base], { deliveries: [12, 52] }))[0].terms
 * @throws {LotwiseError} if the call is wrong as a whole, or no customer can be planned.
 */
export async function planDeliveries(
  items: readonly Inputs[],
  options: DeliveryOptions = {},
): Promise<CustomerTerms[]> {
  return runUntilAborted(() => deliveriesOf(items, options), options?.signal);
}

function runUntilAborted<T>(start: () => Work<T>, signal: LineOptions['signal']): Promise<T> {
  const supervisor = {
    get cancelled(): boolean {
      return signal?.aborted ?? false;
    },
  };
  checkpoint(supervisor, 0);
  return runInSlices(start, supervisor);
}

/**
 * The classic economic order quantity. Demand, holding cost and backorder cost are per year.
 *
 * @example eoq(1300, 8, 0.225) // 304.04…
 */
export function eoq(demand: number, setupCost: number, holdingCost: number, backorderCost?: number): number {
  return orThrow(classicFromCells([demand, null, setupCost, holdingCost, backorderCost], false));
}

/**
 * The classic economic production quantity.
 *
 * @example epq(1300, 2000, 8, 0.225) // 513.93…
 */
export function epq(
  demand: number,
  productionRate: number,
  setupCost: number,
  holdingCost: number,
  backorderCost?: number,
): number {
  return orThrow(classicFromCells([demand, productionRate, setupCost, holdingCost, backorderCost], true));
}
