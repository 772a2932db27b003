/** What to ask for, and which cell to point at, when an item of a table has no plan. */
import type { Cases } from '../../core/inputs/call/cases';
import { type Input, INPUTS } from '../../core/inputs/catalogue/catalogue';
import { setSameThing } from '../../core/inputs/item/rivals';
import { isGiven } from '../../core/inputs/questions/coverage';
import { inWords } from '../../core/phrase';
import type { Problem } from '../../core/problem';
import { list } from '../../core/words';
import { show, WHOLE } from '../base/format';
import type { ReadableTable } from './item-table';
import { withSheetRows } from './sheet-rows';

/** An input that no column gives, and without which some items have no plan. */
export interface Need {
  readonly input: Input;
  readonly reason: string;
}

function inputOf({ input }: Problem): Input | undefined {
  return INPUTS.find(({ key }) => key === input);
}

/** The input that a problem asks for, if nothing gives it. */
export function needOf({ fields, otherFields }: Cases, problem: Problem): Need | undefined {
  const input = problem.kind === 'invalid' ? inputOf(problem) : undefined;
  if (!input || isGiven([...fields, ...otherFields], input)) return undefined;
  // The question has a box for the input.
  return { input, reason: inWords(problem.phrase, 'box') };
}

/** A problem in the pane's words. If the value to mend holds for every item, its figures are those of its box. */
export function problemWords(
  table: Pick<ReadableTable, 'cases' | 'site' | 'sideTables'>,
  problem: Problem,
): string {
  const isShared = table.cases.fields.some(
    ({ input, position }) => position < 0 && input.key === problem.input,
  );
  return withSheetRows(table, problem.phrase, isShared ? 'box' : 'pane');
}

/** The column of the table that holds the cell to mend, or else its first. */
export function columnToMend({ fields }: Cases, problem: Problem): number {
  const input = inputOf(problem);
  const own = fields.filter(({ position }) => position >= 0);
  const field =
    own.find((other) => other.input === input) ??
    own.find((other) => input && setSameThing(other.input, input));
  return field?.position ?? 0;
}

const MOST_NAMED = 3;

/** "Cap, Lid and Tub", or "Cap, Lid and 40 more". */
export function someNames(names: readonly string[]): string {
  const shown = names.length > MOST_NAMED ? names.slice(0, MOST_NAMED - 1) : names;
  return list(shown === names ? names : [...shown, `${show(names.length - shown.length, WHOLE)} more`]);
}
