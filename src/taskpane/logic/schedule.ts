import { schedule, type ScheduleRow } from '../../core/analysis/schedule';
import { readScheduleArguments } from '../../core/analysis/with-arguments';
import type { Cycle } from '../../core/model/cycle';
import { attempt, type Problem } from '../../core/problem';

/** Today, where the user is, as a date field holds it. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** From the start date and the count of cycles as they were typed. */
export function scheduleOf(cycle: Cycle, startDate: string, cycles: string): ScheduleRow[] | Problem {
  return attempt(() => {
    const { start, count } = readScheduleArguments(startDate, cycles);
    return schedule(cycle, count, start);
  });
}
