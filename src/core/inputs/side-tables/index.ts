/** The one list of side tables. Each has a row in the catalogue too, which gives it its label. */
import type { Phrase } from '../../phrase';
import { invalid, Problem } from '../../problem';
import { list, quote } from '../../words';
import { type Input, type InputKey, isSideTable } from '../catalogue/catalogue';
import type { MarkFinder } from '../cells/quantity';
import { keyOf } from '../cells/tokens';
import type { SideTables } from '../item/case';
import type { TablePart } from '../ranges/changes';
import type { Field } from '../ranges/field';
import { DEMAND_HISTORY, FORECAST, ORDERS } from './demand';
import { type History, PAST_LOTS } from './history';
import { HOLIDAYS } from './holidays';
import { CALENDAR, CHANGEOVERS, FIRM_RUNS, RUNNING_NOW } from './line';
import { PRICE_BREAKS } from './price-breaks';
import { RANGES } from './ranges';
import { partsOf, type SideTable } from './side-table';

const SIDE_TABLES = {
  defectHistory: PAST_LOTS,
  holidays: HOLIDAYS,
  ranges: RANGES,
  priceBreaks: PRICE_BREAKS,
  forecast: FORECAST,
  orders: ORDERS,
  firmRuns: FIRM_RUNS,
  changeovers: CHANGEOVERS,
  calendar: CALENDAR,
  runningNow: RUNNING_NOW,
  demandHistory: DEMAND_HISTORY,
} satisfies Partial<Record<InputKey, SideTable<unknown>>>;

type SideTableKey = keyof typeof SIDE_TABLES;
type ContentsOf<Key extends SideTableKey> = ReturnType<(typeof SIDE_TABLES)[Key]['read']>;

function sideTableOf({ key }: Input): SideTable<unknown> {
  return SIDE_TABLES[key as SideTableKey];
}

function unknownPart(input: Input, parts: readonly TablePart[]): Problem | undefined {
  const known = sideTableOf(input).parts ?? [];
  const unknown = parts.find(
    ({ table, part }) => table === input && !known.some((name) => keyOf(name) === keyOf(part)),
  );
  const mend = known.length > 0 ? `Use ${list(known, 'or')}.` : 'Give only its range.';
  return unknown && invalid(`${input.label} has nothing called ${quote(unknown.part)}. ${mend}`, input.key);
}

/**
 * Reads the side tables among a call's changes. One that cannot be read is a problem of the whole call, unless its
 * input is read on demand: then the problem stands in its place, and fails only what looks at that table.
 */
export function readSideTables(
  changes: readonly Field[],
  parts: readonly TablePart[],
  mark: MarkFinder,
): { sideTables: SideTables; problems: Problem[] } {
  const sideTables: Partial<Record<InputKey, unknown>> = {};
  const problems: Problem[] = [];
  for (const field of changes.filter(({ input }) => isSideTable(input))) {
    const { input } = field;
    const isRepeated = changes.some((other) => other !== field && other.input === input);
    const contents = isRepeated
      ? invalid(`${input.label} is given twice. Keep one range.`, input.key)
      : (unknownPart(input, parts) ?? sideTableOf(input).read(field, mark, partsOf(parts, input)));
    if (!(contents instanceof Problem) || input.isOnDemand) sideTables[input.key] = contents;
    else if (!problems.some((problem) => problem.input === input.key)) problems.push(contents);
  }
  return { sideTables: sideTables as SideTables, problems };
}

/** What a side table of a case or a call holds, or why it could not be read. Nothing if it is not given. */
export function sideTableIn<Key extends SideTableKey>(
  { sideTables }: { readonly sideTables: SideTables },
  key: Key,
): ContentsOf<Key> | undefined {
  return sideTables[key] as ContentsOf<Key> | undefined;
}

/** Past lots that cannot be read fail the whole call, so no problem ever stands in their place. */
export function pastLotsIn(holder: { readonly sideTables: SideTables }): History | undefined {
  return sideTableIn(holder, 'defectHistory') as History | undefined;
}

/** What CHECK says of a side table. Nothing if it could not be read, or if there is nothing to say. */
export function describeSideTable(
  sideTables: SideTables,
  input: Input,
): { readonly summary: string; readonly details: readonly Phrase[] } | undefined {
  const contents = sideTables[input.key];
  return contents && !(contents instanceof Problem) ? sideTableOf(input).describe?.(contents) : undefined;
}
