import { DEFAULT_DAYS_PER_YEAR } from '../inputs/conversion';
import { LAST_SERIAL } from '../inputs/text/dates';
import type { Cycle } from '../model/cycle';
import { invalid, type Problem } from '../problem';
import { checkReportRows } from './layouts';

export type ScheduleRow = [cycle: number, event: string, day: number, quantity: number, ...date: number[]];

/** A Days per year below this counts working days, which are spread over the calendar. */
const CALENDAR_FROM = 360;

export function scheduleHeader(isDated: boolean): string[] {
  return ['Cycle', 'Event', 'Day', 'Quantity', ...(isDated ? ['Date'] : [])];
}

/** The events of some cycles in order. `start` is an Excel date serial. */
export function schedule(cycle: Cycle, cycles: number, start?: number): ScheduleRow[] | Problem {
  checkReportRows(cycles * (cycle.shipments + 3));
  const { daysPerYear } = cycle.item;
  const calendarDays = daysPerYear < CALENDAR_FROM ? DEFAULT_DAYS_PER_YEAR : daysPerYear;
  if (start !== undefined && start + cycles * cycle.end * calendarDays > LAST_SERIAL) {
    return invalid('The schedule runs past the year 9999. Use fewer cycles, or leave out the start date.');
  }

  const events: [name: string, time: number, quantity: number][] = [
    ['Run starts', 0, cycle.lotSize],
    ['Run ends', cycle.runEnd, cycle.goodFromRun],
  ];
  if (cycle.reworkedUnits > 0) events.push(['Rework ends', cycle.reworkEnd, cycle.goodUnits]);
  for (let at = 0; at < cycle.shipments; at++) {
    events.push(['Shipment', cycle.shipmentTime(at), cycle.shipmentSize(at)]);
  }
  events.sort((a, b) => a[1] - b[1]);

  const rows: ScheduleRow[] = [];
  for (let past = 0; past < cycles; past++) {
    for (const [name, time, quantity] of events) {
      const years = past * cycle.end + time;
      const date = start === undefined ? [] : [start + years * calendarDays];
      rows.push([past + 1, name, years * daysPerYear, quantity, ...date]);
    }
  }
  return rows;
}
