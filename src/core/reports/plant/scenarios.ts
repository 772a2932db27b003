/** The scenarios of LOT.COMPARE: the names of changes down the first column, and a named column of values for each. */
import { CAPS, checkCap } from '../../caps';
import { type Cells, isBlank, isEmpty, showCell, toCells, unwrap } from '../../inputs/cells/cell';
import { bracketed, IGNORE } from '../../inputs/cells/change-text';
import { isNumber } from '../../inputs/cells/numbers';
import { keyOf } from '../../inputs/cells/tokens';
import { replacementFor } from '../../inputs/item/change';
import { inputNamed } from '../../inputs/labels/labels';
import { isChangeName } from '../../inputs/ranges/changes';
import { investmentIn, isInvestment, scenarioLayoutOf } from '../../inputs/ranges/scenario-layout';
import { attempt, invalid, type Problem, refuse } from '../../problem';
import { list } from '../../words';
import { listChanges, type ListedChange } from './change-list';

export interface Scenario {
  readonly name: string;
  /** Its own changes, or why they cannot be read. */
  readonly changes: readonly ListedChange[] | Problem;
  /** What it costs to bring about. It is 0 if that is not given. */
  readonly investment: number | Problem;
  readonly notes: readonly string[];
}

const LAYOUT =
  'Give a range with the names of changes down its first column, and a column of values under each scenario’s name.';

/** It ends the call if the range is no table of scenarios. A scenario that is wrong carries its own problem. */
export function readScenarios(argument: unknown): Scenario[] {
  const cells = toCells(argument).map((row) => row.map(unwrap));
  const { top, columns } = scenarioLayoutOf(cells);
  if (columns.length === 0) refuse(`There are no scenarios. ${LAYOUT}`);
  const [header, ...rows] = cells.slice(top);
  if (isChange(header)) refuse(`The scenarios have no names above ${showCell(header[0])}. ${LAYOUT}`);
  if (header.slice(1).some(isChangeName) && !rows.some(([name]) => isChangeName(name))) {
    refuse(`The changes stand along the top of the scenarios. ${LAYOUT} TRANSPOSE turns a range.`);
  }
  checkCap(columns.length, CAPS.scenarios, 'scenarios', 'Compare them in several calls.');
  // Some versions of Excel pass a blank cell as 0. A 0 is known to be typed only if a blank has arrived as a blank.
  const isZeroTyped = cells.some((row) => row.some(isEmpty));
  return columns.map(({ name, column }) => scenarioIn(name, rows, column, isZeroTyped));
}

/** Whether a row gives numbers for a change, and so is no header. */
function isChange([name, ...values]: readonly unknown[]): boolean {
  return (
    (isInvestment(name) || isChangeName(name)) && values.some((cell) => !isBlank(cell) && isNumber(cell))
  );
}

function scenarioIn(name: string, rows: Cells, column: number, isZeroTyped: boolean): Scenario {
  const filled = rows.filter((row) => !(isZeroTyped ? isEmpty : isBlank)(row[column]));
  const others = filled.filter(([label]) => !isInvestment(label));
  const unnamed = others.find(([label]) => isBlank(label));
  const zeros = isZeroTyped
    ? []
    : rows.filter((row) => row[column] === 0 && !isBlank(row[0]) && !isInvestment(row[0]));
  return {
    name,
    changes: unnamed
      ? invalid(
          `The value ${showCell(unnamed[column])} has no change beside it. Name one in the first column.`,
        )
      : attempt(() => listChanges(others.flatMap((row) => [row[0], row[column]]))),
    investment: investmentIn(rows, column),
    notes: zeros.length > 0 ? [zeroNote(zeros)] : [],
  };
}

function zeroNote(rows: Cells): string {
  const names = list(rows.map(([label]) => showCell(label)));
  return `A 0 for ${names} is taken for a blank cell. If you mean 0, type it as text: '0.`;
}

/** Whether a scenario's change takes the place of one of the call. It does so for the same input in any wording. */
function replaces(own: ListedChange, other: ListedChange): boolean {
  if (!own.input || !other.input) return !own.input && !other.input && isSamePart(own, other);
  if (own.isFactor !== other.isFactor || own.target !== other.target) return false;
  if (own.isFactor) return own.input === other.input;
  // A new value goes on top of a match, which still says in what unit the plan is counted.
  if (other.column && !own.column && !other.target) return false;
  return replacementFor([own.input]).dropped.has(other.input);
}

/** Such as "Forecast: Quantity". There may be any number of changes called Ignore. */
function isSamePart({ pair: [name] }: ListedChange, { pair: [other] }: ListedChange): boolean {
  return keyOf(String(name)) === keyOf(String(other)) && keyOf(String(name)) !== keyOf(IGNORE);
}

/** The call's changes that a scenario's own leave in place. */
export function keptOf(ofCall: readonly ListedChange[], own: readonly ListedChange[]): ListedChange[] {
  return ofCall.filter((other) => !own.some((change) => replaces(change, other)));
}

/**
 * The call's changes with those of one scenario. `rivals` read a column in place of one that Base has, such as
 * "High demand". Where such a column is not read, it is set aside, so that it raises no question.
 */
export function withScenario(
  ofCall: readonly ListedChange[],
  own: readonly ListedChange[],
  rivals: readonly ListedChange[],
): ListedChange[] {
  const changes = [...keptOf(ofCall, own), ...own];
  const read = new Set(changes.map(({ column }) => column && keyOf(column)));
  const unread = [...ofCall, ...rivals].flatMap(({ column }) =>
    column && !read.has(keyOf(column)) && !inputNamed(column) ? [IGNORE, bracketed(column)] : [],
  );
  return [...changes, ...listChanges(unread)];
}
