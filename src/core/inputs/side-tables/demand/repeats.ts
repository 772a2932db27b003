/** What shows that a second export was pasted under the first, where the two cannot simply be added up. */
import { type Phrase, say } from '../../../phrase';
import { invalid, orThrow } from '../../../problem';
import { rowIn } from '../../../table-rows';
import { plural, quote } from '../../../words';
import { isBlank, showCell } from '../../cells/cell';
import { keyOf } from '../../cells/tokens';
import { textOf } from '../headings';
import type { Reader } from './asking';
import type { Layout, NamedRows } from './layout';
import { periodLabelOf } from './period-label';

/** Two sales of a day may be alike by chance, but hardly every sale of several days, with this many kinds among them. */
const LEAST_KINDS = 4;

/** A row under the header, by its number in the range. */
function placeOf({ top }: Layout, at: number, { input }: Reader): Phrase {
  return rowIn(input, top + at + 2, 'Row');
}

/** Headings may stand again among the rows. It ends the reading if they are then other ones. */
export function checkLaterHeadings(layout: Layout, at: number, reader: Reader): void {
  const { form, header, rows, quantities } = layout;
  // The row under the header may be its second line.
  if (form === 'turned' || at === 0) return;
  const keyIn = (cells: readonly unknown[], column: number): string => keyOf(textOf(cells[column]));
  const other = quantities.find(
    (column) => !isBlank(rows[at][column]) && !keyIn(header, column).endsWith(keyIn(rows[at], column)),
  );
  if (other === undefined) return;
  const mend =
    form === 'long' ? 'Put its columns in the same order.' : 'Put its periods beside the first ones.';
  const fault = `begins another table, whose headings differ from those at the top. ${mend}`;
  orThrow(invalid(say`${placeOf(layout, at, reader)} ${fault}`, reader.input.key));
}

/** The rows of each period in which the first row has a twin. Only those periods can have every row twice. */
function suspects(
  { rows, item }: Layout,
  periodCells: readonly unknown[],
): Map<unknown, number[] | undefined> {
  const firstRows = new Map<unknown, readonly unknown[]>();
  const found = new Map<unknown, number[] | undefined>();
  rows.forEach((row, at) => {
    const period = periodCells[at];
    const first = firstRows.get(period);
    if (!first) {
      firstRows.set(period, row);
      found.set(period, undefined);
    } else if (first[item] === row[item] && first.every((cell, column) => cell === row[column])) {
      found.set(period, []);
    }
  });
  if ([...found.values()].some(Boolean)) periodCells.forEach((period, at) => found.get(period)?.push(at));
  return found;
}

/** The second of each pair, if all of some rows come in pairs. */
function twinsAmong({ rows }: Layout, places: readonly number[]): number[] | undefined {
  const single = new Set<string>();
  const twins = places.filter((at) => {
    const key = JSON.stringify(rows[at]);
    return single.delete(key) || !single.add(key);
  });
  return single.size === 0 ? twins : undefined;
}

/** For a long table, whose `periodCells` are those of its rows: a stretch of periods that has every row twice. */
export function overlapDoubt(
  layout: Layout,
  periodCells: readonly unknown[],
  reader: Reader,
): Phrase | undefined {
  const { rows, item, quantities } = layout;
  const stretches: number[][] = [[]];
  for (const [period, places] of suspects(layout, periodCells)) {
    if (!periodLabelOf(period)) continue;
    const twins = places && twinsAmong(layout, places);
    if (twins) for (const at of twins) stretches.at(-1)!.push(at);
    else if (stretches.at(-1)!.length > 0) stretches.push([]);
  }
  const kindOf = (at: number): string => JSON.stringify([rows[at][item], rows[at][quantities[0]]]);
  const twins = stretches.filter((places) => new Set(places.map(kindOf)).size >= LEAST_KINDS).flat();
  if (twins.length === 0) return undefined;
  const first = twins.reduce((least, at) => Math.min(least, at));
  return say`${placeOf(layout, first, reader)} is the first of ${plural(twins.length, 'row')} that repeat others exactly, as when two exports overlap. They count twice until you delete them.`;
}

/** The place at which a list comes back to a cell that it had left. */
function returnIn(cells: readonly unknown[]): number {
  const seen = new Set<unknown>();
  return cells.findIndex(
    (cell, at) => cell !== cells[at - 1] && periodLabelOf(cell) && seen.size === seen.add(cell).size,
  );
}

/** For a history whose periods have no year: an item that comes to the same week or month again. */
export function secondYearDoubt(
  layout: Layout,
  names: readonly NamedRows[],
  { input }: Reader,
): Phrase | undefined {
  const { form, header, rows, quantities, periodCell } = layout;
  const doubt = (cell: unknown, whose: string): string =>
    `${input.label} comes to the period ${showCell(cell)} again${whose}, and adds the two. If they are of different years, add a column Year.`;
  if (form === 'turned') {
    const cells = quantities.map((column) => header[column]);
    const at = returnIn(cells);
    return at < 0 ? undefined : doubt(cells[at], '');
  }
  for (const { name, rows: own } of form === 'long' ? names : []) {
    const cells = own.map((at) => periodCell(rows[at], 0));
    const at = returnIn(cells);
    if (at >= 0) return doubt(cells[at], ` for ${quote(name)}`);
  }
  return undefined;
}
