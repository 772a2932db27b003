/** The rows of a side table under its header, and what CHECK says of them. */
import type { Phrase } from '../../../phrase';
import { Problem } from '../../../problem';
import { rowProblem } from '../../../table-rows';
import { list, plural, quote, showNumber } from '../../../words';
import type { Input } from '../../catalogue/catalogue';
import { type Cells, isBlank, showCell } from '../../cells/cell';
import { isSummaryName } from '../../ranges/item-rows';
import { textOf } from '../headings';
import { listSome } from '../lots';
import { type Header } from './columns';

/** How many wrong rows CHECK spells out. */
const MOST_DESCRIBED = 3;
/** How many rows are looked at to tell what an unread column holds. */
const SAMPLE = 200;

/** An item, a family or a line, as a side table names it. */
export type Name = string | number;

export interface ListedRow {
  /** Its row in the range, counted from 1. */
  readonly row: number;
  /** Absent if the row names no line. */
  readonly line?: Name;
  /** What is wrong with it. That fails only the lines that need this row. */
  readonly problem?: Problem;
}

export interface Listing<Row extends ListedRow, Part extends string = string> {
  /** Absent if the range is blank, or is no list under headings. */
  readonly header?: Header<Part>;
  readonly rows: readonly Row[];
  /** The columns that are not read, each with its first few cells. */
  readonly unread?: readonly { readonly heading: string; readonly sample: readonly Name[] }[];
}

/** An error in a cell is named as such, so that it matches nothing and is reported. */
export function nameIn(cell: unknown): Name | undefined {
  if (isBlank(cell)) return undefined;
  return typeof cell === 'number' ? cell : textOf(cell) || showCell(cell);
}

export function showName(name: Name): string {
  return quote(String(name));
}

/** The first problem among a row's cells, as a problem of that row. */
export function faultIn(table: Input, row: number, ...outcomes: unknown[]): Problem | undefined {
  const fault = outcomes.find((outcome) => outcome instanceof Problem);
  return fault && rowProblem(table, row, fault.phrase);
}

export function unlessWrong<T>(outcome: T | Problem): T | undefined {
  return outcome instanceof Problem ? undefined : outcome;
}

export function isBlankRange(cells: Cells): boolean {
  return cells.every((row) => row.every(isBlank));
}

/** Reads each row but totals, repeats of the header and those that are blank in all the columns that are read. */
export function listingOf<Row extends ListedRow, Part extends string>(
  cells: Cells,
  header: Header<Part>,
  read: (cellOf: (part: Part) => unknown, row: number) => Row | undefined,
): Listing<Row, Part> {
  const { at, columns, headings } = header;
  const used = Object.values<number | undefined>(columns) as number[];
  const rows = cells.flatMap((row, index) => {
    const isSkipped =
      index <= at ||
      used.every((column) => isBlank(row[column]) || row[column] === cells[at][column]) ||
      isSummaryName(row.find((cell) => !isBlank(cell)));
    return (!isSkipped && read((part) => row[columns[part] ?? -1], index + 1)) || [];
  });
  const first = cells.slice(at + 1, at + SAMPLE);
  const unread = headings.flatMap((heading, column) =>
    heading && !used.includes(column)
      ? { heading, sample: first.flatMap((row) => nameIn(row[column]) ?? []) }
      : [],
  );
  return { header, rows, unread };
}

/** `noun` is what one row stands for. */
export function describeListing(
  { header, rows, unread = [] }: Listing<ListedRow>,
  noun: string,
): { summary: string; details: Phrase[] } {
  const wrong = rows.flatMap(({ problem }) => problem ?? []);
  const read = Object.entries(header?.columns ?? {}).map(
    ([part, column]) => `${quote(header?.headings[column ?? 0] ?? '')} as ${part}`,
  );
  return {
    summary: plural(rows.length, noun) + (wrong.length > 0 ? `, with ${showNumber(wrong.length)} wrong` : ''),
    details: [
      ...(read.length > 0 ? [`It reads ${list(read)}.`] : []),
      ...(unread.length > 0
        ? [`It does not read ${listSome(unread.map(({ heading }) => quote(heading)))}.`]
        : []),
      ...wrong.slice(0, MOST_DESCRIBED).map(({ phrase }) => phrase),
    ],
  };
}
