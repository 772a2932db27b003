/** Sorts the reasons why a range has no plan by the way in which the user can settle them. */
import type { Cases } from '../../core/inputs/call/cases';
import { INPUT, type Input, type InputKey } from '../../core/inputs/catalogue/catalogue';
import { FOR_ANY_PLAN } from '../../core/inputs/catalogue/purposes';
import { isSameSeries } from '../../core/inputs/cells/series';
import { setSameThing } from '../../core/inputs/item/rivals';
import { missingInputs } from '../../core/inputs/questions/coverage';
import type { Question } from '../../core/inputs/questions/suggestions';
import { isMappedBy, type Mapping } from '../../core/inputs/ranges/mappings';
import type { Problem } from '../../core/problem';

export type LostMatch = Mapping & { readonly input: Input };

export interface OpenPoints {
  /** Rows or columns that may be an input. */
  readonly questions: readonly Question[];
  /** Matches for a label that the range no longer has. */
  readonly lost: readonly LostMatch[];
  /** Inputs that every case needs, and that neither a question nor a lost match is about. */
  readonly missing: readonly Input[];
  /** What has to be mended in the cells. */
  readonly others: readonly Problem[];
}

export function openPointsOf(cases: Cases): OpenPoints {
  const { source, mappings, fields, otherFields, problems } = cases;
  const ofRange = [...source.fields, ...source.unmatched];
  const questions = cases.questions.filter(({ series }) => ofRange.some((own) => isSameSeries(own, series)));
  const lost = mappings.filter(
    (mapping): mapping is LostMatch =>
      mapping.input !== undefined &&
      (FOR_ANY_PLAN.has(mapping.input) || cases.purpose.has(mapping.input)) &&
      !source.fields.some(({ label }) => isMappedBy(label, mapping)),
  );
  const missing = missingInputs(
    [...fields, ...otherFields],
    (field, row, column) => field.position < 0 || !cases.skipped(row, column),
    cases.purpose,
  );
  const isShownElsewhere = (problem: Problem): boolean =>
    problem.code === 'lost mapping' ||
    problem.code === 'missing inputs' ||
    // If the range has labels but none is known, saying what is missing helps more.
    (problem.code === 'no labels' && source.unmatched.length > 0) ||
    questions.some((question) => question.problem === problem);
  const isAskedFor = (input: Input): boolean =>
    lost.some((mapping) => setSameThing(mapping.input, input)) ||
    questions.some(
      ({ problem }) => problem.input !== undefined && setSameThing(INPUT[problem.input as InputKey], input),
    );
  return {
    questions,
    lost,
    missing: missing.filter((input) => !isAskedFor(input)),
    others: problems.filter((problem) => !isShownElsewhere(problem)),
  };
}
