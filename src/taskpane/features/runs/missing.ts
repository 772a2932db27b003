/** Why a plant or a line has no run plan, in words that lead to Setup. */
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { Phrase } from '../../../core/phrase';
import type { Problem } from '../../../core/problem';
import { missingForRuns } from '../../../core/reports/runs/needs';

const MISSING: Readonly<Record<string, string>> = {
  [INPUT.onHand.key]: 'On hand is missing. A run plan starts from each item’s stock.',
  [INPUT.workingWeek.key]: 'Working week is missing. A run plan must know on which days the line works.',
  [INPUT.hoursPerDay.key]: 'Hours per day is missing. A run plan must know how long the line works.',
};

function isMissing({ code }: Problem): boolean {
  return code === 'missing inputs';
}

export function whyNoPlan(problem: Problem): Phrase {
  return (isMissing(problem) ? MISSING[problem.input ?? ''] : undefined) ?? problem.phrase;
}

/** A call ends at the first input that it lacks, but a planner should hear of them all at once. */
export function reasonsFor(problem: Problem, cases: Cases): Phrase[] {
  const all = isMissing(problem) ? missingForRuns(cases) : [];
  return (all.length > 0 ? all : [problem]).map(whyNoPlan);
}
