import { schedule, type ScheduleRow } from '../../core/analysis/schedule';
import { readWholeNumber } from '../../core/inputs/arguments';
import { readDate } from '../../core/inputs/text/dates';
import type { Cycle } from '../../core/model/cycle';
import { attempt, type Problem } from '../../core/problem';

/** Today, where the user is, as a date field holds it. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** From the start date and the count of cycles as they were typed. */
export function scheduleOf(cycle: Cycle, start: string, cycles: string): ScheduleRow[] | Problem {
  return attempt(() => schedule(cycle, readWholeNumber(cycles, 'Cycles', 1, 1), readDate(start)));
}
