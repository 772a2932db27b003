import { CAPS } from '../../caps';
import { orThrow, Problem } from '../../problem';
import { finish, type Work } from '../../work';
import { type Input, INPUT, type InputKey } from '../catalogue/catalogue';
import { FOR_ANY_PLAN, type Purpose, readsLaterColumns } from '../catalogue/purposes';
import { isBlank, toCells } from '../cells/cell';
import { markFinder } from '../cells/decimal-mark';
import { cellAt, varies } from '../cells/series';
import {
  mappingProblems,
  misplacedSideTable,
  missingInCall,
  unclearHolding,
} from '../questions/call-problems';
import { isGiven, missingInputs } from '../questions/coverage';
import { questionsOn } from '../questions/questions';
import { afterChanges, rank } from '../questions/ranking';
import { readChanges } from '../ranges/changes';
import { type Field, givesValue, type IsItem } from '../ranges/field';
import { readWithLaterLabels } from '../ranges/later-labels';
import { labelOutOfReach, readSource, wideHeader } from '../ranges/layout';
import { withLineColumn } from '../ranges/line-column';
import { lostThousands } from '../ranges/lost-thousands';
import { withScaleSettled } from '../ranges/percent-points';
import { readSideTables } from '../side-tables';
import { aim, changesAt, factorProblems, setsValue, textChangeAt } from './aimed-changes';
import { caseReader } from './case-reader';
import { extentOf, skipperOf, withNamedRows } from './extent';
import { learnHeadings } from './headings';
import { narrowed } from './only';
import { withOwnBreaks } from './own-breaks';
import { withOwnLots } from './own-lots';
import { changedInTurn } from './plant-change';
import type { Cases } from './read-call';
import { caseValues } from './shortcut';
import { namesInRange } from './targets';

export type { Cases };

/** `pairs` are the changes: a name, its value, and so on. `purpose` holds the inputs that the caller uses. */
export function readCases(inputs: unknown, pairs: readonly unknown[] = [], purpose = FOR_ANY_PLAN): Cases {
  return finish(readCasesInSteps(inputs, pairs, purpose));
}

/** The same as `readCases`, as long work that can pause after each column. */
export function* readCasesInSteps(
  inputs: unknown,
  pairs: readonly unknown[],
  purpose: Purpose,
  labels: readonly string[] = [],
): Work<Cases> {
  const {
    fields: given,
    plantFields,
    mappings,
    parts,
    only,
    problems: changeProblems,
  } = readChanges(pairs, labels);
  const cells = toCells(inputs);
  yield* learnHeadings(wideHeader(cells, mappings));
  const found = readsLaterColumns(purpose)
    ? readWithLaterLabels(cells, mappings, purpose)
    : readSource(cells, mappings);
  const lacksLines = purpose.has(INPUT.line) && !given.some(({ input }) => input === INPUT.line);
  const source = lacksLines ? withLineColumn(found) : found;
  const aiming = yield* aim(
    plantFields,
    () => namesInRange(source, given, skipperOf(source, given)),
    () => [...source.fields, ...source.unmatched, ...source.ignored],
  );
  if (aiming.labels.length > 0) {
    return yield* readCasesInSteps(inputs, pairs, purpose, [...labels, ...aiming.labels]);
  }
  const ofAimed = aiming.aimed.map(({ field }) => field);
  const used = aiming.aimed.filter(({ field }) => purpose.has(field.input));
  const forOne = only?.fields.filter(({ input }) => purpose.has(input)) ?? [];
  const forSome = [...used.filter(setsValue).map(({ field }) => field), ...forOne];
  const { shape, problem: shapeProblem } = extentOf(source, [...given, ...ofAimed], purpose);
  const skipped = withNamedRows(skipperOf(source, given), used);
  const isItem: IsItem = (field, row, column) => field.position < 0 || !skipped(row, column);

  const isUsed = ({ input }: Field): boolean => purpose.has(input);
  const idle = [...source.fields, ...given, ...ofAimed].filter((field) => !isUsed(field));
  const ranking = rank(source.fields.filter(isUsed), given.filter(isUsed));
  const { own, changes, inForce, replacement } = ranking;
  // How a file writes its numbers shows in all of its columns, used or not.
  const decimalMark = markFinder([...inForce, ...idle], source.unmatched);
  const misread = lostThousands([...inForce, ...idle]);
  const settle = (field: Field): Field =>
    field === misread?.field
      ? { ...field, doubt: misread.problem }
      : withScaleSettled(field, isItem, decimalMark);
  const ownSettled = yield* settleEach(own, settle);
  const changesSettled = yield* settleEach(changes, settle);
  const aimed = used.map((change) =>
    setsValue(change) ? { ...change, field: settle(change.field) } : change,
  );

  const { sideTables, problems: sideTableProblems } = readSideTables(changes, parts, decimalMark);
  const otherFields = inForce.filter((field) => !givesValue(field));
  const named = { source, otherFields, skipped };
  const ownTables = withOwnBreaks(withOwnLots(sideTables, named, shape), named, shape, purpose);
  const concernsPurpose = ({ input }: Problem): boolean => !input || purpose.has(INPUT[input as InputKey]);
  const questions = questionsOn(source.unmatched, { ...ranking, changes: [...changes, ...forSome] }).filter(
    ({ problem }) => concernsPurpose(problem),
  );
  const missing = missingInputs(inForce, isItem, purpose, forSome);
  const problems = [
    questions.length === 0 ? labelOutOfReach(cells, missing) : undefined,
    // If no label is known at all, a question about one of them helps more than the message that there are none.
    source.fields.some(givesValue) || questions.length === 0 ? source.problems[0] : undefined,
    misplacedSideTable(ranking.passedOver),
    ...changeProblems,
    ...mappingProblems(mappings, source).filter(concernsPurpose),
    ...aiming.problems.filter(concernsPurpose),
    ...factorProblems(aimed, decimalMark),
    shapeProblem,
    unclearHolding(own, [
      ...changes,
      ...aimed.map(({ field }) => field),
      ...forOne,
      ...(only?.factors ?? []),
    ]),
    ...questions.map(({ problem }) => problem),
    missingInCall(missing, source),
    ...sideTableProblems,
    ownTables.problem,
  ].filter((problem) => problem instanceof Problem);

  const { at: before, shared } = caseReader(ownSettled, changesSettled, ownTables, decimalMark);
  const after: Cases['at'] = (row, column) =>
    changedInTurn(before(row, column), changesAt(aimed, row, column, decimalMark));
  const at = aimed.length > 0 ? after : before;
  const fields = afterChanges(ownSettled, changesSettled, replacement);
  const replaced = changes.length > 0 ? own.filter((field) => !inForce.includes(field)) : [];
  const { valuesAt, itemAt } = caseValues({ at, shared, fields, aimed, replaced, replacement, decimalMark });
  const all: Cases = {
    rows: shape.rows,
    columns: shape.columns,
    count: shape.rows * shape.columns,
    purpose,
    source,
    mappings,
    fields,
    otherFields,
    aimed,
    replaced,
    idle,
    unread: source.unmatched.concat(ranking.passedOver),
    questions,
    sideTables: ownTables.sideTables,
    problems,
    decimalMark,
    readFor: (other) => readCasesInSteps(inputs, pairs, other),
    skipped,
    at,
    valuesAt,
    itemAt,
  };
  return only ? yield* narrowed(all, only) : all;
}

/** Ends the call if it is wrong as a whole. */
export function checkCall({ problems }: Cases): void {
  orThrow(problems[0]);
}

/** Whether a label or a change gives any of some inputs, for all items or for some. A factor gives none. */
export function givesOneOf({ fields, otherFields, aimed }: Cases, inputs: readonly Input[]): boolean {
  const forSome = aimed.flatMap(({ field, isFactor }) => (isFactor ? [] : field));
  return inputs.some((input) => isGiven([...fields, ...otherFields, ...forSome], input));
}

/** Whether a label or a change is about any of some inputs, if only as a factor. */
export function mentionsOneOf({ fields, aimed }: Cases, inputs: readonly Input[]): boolean {
  return [...fields, ...aimed.map(({ field }) => field)].some(({ input }) => inputs.includes(input));
}

/** The text that an input such as Line has in a case. Nothing if it is not given or blank. */
export function textAt(
  { otherFields, aimed }: Pick<Cases, 'otherFields' | 'aimed'>,
  input: Input,
  row: number,
  column: number,
): string | undefined {
  const field = textChangeAt(aimed, input, row, column) ?? otherFields.find((other) => other.input === input);
  const cell = field && cellAt(field, row, column);
  return (typeof cell === 'string' || typeof cell === 'number') && !isBlank(cell)
    ? String(cell).trim().slice(0, CAPS.textLength)
    : undefined;
}

function* settleEach(fields: readonly Field[], settle: (field: Field) => Field): Work<Field[]> {
  const settled: Field[] = [];
  for (const field of fields.filter(givesValue)) {
    if (varies(field)) yield 0;
    settled.push(settle(field));
  }
  return settled;
}
