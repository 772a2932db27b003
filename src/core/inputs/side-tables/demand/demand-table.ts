/** Reads a table of demand by item and period, in any of its layouts. */
import { type Phrase, say } from '../../../phrase';
import { attempt, invalid, orThrow, type Problem } from '../../../problem';
import { plural, quote } from '../../../words';
import { isBlank, showCell, unwrap } from '../../cells/cell';
import { serialToIso } from '../../cells/dates';
import type { MarkFinder } from '../../cells/quantity';
import { cellsIn } from '../../cells/series';
import { keyOf } from '../../cells/tokens';
import type { Field } from '../../ranges/field';
import { isSummaryName } from '../../ranges/item-rows';
import { textOf } from '../headings';
import type { Parts, SideTable } from '../side-table';
import { type DemandKind, type Reader, refuseTable } from './asking';
import { spanOf } from './calendar-periods';
import { isTotalName } from './columns';
import { type Figure, figureReader } from './figures';
import { type Layout, layoutOf, type NamedRows, periodCellsOf } from './layout';
import { kindsNote, moneyDoubt, sitesNote } from './mixed-rows';
import { numberedList } from './numbered-list';
import { periodLabelOf, saysEnding } from './period-label';
import { type Periods, periodsOf } from './periods';
import { checkLaterHeadings, overlapDoubt } from './repeats';
import { secondFigureDoubt } from './second-figures';

/** A sum that a spreadsheet worked out differs from the true one by no more than this share. */
const EXACT = 1e-9;

export interface DemandTable {
  readonly layout: Layout;
  /** A row called Total is among them, since only the items can tell whether that is one of theirs. */
  readonly names: readonly NamedRows[];
  readonly periods: Periods;
  /** Reads a row when asked, so that an item that is not planned costs no time, and its wrong cells do no harm. */
  readonly figuresIn: (row: number) => Figure[];
  /** Why rows may be counted wrongly. */
  readonly doubts: readonly Phrase[];
  /** What else was assumed in reading it. */
  readonly notes: readonly string[];
}

export function demandTable(kind: DemandKind): SideTable<DemandTable> {
  return {
    parts: ['Item', 'Date', 'Quantity', 'Period', 'Dates'],
    read: (field: Field, mark: MarkFinder, parts: Parts): DemandTable | Problem =>
      attempt(() => readTable(field, mark, { ...kind, parts, notes: [] })),
    describe: (table) => describe(table, kind),
  };
}

function readTable(field: Field, mark: MarkFinder, reader: Reader): DemandTable {
  const all = cellsIn(field);
  const [[only]] = all;
  if (all.length * all[0].length === 1 && only && typeof unwrap(only) === 'object') {
    refuseTable(reader.input, `is ${showCell(only)}, as when its cells were deleted. Give its range again.`);
  }
  const filled = all.slice(0, all.findLastIndex((row) => !row.every(isBlank)) + 1);
  const cells = (reader.isPast && filled.length > 0 && numberedList(all, reader)) || filled;
  const layout = layoutOf(cells.length > 0 ? cells : [['Item', 'Date', 'Quantity']], reader);
  const { form, header, rows, item, quantities } = layout;
  const titles = cells.slice(0, layout.top);
  const figuresIn = figureReader(layout, titles, field, mark);

  const isTitle = (row: readonly unknown[]): boolean =>
    titles.some((title) => title.every((cell, column) => cell === row[column]));
  const byKey = new Map<string, NamedRows>();
  const nameless: number[] = [];
  rows.forEach((row, at) => {
    const name = textOf(row[item]).trim();
    if (!name) return void (row.some(isTotalName) || isTitle(row) || nameless.push(at));
    if (row[item] === header[item]) return checkLaterHeadings(layout, at, reader);
    const named = byKey.get(keyOf(name)) ?? { name, rows: [] };
    if (named.rows.push(at) === 1) byKey.set(keyOf(name), named);
  });
  const names = [...byKey.values()];
  const itemRows = names.filter(({ name }) => !isTotalName(name)).flatMap((named) => named.rows);
  const lost = namelessProblem(nameless, itemRows, figuresIn, reader);
  // A run plan must not miss an order, but one sale more or less hardly changes a history.
  if (!reader.isPast) orThrow(lost);

  const hints = [
    layout.periodHeading ?? '',
    ...[...titles.flat(), header[item]].map(textOf).filter(saysEnding),
    ...(form === 'long' ? [textOf(header[quantities[0]])] : []),
  ];
  const isEmpty = names.every(({ name }) => isSummaryName(name));
  const periodCells = isEmpty ? [] : periodCellsOf(layout);
  const periods = periodsOf(periodCells, hints, reader);
  if (form === 'wide') {
    checkRepeats(
      quantities.map((at) => header[at]),
      reader,
    );
  }
  const kinds = kindsNote(layout, itemRows, reader);
  const doubts = [
    lost && say`${lost.phrase} Until then, rows without an item are left out.`,
    reader.isPast ? kinds : undefined,
    form === 'long' && itemRows.length > 0
      ? moneyDoubt(layout, figuresIn(itemRows[0]).at(0), reader)
      : undefined,
    (form === 'long' ? overlapDoubt(layout, periodCells, reader) : undefined) ??
      secondFigureDoubt({ layout, names, periods, periodCells }, reader),
  ];
  const notes = [...reader.notes, reader.isPast ? sitesNote(layout, itemRows, reader) : kinds];
  return {
    layout,
    names,
    periods,
    figuresIn,
    doubts: doubts.filter((doubt) => doubt !== undefined),
    notes: notes.filter((note) => note !== undefined),
  };
}

/** A row without an item must be the total of the others, or its demand would be lost. */
function namelessProblem(
  nameless: readonly number[],
  named: readonly number[],
  figuresIn: DemandTable['figuresIn'],
  { input }: Reader,
): Problem | undefined {
  const sumOf = (rows: readonly number[]): number =>
    rows.flatMap(figuresIn).reduce((sum, { amount }) => sum + (Number(amount) || 0), 0);
  let total: number | undefined;
  for (const row of nameless) {
    const own = sumOf([row]);
    if (own === 0 || Math.abs(own - (total ??= sumOf(named))) <= EXACT * own) continue;
    const [{ column, placeOf }] = figuresIn(row);
    return invalid(
      say`${placeOf(column)}, a quantity has no item. Fill in its item, or call it Total if it is one.`,
      input.key,
    );
  }
  return undefined;
}

/** Two columns for one period are two years, or two kinds of figure, so they must not be added. */
function checkRepeats(headings: readonly unknown[], { input }: Reader): void {
  const keys = headings.map((cell) => JSON.stringify(periodLabelOf(cell)));
  const repeated = headings.find((_, at) => keys.indexOf(keys[at]) < at);
  if (repeated === undefined) return;
  const shown = typeof repeated === 'number' && periodLabelOf(repeated)?.dates?.map(serialToIso)[0];
  refuseTable(
    input,
    `has two columns for ${shown || showCell(repeated)}. Keep one, or give each its own date.`,
  );
}

function describe(
  table: DemandTable,
  { isByPeriod, isPast }: DemandKind,
): { summary: string; details: Phrase[] } {
  const { layout, names, periods } = table;
  const { form, header, item, quantities, periodHeading = '' } = layout;
  const count = names.filter(({ name }) => !isTotalName(name)).length;
  if (count === 0) return { summary: 'no rows yet', details: [] };
  const { from, until } = spanOf(periods.dated.values());
  const span =
    until > 0
      ? `from ${serialToIso(from)} to ${serialToIso(until - 1)}`
      : isPast
        ? 'without dates'
        : 'placed by the start date';
  // Many dates of a sales log fall into one period.
  const periodCount =
    isPast && until > 0
      ? new Set([...periods.dated.values()].map((period) => period.from)).size
      : periods.count;
  const [items, amounts] = [item, quantities[0]].map((column) => quote(textOf(header[column])));
  const reading = {
    wide: 'It has a row for each item and a column for each period.',
    turned: 'It has a column for each item and a row for each period.',
    long: `Items are read from ${items}, dates from ${quote(periodHeading)} and quantities from ${amounts}.`,
  };
  return {
    summary: `${plural(count, 'item')} and ${plural(periodCount, isByPeriod ? 'period' : 'date')}, ${span}`,
    details: [reading[form], ...table.notes, ...table.doubts],
  };
}
