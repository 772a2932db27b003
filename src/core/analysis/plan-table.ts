import type { Cases } from '../inputs/cases';
import type { Problem } from '../problem';
import type { Work } from '../work';
import { hasCurrentPlan } from './comparisons';
import { atOnce, namedValues } from './layouts';
import { RESULT, type Result, RESULTS } from './results';
import type { Outcome, Value } from './solver';

/** As the result itself, but a saving that nobody asked for is empty and not a problem. */
export function shownResult(result: Result, outcome: Outcome): Value {
  return result === RESULT.saving && !hasCurrentPlan(outcome.plan.item) ? '' : result.of(outcome);
}

/** Results with their names. A case without a plan has the reason in Notes. */
export function planTable(cases: Cases, results: readonly Result[] = RESULTS): Work<Value[][]> {
  return namedValues(
    cases,
    results.map((result) => result.label),
    (solver) => atOnce(results.map((result) => shownResult(result, solver))),
    (problem: Problem) => results.map((result) => (result === RESULT.notes ? problem.message : problem)),
  );
}
