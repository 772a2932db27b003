/** The totals of a plant whose lines each turn their best wheel. */
import type { Group } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { type LineItem, shareAt } from '../../line/job';
import { type LineSettings, sum } from '../../line/line';
import { loadOf } from '../../line/load';
import { isLineObstacle, planWheel } from '../../line/plan';
import { say } from '../../phrase';
import { Problem } from '../../problem';
import { sharedSearch } from '../../shared-search';
import { list, quote } from '../../words';
import { part, type Work } from '../../work';
import { RowProblem } from '../line/naming';
import { hasDemand, type LineInputs, readLine } from '../line/reading';
import { filledEntry, OF_THE_LINE } from '../line/settings';
import { type FailedLine, isSound, membersByName, solveLine } from '../line/solve';
import type { Figure, WheelKey } from './totals';

interface Figures {
  readonly cost: number;
  readonly load: number;
}

/** What the totals need to know of one line. A line without a wheel has no cost, and has a load only if it is overloaded. */
export interface LineTotals extends Partial<Figures> {
  readonly line: Group;
  /** Whether running and rework alone leave no time for setups. Its load then counts only those two. */
  readonly isOverloaded?: boolean;
  /** Whether its items take none of its time, since they have neither a rate nor setup hours. */
  readonly takesNoTime?: boolean;
}

function* search(items: readonly LineItem[], settings: LineSettings): Work<Figures | undefined> {
  const wheel = yield* planWheel(items, settings);
  return isLineObstacle(wheel) || !isSound(wheel)
    ? undefined
    : { cost: wheel.cost, load: loadOf(wheel).total };
}

/** A line that a scenario leaves as it was has the same key, and so is not searched again. */
function searchOnce(inputs: LineInputs): Work<Figures | undefined> {
  const items = membersByName(inputs).map(({ item, setupTime, isReworkOnLine, isWhole }) => ({
    item,
    setupTime,
    isReworkOnLine,
    isWhole,
  }));
  const settings = { maxLoad: inputs.maxLoad, pinnedPeriod: inputs.pinnedPeriod };
  return sharedSearch(JSON.stringify(['wheel', settings, items]), 0, () => search(items, settings));
}

function* totalsOfLine(line: Group): Work<LineTotals> {
  const inputs = yield* readLine(line.items);
  if (inputs instanceof Problem) {
    const isIdle = inputs.code === 'no demand' && !line.items.some(({ values }) => hasDemand(values()));
    return isIdle ? { line, cost: 0, load: 0 } : { line };
  }
  const workload = sum(inputs.members, (member) => shareAt(member, member.item.defects.mean));
  const takesNoTime = workload === 0 && inputs.members.every(({ setupTime }) => setupTime === 0);
  const found = yield* searchOnce(inputs);
  return !found && workload >= inputs.maxLoad
    ? { line, load: workload, isOverloaded: true }
    : { line, ...found, takesNoTime };
}

export function* wheelsOf(lines: readonly Group[]): Work<LineTotals[]> {
  const all: LineTotals[] = [];
  for (const [at, line] of lines.entries()) {
    all.push(yield* part(totalsOfLine(line), at / lines.length, (at + 1) / lines.length));
  }
  return all;
}

/** Finding the mend takes several more searches, so this is asked only for the line whose problem is shown. */
function* whyNoWheel(line: Group): Work<Problem> {
  const failed = (yield* solveLine(line)) as FailedLine;
  const { problem } = failed;
  if (problem instanceof RowProblem || !line.name) return problem;
  const phrase = say`${quote(line.name)}: ${problem.phrase}${otherPlacesOf(failed)}`;
  return new Problem(problem.kind, phrase, problem.input, problem.code);
}

/** The advice names the first row's heading. Items that were moved to the line have their hours under another. */
function otherPlacesOf({ problem, inputs }: FailedLine): string {
  const input = OF_THE_LINE.find(({ key }) => key === problem.input);
  const labels = input && inputs?.rows.flatMap(({ values }) => filledEntry(values, input)?.label ?? []);
  const others = [...new Set(labels)].slice(1).map(quote);
  return others.length > 0 ? ` Give ${list(others)} the same, since the line’s items must agree.` : '';
}

const NO_LINE_TIME = new Problem(
  'infeasible',
  'No item has a Production rate or Setup hours, so none takes a line’s time. Add those columns.',
  INPUT.productionRate.key,
  'missing inputs',
);

/** A figure for each key. They are asked for together, since one line may be why all of them fail. */
export function* wheelTotals(lines: readonly LineTotals[], keys: readonly WheelKey[]): Work<Figure[]> {
  if (lines.every(({ takesNoTime }) => takesNoTime)) return keys.map(() => NO_LINE_TIME);
  const problems = new Map<Group, Problem>();
  const totals: Figure[] = [];
  for (const key of keys) {
    const figures = lines.map(({ cost, load }) => (key === 'wheelCost' ? cost : load));
    const failed = lines.find((_, at) => figures[at] === undefined)?.line;
    if (failed) {
      const problem = problems.get(failed) ?? (yield* whyNoWheel(failed));
      problems.set(failed, problem);
      totals.push(problem);
    } else {
      const numbers = figures as number[];
      totals.push(key === 'wheelCost' ? sum(numbers, (cost) => cost) : Math.max(...numbers));
    }
  }
  return totals;
}
