/** What CHECK says of a run plan, where the call is meant for one. It reads the problem, and searches nothing. */
import { CAPS } from '../../caps';
import type { Cases } from '../../inputs/call/cases';
import { INPUT, isSideTable } from '../../inputs/catalogue/catalogue';
import { serialToIso } from '../../inputs/cells/dates';
import { readLaterLabel, soleInput } from '../../inputs/labels/labels';
import { ANY_START } from '../../inputs/side-tables/demand/calendar-periods';
import { sum } from '../../line/line';
import { Problem } from '../../problem';
import { plural } from '../../words';
import { andThen, attemptWork, type Work } from '../../work';
import { callFindings, placeInRange } from '../item/check';
import type { Finding } from '../item/readings';
import { demandOfPlant } from './demand';
import { type Span, weekCountOf } from './horizon';
import { missingForRuns } from './needs';
import { idleNote, joined, plantNotes, withoutSafetyNotes } from './notes';
import type { RunLine, RunPlant } from './plant';
import { readRunPlant, type RunCall, runCallOf } from './reading';

const MOST_LISTED = 1000;
export const RUN_PLAN = 'Run plan';
const OUTCOME = 'there is a run plan';

/** An export may hold On hand for other purposes, so that counts only beside a working week. */
export function isMeantForRuns({ idle, fields, unread }: Cases): boolean {
  const hasOnHand =
    idle.some(({ input }) => input === INPUT.onHand) ||
    unread.some(({ label }) => soleInput(readLaterLabel(label)) === INPUT.onHand);
  return (
    idle.some(({ input }) => input.bearsOn === 'runs' && isSideTable(input)) ||
    (hasOnHand && fields.some(({ input }) => input === INPUT.workingWeek))
  );
}

export function* runFindings(cases: Cases): Work<Finding[]> {
  const ofCall = [...cases.problems, ...missingForRuns(cases)];
  if (ofCall.length > 0) return callFindings(ofCall, RUN_PLAN, OUTCOME);
  const plant = yield* attemptWork(andThen(runCallOf(cases), (call) => readRunPlant(cases, spanOf(call))));
  return plant instanceof Problem ? callFindings([plant], RUN_PLAN, OUTCOME) : plantFindings(plant);
}

/** From the first period of the forecast, or else the first order, to the last of either. */
function spanOf({ sideTables, items }: RunCall): Span {
  const demand = demandOfPlant(sideTables, items, ANY_START);
  if (demand instanceof Problem || !demand.endDate) return { startDate: ANY_START, weeks: 0 };
  let [firstPeriod, firstOrder] = [Infinity, demand.endDate - 1];
  for (const item of items) {
    const dated = demand.of(item);
    if (dated instanceof Problem) continue;
    firstPeriod = Math.min(firstPeriod, dated.forecast.at(0)?.from ?? Infinity);
    for (const { date } of dated.orders) firstOrder = Math.min(firstOrder, date);
  }
  const startDate = firstPeriod < Infinity ? firstPeriod : firstOrder;
  return {
    startDate,
    weeks: Math.min(weekCountOf({ startDate, endDate: demand.endDate }), CAPS.weeksOfRuns),
  };
}

function plantFindings(plant: RunPlant): Finding[] {
  const { lines } = plant;
  const note = (label: string, text: string): Finding => [
    'Note',
    label,
    text.replaceAll(serialToIso(ANY_START), 'the start date'),
  ];
  const lineNotes = lines.flatMap((line) =>
    [joined(withoutSafetyNotes(line)) || [], idleNote(line) ?? [], line.notes]
      .flat()
      .map((text) => note(line.name, text)),
  );
  const failed = sum(lines, ({ failure, items, idle, leftOut }) =>
    failure ? items.length - idle.length : leftOut.length,
  );
  const count = sum(lines, ({ items }) => items.length);
  const summary = failed
    ? `The run plan leaves out ${failed} of ${plural(count, 'item')}.`
    : 'The run plan can use every row.';
  return [
    ...lines.flatMap(problemsOn).slice(0, MOST_LISTED),
    ...lineNotes.slice(0, MOST_LISTED),
    ...plantNotes(plant).map((text) => note('', text)),
    ['Summary', RUN_PLAN, summary],
  ];
}

function problemsOn({ name, failure, leftOut }: RunLine): Finding[] {
  const ofRows = leftOut.map(({ row, inner }): Finding => ['Problem', placeInRange(row), inner.message]);
  return failure && failure !== leftOut[0]
    ? [['Problem', name || RUN_PLAN, failure.message], ...ofRows]
    : ofRows;
}
