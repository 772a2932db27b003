/** Gives each item of a call its own rows of Price breaks. */
import { invalid, Problem } from '../../problem';
import { rowProblem } from '../../table-rows';
import { INPUT } from '../catalogue/catalogue';
import { FOR_WHEEL_TOTALS, lotSetterOf, type Purpose } from '../catalogue/purposes';
import type { Shape } from '../cells/shape';
import { keyOf } from '../cells/tokens';
import type { PriceBreakRow } from '../item/case';
import { sideTableIn } from '../side-tables';
import { nameFinder } from '../side-tables/join';
import { type Name, showName } from '../side-tables/line';
import { lacksColumn } from '../side-tables/line/columns';
import { listSome } from '../side-tables/lots';
import type { PriceBreaks } from '../side-tables/price-breaks';
import { type NameAt, type NamedRange, nameReaders, namesIn } from './name-columns';
import type { OwnTables } from './own-lots';

const TABLE = INPUT.priceBreaks;

interface Joined {
  readonly breaks: PriceBreaks;
  /** The rows of one case. It is absent where all cases have them all. */
  readonly rowsAt?: (row: number, column: number) => readonly PriceBreakRow[] | undefined;
}

/** `others` are the call's side tables, with the past lots already shared out. */
export function withOwnBreaks(
  others: OwnTables,
  range: NamedRange,
  shape: Shape,
  purpose: Purpose,
): OwnTables {
  const given = sideTableIn(others, 'priceBreaks');
  if (!given) return others;
  // The totals of wheels share their changes with those of lots, so they pass over the table and do not refuse it.
  if (purpose === FOR_WHEEL_TOTALS) return forAll(others, undefined);
  const joined = refusalBy(purpose) ?? (given instanceof Problem ? given : join(given, range, shape));
  if (joined instanceof Problem) return { ...forAll(others, joined), problem: others.problem ?? joined };
  const { breaks, rowsAt } = joined;
  if (!rowsAt) return forAll(others, breaks);
  return {
    ...forAll(others, breaks),
    sideTablesAt: (row, column) => {
      const rows = rowsAt(row, column);
      return { ...(others.sideTablesAt?.(row, column) ?? others.sideTables), priceBreaks: rows && { rows } };
    },
  };
}

function forAll(
  { sideTables, sideTablesAt, problem }: OwnTables,
  priceBreaks: PriceBreaks | Problem | undefined,
): OwnTables {
  return {
    sideTables: { ...sideTables, priceBreaks },
    sideTablesAt: sideTablesAt && ((row, column) => ({ ...sideTablesAt(row, column), priceBreaks })),
    problem,
  };
}

function refusalBy(purpose: Purpose): Problem | undefined {
  const setter = lotSetterOf(purpose);
  const mend =
    'Leave it out to plan at each item’s own Unit cost, or plan one item at a time, as LOT.PLAN does.';
  return setter ? invalid(`${setter}, so it cannot weigh ${TABLE.label}. ${mend}`, TABLE.key) : undefined;
}

function join(breaks: PriceBreaks, range: NamedRange, shape: Shape): Joined | Problem {
  const { rows, header } = breaks;
  if (rows.length === 0) return { breaks };
  const listed = distinct(rows.map(({ item }) => item));
  const isOneItem = range.source.layout !== 'table' || range.source.rows === 1;
  if (listed.length === 0 && isOneItem) return { breaks };
  if (header?.columns.Item === undefined) return lacksColumn(TABLE, 'Item');
  const unnamed = rows.find(({ item }) => item === undefined);
  if (unnamed) return rowProblem(TABLE, unnamed.row, 'it names no item. Enter the item in each of its rows.');

  let firstNames: Name[] = [];
  for (const nameAt of nameReaders(range)) {
    const names = distinct(namesIn(range, shape, nameAt));
    const joined = joinBy(breaks, names, nameAt);
    if (joined) return joined;
    if (firstNames.length === 0) firstNames = names;
  }
  if (firstNames.length === 0 && listed.length === 1 && isOneItem) return { breaks };
  const mend =
    firstNames.length > 0
      ? `but not ${listSome(firstNames.map(showName), 1)}. Name the items alike in both.`
      : 'but the inputs name no item. Give them an Item.';
  return invalid(`${TABLE.label} lists ${listSome(listed.map(showName), 1)}, ${mend}`, TABLE.key);
}

/** Nothing if no row has one of these names. */
function joinBy(breaks: PriceBreaks, names: readonly Name[], nameAt: NameAt): Joined | undefined {
  const find = nameFinder(names, (name) => name);
  const rowsOf = new Map<string, PriceBreakRow[]>();
  const unknown: Name[] = [];
  for (const row of breaks.rows) {
    const owner = find(row.item!).at(0);
    if (owner === undefined) unknown.push(row.item!);
    else if (rowsOf.get(keyOf(owner))?.push(row) === undefined) rowsOf.set(keyOf(owner), [row]);
  }
  if (rowsOf.size === 0) return undefined;
  const without = names.filter((name) => !rowsOf.has(keyOf(name)));
  const itemNotes = [
    without.length > 0 &&
      `${TABLE.label} has no row for ${listSome(without.map(showName))}, so one Unit cost holds there.`,
    unknown.length > 0 &&
      `${TABLE.label} also lists ${listSome(distinct(unknown).map(showName))}, which the inputs lack.`,
  ].filter((note) => note !== false);
  return {
    breaks: { ...breaks, itemNotes },
    rowsAt: (row, column) => rowsOf.get(keyOf(nameAt(row, column) ?? '')),
  };
}

function distinct(names: readonly (Name | undefined)[]): Name[] {
  return [
    ...new Map(names.flatMap((name) => (name === undefined ? [] : [[keyOf(name), name] as const]))).values(),
  ];
}
