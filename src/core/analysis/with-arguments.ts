/** The analyses that take arguments of their own: each reads them, and lays its answer out over the cases. */
import { oneCell, readNumericInput, readSwing, readWholeNumber } from '../inputs/arguments';
import type { Cases } from '../inputs/cases';
import { isBlank } from '../inputs/cell';
import { yearlyFactor } from '../inputs/conversion';
import { readPlainNumber } from '../inputs/quantity';
import { readDate } from '../inputs/text/dates';
import { orThrow, Problem } from '../problem';
import type { Work } from '../work';
import { breakEven } from './break-even';
import { atOnce, mapCases, namedValues, report } from './layouts';
import { numericResultNamed, RESULT } from './results';
import { schedule, scheduleHeader } from './schedule';
import { checkSimulationSize, DEFAULT_CYCLES, DEFAULT_SEED, simulate, SIMULATION_NAMES } from './simulation';
import type { Value } from './solver';
import { DEFAULT_SWING, tornado, TORNADO_HEADER, tornadoRows } from './tornado';
import { numberFrom } from './what-if';

/** The generator keeps 32 bits of a seed. */
const LARGEST_SEED = 2 ** 32 - 1;

export function readScheduleArguments(
  startDate: unknown,
  cycles: unknown,
): { start?: number; count: number } {
  return {
    start: readDate(oneCell(startDate, 'The start date')),
    count: readWholeNumber(cycles, 'Cycles', 1, 1),
  };
}

export function scheduleReport(cases: Cases, startDate: unknown, cycles: unknown): Work<Value[][]> {
  const { start, count } = readScheduleArguments(startDate, cycles);
  return report(
    cases,
    scheduleHeader(start !== undefined),
    (solver, problem) => problem ?? schedule(solver.cycle, count, start),
  );
}

export function tornadoReport(cases: Cases, resultName: unknown, swing: unknown): Work<Value[][]> {
  const name = oneCell(resultName, 'Result');
  const result = isBlank(name) ? RESULT.cost : numericResultNamed(name);
  const share = readSwing(swing, DEFAULT_SWING);
  return report(cases, TORNADO_HEADER, ({ plan }, problem) => {
    const base = numberFrom(result, problem ?? plan);
    return base instanceof Problem ? base : tornadoRows(tornado(cases.scenario, result, base, share));
  });
}

export function* breakEvenGrid(
  cases: Cases,
  inputName: unknown,
  resultName: unknown,
  goal: unknown,
): Work<Value[][]> {
  const { input, period } = readNumericInput(inputName);
  const result = numericResultNamed(oneCell(resultName, 'Result'));
  const target = orThrow(readPlainNumber(oneCell(goal, 'Target'), 'Target'));
  const { scenario } = cases;
  const values = yield* mapCases(cases, (_, problem) => {
    // A case without a plan today may have one at another value.
    const found = problem?.kind === 'invalid' ? problem : breakEven(scenario, input, result, target);
    return atOnce(
      found instanceof Problem ? found : found / yearlyFactor(input, period, scenario.item.daysPerYear),
    );
  });
  return Array.from({ length: cases.rows }, (_, row) =>
    values.slice(row * cases.columns, (row + 1) * cases.columns).map((value) => value ?? ''),
  );
}

export function readSimulationArguments(cycles: unknown, seed: unknown): [cycles: number, seed: number] {
  return [
    readWholeNumber(cycles, 'Cycles', DEFAULT_CYCLES, 2),
    readWholeNumber(seed, 'Seed', DEFAULT_SEED, 1, LARGEST_SEED),
  ];
}

export function simulationTable(cases: Cases, cycles: unknown, seed: unknown): Work<Value[][]> {
  const [count, start] = readSimulationArguments(cycles, seed);
  checkSimulationSize(count * cases.count);
  return namedValues(cases, SIMULATION_NAMES, function* ({ plan }) {
    return (yield* simulate(plan, count, start)).summary;
  });
}
