import type { Cases } from '../inputs/cases';
import { itemAt, type QuickItems, quickItems } from '../inputs/quick-items';
import { Problem } from '../problem';
import type { Work } from '../work';
import { mapCases } from './layouts';
import { resultReader } from './plan-table';
import { numberOf, type NumberResult, type Result } from './results';
import { planFor, solveAt } from './solution';

/** One result for every case, in the shape of the cases. `fail` makes the cell of a case that has none. */
export function resultGrid<Failure>(
  cases: Cases,
  result: Result,
  fail: (problem: Problem) => Failure,
): Work<(number | string | Failure)[][]> {
  const items = quickItems(cases);
  if (result.kind === 'text') {
    const read = resultReader(cases, result);
    return mapCases(cases, (row, column) => {
      const solution = solveAt(items, row, column);
      const value = solution instanceof Problem ? solution : read(solution);
      return value instanceof Problem ? fail(value) : value;
    });
  }
  return mapCases(cases, (row, column) => {
    const value = numberAt(items, result, row, column);
    return value instanceof Problem ? fail(value) : value;
  });
}

/** A number needs only the plan, and not how its inputs were given. */
function numberAt(items: QuickItems, result: NumberResult, row: number, column: number): number | Problem {
  const plan = planFor(itemAt(items, row, column));
  return plan instanceof Problem ? plan : numberOf(result, plan);
}
