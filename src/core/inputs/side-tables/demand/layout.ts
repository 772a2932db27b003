/** Tells whether a table of demand is wide, long or turned. */
import type { TablePlace } from '../../../phrase';
import { rowIn } from '../../../table-rows';
import type { Input } from '../../catalogue/catalogue';
import { type Cells, isBlank } from '../../cells/cell';
import { isValue } from '../../cells/numbers';
import { textOf } from '../headings';
import { transposed, toSay } from '../side-table';
import { type Reader, refuseTable } from './asking';
import {
  bestOf,
  chosen,
  dateScores,
  type Grid,
  gridAt,
  holds,
  isDateHeading,
  itemScore,
  mostVariedText,
  namedColumn,
  quantityScores,
  YEAR,
} from './columns';
import { headerRow, withTotalsFromAbove } from './header-row';
import { checkOtherColumns, periodColumns } from './period-columns';
import { isDated, periodLabelOf } from './period-label';

/** A turned table is held with its rows and columns swapped, so that every row belongs to one item. */
export interface Layout extends Grid {
  readonly form: 'wide' | 'long' | 'turned';
  /** The header's row in the range, from 0. */
  readonly top: number;
  readonly item: number;
  /** The columns that hold quantities. A long table has one. */
  readonly quantities: readonly number[];
  /** The cell that names the period of a quantity. */
  readonly periodCell: (row: readonly unknown[], column: number) => unknown;
  /** Whether a wide table has a row for each item and year, as a column headed Year says. */
  readonly isByYear?: boolean;
  /** The heading over the periods, if they run down a column. */
  readonly periodHeading?: string;
}

/** The rows that have one name. */
export interface NamedRows {
  readonly name: string;
  /** Their places under the header, from 0. */
  readonly rows: number[];
}

/** "Row 8 of Forecast", for a place under the header. In a turned table, that is a place along its periods. */
export function rowAt({ form, top }: Layout, at: number, table: Input): TablePlace {
  return rowIn(table, top + at + (form === 'turned' ? 1 : 2), 'Row');
}

function wideLayout(grid: Grid, form: Layout['form'], top: number, item: number, reader: Reader): Layout {
  const quantities = periodColumns(grid).filter((column) => column !== item);
  checkOtherColumns(grid, item, quantities, reader);
  const year = grid.words.findIndex((heading) => YEAR.test(heading));
  const periodCell: Layout['periodCell'] = (row, column) =>
    year < 0 ? grid.header[column] : withYear(grid.header[column], row[year]);
  return { ...grid, form, top, item, quantities, periodCell, isByYear: year >= 0 };
}

/** The cells that name a table's periods, with repeats. `counts` picks the quantities whose periods are wanted. */
export function periodCellsOf(layout: Layout, counts?: (quantity: unknown) => boolean): unknown[] {
  const { form, header, rows, quantities, periodCell, isByYear } = layout;
  if (form === 'long') return rows.map((row) => periodCell(row, 0));
  const cellsIn = (row: readonly unknown[]): unknown[] =>
    quantities.filter((column) => !counts || counts(row[column])).map((column) => periodCell(row, column));
  if (isByYear) return rows.flatMap(cellsIn);
  return quantities.filter((at) => !counts || rows.some((row) => counts(row[at]))).map((at) => header[at]);
}

/** A week or a month that has no year of its own takes the one given. */
function withYear(cell: unknown, year: unknown): unknown {
  const label = !isBlank(year) && periodLabelOf(cell);
  return label && !isDated(label) ? `${textOf(year)} ${textOf(cell)}` : cell;
}

/** A year in the row above the header holds until the next, since a merged cell arrives only once. */
function withYears(header: readonly unknown[], above: readonly unknown[]): unknown[] {
  let year: unknown;
  return header.map((cell, column) => {
    if (/^20\d\d$/.test(textOf(above[column]))) year = above[column];
    return withYear(cell, year);
  });
}

/** Gives a row's period, with the year from a column headed Year if there is one. */
function periodReader({ words }: Grid, date: number): (row: readonly unknown[]) => unknown {
  const year = words.findIndex((heading) => YEAR.test(heading));
  return (row) => {
    // Without its time of day, a date is worked out once for all its rows.
    const cell = typeof row[date] === 'number' ? Math.floor(row[date]) : row[date];
    return year < 0 ? cell : withYear(cell, row[year]);
  };
}

function turnedLayout(grid: Grid, top: number, date: number, reader: Reader): Layout {
  const periodIn = periodReader(grid, date);
  const isItem = (column: number): boolean => column !== date && !YEAR.test(grid.words[column]);
  const rows = transposed([grid.header, ...grid.rows]).map((row, column) => (isItem(column) ? row : []));
  const swapped = gridAt([[null, ...grid.rows.map(periodIn)], ...rows], 0);
  return { ...wideLayout(swapped, 'turned', top, 0, reader), periodHeading: textOf(grid.header[date]) };
}

/**
 * Whether periods run along the header. Headings such as P1 and 451 may as well be items, and P50 a quantity, so they
 * give way to a column of dates unless they follow each other beside a column of items.
 */
function isWide(
  { header }: Grid,
  periods: readonly number[],
  hasDateColumn: boolean,
  showsItems: boolean,
): boolean {
  if (!hasDateColumn || periods.length < 2) return !hasDateColumn && periods.length > 0;
  const [first, second] = periods.map((column) => periodLabelOf(header[column]));
  const text = textOf(header[periods[0]]);
  const isSpeltOut = first?.length ? /\p{L}{2}/u.test(text) : /^period/i.test(text);
  if (isSpeltOut || (isDated(first) && /\D/.test(text))) return true;
  return showsItems && (isDated(first) || second?.number === Number(first?.number) + 1);
}

/** It ends the reading if it cannot tell which column is which. */
export function layoutOf(cells: Cells, reader: Reader): Layout {
  const top = headerRow(cells, reader);
  const grid = gridAt(cells, top);
  const { header, words, rows } = grid;
  const [namedItem, namedDate, namedQuantity] = ['Item', 'Date', 'Quantity'].map((part) =>
    namedColumn(grid, part, reader),
  );
  const headedItem = namedItem ?? bestOf(header.map(itemScore)).at(0);
  const isHeaded = headedItem !== undefined || words.some(isDateHeading);
  if (rows.length === 0 && (isHeaded || isBlank(header[0]))) return wideLayout(grid, 'wide', top, 0, reader);

  const dates = dateScores(grid, reader).map((score, column) => (column === headedItem ? 0 : score));
  const periods = periodColumns(grid);
  const hasDatesUnder = (column: number): boolean =>
    holds(grid, column, (cell) => isDated(periodLabelOf(cell)));
  if (rows.length === 0 || (!isHeaded && periods.length === 1 && hasDatesUnder(periods[0]))) {
    refuseTable(reader.input, 'has no headings. Select them too, or add a row with Item, Date and Quantity.');
  }
  const hasDateColumn = dates.some((score, column) => score >= 1 && !periods.includes(column));
  const corner = header.findIndex((_, column) => holds(grid, column, Boolean));
  const showsItems = headedItem !== undefined || (dates[corner] === 0 && !holds(grid, corner, isValue));
  // Item may stand in the corner of a turned table, over the periods.
  const isCorner = (column: number): boolean =>
    !hasDateColumn &&
    holds(grid, column, (cell) => periodLabelOf(cell)?.length ?? periodLabelOf(cell)?.dates);
  if ((namedDate ?? namedQuantity) === undefined && isWide(grid, periods, hasDateColumn, showsItems)) {
    const item = headedItem ?? mostVariedText(grid, (column) => column < periods[0]) ?? periods[0] - 1;
    const dated = { ...grid, header: withYears(withTotalsFromAbove(cells, top), cells[top - 1] ?? []) };
    return wideLayout(dated, 'wide', top, item < 0 ? askForItem(reader) : item, reader);
  }

  const date =
    namedDate ??
    (isCorner(corner) && Math.max(...dates) === 0 ? corner : chosen(grid, 'Date', dates, reader));
  const scores = quantityScores(grid, reader).map((score, column) =>
    column === date || column === headedItem ? 0 : score,
  );
  const mayBeLong = namedQuantity !== undefined || Math.max(...scores) >= 2 || bestOf(scores).length === 1;
  const isFree = (column: number): boolean =>
    column !== date &&
    !dates[column] &&
    !scores[column] &&
    !/^(note|comment|remark|weekday)s?$/.test(words[column]);
  const item =
    headedItem !== undefined && headedItem !== date
      ? headedItem
      : mayBeLong
        ? mostVariedText(grid, isFree)
        : undefined;
  if (item === undefined && namedQuantity === undefined) return turnedLayout(grid, top, date, reader);
  return {
    ...grid,
    form: 'long',
    top,
    item: item ?? askForItem(reader),
    quantities: [namedQuantity ?? chosen(grid, 'Quantity', scores, reader)],
    periodCell: periodReader(grid, date),
    periodHeading: textOf(header[date]),
  };
}

function askForItem({ input }: Reader): never {
  const mend = `Head one "Item", or ${toSay(input, 'Item', '[its heading]')}.`;
  return refuseTable(input, `has no column for the item. ${mend}`);
}
