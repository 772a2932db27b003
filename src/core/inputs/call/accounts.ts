/** Says what became of each labelled row or column of a range, so that no number is dropped without a word. */
import { FOR_A_REORDER_POINT } from '../catalogue/purposes';
import { isNumber } from '../cells/numbers';
import { isSameSeries, someCell } from '../cells/series';
import { isHarmless } from '../labels/guess';
import type { Question } from '../questions/suggestions';
import type { Field, Labelled } from '../ranges/field';
import { laterInputOf } from '../ranges/later-labels';
import type { Cases } from './cases';

export type Account = { readonly series: Labelled } &
  /** `idle` gives an input that the call has no use for. */
  (
    | { readonly status: 'read' | 'replaced' | 'idle'; readonly field: Field }
    | { readonly status: 'in question'; readonly question: Question }
    /** `unused` holds numbers that nothing reads. `harmless` holds none, or is known to have no bearing on a plan. */
    | { readonly status: 'unused' | 'harmless' | 'ignored' }
  );

/** In the order of the range. A column that two changes name has two accounts. */
export function accountsOf(cases: Cases): Account[] {
  const { source, fields, otherFields, replaced, aimed, idle, unread, questions } = cases;
  const isNamed = (series: Labelled): boolean => aimed.some(({ field }) => isSameSeries(field, series));
  const isOfRange = (field: Field): boolean => source.fields.some((other) => isSameSeries(other, field));
  const account = (series: Labelled, otherwise: () => Account): Account => {
    const question = questions.find((other) => isSameSeries(other.series, series));
    return question ? { series, status: 'in question', question } : otherwise();
  };
  const read = [...fields, ...otherFields].filter(isOfRange);
  return [
    ...read.map((field) => account(field, () => ({ series: field, status: 'read', field }))),
    ...replaced.map((field): Account => ({ series: field, status: 'replaced', field })),
    ...idle.filter(isOfRange).map((field): Account => ({ series: field, status: 'idle', field })),
    ...unread.map((series) =>
      account(series, () => ({
        series,
        status: isUnused(series, cases) && !isNamed(series) ? 'unused' : 'harmless',
      })),
    ),
    ...source.ignored.map((series): Account => ({ series, status: 'ignored' })),
  ].sort((a, b) => a.series.position - b.series.position);
}

function isUnused(series: Labelled, { purpose }: Cases): boolean {
  const { label } = series;
  // A target or a lead time has no bearing on the lot, and whatever uses it reads it.
  if (laterInputOf(label)?.bearsOn === 'reorder') return false;
  // But a column such as Safety lead time may well have been meant for a reorder point.
  const mayMatter =
    !isHarmless(label) || (purpose === FOR_A_REORDER_POINT && /lead ?time|\bLT\b/i.test(label));
  return mayMatter && someCell(series, isNumber);
}
