/** What CHECK says of reorder points, where the call is meant for them. */
import type { Cases } from '../../inputs/call/cases';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { Problem } from '../../problem';
import { plural } from '../../words';
import { attemptWork, type Work } from '../../work';
import { callFindings, placeInRange } from '../item/check';
import type { Finding } from '../item/readings';
import { missingForReorder } from './needs';
import { remarksInWords } from './plant';
import { stockOfCases } from './reading';

export const REORDER_POINTS = 'Reorder points';
const OUTCOME = 'there are reorder points';
const MOST_LISTED = 1000;

/** An export may hold a lead time or a service level for other purposes, but hardly a history or a deviation. */
export function isMeantForReorder({ fields, sideTables }: Cases): boolean {
  return Boolean(sideTables.demandHistory) || fields.some(({ input }) => input === INPUT.demandDeviation);
}

export function* reorderFindings(cases: Cases): Work<Finding[]> {
  const ofCall = [...cases.problems, ...missingForReorder(cases)];
  if (ofCall.length > 0) return callFindings(ofCall, REORDER_POINTS, OUTCOME);
  const plant = yield* attemptWork(stockOfCases(cases));
  if (plant instanceof Problem) return callFindings([plant], REORDER_POINTS, OUTCOME);
  const problems = plant.items.flatMap(({ row, stock }): Finding[] =>
    stock instanceof Problem ? [['Problem', placeInRange(row), stock.message]] : [],
  );
  const summary =
    problems.length > 0
      ? `Reorder points leave out ${problems.length} of ${plural(plant.items.length, 'item')}.`
      : 'Reorder points can use every row.';
  return [
    ...problems.slice(0, MOST_LISTED),
    ...remarksInWords(plant).map((note): Finding => ['Note', '', note]),
    ['Summary', REORDER_POINTS, summary],
  ];
}
