/** Reads the days on which the plant is closed: single dates, and shutdowns under headings such as From and To. */
import { CAPS } from '../../caps';
import { inWords, type Phrase, say, sayList } from '../../phrase';
import { invalid, type Problem } from '../../problem';
import { plural, showNumber } from '../../words';
import { INPUT } from '../catalogue/catalogue';
import { type Cells, isBlank, showCell } from '../cells/cell';
import { DATE_MEND, datesIn, serialToIso } from '../cells/dates';
import { cellsIn } from '../cells/series';
import type { Field } from '../ranges/field';
import { fromAndTo } from './from-and-to';
import { type SideTable, transposed } from './side-table';

/** Text that is no date: a heading or a holiday's name, with at most a year after it, as in "Easter 2027". */
const WORDS = /^\D+(\d{4})?$/;
/** What may stand beside From or To in a heading. "First of May" and "Year end" are the names of holidays. */
const OF_DAYS = /^(date|day|datum|fecha|data|de|closed|closure|shutdown|holidays?|incl|inclusive)$/;
/** A title may stand above the headings. */
const HEADER_ROWS = 5;
/** A longer shutdown most likely has a mistyped year. */
const LONGEST_SHUTDOWN = 366;
const MOST_NAMED = 4;

/** The days on which the plant is closed, as Excel's serial numbers, or why they could not be read. */
export type Holidays = readonly number[] | Problem;

export const HOLIDAYS: SideTable<readonly number[]> = {
  read: readHolidays,
  describe: (days) => ({ summary: plural(new Set(days).size, 'closed day'), details: [] }),
};

/** A schedule has no notes in which to say that a holiday was left out, so an unreadable one is a problem. */
export function readHolidays(field: Field): number[] | Problem {
  const cells = cellsIn(field);
  const misfit = otherKindOfList(cells);
  if (misfit) return misfit;
  const days: number[] = [];
  const unread: Phrase[] = [];
  const isDetail = detailFinder(cells);
  cells.forEach((row, down) =>
    row.forEach((cell, across) => {
      if (isBlank(cell) || (typeof cell === 'string' && WORDS.test(cell))) return;
      const dates = datesIn(cell);
      if (dates.length === 1) days.push(Math.floor(dates[0]));
      else if (dates.length > 1 || !isDetail(down, across)) {
        const [side, at] = cells.length > 1 ? ['row', down + 1] : ['column', across + 1];
        const place = { table: INPUT.holidays, [side]: at, inRange: `${side} ${showNumber(at)}` };
        unread.push(
          say`${showCell(cell)} in ${place}${dates.length > 1 ? ' (day-first or month-first?)' : ''}`,
        );
      }
    }),
  );
  if (unread.length > 0) return unreadable(unread, days.length);

  const between = new Set<number>();
  for (const [first, last] of shutdownsIn(cells) ?? shutdownsIn(transposed(cells)) ?? []) {
    if (last < first || last - first > LONGEST_SHUTDOWN) {
      const fault = last < first ? 'ends before it starts' : 'lasts over a year';
      const shutdown = `The holiday from ${serialToIso(first)} to ${serialToIso(last)}`;
      return invalid(`${shutdown} ${fault}. Mend one of its dates.`, INPUT.holidays.key);
    }
    for (let day = first + 1; day < last; day++) between.add(day);
  }
  return days.concat([...between]);
}

/** Every date of the list is closed. A column that says otherwise, or gives a length, must not pass unseen. */
function otherKindOfList(cells: Cells): Problem | undefined {
  const columns = cells.length > 1 && !shutdownsIn(cells) ? transposed(cells) : [];
  const has = (column: readonly unknown[], words: RegExp): boolean =>
    column.some((cell) => words.test(String(cell).trim()));
  if (
    columns.some((column) => has(column, /^(yes|y|true|open)$/i) && has(column, /^(no|n|false|closed)$/i))
  ) {
    return invalid(
      'Holidays has a column of yes and no, but every date in it counts as closed. List only the closed days.',
      INPUT.holidays.key,
    );
  }
  const isLength = (cell: unknown): boolean =>
    typeof cell === 'number' && cell > 1 && cell <= LONGEST_SHUTDOWN;
  return columns.some(
    (column) => has(column, /^((no|number) of )?days|^(length|duration)/i) && column.some(isLength),
  )
    ? invalid(
        'Holidays has a column with a number of days. Give each shutdown’s first and last date, under the headings From and To.',
        INPUT.holidays.key,
      )
    : undefined;
}

function dayIn(cell: unknown): number | undefined {
  return datesIn(cell).map(Math.floor)[0];
}

/** Tells a cell that only describes the date in its row, as "2nd day of Christmas" or a count of days does. */
function detailFinder(cells: Cells): (row: number, column: number) => boolean {
  const hasDates: boolean[] = [];
  return (row, column) => {
    const cell = cells[row][column];
    const isNoDate =
      typeof cell === 'number' || (typeof cell === 'string' && /^(?!.*\d{4}).*\p{L}{3}/u.test(cell));
    if (!isNoDate || cells.length === 1 || !cells[row].some(dayIn)) return false;
    return !(hasDates[column] ??= cells.some((other) => dayIn(other[column])));
  };
}

/** The first and the last day of each row that has both. Nothing if no headings say From and To. */
function shutdownsIn(cells: Cells): [first: number, last: number][] | undefined {
  for (const header of cells.slice(0, HEADER_ROWS)) {
    const columns = fromAndTo(header, (word) => OF_DAYS.test(word));
    if (!columns) continue;
    return cells.flatMap((row): [number, number][] => {
      const [first, last] = columns.map((at) => dayIn(row[at]));
      return first && last ? [[first, last]] : [];
    });
  }
  return undefined;
}

/** Names as many of the cells as fit in a message, so that they can all be mended in one go. */
function unreadable(cells: readonly Phrase[], read: number, named = MOST_NAMED): Problem {
  const rest = cells.length > named ? [`${showNumber(cells.length - named)} more`] : [];
  const count = `${showNumber(cells.length)} of ${showNumber(cells.length + read)} holidays`;
  const phrase = say`${count} cannot be read as a date: ${sayList([...cells.slice(0, named), ...rest])}. ${DATE_MEND}`;
  return inWords(phrase).length > CAPS.textLength && named > 1
    ? unreadable(cells, read, named - 1)
    : invalid(phrase, INPUT.holidays.key);
}
