/** What shows that a second export was pasted under the first, where the two cannot simply be added up. */
import { type Phrase, say } from '../../../phrase';
import { invalid, orThrow } from '../../../problem';
import { plural } from '../../../words';
import { isBlank } from '../../cells/cell';
import { keyOf } from '../../cells/tokens';
import { textOf } from '../headings';
import type { Reader } from './asking';
import { type Layout, rowAt } from './layout';
import { isSiteOrCustomer } from './mixed-rows';
import { periodLabelOf } from './period-label';

/** Two sales of a day may be alike by chance, but hardly every sale of several days, with this many kinds among them. */
const LEAST_KINDS = 4;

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
  orThrow(invalid(say`${rowAt(layout, at, reader.input)} ${fault}`, reader.input.key));
}

/** The columns in which a row and its twin agree, besides the period. A running number or an export's date may differ. */
function twinColumns({ item, quantities, words }: Layout): number[] {
  return [
    item,
    quantities[0],
    ...words.flatMap((heading, column) => (isSiteOrCustomer(heading) ? [column] : [])),
  ];
}

/** The rows of each period in which the first row has a twin. Only those periods can have every row twice. */
function suspects(layout: Layout, periodCells: readonly unknown[]): Map<unknown, number[] | undefined> {
  const columns = twinColumns(layout);
  const firstRows = new Map<unknown, readonly unknown[]>();
  const found = new Map<unknown, number[] | undefined>();
  layout.rows.forEach((row, at) => {
    const period = periodCells[at];
    const first = firstRows.get(period);
    if (!first) {
      firstRows.set(period, row);
      found.set(period, undefined);
    } else if (columns.every((column) => first[column] === row[column])) {
      found.set(period, []);
    }
  });
  if ([...found.values()].some(Boolean)) periodCells.forEach((period, at) => found.get(period)?.push(at));
  return found;
}

/** The second of each pair, if all of some rows come in pairs. */
function twinsAmong(places: readonly number[], kindOf: (at: number) => string): number[] | undefined {
  if (places.length % 2 > 0) return undefined;
  const single = new Set<string>();
  const twins = places.filter((at) => {
    const kind = kindOf(at);
    return single.delete(kind) || !single.add(kind);
  });
  return single.size === 0 ? twins : undefined;
}

/** For a long table, whose `periodCells` are those of its rows: a stretch of periods that has every row twice. */
export function overlapDoubt(
  layout: Layout,
  periodCells: readonly unknown[],
  reader: Reader,
): Phrase | undefined {
  const columns = twinColumns(layout);
  const kindOf = (at: number): string => columns.map((column) => layout.rows[at][column]).join('\t');
  const stretches: number[][] = [[]];
  for (const [period, places] of suspects(layout, periodCells)) {
    if (!periodLabelOf(period)) continue;
    const twins = places && twinsAmong(places, kindOf);
    if (twins) for (const at of twins) stretches.at(-1)!.push(at);
    else if (stretches.at(-1)!.length > 0) stretches.push([]);
  }
  const twins = stretches.filter((places) => new Set(places.map(kindOf)).size >= LEAST_KINDS).flat();
  if (twins.length === 0) return undefined;
  const first = twins.reduce((least, at) => Math.min(least, at));
  return say`${rowAt(layout, first, reader.input)} is the first of ${plural(twins.length, 'row')} that repeat the item, date and quantity of others, as when two exports overlap. They count twice until you delete them.`;
}
