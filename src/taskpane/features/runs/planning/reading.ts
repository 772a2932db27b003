import type { Cases } from '../../../../core/inputs/call/cases';
import type { Problem } from '../../../../core/problem';
import { readRunPlant } from '../../../../core/reports/runs/reading';
import { andThen, attemptWork, type Work } from '../../../../core/work';
import { type KeyedPlant, withKeys } from './kept-plans';

export function readPlant(cases: Cases, startDate: number, weeks = 0): Work<KeyedPlant | Problem> {
  return attemptWork(andThen(readRunPlant(cases, { startDate, weeks }), withKeys));
}
