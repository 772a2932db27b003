/** The cells of LOT.RUNS, LOT.MPS, LOT.LOADS and LOT.OUTLOOK. */
import { checkResultSize } from '../../caps';
import type { Cases } from '../../inputs/call/cases';
import { type Identity, nameOrNumber } from '../../inputs/call/identity';
import { sum } from '../../line/line';

import type { Problem } from '../../problem';
import type { Work } from '../../work';
import { cellsOf, failed } from '../line/tables';
import { finite, type Value } from '../plan/solution';
import { readSpan, weekCountOf, weekDatesOf } from './horizon';
import { joined, plantNotes, problemNotes, withoutSafetyNotes } from './notes';
import { sortedByName } from './order';
import type { RunLine, RunPlant } from './plant';
import { readRunPlant } from './reading';
import { idleWeekOf, loadOf, outlookOf, runsOf } from './results';
import { planPlant } from './search';

const RUN_HEADINGS = {
  item: 'Item',
  lotSize: 'Lot size',
  goodUnits: 'Good units',
  setupStarts: 'Setup starts',
  runStarts: 'Run starts',
  lineFree: 'Line free',
  lastsUntil: 'Lasts until',
  notes: 'Notes',
};
export const ITEM_MEASURES = {
  demand: 'Demand',
  made: 'Made',
  closingStock: 'Closing stock',
  lowestStock: 'Lowest stock',
};
export const LINE_MEASURES = { hours: 'Hours', running: 'Running', changeovers: 'Changeovers', load: 'Load' };
const OUTLOOK_HEADINGS = {
  runCount: 'Runs',
  cost: 'Cost',
  costByRule: 'Cost by rule',
  changeoverHours: 'Changeover hours',
  load: 'Load',
  itemsShort: 'Items short',
  firstShort: 'First short',
  extraHours: 'Extra hours',
  notes: 'Notes',
};

export type RunTable = (plant: RunPlant) => Work<Value[][]>;

/** Reads a call, plans it, and lays out one of the four tables. */
export function* runTable(
  table: RunTable,
  cases: Cases,
  startDate: unknown,
  weeks: unknown,
): Work<Value[][]> {
  const plant = yield* readRunPlant(cases, readSpan(startDate, weeks));
  if (table === mpsTable) {
    const itemCount = sum(plant.lines, ({ items }) => items.length);
    checkResultSize(itemCount * Object.keys(ITEM_MEASURES).length, weekCountOf(plant) + 2);
  }
  return yield* table(yield* planPlant(plant));
}

/** A line's first run also names the rows that are left out. Where there is no run to say so, a row of errors does. */
export function* runsTable(plant: RunPlant): Work<Value[][]> {
  const { lines } = plant;
  const header = ['Line', ...Object.values(RUN_HEADINGS)];
  checkResultSize(
    sum(lines, ({ plan }) => plan?.runs.length ?? 0),
    header.length,
  );
  const table: Value[][] = [header];
  for (const line of lines) {
    const problem = line.failure ?? line.leftOut.at(0);
    const rows = runsOf(line).map((run) => [line.name, ...cellsOf(RUN_HEADINGS, run)]);
    if (problem && rows.length === 0) {
      rows.push([line.name, ...failed(RUN_HEADINGS, problem).slice(0, -1), '']);
    }
    if (rows.length > 0) {
      const own = rows[0].pop() as string;
      rows[0].push(
        joined([
          ...problemNotes(line),
          ...withoutSafetyNotes(line),
          own,
          ...(table.length === 1 ? plantNotes(plant) : []),
        ]),
      );
    }
    for (const row of rows) table.push(row);
    yield 1;
  }
  return table;
}

/** An item that is left out keeps its rows, with the reason as an error in each week. */
export function* mpsTable(plant: RunPlant): Work<Value[][]> {
  const dates = weekDatesOf(plant);
  const table: Value[][] = [['Item', 'Measure', ...dates]];
  const items = plant.lines.flatMap((line) => itemWeeksOf(line, dates));
  for (const { row, weeks } of sortedByName(items, (item) => nameOrNumber(item.row))) {
    table.push(...measureRows(nameOrNumber(row), ITEM_MEASURES, dates, weeks));
    yield 1;
  }
  return table;
}

/** A line that lacks some of its items looks emptier than it is, so it gets one more row, with the first reason. */
export function* loadsTable(plant: RunPlant): Work<Value[][]> {
  const dates = weekDatesOf(plant);
  const table: Value[][] = [['Line', 'Measure', ...dates]];
  for (const { name, failure, leftOut, plan } of plant.lines) {
    table.push(...measureRows(name, LINE_MEASURES, dates, failure ?? plan?.weeks.map(loadOf) ?? []));
    if (!failure && leftOut.length > 0) table.push([name, 'Left out', ...dates.map(() => leftOut[0])]);
    yield 1;
  }
  return table;
}

/** What holds for the whole call is said once, with its first line. */
export function* outlookTable(plant: RunPlant): Work<Value[][]> {
  const { lines } = plant;
  const table: Value[][] = [['Line', ...Object.values(OUTLOOK_HEADINGS)]];
  for (const line of lines) {
    const outlook = outlookOf(line);
    const cells = line.failure ? failed(OUTLOOK_HEADINGS, line.failure) : cellsOf(OUTLOOK_HEADINGS, outlook);
    table.push([
      line.name,
      ...cells.slice(0, -1),
      joined([outlook.notes, ...(line === lines[0] ? plantNotes(plant) : [])]),
    ]);
    yield 1;
  }
  return table;
}

type Weeks<Key extends string> = readonly Partial<Record<Key, number>>[] | Problem;

export function itemWeeksOf(
  { items, members, idle, leftOut, failure, plan }: RunLine,
  dates: readonly number[],
): { row: Identity; weeks: Weeks<keyof typeof ITEM_MEASURES> }[] {
  const known = new Map<number, Weeks<keyof typeof ITEM_MEASURES>>();
  members.forEach(({ row }, at) => known.set(row.index, plan?.items[at].weeks ?? []));
  for (const { row, onHand } of idle) {
    known.set(
      row.index,
      dates.map(() => (onHand === undefined ? { demand: 0, made: 0 } : idleWeekOf(onHand))),
    );
  }
  for (const problem of leftOut) known.set(problem.row.index, problem);
  return items.map((row) => ({ row, weeks: known.get(row.index) ?? failure ?? [] }));
}

export function measureRows<Key extends string>(
  name: string | number,
  measures: Readonly<Record<Key, string>>,
  dates: readonly number[],
  weeks: Weeks<NoInfer<Key>>,
): Value[][] {
  return (Object.keys(measures) as Key[]).map((key) => [
    name,
    measures[key],
    ...dates.map((_, at) => ('length' in weeks ? finite(weeks[at]?.[key] ?? '') : weeks)),
  ]);
}
