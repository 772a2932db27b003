import { type Bar, type Ends, endsAround, endsBetween, tornado } from '../../analysis/tornado';
import { inputsThatCount, movableInputs, valueToday } from '../../analysis/what-if';
import { oneCell, readSwing } from '../../inputs/call/arguments';
import type { Cases } from '../../inputs/call/cases';
import { INPUT, type Input } from '../../inputs/catalogue/catalogue';
import { isBlank, isEmpty } from '../../inputs/cells/cell';
import { NO_UNIT } from '../../inputs/cells/units';
import { isSameScale, ownUnitOf } from '../../inputs/form/own-units';
import type { Case } from '../../inputs/item/case';
import { changed, multiplyBy, withValue } from '../../inputs/item/change';
import { shareABox } from '../../inputs/item/rivals';
import { valueOf, valueOrProblem, valuesOf } from '../../inputs/item/values';
import { periodOf } from '../../inputs/labels/unit-fit';
import { sideTableIn } from '../../inputs/side-tables';
import { type InputRange, rangeProblem, shareARange } from '../../inputs/side-tables/ranges';
import { invalid, orThrow, Problem } from '../../problem';
import { quote } from '../../words';
import type { Work } from '../../work';
import { report } from '../plan/layouts';
import { numberOf, type NumberResult, numericResultNamed, RESULT } from '../plan/results';
import { type Solution, solve, type Value } from '../plan/solution';

const TORNADO_HEADER = ['Input', 'Low', 'High', 'Result at low', 'Result at high', 'Swing'];
const DEFAULT_SWING = 0.1;

function resultOfCase(given: Case, result: NumberResult): number | Problem {
  const solution = solve(valuesOf(given));
  return solution instanceof Problem ? solution : numberOf(result, solution.plan);
}

/** A result of the case with one input changed. */
export function resultWith(given: Case, input: Input, value: number, result: NumberResult): number | Problem {
  return resultOfCase(withValue(given, input, value), result);
}

/** The same for a tornado, where price breaks move in proportion to Unit cost. Its low end would else make them a rise. */
export function resultAfterSwing(
  given: Case,
  input: Input,
  value: number,
  result: NumberResult,
): number | Problem {
  const own = input === INPUT.unitCost && given.sideTables.priceBreaks ? valueOf(valuesOf(given), input) : 0;
  return own > 0
    ? resultOfCase(changed(given, [multiplyBy(input, value / own)]), result)
    : resultWith(given, input, value, result);
}

/** The ends that a row of Ranges gives, in the model's units. An empty cell leaves its end to the swing. */
function endsOfRange(
  { values, plan }: Solution,
  { input, row, ends }: InputRange,
  share: number,
): Ends | Problem {
  const today = valueToday({ values, item: plan.item }, input);
  const around = endsAround(input, today, share);
  const [low, high] = ends.map((entry, side) => {
    // Excel may pass an empty cell as 0, which is no high for a low above it.
    const isOpen = isEmpty(entry.cell) || (side === 1 && entry.cell === 0 && ends[0].amount > 0);
    if (isOpen) return side === 0 ? around.low : around.high;
    return valueOrProblem(valuesOf(changed(values.given, [{ kind: 'set', input, entry }])), input);
  });
  if (low instanceof Problem) return rangeProblem(row, low);
  if (high instanceof Problem) return rangeProblem(row, high);
  const found = endsBetween(input, low, high);
  const own = ownUnitOf(values, input);
  const namesNoUnit = ends.every(
    ({ unit }) => isSameScale(input, unit, NO_UNIT) && !periodOf(unit) && !unit.basis,
  );
  if (!namesNoUnit || own.factor === 1 || (today >= found.low && today <= found.high)) return found;
  const cause = `${own.label} has no unit there, but is given in ${own.words}`;
  return rangeProblem(row, invalid(`${cause}. If its ends are too, call it ${quote(own.name)}.`));
}

/** The item's input that a row of Ranges is for. Nothing if the item gives no such input, or it does not count. */
export function inputOfRange({ values, plan }: Solution, range: InputRange): Input | undefined {
  return inputsThatCount({ values, item: plan.item }).find((input) => shareARange(input, range.input));
}

/** The ends of every input that moves: those in Ranges that count, and for the others a share down and up. */
export function tornadoEnds(
  solution: Solution,
  ranges: readonly InputRange[],
  share: number,
): Ends[] | Problem {
  const { values, plan } = solution;
  const used = ranges.filter((range) => inputOfRange(solution, range));
  const listed = used.map((range) => endsOfRange(solution, range, share));
  const others = movableInputs(values, plan)
    .filter((input) => !used.some((range) => shareABox(range.input, input)))
    // An input that has a row but does not count is left out with its row.
    .filter((input) => !ranges.some((range) => shareARange(range.input, input)))
    .map((input) => endsAround(input, valueOf(values, input), share));
  return listed.find((ends) => ends instanceof Problem) ?? [...(listed as Ends[]), ...others];
}

export function tornadoBars(
  { values, plan }: Solution,
  result: NumberResult,
  ends: readonly Ends[],
): Bar[] | Problem {
  const today = numberOf(result, plan);
  if (today instanceof Problem) return today;
  return tornado(ends, {
    today,
    with: (input, value) => resultAfterSwing(values.given, input, value, result),
  });
}

function tornadoRows(bars: readonly Bar[]): Value[][] {
  return bars.map(({ input, low, high, atLow, atHigh, swing }) => [
    input.label,
    low,
    high,
    atLow,
    atHigh,
    swing,
  ]);
}

export function tornadoReport(cases: Cases, resultName: unknown, swing: unknown): Work<Value[][]> {
  const name = oneCell(resultName, 'Result');
  const result = isBlank(name) ? RESULT.cost : numericResultNamed(name);
  const share = readSwing(swing, DEFAULT_SWING);
  const ranges = orThrow(sideTableIn(cases, 'ranges'))?.rows ?? [];
  return report(cases, TORNADO_HEADER, (solution) => {
    const ends = tornadoEnds(solution, ranges, share);
    const bars = ends instanceof Problem ? ends : tornadoBars(solution, result, ends);
    return bars instanceof Problem ? bars : tornadoRows(bars);
  });
}
