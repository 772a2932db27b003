/** The inputs that the Stock view asks for, and where each of them comes from. */
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { isBlank } from '../../../core/inputs/cells/cell';
import { someCell } from '../../../core/inputs/cells/series';
import type { Field } from '../../../core/inputs/ranges/field';
import { missingForReorder } from '../../../core/reports/reorder/needs';
import { quote } from '../../../core/words';
import { lacksUnit } from '../../matches/match-units';
import { isAimed, type ListedChange, type MatchList } from '../../matches/matches';
import { meaningsOf } from '../../table/columns/bold-guess';
import type { ReadableTable } from '../../table/item-table';
import { type Need, needOf } from '../../table/row-problems';
import { sharedChanges } from '../../table/shared-inputs';

const A_TARGET = 'a target';
const A_SPREAD = 'your past sales';

/** What to ask for, by the input that a call lacks. */
const ASKED = new Map<string | undefined, string>([
  [INPUT.fillRate.key, A_TARGET],
  [INPUT.serviceLevel.key, A_TARGET],
  [INPUT.leadTime.key, 'a lead time'],
  [INPUT.demandDeviation.key, A_SPREAD],
  [INPUT.demandHistory.key, A_SPREAD],
]);

export interface Lacks {
  /** What the view's own boxes ask for, in words. */
  readonly asked: readonly string[];
  readonly lacksTarget: boolean;
  /** What the items' lots lack, such as a Setup cost. */
  readonly needs: readonly Need[];
  /** The columns whose unit of time must be asked for. */
  readonly unitless: readonly Field[];
  readonly isComplete: boolean;
}

export function lacksOf(cases: Cases): Lacks {
  const missing = missingForReorder(cases);
  const asked = [...new Set(missing.flatMap(({ input }) => ASKED.get(input) ?? []))];
  const unitless = cases.fields.filter(lacksUnit);
  return {
    asked,
    unitless,
    lacksTarget: asked.includes(A_TARGET),
    needs: missing.flatMap((problem) => (ASKED.has(problem.input) ? [] : (needOf(cases, problem) ?? []))),
    isComplete: missing.length + unitless.length === 0,
  };
}

/** The value that is stored for every item. */
export function storedFor(matches: MatchList | undefined, input: Input): ListedChange | undefined {
  return sharedChanges(matches).findLast((change) => change.input === input && !isAimed(change.name));
}

/** The stored values that are for some items only, such as "Fill rate @ Line 2". */
export function exceptionsTo(matches: MatchList | undefined, inputs: readonly Input[]): ListedChange[] {
  return sharedChanges(matches).filter(({ input, name }) => input && inputs.includes(input) && isAimed(name));
}

export function columnFor({ fields }: Cases, input: Input): Field | undefined {
  return fields.find((field) => field.input === input && field.position >= 0);
}

/** The heading of a column that seems to hold the input, and that nothing reads. */
export function unusedColumnFor({ source }: Cases, input: Input): string | undefined {
  return [...source.ignored, ...source.unmatched].find(({ label }) => meaningsOf(label)[0] === input)?.label;
}

/** A warning if every item has a deviation, so that none takes it from the history that is attached. */
export function unusedHistory({ cases, matches, sideTables }: ReadableTable): string | undefined {
  if (!sideTables.demandHistory?.values) return undefined;
  const effect = 'so your past sales only test the result, and no longer say how much demand varies';
  if (storedFor(matches, INPUT.demandDeviation)) {
    return `One Demand deviation holds for every item, ${effect}.`;
  }
  const column = columnFor(cases, INPUT.demandDeviation);
  return column && !someCell(column, (cell, row) => (isBlank(cell) || cell === 0) && !cases.skipped(row, 0))
    ? `The column ${quote(column.label)} is filled for every item, ${effect}. Clear it where the sales should count.`
    : undefined;
}
