/** A table that has one figure for each item and period, but for some a second one that nothing tells from the first. */
import { groupBy } from '../../../groups';
import { type Phrase, say } from '../../../phrase';
import { quote } from '../../../words';
import { showCell } from '../../cells/cell';
import { serialToIso } from '../../cells/dates';
import { isValue } from '../../cells/numbers';
import type { Reader } from './asking';
import { isTotalName, YEAR } from './columns';
import { type Layout, type NamedRows, rowAt } from './layout';
import { isSiteOrCustomer } from './mixed-rows';
import { periodLabelOf } from './period-label';
import type { Periods } from './periods';

/** Under such a heading a number tells rows apart, as text does under any. Elsewhere it may be a value or a date. */
const NAMES_SOMETHING = /\b(id|code|version|invoice|order)\b|. (no|nr|number)$/;
/** A history may have a row for each sale, and so two for some weeks. It hardly has just two for so many in a row. */
const LEAST_IN_A_ROW = 4;

interface Table {
  readonly layout: Layout;
  readonly names: readonly NamedRows[];
  readonly periods: Periods;
  /** Those of its rows, if it is long. */
  readonly periodCells: readonly unknown[];
}

/** An item's rows, or a turned table's columns, in groups that nothing tells apart. */
interface Alike {
  readonly name?: string;
  readonly groups: readonly (readonly number[])[];
}

function* alikeIn({ layout, names, periodCells }: Table): Generator<Alike> {
  const { form, header, words, rows, item, quantities } = layout;
  if (form === 'turned') {
    yield { groups: [...groupBy(quantities, (column) => header[column]).values()] };
    return;
  }
  const others = words.flatMap((heading, column) =>
    column === item || quantities.includes(column)
      ? []
      : [
          {
            column,
            isName: NAMES_SOMETHING.test(heading) || YEAR.test(heading) || isSiteOrCustomer(heading),
          },
        ],
  );
  const periodOf = (at: number): unknown => (form === 'long' ? periodCells[at] : '');
  const keyOf = (at: number): string =>
    [
      periodOf(at),
      ...others.map(({ column, isName }) => (isName || !isValue(rows[at][column])) && rows[at][column]),
    ].join('\t');
  for (const { name, rows: own } of names) {
    if (isTotalName(name) || new Set(own.map(periodOf)).size === own.length) continue;
    const dated = own.filter((at) => form !== 'long' || periodLabelOf(periodCells[at]));
    yield { name, groups: [...groupBy(dated, keyOf).values()] };
  }
}

/** The first pair of a history that looks like a second export, or like a second year of periods without one. */
function pairInHistory({ groups }: Alike, hasYears: boolean): readonly number[] | undefined {
  const isRun = (at: number): boolean =>
    at + LEAST_IN_A_ROW <= groups.length &&
    groups.slice(at, at + LEAST_IN_A_ROW).every(({ length }) => length === 2);
  const isApart = (at: number): boolean => groups[at][1] > (groups.at(at + 1)?.[0] ?? Infinity);
  return groups.find((group, at) => group.length === 2 && (isRun(at) || (!hasYears && isApart(at))));
}

function firstPair(table: Table, isPast: boolean): { name?: string; second: number } | undefined {
  const isOfSales = isPast && table.layout.form !== 'wide';
  let found: ReturnType<typeof firstPair>;
  for (const alike of alikeIn(table)) {
    // Three of a kind show a row for each sale.
    if (isOfSales && alike.groups.some(({ length }) => length > 2)) return undefined;
    const pair = isOfSales
      ? pairInHistory(alike, table.periods.dated.size > 0)
      : alike.groups.find(({ length }) => length > 1);
    found ??= pair && { name: alike.name, second: pair[1] };
  }
  return found;
}

/** Orders and a daily log may well have several rows for one day, so they get none. */
export function secondFigureDoubt(
  table: Table,
  { input, isByPeriod, isPast = false }: Reader,
): Phrase | undefined {
  const { layout, periods, periodCells } = table;
  const { form, header } = layout;
  const isLog =
    isPast && form !== 'wide' && [...periods.dated.values()].some(({ from, until }) => until - from === 1);
  const found = isByPeriod && !isLog ? firstPair(table, isPast) : undefined;
  if (!found) return undefined;
  const { name, second } = found;
  const place = rowAt(layout, second, input);
  const cell = form === 'turned' ? header[second] : periodCells[second];
  const date = periods.dates.get(cell);
  const what =
    form === 'wide' ? 'row' : `figure for ${date ? serialToIso(date) : `the period ${showCell(cell)}`}`;
  const years =
    isPast && periods.dated.size === 0 ? ' If they are of different years, add a column Year.' : '';
  return say`${place} gives ${name === undefined ? '' : `${quote(name)} `}a second ${what}, and the two are added. If two exports overlap, delete the older rows.${years}`;
}
