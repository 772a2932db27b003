/** A plant of two lines, for the tests of its side tables. Every item's own setup takes 2 hours and costs 100. */
import { readCases } from '../../../../../src/core/inputs/call/cases';
import { plantOf } from '../../../../../src/core/inputs/call/plant';
import { INPUT, INPUTS, type InputKey } from '../../../../../src/core/inputs/catalogue/catalogue';
import { describeSideTable } from '../../../../../src/core/inputs/side-tables';
import { inWords } from '../../../../../src/core/phrase';
import { attempt, orThrow, Problem } from '../../../../../src/core/problem';
import {
  type LineMember,
  type LineParts,
  lineTablesOf,
} from '../../../../../src/core/reports/runs/line-tables';
import { finish } from '../../../../../src/core/work';

/** Monday 1 March 2027. */
export const START = 46447;
const ITEMS: unknown[][] = [
  ['A', 'Press 1', 'Light'],
  ['B', 'Press 1', 'Light'],
  ['C', 'Press 1', 'Dark'],
  ['D', 'Press 2', 'Dark'],
  ['00451', 'Press 2', 'Dark'],
];

interface Options {
  readonly line?: number;
  /** Each item's name, line and family. */
  readonly items?: unknown[][];
  readonly member?: Partial<LineMember>;
  /** The names of items that are not planned. */
  readonly without?: unknown[];
}

function casesOf(changes: unknown[], items = ITEMS): ReturnType<typeof readCases> {
  const table = [
    ['Item', 'Line', 'Demand (kg)', 'Setup cost ($)', 'Holding cost'],
    ...items.map(([name, line]) => [name, line, 1000, 100, 1]),
  ];
  return readCases(table, changes, new Set(INPUTS));
}

/** One line's parts, on days of 16 hours. The notes of the whole call come before the line's own. */
export function partsOf(
  changes: unknown[],
  { line = 0, items = ITEMS, member, without = [] }: Options = {},
): LineParts {
  const cases = casesOf(changes, items);
  const plant = finish(plantOf(cases));
  const rows = plant.items.map((row) => ({ row, family: String(items[row.index][2] ?? '') }));
  const tables = orThrow(lineTablesOf(cases.sideTables, rows, START));
  const group = plant.lines[line];
  const members = rows
    .filter(({ row }) => group.items.includes(row) && !without.includes(row.name))
    .map((row) => ({
      ...row,
      setup: { hours: 2, cost: 100 },
      costPerHour: 0,
      scrap: { hours: 0, cost: 0 },
      ...member,
    }));
  const parts = orThrow(tables.forLine(group, members, 16));
  return { ...parts, notes: [...tables.notes, ...parts.notes] };
}

export function errorOf(changes: unknown[], options?: Options): string | undefined {
  const outcome = attempt(() => partsOf(changes, options));
  return outcome instanceof Problem ? outcome.message : undefined;
}

export function described(key: InputKey, table: unknown): { summary: string; details: string[] } | undefined {
  const found = describeSideTable(casesOf([INPUT[key].label, table]).sideTables, INPUT[key]);
  return found && { ...found, details: found.details.map((detail) => inWords(detail)) };
}
