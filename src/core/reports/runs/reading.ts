/** From a call's cells to the typed problem of each line. Nothing is searched yet. */
import { CAPS, checkCap } from '../../caps';
import { type Cases, textAt } from '../../inputs/call/cases';
import { commonestSpelling, itemReader, plantFrom, type PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { FOR_A_REORDER_POINT } from '../../inputs/catalogue/purposes';
import type { SideTables } from '../../inputs/item/case';
import { withUnitOfPlan } from '../../inputs/item/unit-of-plan';
import { valueOf, type Values } from '../../inputs/item/values';
import { orThrow } from '../../problem';
import { estimateRunCount } from '../../runs';
import { quote } from '../../words';
import { andThen, type Work } from '../../work';
import { checkedLines, linesOf } from '../line/lines';
import { noLineNotes } from '../line/notes';
import { repeatsIn } from '../line/repeats';
import { rangeNotes } from '../plan/range-notes';
import { markedAsDoubt } from '../reorder/doubt-warning';
import { type StockCall, stockCallOf } from '../reorder/reading';
import { columnCautions } from './cautions';
import { demandOfPlant } from './demand';
import { horizonOf, type Span } from './horizon';
import { hasWork, type PlantTables, readRunLine } from './line';
import { lineTablesOf } from './line-tables';
import { missingForRuns } from './needs';
import { sortedByName } from './order';
import type { RunLine, RunPlant } from './plant';
import { safetyFinder, targetsOf } from './safety-stocks';

/** The rows of a call with its side tables, whether they come from cells or from a program. */
export interface RunCall {
  readonly items: readonly PlantItem[];
  /** Rows that have a name and no figures. One is an item if it has stock or work, and a heading otherwise. */
  readonly bareRows: readonly PlantItem[];
  readonly sideTables: SideTables;
  readonly familyOf: (row: PlantItem) => string;
  /** Reads the same rows for their reorder points. */
  readonly readStock: () => Work<StockCall>;
}

/** `cases` must have been read for a run plan. It ends the call if that is wrong as a whole, or is over a cap. */
export function* readRunPlant(cases: Cases, span: Span): Work<RunPlant> {
  const plant = yield* plantOfCall(yield* runCallOf(cases), span);
  const planned = new Set(plant.lines.flatMap(({ items }) => items.map(({ index }) => index)));
  const skipped: Cases['skipped'] = (row, column) =>
    planned.has(row * cases.columns + column) ? undefined : cases.skipped(row, column);
  return {
    ...plant,
    lines: plant.lines.map((line) => ({
      ...line,
      notes: [...line.notes, ...noLineNotes(plant.lines, line)],
    })),
    notes: [...plant.notes, ...rangeNotes({ ...cases, skipped }), ...columnCautions(cases)],
  };
}

export function* runCallOf(cases: Cases): Work<RunCall> {
  orThrow(cases.problems[0] ?? missingForRuns(cases)[0]);
  const items = (yield* linesOf(cases)).flatMap((line) => line.items);
  const keys = new Set(items.map(({ key }) => key));
  const itemAt = itemReader(cases);
  const bareRows: PlantItem[] = [];
  for (let row = 0; cases.source.layout === 'table' && row < cases.rows; row++) {
    const skip = cases.skipped(row, 0);
    const item = skip === 'heading' || skip === 'no figures' ? itemAt(row, 0) : undefined;
    if (item?.key !== undefined && !keys.has(item.key)) bareRows.push(item);
    yield 0;
  }
  const familyOf = ({ index }: PlantItem): string =>
    textAt(cases, INPUT.family, Math.floor(index / cases.columns), index % cases.columns) ?? '';
  const readStock = (): Work<StockCall> => andThen(cases.readFor(FOR_A_REORDER_POINT), stockCallOf);
  return { items, bareRows, sideTables: cases.sideTables, familyOf, readStock };
}

export function* plantOfCall(call: RunCall, span: Span): Work<RunPlant> {
  const { sideTables, familyOf } = call;
  const { startDate } = span;
  const rows = [...call.items, ...call.bareRows].sort((a, b) => a.index - b.index).map(withValuesKept);
  const demand = orThrow(demandOfPlant(sideTables, rows, startDate));
  yield 0;
  const lineRows = rows.map((row) => ({ row, family: familyOf(row) }));
  const lineTables = orThrow(lineTablesOf(sideTables, lineRows, startDate));
  const horizon = horizonOf(span, demand.endDate);
  const targets = yield* targetsOf(rows, call.readStock);
  const shared = {
    ...horizon,
    demand,
    lineTables,
    familyOf,
    hasChangeovers: Boolean(sideTables.changeovers),
    safetyOf: safetyFinder(targets),
  };

  const bare = new Set(call.bareRows.map(({ index }) => index));
  const isItem = (row: PlantItem): boolean =>
    !bare.has(row.index) || valueOf(row.values(), INPUT.onHand) !== 0 || hasWork(row, shared);
  const groups = checkedLines(plantFrom(rows.filter(isItem))).map(({ items }) => ({
    name: commonestSpelling(items.map(({ line }) => line)),
    items,
  }));
  const tables: PlantTables = { ...shared, repeats: repeatsIn(groups, () => true) };
  const lines: RunLine[] = [];
  for (const group of sortedByName(groups, ({ name }) => name)) {
    const line = yield* readRunLine(group, tables);
    yield 0;
    checkRunCount(line);
    lines.push(line);
  }
  const doubts = {
    demand: demand.doubts.map(markedAsDoubt),
    safety: targets?.warning() ?? [],
  };
  return { ...horizon, lines, doubts, notes: [...demand.notes, ...lineTables.notes] };
}

/** A run plan looks at each row several times, and has few enough rows to keep their values. */
function withValuesKept(row: PlantItem): PlantItem {
  let values: Values | undefined;
  return { ...row, values: () => (values ??= withUnitOfPlan(row.values())) };
}

function checkRunCount({ name, runProblem }: RunLine): void {
  const count = runProblem ? Math.ceil(estimateRunCount(runProblem)) : 0;
  const mend = 'Plan fewer weeks, or allow larger lots.';
  checkCap(count, CAPS.runsOnALine, `runs on ${name ? quote(name) : 'one line'}`, mend);
}
