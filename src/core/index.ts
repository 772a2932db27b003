/** The library entry. Every export here is a promise to programs that use it. */
import { classicFromCells } from './analysis/classic';
import { shownResult } from './analysis/plan-table';
import { type ResultKey, RESULTS } from './analysis/results';
import { finite, Solver } from './analysis/solver';
import { Cases } from './inputs/cases';
import type { InputKey } from './inputs/catalogue';
import { EXAMPLE } from './inputs/example';
import type { Distribution } from './model/defects';
import type { Method } from './model/item';
import type { PolicyChoice, PolicyName } from './model/policies';
import { orThrow, refuse } from './problem';

export { LotwiseError } from './problem';

interface OtherInputs {
  defectHistory?: readonly number[];
  defectDistribution?: Distribution;
  policy?: PolicyChoice;
  method?: Method;
}

/** The inputs of the worksheet functions, each under its key in the reference. Rates are per year. */
export type Inputs = OtherInputs &
  Partial<Record<Exclude<InputKey, keyof OtherInputs>, number>> &
  Record<'demand' | 'productionRate' | 'setupCost' | 'shipmentCost', number>;

interface OtherResults {
  policy: PolicyName;
  bindingLimit: string;
  /** Absent unless a current plan is given. */
  saving?: number;
  notes: string;
}

/** The results of LOT.PLAN, each under its key in the reference. */
export type Plan = OtherResults & Record<Exclude<ResultKey, keyof OtherResults>, number>;

/** The paper's example. */
export const example: Readonly<Inputs> = EXAMPLE;

/**
 * Finds the lot size and installments with the least expected cost per year.
 *
 * @example plan(example).lotSize // 3049.06…
 * @throws {LotwiseError} if an input is wrong, or no plan exists.
 */
export function plan(inputs: Inputs): Plan {
  const given = Object.entries(inputs).filter(([, value]) => value !== undefined);
  const cases = new Cases(null, given.flat());
  if (cases.count > 1) refuse('Each input takes one value. Only defectHistory takes a list.');
  const solver = new Solver(cases);
  orThrow(solver.solve(0, 0));
  const results = RESULTS.map((result) => [result.key, orThrow(finite(shownResult(result, solver)))]);
  return Object.fromEntries(results.filter(([key, value]) => key !== 'saving' || value !== '')) as Plan;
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
