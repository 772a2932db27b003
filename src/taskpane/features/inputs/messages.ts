/** Decides which message stands beside which box of the form. */
import { limitsBrokenByPin } from '../../../core/analysis/comparisons';
import { whyIdle } from '../../../core/analysis/what-if';
import { CELL_INPUTS, type Input, INPUT, INPUTS } from '../../../core/inputs/catalogue/catalogue';
import { rowFor } from '../../../core/inputs/form/boxes';
import { wayGiven } from '../../../core/inputs/form/own-units';
import { entryOf, valueIn } from '../../../core/inputs/form/reading';
import { shareABox } from '../../../core/inputs/item/rivals';
import { valueOf } from '../../../core/inputs/item/values';
import { inWords } from '../../../core/phrase';
import type { Problem } from '../../../core/problem';
import { isPercentFormat } from '../../base/content';
import { hasNoZero } from '../../block/form/box-text';
import { cellOf, type Inputs } from '../../block/inputs';
import { misleadingFormats } from '../../block/open-inputs';
import { pinWarning } from '../../block/sentences';
import { openPointsOf } from '../../matches/open-points';

function concerns({ input: key }: Problem, input: Input): boolean {
  return INPUTS.some((way) => way.key === key && shareABox(way, input));
}

/** Whether a question about the cells or their labels waits for an answer. */
export function isAsking({ doubts, cases, values }: Inputs): boolean {
  const { questions = [], lost = [] } = cases && values ? openPointsOf(cases) : {};
  return doubts.length + questions.length + lost.length > 0;
}

/** The problems that still need a message, because neither a question nor "Still needed" covers them. */
function untold(inputs: Inputs): Problem[] {
  const { problems, needed } = inputs;
  if (isAsking(inputs)) return [];
  return problems.filter((problem) => !needed.some((input) => concerns(problem, input)));
}

export function problemBeside(inputs: Inputs, input: Input): Problem | undefined {
  // A wrong Working week, for example, does not stop the plan, but its box should still say so.
  const fault = inputs.values?.faults.find(
    ({ entry, problem }) => shareABox(entry.input, input) && concerns(problem, input),
  );
  return untold(inputs).find((problem) => concerns(problem, input)) ?? fault?.problem;
}

/** The text under a box. Its figures are as they would be typed there, so a share of 0.025 is 2.5. */
export function errorBeside(inputs: Inputs, input: Input): string | undefined {
  const problem = problemBeside(inputs, input);
  return problem && inWords(problem.phrase, 'box');
}

/** Sorts the problems that no shown box displays: into further boxes to show, and problems that have no box. */
export function problemsApart(inputs: Inputs, shown: readonly Input[]): { boxes: Input[]; loose: Problem[] } {
  const left = untold(inputs).filter((problem) => !shown.some((input) => concerns(problem, input)));
  const boxes = CELL_INPUTS.filter(({ key }) => left.some(({ input }) => input === key));
  return { boxes, loose: left.filter((problem) => !boxes.some((input) => concerns(problem, input))) };
}

/** Says where a box holds something that is read otherwise than it looks, or that does not do what it seems to. */
export function warningBeside(inputs: Inputs, input: Input): string | undefined {
  if (hasNoZero(input) && valueIn(rowFor(inputs, input)) === 0) {
    return `A 0 is read as an empty cell${input === INPUT.daysPerYear ? ', so the year has 365 days' : ''}.`;
  }
  const misleading = misleadingFormats(inputs).find((row) => row.input === input);
  if (misleading) return misleading.text;
  if (!inputs.solution) return scaleWarning(inputs, input);
  const { values, plan } = inputs.solution;
  const way = wayGiven(values, input);
  const isInClash = limitsBrokenByPin(plan).some((limit) =>
    [INPUT[limit], INPUT.fixedLotSize].includes(input),
  );
  if (isInClash) return `${pinWarning(inputs.solution)} Clear Fixed lot size to keep within the limits.`;
  return (
    (valueOf(values, way) !== 0 && whyIdle({ values, item: plan.item }, way)) || scaleWarning(inputs, input)
  );
}

function scaleWarning(inputs: Inputs, input: Input): string | undefined {
  const row = rowFor(inputs, input);
  const isBareNumber = row?.unit.percent && typeof valueIn(row) === 'number' && valueIn(row) !== 0;
  if (!isBareNumber || isPercentFormat(cellOf(inputs, row).format)) return undefined;
  return entryOf(inputs, row).amount === valueIn(row)
    ? 'The label says %, but the cell is not formatted as a percentage. It is read as a fraction: 0.3 is 30%.'
    : undefined;
}
