/** Dates, working weeks and holidays in words. */
import { serialToIso } from '../../core/inputs/cells/dates';
import type { Holidays } from '../../core/inputs/side-tables/holidays';
import { weekday } from '../../core/model/calendar';
import { invalid, Problem } from '../../core/problem';
import { plural } from '../../core/words';
import { type Attachment, deletedSentence } from '../side-tables/attachments';
import { holidaysIn } from '../side-tables/holidays';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/** Today, where the user is, as a date field holds it. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** "Mon 2027-03-01" */
export function showDate(serial: number): string {
  return `${WEEKDAYS[weekday(Math.floor(serial))]} ${serialToIso(serial)}`;
}

/** "Mon to Fri" */
export function showWeek(days: number): string {
  return `${WEEKDAYS[0]} to ${WEEKDAYS[days - 1]}`;
}

export function holidaysSentence(range: Attachment | undefined, holidays: Holidays): string {
  if (!range) return 'Holidays: none, not even 1 January. To add some, select a list of dates.';
  if (holidays instanceof Problem || holidays.length === 0) {
    return `Holidays: no dates can be read in ${range.name}.`;
  }
  const days = [...new Set(holidays)].sort((a, b) => a - b);
  return `Holidays: ${plural(days.length, 'date')} in ${range.name}, up to ${serialToIso(days[days.length - 1])}.`;
}

export function holidaysOf(range: Attachment | undefined): Holidays {
  if (!range) return [];
  return range.values
    ? holidaysIn(range.values)
    : invalid(`${deletedSentence('holidays')} Select the holidays again, or use none.`);
}
