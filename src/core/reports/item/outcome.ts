/** Whether a block of inputs has a plan. The pane asks here, and so do its live sheets, through LOT.CAPTION. */
import type { Cases } from '../../inputs/call/cases';
import { type Input, INPUT } from '../../inputs/catalogue/catalogue';
import type { Cells } from '../../inputs/cells/cell';
import { neededSentence, waitingFor } from '../../inputs/form/asked';
import { isAnswered } from '../../inputs/form/boxes';
import { type BlockReading, isOneItem, readOneItem } from '../../inputs/form/reading';
import { cellProblems, type Values } from '../../inputs/item/values';
import { attempt, invalid, Problem } from '../../problem';
import { allProblems, type Solution, solve } from '../plan/solution';

/** What a range of inputs gives: a solved case, or the reasons why not. */
export interface Outcome {
  readonly cases?: Cases;
  readonly values?: Values;
  readonly solution?: Solution;
  readonly problems: readonly Problem[];
}

const ONE_COLUMN = invalid(
  'The inputs must be labels down one column, with one column of values beside them.',
);

export function outcomeOf(cells: Cells, changes: readonly unknown[]): Outcome {
  const cases = attempt(() => readOneItem(cells, changes));
  if (cases instanceof Problem) return { problems: [cases] };
  if (cases.problems.length > 0) return { cases, problems: cases.problems };
  if (cases.count > 1 || (cases.source.layout !== 'block' && !cases.only)) return { problems: [ONE_COLUMN] };
  const values = cases.valuesAt(0, 0);
  const solution = solve(values);
  return solution instanceof Problem
    ? { cases, values, problems: allProblems(values, solution) }
    : { cases, values, solution, problems: [] };
}

/** A formula takes a blank cost as free. A block that is being filled in has no plan until every needed input is typed. */
export function outcomeOfBlock(
  block: BlockReading,
  cells: Cells,
  changes: readonly unknown[],
): Outcome & { readonly needed: readonly Input[] } {
  const needed = waitingFor(block);
  if (!isOneItem(block) || needed.length === 0) return { needed, ...outcomeOf(cells, changes) };
  // A rate per hour lacks Hours per day only until the shifts that are asked for are typed.
  const isAskedFor = ({ input: key }: Problem): boolean =>
    needed.some(
      (input) =>
        input.key === key ||
        (input.measure === 'working time' &&
          key === INPUT.hoursPerDay.key &&
          !isAnswered(block, INPUT.hoursPerDay)),
    );
  const wrongCells = cellProblems(block.values).filter((problem) => !isAskedFor(problem));
  return { needed, problems: [...wrongCells, invalid(neededSentence(needed), needed[0].key)] };
}
