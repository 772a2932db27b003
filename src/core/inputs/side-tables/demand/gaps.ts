/** A time in a Demand history without any row. It counts as no demand, unless it only sets mistyped dates apart. */
import { say } from '../../../phrase';
import { invalid, orThrow } from '../../../problem';
import { plural } from '../../../words';
import { INPUT } from '../../catalogue/catalogue';
import { type Layout, rowAt } from './layout';

const TABLE = INPUT.demandHistory;
/** Among single days, a shorter time without any sale is no cause for doubt. */
const LONGEST_QUIET = 21;
/** So many dates that stand far from all others are taken to be mistyped. */
const MOST_STRAYS = 5;
/** Far is this many times any gap among the other dates. */
const FAR = 10;

/** `cellAt` has a cell for each place in the history that has figures. It ends the reading if dates are mistyped. */
export function gapNote(
  layout: Layout,
  cellAt: ReadonlyMap<number, unknown>,
  { noun, periodsPerYear }: { readonly noun: string; readonly periodsPerYear: number },
  show: (cell: unknown) => string,
): string | undefined {
  const { form, rows, periodCell } = layout;
  const places = [...cellAt.keys()].sort((a, b) => a - b);
  const gaps = places.slice(1).map((place, at) => place - places[at] - 1);
  const longest = Math.max(0, ...gaps);
  if (longest <= (noun === 'day' ? LONGEST_QUIET : 0)) return undefined;
  const at = gaps.indexOf(longest);
  const [before, after] = [at, at + 1].map((side) => cellAt.get(places[side]));
  const isAtEnd = gaps.length - at <= at;
  const [apart, others] = isAtEnd ? [gaps.length - at, gaps.slice(0, at)] : [at + 1, gaps.slice(at + 1)];
  // One sale that is weeks from all others in a log is a slip. Elsewhere, it takes half a year to be sure.
  const isLong = longest > periodsPerYear / 2 || (noun === 'day' && apart === 1);
  if (
    isLong &&
    apart <= MOST_STRAYS &&
    places.length > 3 * apart &&
    others.every((gap) => FAR * gap < longest)
  ) {
    const [stray, next] = isAtEnd ? [after, before] : [before, after];
    const row = form === 'long' ? rows.findIndex((cells) => periodCell(cells, 0) === stray) : -1;
    const place = row >= 0 ? rowAt(layout, row, TABLE) : TABLE.label;
    const fault = `has ${show(stray)}, far from the other dates, of which the nearest is ${show(next)}`;
    orThrow(invalid(say`${place} ${fault}. Correct it, or leave it out.`, TABLE.key));
  }
  return `${TABLE.label} has nothing for any item between ${show(before)} and ${show(after)}, which counts as ${plural(longest, noun)} without demand.`;
}
