/** What the run plan reads from one of a plant's side tables, and what the user can say to change that. */
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { Cells } from '../../../core/inputs/cells/cell';
import { isValue } from '../../../core/inputs/cells/numbers';
import { readChanges } from '../../../core/inputs/ranges/changes';
import type { SideTables } from '../../../core/inputs/item/case';
import { describeSideTable, readSideTables } from '../../../core/inputs/side-tables';
import { DAY_ORDERS } from '../../../core/inputs/side-tables/day-order';
import { isTotalName } from '../../../core/inputs/side-tables/demand/columns';
import type { DemandTable } from '../../../core/inputs/side-tables/demand/demand-table';
import { likeliestHeader, textOf } from '../../../core/inputs/side-tables/headings';
import type { ListedRow, Listing } from '../../../core/inputs/side-tables/line';
import { invalid, Problem } from '../../../core/problem';
import { plural, quote } from '../../../core/words';
import { decimalMark } from '../../base/format';
import { changesOf, type MatchList } from '../../matches/matches';
import type { Attachments } from '../../side-tables/attachments';
import { type PlantTableKey, SIDE_TABLES } from '../../side-tables/list';
import { withSheetPlaces } from '../../side-tables/places';

/** The parts of each table that a change such as "Forecast: Period" can settle. */
export const PARTS: Readonly<Record<PlantTableKey, readonly string[]>> = {
  forecast: ['Item', 'Date', 'Quantity', 'Period', 'Dates'],
  orders: ['Item', 'Date', 'Quantity', 'Dates'],
  demandHistory: ['Item', 'Date', 'Quantity', 'Period', 'Dates'],
  changeovers: ['From', 'To', 'Time', 'Cost', 'Line', 'Unit'],
  calendar: ['From', 'To', 'Hours per day', 'Line', 'Dates'],
  holidays: [],
  firmRuns: ['Item', 'Lot size', 'Date', 'Line', 'Dates'],
  runningNow: ['Item', 'Line'],
  priceBreaks: ['Item', 'From quantity', 'Unit cost'],
};

/** The parts that are no columns, each with its label in the pane and its answers. */
export const WORDED_PARTS: Readonly<Partial<Record<string, { label: string; answers: readonly string[] }>>> =
  {
    Period: { label: 'Each period is', answers: ['day', 'week', 'week ending', '4 weeks', 'month'] },
    Dates: { label: 'Dates are written', answers: DAY_ORDERS },
    Unit: { label: 'The figures are', answers: ['seconds', 'minutes', 'hours', 'days', 'cost'] },
  };

export interface PlantReading {
  /** What was read. It is absent if the table cannot be read at all. */
  readonly summary?: string;
  readonly details: readonly string[];
  /** What is wrong with the table, or with its first wrong row. */
  readonly trouble?: string;
  /** The part that would settle the trouble. */
  readonly partToAsk?: string;
}

/** Reads one side table as a formula does, with what the matches say of it. */
export function readPlantTable(
  key: PlantTableKey,
  cells: Cells,
  matches?: Pick<MatchList, 'values'>,
): SideTables {
  const { fields } = readChanges([INPUT[key].label, cells]);
  return readSideTables(fields, readChanges(changesOf(matches)).parts, decimalMark).sideTables;
}

/** The table of items is no side table, unless it also has a column of demand for each period. */
export function problemWithItemsAs(key: PlantTableKey, items: Cells): Problem | undefined {
  // Numbered periods cannot be read until their length is known, and any length will do to find them.
  const inWeeks = {
    values: [
      [`${INPUT[key].label}: Period`, 'week'],
      ['', ''],
    ],
  };
  const hasPeriods = (matches?: typeof inWeeks): boolean =>
    (readPlantTable(key, items, matches)[key] as Partial<DemandTable> | undefined)?.layout?.form === 'wide';
  return PARTS[key].includes('Period') && (hasPeriods() || hasPeriods(inWeeks))
    ? undefined
    : invalid(`That is your table of items. Select your ${SIDE_TABLES[key].noun}.`);
}

/** The headings that a part's column can be chosen from. */
export function headingsIn(cells: Cells): string[] {
  const at = likeliestHeader(cells, (row) => row.filter((cell) => textOf(cell) && !isValue(cell)).length);
  return [...new Set(cells[at].map(textOf).filter(Boolean))];
}

/** Drops the advice to type a change, from its sentence on, since the pane has a list to choose from. */
function withoutAdvice(text: string, label: string): string {
  const advice = text.indexOf(`"${label}: `);
  const end = advice < 0 ? -1 : text.lastIndexOf('. ', advice);
  return end < 0 ? text : text.slice(0, end + 1);
}

/** A shorter paste leaves old rows standing. Where each item has one row, that shows as a repeat. */
function repeatIn({ layout, names = [] }: Partial<DemandTable> = {}): string | undefined {
  const repeated =
    layout?.form === 'wide' && names.find(({ name, rows }) => rows.length > 1 && !isTotalName(name));
  return repeated
    ? `${quote(repeated.name)} has several rows, which are added up. Delete any that an earlier paste has left.`
    : undefined;
}

export function plantReading(
  key: PlantTableKey,
  cells: Cells,
  matches?: MatchList,
  attached?: Attachments,
): PlantReading {
  const { label } = INPUT[key];
  const tables = readPlantTable(key, cells, matches);
  const contents: unknown = tables[key];
  const problem =
    contents instanceof Problem
      ? contents
      : (contents as Partial<Listing<ListedRow>> | undefined)?.rows?.find((row) => row.problem)?.problem;
  const described = Array.isArray(contents)
    ? { summary: plural(new Set(contents).size, 'date'), details: [] }
    : describeSideTable(tables, INPUT[key]);
  const words = problem && withSheetPlaces(attached, problem.phrase);
  const asks = (part: string): boolean =>
    [`"${label}: ${part}"`, `to read as ${part}.`, `for ${part}.`].some((sign) => words?.includes(sign));
  return {
    summary: contents instanceof Problem ? undefined : (described?.summary ?? 'no rows yet'),
    details: (described?.details ?? []).map((detail) =>
      withoutAdvice(withSheetPlaces(attached, detail), label),
    ),
    trouble: words ? withoutAdvice(words, label) : repeatIn(contents as Partial<DemandTable> | undefined),
    partToAsk: PARTS[key].find(asks),
  };
}
