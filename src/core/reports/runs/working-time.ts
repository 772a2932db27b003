/** When a line works, from the inputs that its rows share. */
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { headingOf } from '../../inputs/item/cell-terms';
import { withValue } from '../../inputs/item/change';
import { valueOf, type Values, valuesOf } from '../../inputs/item/values';
import { sideTableIn } from '../../inputs/side-tables';
import { openDaysIn } from '../../model/calendar';
import { inWords } from '../../phrase';
import { Problem } from '../../problem';
import type { LineCalendar } from '../../runs/problem';
import { showNumber } from '../../words';
import type { Work } from '../../work';
import { filledNote } from '../line/notes';
import { OF_THE_LINE, type Row, shareSettings } from '../line/settings';
import { accruesDaily, exceedsWeek, onOpenDays } from '../plan/dates';
import { NO_HOURS, NO_WORKING_WEEK } from './needs';
import type { Horizon } from './plant';

export interface WorkingTime {
  /** It has no other hours yet. */
  readonly calendar: LineCalendar;
  /** The rows that have work, each with all of the line's inputs. */
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

/** A row's own wrong cell among the line's inputs. */
export function wrongSettingIn({ faults }: Values): Problem | undefined {
  return faults.find(({ entry }) => OF_THE_LINE.includes(entry.input))?.problem;
}

/** The rows without work may hold the line's inputs too, but they count only if the others lack some. */
export function* workingTimeOf(
  busy: readonly PlantItem[],
  others: readonly PlantItem[],
  horizon: Horizon,
): Work<WorkingTime | Problem> {
  const ofBusy = yield* sharedBy(busy, [], horizon);
  if (others.length === 0 || (ofBusy !== NO_WORKING_WEEK && ofBusy !== NO_HOURS)) return ofBusy;
  return yield* sharedBy(busy, others, horizon);
}

function* sharedBy(
  busy: readonly PlantItem[],
  others: readonly PlantItem[],
  { startDate, endDate }: Horizon,
): Work<WorkingTime | Problem> {
  const shared = yield* shareSettings([...busy, ...others]);
  if (shared instanceof Problem) return shared;
  if (shared.rows.length === 0) return NO_WORKING_WEEK;
  const { values } = shared.rows.find((row) => row.values.given.sideTables.holidays) ?? shared.rows[0];
  const workingWeek = valueOf(values, INPUT.workingWeek);
  const hoursPerDay = Number(values.context.hoursPerDay);
  const holidays = sideTableIn(values.given, 'holidays') ?? [];
  if (workingWeek === 0) return NO_WORKING_WEEK;
  if (hoursPerDay === 0) return NO_HOURS;
  if (holidays instanceof Problem) return holidays;

  const maxLoad = valueOf(values, INPUT.maxLineLoad) || 1;
  const openDays = openDaysIn(workingWeek);
  const givenDays = valueOf(values, INPUT.daysPerYear);
  const isTooLong = exceedsWeek(givenDays, workingWeek);
  const inYear = (own: Values): Values => {
    if (isTooLong) return onOpenDays(own, { openDays });
    return givenDays ? own : valuesOf(withValue(own.given, INPUT.daysPerYear, openDays));
  };
  const rows = shared.rows.slice(0, busy.length);
  return {
    calendar: { startDate, endDate, workingWeek, holidays, hoursPerDay, maxLoad, otherHours: [] },
    rows: rows.map((each) => ({ row: each.row, values: inYear(each.values) })),
    notes: [
      ...(rows.length > 0 ? shared.filled : []).map((filled) => inWords(filledNote(filled))),
      ...(isTooLong ? [longYearNote(rows, givenDays, openDays)] : []),
    ],
  };
}

function longYearNote(rows: readonly Row[], givenDays: number, openDays: number): string {
  const daily = rows.flatMap(({ values }) => values.given.entries).find(accruesDaily);
  const note = `Days per year is ${showNumber(givenDays)}, but the working week gives ${openDays}, so a year’s demand falls on those.`;
  return daily
    ? `${note} ${headingOf(daily)} still counts on all ${showNumber(givenDays)}. If it is for working days only, set Days per year to ${openDays}.`
    : note;
}
