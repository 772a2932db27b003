/** A sheet for each of a plant's side tables, ready to fill in. Until it is filled in, it says nothing new. */
import type { Cases } from '../../../core/inputs/call/cases';
import { identityReader } from '../../../core/inputs/call/identity';
import { itemReader } from '../../../core/inputs/call/plant';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { readDate, serialToIso } from '../../../core/inputs/cells/dates';
import { cellAt } from '../../../core/inputs/cells/series';
import { valueOf } from '../../../core/inputs/item/values';
import { textOf } from '../../../core/inputs/side-tables/headings';
import { DAYS_IN_WEEK, weekday, WEEKS_IN_A_YEAR } from '../../../core/model/calendar';
import { areaAt, rowOf, TOP_LEFT } from '../../base/area';
import type { Content } from '../../base/content';
import { DATE } from '../../base/format';
import { Sheet } from '../../base/sheet/description';
import { today } from '../../calendar/dates';
import type { PlantTableKey } from '../../side-tables/list';

export interface SideTableCells {
  readonly help: string;
  readonly header: readonly string[];
  readonly rows?: readonly (readonly Content[])[];
  /** The columns that hold dates. */
  readonly dated?: readonly number[];
}

const HEADER_ROW = 3;
const WEEKS = 13;
/** With more families, a row for every pair would be too many to fill in. */
const MOST_FAMILIES = 8;

/** The Mondays from this week's on, or from so many weeks after it. They are text, since an Excel table makes text of its headings. */
export function comingWeeks(count: number, first = 0): string[] {
  const day = readDate(today(), 'Today') as number;
  return Array.from({ length: count }, (_, week) =>
    serialToIso(day - weekday(day) + (first + week) * DAYS_IN_WEEK),
  );
}

function itemRows(cases: Cases): number[] {
  return [...Array(cases.rows).keys()].filter((row) => !cases.skipped(row, 0));
}

function itemNames(cases: Cases): (string | number)[] {
  const identityAt = identityReader(cases);
  return [...new Set(itemRows(cases).flatMap((row) => identityAt(row, 0).name ?? []))];
}

/** The pane reads a table for its lots and wheels, so a column such as Family is among the idle ones. */
function namesUnder(cases: Cases, input: Input): string[] {
  const field = [...cases.otherFields, ...cases.idle].findLast((other) => other.input === input);
  return field ? [...new Set(itemRows(cases).flatMap((row) => textOf(cellAt(field, row, 0)) || []))] : [];
}

/** Each item with its usual demand in every week, since an empty row would be a forecast of nothing. */
function usualForecast(cases: Cases): Content[][] {
  const itemAt = itemReader(cases);
  const weekly = new Map<string | number, number>();
  for (const { name, values: valuesOf } of itemRows(cases).map((row) => itemAt(row, 0))) {
    const values = valuesOf();
    const [week, { daysPerYear }] = [valueOf(values, INPUT.workingWeek), values.context];
    const weeks = week > 0 ? Math.min(daysPerYear / week, WEEKS_IN_A_YEAR) : WEEKS_IN_A_YEAR;
    const demand = valueOf(values, INPUT.demand) / weeks;
    if (name !== undefined && demand >= 0) weekly.set(name, (weekly.get(name) ?? 0) + demand);
  }
  return [...weekly].map(([name, demand]) => {
    const rounded = demand >= 100 ? Math.round(demand) : Number(demand.toPrecision(3));
    return [name, ...Array<Content>(WEEKS).fill(rounded || null)];
  });
}

function changeoverPairs(cases: Cases): Content[][] {
  const families = namesUnder(cases, INPUT.family);
  const names = families.length > 1 ? families : itemNames(cases);
  const listed = names.slice(0, families.length > 1 && families.length <= MOST_FAMILIES ? undefined : 2);
  const pairs = listed.flatMap((from) =>
    listed.filter((to) => to !== from || names === families).map((to) => [from, to]),
  );
  return [...pairs, ['*', '*']];
}

/** One item's table needs no column that names it. */
export const BLANK_BREAKS: SideTableCells = {
  help: 'Type a row for each break. A lot of at least that quantity has that cost for all its units.',
  header: ['From quantity', 'Unit cost'],
};

const BLANK: Readonly<Record<PlantTableKey, (cases: Cases) => SideTableCells>> = {
  forecast: (cases) => ({
    help: 'Type over the usual demand, under each week’s Monday. An empty cell is 0. An item with no row keeps its usual demand.',
    header: ['Item', ...comingWeeks(WEEKS)],
    rows: usualForecast(cases),
  }),
  orders: () => ({
    help: 'Type a row for each open order. It is due at the start of its day.',
    header: ['Item', 'Due date', 'Quantity'],
    dated: [1],
  }),
  demandHistory: () => ({
    help: 'Paste a row for each sale, or for each item and week. A return is a quantity below 0.',
    header: ['Item', 'Date', 'Quantity'],
    dated: [1],
  }),
  changeovers: (cases) => ({
    help: 'From and To are items or families, and * is any other. A pair with no hours and no cost is passed over.',
    header: ['From', 'To', 'Setup time (hours)', 'Setup cost'],
    rows: changeoverPairs(cases),
  }),
  calendar: () => ({
    help: 'Type the days with other hours than usual: 0 is a stop. Both dates count. An empty Line means all lines.',
    header: ['From', 'To', 'Hours per day', 'Line'],
    dated: [0, 1],
  }),
  holidays: () => ({
    help: 'Type the days on which nothing is made or used.',
    header: ['Date', 'Holiday'],
    dated: [0],
  }),
  firmRuns: () => ({
    help: 'These runs come first, in this order. One with a date does not start before it.',
    header: ['Item', 'Lot size', 'Date'],
    dated: [2],
  }),
  runningNow: (cases) => ({
    help: 'Type the item that each line is set up for. That item runs on without a changeover.',
    header: ['Line', 'Item'],
    rows: namesUnder(cases, INPUT.line).map((line) => [line]),
  }),
  priceBreaks: () => ({ ...BLANK_BREAKS, header: ['Item', ...BLANK_BREAKS.header] }),
};

/** The table is an Excel table, so that it grows with what is typed or pasted next to it. */
export function sideTableSheet(
  key: PlantTableKey,
  { help, header, rows = [], dated = [] }: SideTableCells,
): Sheet {
  const sheet = new Sheet(INPUT[key].label);
  sheet.put(TOP_LEFT, [[INPUT[key].label]], 'title');
  sheet.put({ row: 1, column: 0 }, [[help]], 'note');
  const body = (rows.length > 0 ? rows : [[]]).map((row: readonly Content[]) =>
    header.map((_, column) => row[column] ?? null),
  );
  const table = sheet.put({ row: HEADER_ROW, column: 0 }, [header, ...body]);
  sheet.style(rowOf(table, 0), 'header');
  for (const column of dated) sheet.numberFormat(areaAt(HEADER_ROW + 1, column, body.length), DATE);
  sheet.excelTables.push(table);
  sheet.setWidths(
    0,
    header.map((heading) => (heading === 'Item' ? 22 : Math.max(14, heading.length + 5))),
  );
  sheet.frozen = { rows: HEADER_ROW + 1, columns: 0 };
  return sheet;
}

export function blankSheet(key: PlantTableKey, cases: Cases): Sheet {
  return sideTableSheet(key, BLANK[key](cases));
}
