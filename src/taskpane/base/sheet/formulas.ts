/** The LOT. formulas that the pane writes. No text of the user's goes into one, but for a sheet's quoted name. */
import type { Topic } from '../../../core/reports/captions/caption';
import { RESULT, type Result } from '../../../core/reports/plan/results';
import { absolute, type Area } from '../area';
import { Formula } from '../content';

/** A change in a formula: an input's name with a reference to its values, or both arguments as ready text. */
export type ChangeInFormula = readonly [name: string, reference: string] | string;

export function asArguments(changes: readonly ChangeInFormula[]): string {
  return changes
    .map((change) => (typeof change === 'string' ? `,${change}` : `,"${change[0]}",${change[1]}`))
    .join('');
}

export function resultFormula(
  result: Result,
  inputsName: string,
  changes: readonly ChangeInFormula[] = [],
): Formula {
  const pairs = asArguments(changes);
  if (result === RESULT.lotSize) return new Formula(`LOT.OPTQ(${inputsName}${pairs})`);
  if (result === RESULT.installments) return new Formula(`LOT.OPTN(${inputsName}${pairs})`);
  if (result === RESULT.cost) return new Formula(`LOT.EXPECTEDCOST(${inputsName}${pairs && `,0,0${pairs}`})`);
  return new Formula(`LOT.RESULT(${inputsName},"${result.label}"${pairs})`);
}

/** An expression for a named range in which blank cells are "". Excel may otherwise pass them to a function as 0. */
export function keepingBlanks(name: string): string {
  return `IF(${name}="","",${name})`;
}

/** An expression for the text on a topic. It gives `otherwise` if the call fails, as it does without the add-in. */
export function captionOf(
  name: string,
  topic: Topic | `Inputs in ${number} rows`,
  otherwise = '',
  changes: readonly ChangeInFormula[] = [],
): string {
  return `IFERROR(LOT.CAPTION(${keepingBlanks(name)},"${topic}",FIXED(1000)${asArguments(changes)}),"${otherwise}")`;
}

export const UNKNOWN_REASON =
  'A cell shows an error. Check that the add-in is running, that nothing blocks the results, and that the inputs can give this result.';

/**
 * Empty while no cell of `watched` fails, and then the reason as text, which Excel for Mac may not show with the error.
 * `inputs` and `changes` are the arguments of the formula that is watched.
 */
export function reasonFormula(
  watched: Area,
  inputs: string,
  changes: readonly ChangeInFormula[] = [],
  otherwise = UNKNOWN_REASON,
): Formula {
  const hasFailed = `SUMPRODUCT(--ISERROR(${absolute(watched)}))>0`;
  const firstProblem = `VLOOKUP("Problem",LOT.CHECK(${inputs}${asArguments(changes)}),3,FALSE)`;
  return new Formula(`IF(${hasFailed},IFERROR("No plan: "&${firstProblem},"${otherwise}"),"")`);
}
