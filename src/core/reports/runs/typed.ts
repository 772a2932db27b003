/** The run plan for a program. */
import { checkCall, readCasesInSteps } from '../../inputs/call/cases';
import { nameOrNumber } from '../../inputs/call/identity';
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { FOR_A_RUN_PLAN } from '../../inputs/catalogue/purposes';
import { invalid, orThrow } from '../../problem';
import type { ItemWeek } from '../../runs/run-plan';
import type { Work } from '../../work';
import { readItems } from '../line/listed-items';
import type { StockCall } from '../reorder/reading';
import { stockCallOfList } from '../reorder/typed';
import { readSpan, weekDatesOf } from './horizon';
import { joined, plantNotes } from './notes';
import { changesOf, type RunOptions } from './options';
import type { RunLine, RunPlant } from './plant';
import { plantOfCall } from './reading';
import { idleWeekOf, loadOf, type Outlook, outlookOf, type Run, runsOf, type WeekLoad } from './results';
import { planPlant } from './search';

/** The results of LOT.RUNS, LOT.MPS, LOT.LOADS and LOT.OUTLOOK. Dates are Excel's serial numbers. */
export interface PlantRuns {
  /** The first date of each week. */
  weeks: number[];
  /** In the order of their names. */
  lines: LineRuns[];
  /** What was assumed in reading the side tables. */
  notes: string;
}

interface LineRuns extends Outlook {
  /** Empty for the items that name no line. */
  line: string;
  /** In order of time. */
  runs: Run[];
  /** One for each week. It is empty if the line has neither demand nor a calendar. */
  loads: WeekLoad[];
  /** In the order given. One without a name has its number, from 1. */
  items: { item: string | number; weeks: ItemWeek[] }[];
  /** The items whose inputs are wrong. The plan has no run for them. */
  leftOut: { item: string | number; message: string }[];
}

const NO_ON_HAND = invalid(
  'No item has onHand, and a run plan starts from each item’s stock. If there is none, give 0.',
  INPUT.onHand.key,
  'missing inputs',
);

/** Reads a program's items and options. Nothing is searched yet. */
export function* readListedPlant(list: unknown, options: RunOptions): Work<RunPlant> {
  const tables = yield* readCasesInSteps(null, changesOf(options), FOR_A_RUN_PLAN);
  checkCall(tables);
  const span = readSpan(options.startDate, options.weeks);
  const items = yield* readItems(list, FOR_A_RUN_PLAN, options.changes);
  if (!items.some(({ values }) => values().labelled.includes(INPUT.onHand))) {
    orThrow(NO_ON_HAND);
  }
  const familyOf = ({ index }: PlantItem): string => items[index].family;
  const readStock = (): Work<StockCall> => stockCallOfList(list, options);
  return yield* plantOfCall(
    { items, bareRows: [], sideTables: tables.sideTables, familyOf, readStock },
    span,
  );
}

export function* plantRunsOf(list: unknown, options: RunOptions): Work<PlantRuns> {
  const read = yield* readListedPlant(list, options);
  for (const { failure } of read.lines) orThrow(failure);
  const plant = yield* planPlant(read);
  const weeks = weekDatesOf(plant);
  return {
    weeks,
    lines: plant.lines.map((line) => lineRunsOf(line, weeks)),
    notes: joined(plantNotes(plant)),
  };
}

/** Every figure is a copy, since the plan itself is shared with later calls. */
function lineRunsOf(line: RunLine, dates: readonly number[]): LineRuns {
  const { members, idle, leftOut, plan } = line;
  const items = [
    ...members.map(({ row }, at) => ({ row, weeks: plan!.items[at].weeks.map((week) => ({ ...week })) })),
    ...idle.map(({ row, onHand = 0 }) => ({ row, weeks: dates.map(() => idleWeekOf(onHand)) })),
  ];
  return {
    line: line.name,
    ...outlookOf(line),
    runs: runsOf(line),
    loads: plan?.weeks.map(loadOf) ?? [],
    items: items
      .sort((a, b) => a.row.index - b.row.index)
      .map(({ row, weeks }) => ({ item: nameOrNumber(row), weeks })),
    leftOut: leftOut.map(({ row, message }) => ({ item: nameOrNumber(row), message })),
  };
}
