/** A planned line in the user's terms, for the four tables and the library alike. Dates are Excel's serial numbers. */
import { nameOrNumber } from '../../inputs/call/identity';
import { sum } from '../../line/line';
import type { ItemWeek, LineWeek } from '../../runs/run-plan';
import { idleNote, joined, notesOnPlan, notesOnRun, problemNotes, withoutSafetyNotes } from './notes';
import type { RunLine } from './plant';

/** A row of LOT.RUNS. */
export interface Run {
  item: string | number;
  lotSize: number;
  goodUnits: number;
  setupStarts: number;
  runStarts: number;
  lineFree: number;
  /** Absent if the stock outlasts the plan. */
  lastsUntil?: number;
  notes: string;
}

/** A column of LOT.LOADS. */
export interface WeekLoad {
  hours: number;
  running: number;
  changeovers: number;
  load: number;
}

/** A row of LOT.OUTLOOK. */
export interface Outlook {
  runCount: number;
  cost: number;
  costByRule: number;
  changeoverHours: number;
  load: number;
  itemsShort: number;
  /** Absent if no item runs short. */
  firstShort?: number;
  extraHours: number;
  notes: string;
}

export function runsOf({ members, plan }: RunLine): Run[] {
  return (plan?.runs ?? []).map((run) => ({
    item: nameOrNumber(members[run.item].row),
    lotSize: run.lot,
    goodUnits: run.goodUnits,
    setupStarts: run.setupStarts,
    runStarts: run.runStarts,
    lineFree: run.lineFree,
    lastsUntil: run.lastsUntil,
    notes: notesOnRun(run, members[run.item]),
  }));
}

/** An item with no demand keeps its stock in every week. */
export function idleWeekOf(onHand: number): ItemWeek {
  return { demand: 0, made: 0, closingStock: onHand, lowestStock: onHand };
}

export function loadOf({ hours, runningHours, changeoverHours }: Omit<LineWeek, 'firstDate'>): WeekLoad {
  const load = hours > 0 ? (runningHours + changeoverHours) / hours : 0;
  return { hours, running: runningHours, changeovers: changeoverHours, load };
}

export function outlookOf(line: RunLine): Outlook {
  const { plan } = line;
  const { runs = [], weeks = [], items = [] } = plan ?? {};
  const firstShorts = items.flatMap(({ short }) => short.slice(0, 1).map(({ from }) => from));
  const { load } = loadOf({
    hours: sum(weeks, (week) => week.hours),
    runningHours: sum(weeks, (week) => week.runningHours),
    changeoverHours: sum(weeks, (week) => week.changeoverHours),
  });
  return {
    runCount: runs.length,
    cost: plan?.cost ?? 0,
    costByRule: plan?.byRule.cost ?? 0,
    changeoverHours: sum(runs, (run) => run.changeover.hours),
    load,
    itemsShort: firstShorts.length,
    firstShort: firstShorts.length > 0 ? Math.min(...firstShorts) : undefined,
    extraHours: plan?.lack?.hours ?? 0,
    notes: joined([
      ...problemNotes(line),
      ...withoutSafetyNotes(line),
      plan && notesOnPlan(line, plan),
      idleNote(line),
      ...line.notes,
    ]),
  };
}
