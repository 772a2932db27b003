/** Says in plain words how a range was read. */
import type { Cases } from '../inputs/cases';
import { showCell } from '../inputs/cell';
import { takesPeriod, yearlyFactor } from '../inputs/conversion';
import type { Field } from '../inputs/field';
import { Problem } from '../problem';
import { plural, quote, showNumber } from '../words';
import type { Work } from '../work';
import { atOnce, mapCases } from './layouts';
import { notesOn } from './notes';

export const CHECK_HEADER = ['Finding', 'Label', 'Detail'];

export type Finding = [
  kind: 'Layout' | 'Read' | 'Converted' | 'Replaced' | 'Ignored' | 'Problem' | 'Note' | 'Summary',
  label: string,
  detail: string,
];

/** The most problems that are listed, and the most text cells that are listed for one input. */
const MOST_PROBLEMS = 1000;
const MOST_TEXT_CELLS = 3;

export function* check(cases: Cases): Work<Finding[]> {
  const { problems, replaced, historyField } = cases;
  const findings: Finding[] = [
    ['Layout', '', layoutText(cases)],
    ...cases.fields.flatMap((field): Finding[] => [
      ['Read', field.label, `Read as ${field.input.label}.`],
      ...unitFindings(field),
    ]),
    ...(historyField ? historyFindings(cases, historyField) : []),
    ...replaced.map((field): Finding => ['Replaced', field.label, 'A change takes its place.']),
    ...cases.ignored.map(({ label }): Finding => [
      'Ignored',
      label.slice(0, 100),
      'Not the name of one input.',
    ]),
  ];
  if (problems.length === 0) return [...findings, ...(yield* checkCases(cases))];
  return [
    ...findings,
    ...problems.map(({ message }): Finding => ['Problem', '', message]),
    ['Summary', '', `${plural(problems.length, 'problem')} to mend before the values can be checked.`],
  ];
}

function layoutText({ source, count }: Cases): string {
  const own = source.rows * source.columns;
  const layout =
    source.layout === 'table'
      ? `A table of ${plural(own, 'row')}`
      : `A block with ${plural(own, 'column')} of values`;
  return count > own ? `${layout}. With the changes it makes ${plural(count, 'case')}.` : `${layout}.`;
}

function historyFindings({ scenario: { history } }: Cases, field: Field): Finding[] {
  const lots = history
    ? `: ${plural(history.history.length, 'lot')}, with a mean of ${showNumber(history.mean)}`
    : '';
  return [['Read', field.label, `Read as ${field.input.label}${lots}.`], ...unitFindings(field)];
}

function unitFindings({ label, input, unit, inPercentPoints, unitColumn }: Field): Finding[] {
  const details: string[] = [];
  if (unit.period && unit.period !== 'year' && takesPeriod(input)) {
    const factor = unit.period === 'day' ? 'Days per year' : showNumber(yearlyFactor(input, unit.period, 0));
    details.push(`Per ${unit.period}, so multiplied by ${factor}.`);
  }
  if (unitColumn >= 0) details.push(`Each row is converted by its unit in column ${unitColumn + 1}.`);
  if (inPercentPoints) details.push('A value is above 1, so all are percent points: 30 is 30%.');
  else if (unit.percent) details.push('No value is above 1, so all are fractions: 0.3 is 30%.');
  if (input.measure === 'holding rate') details.push('A share of Unit cost.');
  return details.map((detail) => ['Converted', label, detail]);
}

function* checkCases(cases: Cases): Work<Finding[]> {
  const texts = new TextCells(cases);
  const problems: Finding[] = [];
  let [items, failed] = [0, 0];
  let notes: string[] = [];
  yield* mapCases(cases, (solver, problem) => {
    const { row, column, loader } = solver;
    items++;
    texts.note(row, column);
    if (problem) failed++;
    else if (cases.count === 1) notes = notesOn(solver);
    if (problem && problems.length < MOST_PROBLEMS) {
      const place = placeOf(cases, row, column);
      problems.push(...loader.allWith(problem).map(({ message }): Finding => ['Problem', place, message]));
    }
    return atOnce(undefined);
  });

  const cut =
    problems.length >= MOST_PROBLEMS
      ? ` Only the first ${showNumber(problems.length)} problems are listed.`
      : '';
  const summary = failed
    ? `${showNumber(failed)} of ${plural(items, 'case')} without a plan.${cut}`
    : 'Every case has a plan.';
  return [
    ...texts.findings(),
    ...problems,
    ...notes.map((note): Finding => ['Note', '', note]),
    ['Summary', '', summary],
  ];
}

function placeOf({ source, count }: Cases, row: number, column: number): string {
  if (count === 1) return '';
  if (count > source.rows * source.columns) return `Row ${row + 1}, column ${column + 1} of the result`;
  const name = source.nameOf(row, column);
  const place =
    source.layout === 'table'
      ? `Row ${source.labelLine + row + 2}`
      : `Column ${source.valueColumns[column] + 1}`;
  return `${place} of the range${name ? `, ${quote(name)}` : ''}`;
}

/** Collects how cells that hold text were read. */
class TextCells {
  private readonly seen = new Map<Field, { count: number; examples: Set<string> }>();

  constructor(private readonly cases: Cases) {}

  note(row: number, column: number): void {
    for (const field of this.cases.fields) {
      const cell = field.cellAt(row, column);
      if (typeof cell !== 'string' || cell === '' || field.input.choices?.includes(cell)) continue;
      if ((field.rows === 1 && row > 0) || (field.columns === 1 && column > 0)) continue;
      const entry = this.seen.get(field) ?? { count: 0, examples: new Set<string>() };
      this.seen.set(field, entry);
      if (++entry.count > MOST_TEXT_CELLS) continue;
      const reading = field.read(row, column, this.cases);
      if (reading instanceof Problem) continue;
      const { input, value } = reading;
      entry.examples.add(
        `${showCell(cell)} is read as ${input.label} ${input.choices?.[value - 1] ?? showNumber(value)}.`,
      );
    }
  }

  findings(): Finding[] {
    return [...this.seen].flatMap(([{ label }, { count, examples }]) => {
      const more = count > MOST_TEXT_CELLS ? [`${plural(count, 'cell')} in all hold text.`] : [];
      return [...examples, ...more].map((detail): Finding => ['Converted', label, detail]);
    });
  }
}
