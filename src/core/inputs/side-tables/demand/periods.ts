/** From the cells that name a table's periods to their dates. */
import { showCell } from '../../cells/cell';
import { DATE_MEND } from '../../cells/dates';
import { type Reader, refuseTable } from './asking';
import { type Length, type Period, periodOfYear } from './calendar-periods';
import { askForLength, checkMonthsAsDays, datesOf, periodFinder, type Stated } from './dated-periods';
import { numberingOf } from './numbered-periods';
import {
  isDated,
  lengthIn,
  type PeriodLabel,
  periodLabelOf,
  saysEnding,
  saysWorkingDay,
} from './period-label';

export interface Periods {
  /** How many different cells name a period. */
  readonly count: number;
  /** The periods that need no start date, by the cells that name them. */
  readonly dated: ReadonlyMap<unknown, Period>;
  /** The date in each cell that has one. Several may fall in one period, as single sales do. */
  readonly dates: ReadonlyMap<unknown, number>;
  /** All the periods, with what was assumed to place the numbered ones. */
  readonly from: (startDate: number) => { byCell: ReadonlyMap<unknown, Period>; notes: string[] };
}

/** A change overrules the headings. `hints` are the texts that may speak of the periods, with the likeliest first. */
function statedIn(hints: readonly string[], { input, parts }: Reader): Stated {
  const [given] = parts('Period').map(String);
  const length = (given ? [given] : hints).map(lengthIn).find(Boolean);
  const count = parseFloat(given) || 1;
  if (
    given &&
    (!length || !Number.isInteger(count) || count < 1 || (count > 1 && /month|quarter/.test(length)))
  ) {
    refuseTable(
      input,
      `has ${showCell(given)} for Period. Use "day", "week", "week ending", "4 weeks" or "month".`,
    );
  }
  return { length, count, isEnding: [given ?? '', ...hints].some(saysEnding) };
}

/** Without dates, nothing says where the weekends of a list of days fall. */
function checkUndatedDays(hints: readonly string[], { input, parts, notes }: Reader): void {
  const mend = 'Give each quantity its date, or add them up by week.';
  if ([...parts('Period').map(String), ...hints].some(saysWorkingDay)) {
    refuseTable(input, `has working days without their dates. ${mend}`);
  }
  notes.push(
    `${input.label} has no dates, so seven of its days make a week. If it skips weekends, give each quantity its date.`,
  );
}

/** Cells that name no period are passed over. A doubt about the others ends the reading. */
export function periodsOf(cells: Iterable<unknown>, hints: readonly string[], reader: Reader): Periods {
  const { input, isByPeriod } = reader;
  const all = [...new Set(cells)].flatMap((cell): [unknown, PeriodLabel][] => {
    const label = periodLabelOf(cell);
    return label ? [[cell, label]] : [];
  });
  // A stray number among dates is a wrong cell, and not a period of its own.
  const hasDates = all.some(([, label]) => isDated(label));
  const labels = new Map(all.filter(([, label]) => isDated(label) === hasDates));
  const ofDates = [...labels].filter(([, { dates }]) => dates).map(([cell]) => String(cell));
  const stated = statedIn(
    [...ofDates.filter((text) => /^w(?!ed)/i.test(text)).slice(0, 1), ...hints],
    reader,
  );
  const dates = datesOf(labels, stated, reader);
  if (isByPeriod) checkMonthsAsDays([...dates.values()], reader);
  const periodAt = periodFinder([...dates.values()], stated, reader);
  const dated = new Map([...dates].map(([cell, date]) => [cell, periodAt(date)]));

  const numbered = [...labels].filter(([, label]) => !label.dates);
  // 2027-03 is a month, unless 2027-13 stands beside it.
  const ofYear: Length = numbered.some(([, { number, length }]) => !length && number > 12) ? 'week' : 'month';
  for (const [cell, { year, length, number }] of numbered) {
    if (year) dated.set(cell, periodOfYear(year, length ?? stated.length ?? ofYear, number));
  }
  const named = numbered.filter(([, { isNamed }]) => isNamed).map(([, { year }]) => year);
  if (isByPeriod && hasDates && named.length > 2 && new Set(named).size === named.length) {
    refuseTable(
      input,
      `has periods such as ${showCell(numbered[0][0])}, which seem to be days without a year. ${DATE_MEND}`,
    );
  }
  if (hasDates || numbered.length === 0) {
    return { count: labels.size, dated, dates, from: () => ({ byCell: dated, notes: [] }) };
  }

  const lengths = new Set(numbered.map(([, { length }]) => length ?? stated.length ?? askForLength(reader)));
  const [length, other] = [...lengths];
  if (other) refuseTable(input, `has both ${length}s and ${other}s without a year. ${DATE_MEND}`);
  if (reader.isPast && length === 'day') checkUndatedDays(hints, reader);
  const numbers = numbered.map(([, { number }]) => number);
  return {
    count: labels.size,
    dated,
    dates,
    from(startDate) {
      const { periodOf, note } = numberingOf(numbers, length, named.length > 0, startDate);
      const stretched = (date: number): number => startDate + (date - startDate) * stated.count;
      const periods = numbered.map(([cell, { number }]): [unknown, Period] => {
        const { from, until } = periodOf(number);
        return [cell, { from: stretched(from), until: stretched(until) }];
      });
      return { byCell: new Map(periods), notes: [`${input.label} ${note}`] };
    },
  };
}
