/** From the rows of one line to its typed problem. A wrong row is left out, and the rest are planned. */
import type { Group, PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { valueOf, valueOrProblem } from '../../inputs/item/values';
import { invalid, Problem } from '../../problem';
import { meanDemandOn } from '../../runs';
import type { Work } from '../../work';
import { RowProblem } from '../line/naming';
import { hasDemand } from '../line/reading';
import { type Repeats, showRepeat } from '../line/repeats';
import { lineCautions } from './cautions';
import type { PlantDemand } from './demand';
import { type ReadItem, readItem } from './item';
import type { LineTables } from './line-tables';
import { stopNotes } from './line-tables/other-hours';
import { sortedByName } from './order';
import type { Horizon, IdleItem, RunLine } from './plant';
import { type SafetyFinder, safetyNotes, withoutSafetyAmong } from './safety-stocks';
import { workingTimeOf, wrongSettingIn } from './working-time';

/** What all the lines of a call share. */
export interface PlantTables extends Horizon {
  readonly demand: PlantDemand;
  readonly lineTables: LineTables;
  readonly hasChangeovers: boolean;
  readonly safetyOf: SafetyFinder;
  readonly repeats: Repeats;
  readonly familyOf: (row: PlantItem) => string;
}

/** Whether there is anything to make. A backlog is demand too, and so may be a cell that cannot be read. */
export function hasWork(row: PlantItem, tables: Omit<PlantTables, 'repeats'>): boolean {
  const { startDate, endDate } = tables;
  const values = row.values();
  if (hasDemand(values) || valueOf(values, INPUT.onHand) < 0 || tables.lineTables.hasFirmRun(row)) {
    return true;
  }
  const dated = tables.demand.of(row);
  return (
    dated instanceof Problem ||
    dated.orders.some(({ date, quantity }) => quantity > 0 && date < endDate) ||
    dated.forecast.some(({ from, until, quantity }) => quantity > 0 && from < endDate && until > startDate)
  );
}

export function* readRunLine(line: Group, tables: PlantTables): Work<RunLine> {
  const { busy, idle, leftOut } = yield* sortRows(line.items, tables);
  const unplanned = { ...line, members: [], idle, leftOut, withoutSafety: [], notes: [] };
  if (busy.length === 0 && leftOut.length > 0) return { ...unplanned, failure: leftOut[0] };
  const others = line.items.filter((row) => !busy.includes(row) && !wrongSettingIn(row.values()));
  const time = yield* workingTimeOf(busy, others, tables);
  if (time instanceof Problem) return busy.length > 0 ? { ...unplanned, failure: time } : unplanned;

  const { calendar } = time;
  const { hoursPerDay } = calendar;
  const setting = {
    hoursPerDay,
    meanDemandOf: meanDemandOn(calendar),
    hasChangeovers: tables.hasChangeovers,
    safetyOf: tables.safetyOf,
  };
  const read: ReadItem[] = [];
  for (const each of time.rows) {
    const dated = tables.demand.of(each.row);
    const item = dated instanceof Problem ? dated : readItem(each, dated, setting);
    if (item instanceof Problem) leftOut.push(new RowProblem(each.row, item));
    else read.push(item);
    yield 0;
  }
  leftOut.sort((a, b) => a.row.index - b.row.index);
  if (read.length === 0 && leftOut.length > 0) return { ...unplanned, failure: leftOut[0] };

  // Items without a name take their places by their figures.
  const members = sortedByName(read, ({ row, ...figures }) => row.name ?? JSON.stringify(figures)).map(
    (member) => ({ ...member, family: tables.familyOf(member.row) }),
  );
  const parts = tables.lineTables.forLine(line, members, hoursPerDay);
  if (parts instanceof Problem) return { ...unplanned, failure: parts };
  const { changeovers, firstChangeovers, firmRuns, otherHours } = parts;
  const runProblem = {
    calendar: { ...calendar, otherHours },
    items: members.map(({ item }, at) => ({ ...item, firstChangeover: firstChangeovers[at] })),
    changeovers,
    firmRuns,
  };
  return {
    ...unplanned,
    members: members.map(({ row, unit }) => ({ row, unit })),
    withoutSafety: withoutSafetyAmong(members),
    notes: [
      ...tables.demand.notesOn(line.items),
      ...safetyNotes(members),
      ...stopNotes(otherHours, tables),
      ...lineCautions(members, runProblem),
      ...parts.notes,
      ...time.notes,
    ],
    runProblem,
  };
}

/** Tells the rows that have work from those that have none, and from those that are wrong whatever the line's hours. */
function* sortRows(
  rows: readonly PlantItem[],
  tables: PlantTables,
): Work<{ busy: PlantItem[]; idle: IdleItem[]; leftOut: RowProblem[] }> {
  const [busy, idle, leftOut]: [PlantItem[], IdleItem[], RowProblem[]] = [[], [], []];
  // A cell that is wrong in every row may come from a change, and then it fails the line and blames no row.
  const isWrongInAll = rows.every((row) => wrongSettingIn(row.values()));
  for (const row of rows) {
    const repeated = tables.repeats.get(row.key ?? '');
    const wrong = isWrongInAll ? undefined : wrongSettingIn(row.values());
    if (repeated?.some((each) => hasWork(each, tables))) {
      const problem = invalid(`${showRepeat(repeated)}. Keep one row for each item.`, INPUT.item.key);
      leftOut.push(new RowProblem(row, problem));
    } else if (!hasWork(row, tables)) {
      const onHand = valueOrProblem(row.values(), INPUT.onHand);
      idle.push({ row, onHand: onHand instanceof Problem ? undefined : onHand });
    } else if (wrong) leftOut.push(new RowProblem(row, wrong));
    else busy.push(row);
    yield 0;
  }
  return { busy, idle, leftOut };
}
