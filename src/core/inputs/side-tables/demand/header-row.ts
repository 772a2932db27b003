/** Finds the header of a table of demand under its titles. */
import { type Cells, isBlank } from '../../cells/cell';
import { wordsOf } from '../../cells/tokens';
import { HEADER_ROWS, likeliestHeader, textOf } from '../headings';
import { columnsNamed } from '../side-table';
import type { Reader } from './asking';
import { isDateHeading, isTotalName, itemScore } from './columns';
import { periodLabelOf } from './period-label';

/** A pivot table heads its totals in the row of the years, and leaves the cell under each blank among the months. */
export function withTotalsFromAbove(cells: Cells, at: number): readonly unknown[] {
  const [row, above] = [cells[at], cells[at - 1] ?? []];
  if (!row.some((cell) => periodLabelOf(cell)?.length)) return row;
  return row.map((cell, column) => (isBlank(cell) && isTotalName(above[column]) ? above[column] : cell));
}

/**
 * The header is the first row that has headings for both items and periods. Without one, it is the first that is about
 * as full as the fullest, since a title is short. Its corner may be blank.
 */
export function headerRow(cells: Cells, { input, parts }: Reader): number {
  const rows = cells.slice(0, HEADER_ROWS);
  const filled = rows.map((_, at) => withTotalsFromAbove(rows, at).filter((cell) => !isBlank(cell)));
  const most = Math.max(...filled.map(({ length }) => length));
  return likeliestHeader(cells, (row, at) => {
    const isNamed = ['Item', 'Date', 'Quantity'].some((part) => {
      const columns = columnsNamed(row, input, part, parts);
      return Array.isArray(columns) && columns.length > 0;
    });
    const own = filled[at];
    const isOfDates = (cell: unknown): boolean => isDateHeading(wordsOf(textOf(cell)).join(' '));
    const hasBoth =
      own.some((cell) => itemScore(cell) > 1) && own.some((cell) => periodLabelOf(cell) ?? isOfDates(cell));
    if (own.length > 1 && (isNamed || (hasBoth && own.length > most / 2))) return Infinity;
    const first = row.findIndex((cell) => !isBlank(cell));
    const next = rows[at + 1] ?? [];
    const corner = next.slice(0, Math.max(0, first)).filter((cell) => !isBlank(cell)).length;
    return Number(own.length > 0 && own.length + corner >= (most > 3 ? most - 1 : most));
  });
}
