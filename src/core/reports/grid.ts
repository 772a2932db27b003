import type { Cases } from '../inputs/cases';
import { quickItems } from '../inputs/quick-items';
import type { Item } from '../model/item';
import { Problem } from '../problem';
import type { Work } from '../work';
import { mapCases } from './layouts';
import { resultReader } from './plan-table';
import { numberOf, type NumberResult, type Result } from './results';
import { planFor, solveFor } from './solution';

/** One result for every case, in the shape of the cases. `fail` makes the cell of a case that has none. */
export function resultGrid<Failure>(
  cases: Cases,
  result: Result,
  fail: (problem: Problem) => Failure,
): Work<(number | string | Failure)[][]> {
  const { valuesAt, itemAt } = quickItems(cases);
  if (result.kind === 'text') {
    const read = resultReader(cases, result);
    return mapCases(cases, (row, column) => {
      const solution = solveFor(valuesAt(row, column));
      const value = solution instanceof Problem ? solution : read(solution);
      return value instanceof Problem ? fail(value) : value;
    });
  }
  return mapCases(cases, (row, column) => {
    const value = numberFor(itemAt(row, column), result);
    return value instanceof Problem ? fail(value) : value;
  });
}

/** A number needs only the plan, and not how its inputs were given. */
function numberFor(item: Item | Problem, result: NumberResult): number | Problem {
  const plan = planFor(item);
  return plan instanceof Problem ? plan : numberOf(result, plan);
}
