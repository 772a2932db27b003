/** From the arguments of LOT.COMPARE to its cells. */
import { oneCell } from '../../inputs/call/arguments';
import { readCasesInSteps } from '../../inputs/call/cases';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { FOR_LOT_TOTALS } from '../../inputs/catalogue/purposes';
import { isBlank } from '../../inputs/cells/cell';
import { dateForCell } from '../../inputs/cells/dates';
import { varies } from '../../inputs/cells/series';
import { isGiven } from '../../inputs/questions/coverage';
import { isChangeName } from '../../inputs/ranges/changes';
import { Problem, refuse } from '../../problem';
import { quote } from '../../words';
import type { Work } from '../../work';
import { finite, type Value } from '../plan/solution';
import { readSpan, readWeeks, type Span } from '../runs/horizon';
import { listChanges, type ListedChange, pairsIn } from './change-list';
import { type Candidate, type Compared, comparisonOf } from './comparison';
import { type PlantReader, readerOfCells } from './plant-reader';
import { aimsAtSafety } from './safety';
import { notesOnChanges, overruledNotes } from './scenario-notes';
import { readScenarios, withScenario } from './scenarios';
import { COMPARED } from './totals';
import { notesText } from './warnings';

/** Nothing without a start date. */
function spanIfAny(startDate: unknown, weeks: unknown): Span | undefined {
  const cell = oneCell(startDate, 'The start date');
  if (typeof cell === 'string' && isChangeName(cell)) {
    refuse(
      `${quote(cell)} stands where the start date belongs. Leave the start date and the weeks empty with two more commas.`,
    );
  }
  // The weeks are read either way, since a change that stands in their place would otherwise be lost.
  readWeeks(weeks);
  return isBlank(cell) ? undefined : readSpan(cell, weeks);
}

/** Base, and then each scenario. `pairs` are the changes that hold for all of them. */
export function* comparePlant(
  items: unknown,
  scenarioCells: unknown,
  span: Span | undefined,
  pairs: readonly unknown[],
): Work<Compared[]> {
  const ofCall = listChanges(pairs);
  const several = ofCall.find(({ field }) => field && varies(field))?.field;
  if (several) {
    refuse(
      `${quote(several.label)} has several values. Give each a scenario, or name a column of the table in brackets.`,
    );
  }
  const scenarios = readScenarios(scenarioCells);
  const base = yield* readCasesInSteps(items, pairsIn(ofCall), FOR_LOT_TOTALS);
  // If Base lacks the input, it should still be asked about a column that only a scenario reads.
  const rivals = scenarios
    .flatMap(({ changes }) => (changes instanceof Problem ? [] : changes))
    .filter(({ input, isFactor }) => isFactor || (input && isGiven(base.fields, input)));
  const plantWith = (own: readonly ListedChange[]): PlantReader => {
    const changes = withScenario(ofCall, own, rivals);
    const isAsCalled = own.length === 0 && changes.length === ofCall.length;
    return readerOfCells(items, pairsIn(changes), span, isAsCalled ? base : undefined);
  };
  const hasForecast = Boolean(span) && ofCall.some(({ input }) => input === INPUT.forecast);
  const candidates = scenarios.map(({ name, changes, investment, notes }): Candidate => {
    if (changes instanceof Problem) return { name, investment, notes, plant: changes };
    const cautions = [...overruledNotes(ofCall, changes), ...notesOnChanges(changes, base, hasForecast)];
    return {
      name,
      investment,
      notes: [...notes, ...cautions],
      plant: plantWith(changes),
      aimsAtSafety: aimsAtSafety(changes),
    };
  });
  return yield* comparisonOf(plantWith([]), candidates);
}

/** A header, a row for each result, and Notes. A date is as the workbook counts it. */
function comparisonRows(columns: readonly Compared[]): Value[][] {
  const rows = COMPARED.map(({ key, label, kind }) => [
    label,
    ...columns.map(({ figures }) => {
      const figure = figures[key] ?? '';
      return kind === 'date' && typeof figure === 'number' ? dateForCell(figure) : finite(figure);
    }),
  ]);
  return [['Result', ...columns.map(({ name }) => name)], ...rows, ['Notes', ...columns.map(notesText)]];
}

export function* compareTable(
  items: unknown,
  scenarios: unknown,
  startDate: unknown,
  weeks: unknown,
  pairs: readonly unknown[],
): Work<Value[][]> {
  return comparisonRows(yield* comparePlant(items, scenarios, spanIfAny(startDate, weeks), pairs));
}
