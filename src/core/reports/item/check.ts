/** Says in plain words how a range was read, and what is wrong with it. */
import type { Cases } from '../../inputs/call/cases';
import { areMultiplied, type Identity, identityReader, showPlace } from '../../inputs/call/identity';
import { showCell } from '../../inputs/cells/cell';
import { cellAt } from '../../inputs/cells/series';
import { valueOf } from '../../inputs/item/values';
import { entryAt, type Field } from '../../inputs/ranges/field';
import type { Skip } from '../../inputs/ranges/source';
import { Problem } from '../../problem';
import { plural, quote, showNumber } from '../../words';
import { inSteps, type Work } from '../../work';
import { mapCases } from '../plan/layouts';
import { notesOn, textsOf } from '../plan/notes';
import { rangeNotes } from '../plan/range-notes';
import { allProblems, solve } from '../plan/solution';
import { type Finding, readings } from './readings';

export const CHECK_HEADER = ['Finding', 'Label', 'Detail'];

/** The most problems and skipped rows that are listed, and the most text cells that are listed for one input. */
const MOST_LISTED = 1000;
const MOST_TEXT_CELLS = 3;

const SKIPS: Readonly<Record<Skip, string>> = {
  empty: 'Empty.',
  heading: 'It has no value for any input, so it is taken for a heading.',
  'no figures': 'It has a name but no value for any input, so it is not planned.',
  units: 'Taken for the units of the columns.',
  header: 'It repeats the header.',
  total: 'Taken for a total or an average of other rows.',
};

export function* check(cases: Cases): Work<Finding[]> {
  const { problems } = cases;
  const findings: Finding[] = [layoutFinding(cases), ...readings(cases)];
  if (problems.length > 0) {
    return [
      ...findings,
      ...problems.map(({ message }): Finding => ['Problem', '', message]),
      ['Summary', '', `${plural(problems.length, 'problem')} to mend before the values can be checked.`],
    ];
  }
  for (const field of cases.fields) findings.push(...(yield* textFindings(cases, field)));
  return [...findings, ...(yield* skipFindings(cases)), ...(yield* caseFindings(cases))];
}

export function layoutFinding({ source: narrowed, count, only }: Cases): Finding {
  const source = only?.among.source ?? narrowed;
  const own = source.rows * source.columns;
  const layout =
    source.layout === 'table'
      ? `A table of ${plural(own, 'row')}`
      : `A block with ${plural(own, 'column')} of values`;
  const picked = only ? ` Only ${quote(String(only.name))} is planned.` : '';
  const spread = count > (only ? 1 : own) ? ` With the changes it makes ${plural(count, 'case')}.` : '';
  return ['Layout', '', `${layout}.${picked}${spread}`];
}

/** How the cells of a field that hold text were read. */
function* textFindings(cases: Cases, field: Field): Work<Finding[]> {
  const examples = new Set<string>();
  let count = 0;
  yield* inSteps(field.rows * field.columns, (at) => {
    const [row, column] = [Math.floor(at / field.columns), at % field.columns];
    const cell = cellAt(field, row, column);
    if (typeof cell !== 'string' || cell === '' || field.input.choices?.includes(cell)) return;
    if ((field.position >= 0 && cases.skipped(row, column)) || ++count > MOST_TEXT_CELLS) return;
    const { input } = entryAt(field, row, column, cases.decimalMark);
    const values = cases.valuesAt(row, column);
    if (values.faults.some(({ entry }) => entry.label === field.label)) return;
    const value = valueOf(values, input);
    examples.add(
      `${showCell(cell)} is read as ${input.label} ${input.choices?.[value - 1] ?? showNumber(value)}.`,
    );
  });
  const more = count > MOST_TEXT_CELLS ? [`${plural(count, 'cell')} in all hold text.`] : [];
  return [...examples, ...more].map((detail) => ['Converted', field.label, detail]);
}

/** Neighbouring rows that are skipped for the same reason get one finding together. */
export function* skipFindings(cases: Cases): Work<Finding[]> {
  const { source } = cases;
  const isTable = source.layout === 'table';
  const runs: { first: number; last: number; skip: Skip }[] = [];
  for (let at = 0; at < source.rows * source.columns && runs.length < MOST_LISTED; at++) {
    const skip = isTable ? cases.skipped(at, 0) : cases.skipped(0, at);
    const run = runs.at(-1);
    if (skip && run?.skip === skip && run.last === at - 1) run.last = at;
    else if (skip) runs.push({ first: at, last: at, skip });
    yield 0;
  }
  const identityAt = identityReader(cases);
  return runs.map(({ first, last, skip }) => {
    const more = last > first ? `, and the next ${last - first > 1 ? showNumber(last - first) : 'one'}` : '';
    return [
      'Skipped',
      placeInRange(isTable ? identityAt(first, 0) : identityAt(0, first)) + more,
      SKIPS[skip],
    ];
  });
}

function* caseFindings(cases: Cases): Work<Finding[]> {
  const problems: Finding[] = [];
  const notes = rangeNotes(cases);
  const identityAt = identityReader(cases);
  let [items, failed] = [0, 0];
  yield* mapCases(cases, (row, column) => {
    const values = cases.valuesAt(row, column);
    const solution = solve(values);
    items++;
    if (!(solution instanceof Problem)) {
      if (cases.count === 1) notes.push(...textsOf(notesOn(solution)));
      return;
    }
    failed++;
    if (problems.length >= MOST_LISTED) return;
    const place = placeOf(cases, identityAt(row, column));
    problems.push(
      ...allProblems(values, solution).map(({ message }): Finding => ['Problem', place, message]),
    );
  });

  const cut =
    problems.length >= MOST_LISTED
      ? ` Only the first ${showNumber(problems.length)} problems are listed.`
      : '';
  const summary = failed
    ? `${showNumber(failed)} of ${plural(items, 'case')} without a plan.${cut}`
    : 'Every case has a plan.';
  return [...problems, ...notes.map((note): Finding => ['Note', '', note]), ['Summary', '', summary]];
}

function placeOf(cases: Cases, item: Identity): string {
  if (cases.count === 1) return '';
  const [row, column] = [Math.floor(item.index / cases.columns), item.index % cases.columns];
  return areMultiplied(cases) ? `Row ${row + 1}, column ${column + 1} of the result` : placeInRange(item);
}

export function placeInRange(item: Identity): string {
  return showPlace(item) + (item.name === undefined ? '' : `, ${quote(String(item.name))}`);
}

/** The findings for a kind of plan that the call is wrong for as a whole. `outcome` is as in "there is a run plan". */
export function callFindings(problems: readonly Problem[], kindOfPlan: string, outcome: string): Finding[] {
  return [
    ...problems.map(({ message }): Finding => ['Problem', kindOfPlan, message]),
    ['Summary', kindOfPlan, `${plural(problems.length, 'problem')} to mend before ${outcome}.`],
  ];
}
