/** The tornado and the break-even, with their charts. */
import { breakEven } from '../../core/analysis/break-even';
import type { Result } from '../../core/analysis/results';
import { type Bar, tornado } from '../../core/analysis/tornado';
import { numberFrom, valueToday } from '../../core/analysis/what-if';
import type { Input } from '../../core/inputs/catalogue';
import { invalid, Problem } from '../../core/problem';
import { type ChartData, spiderChart, tornadoChart } from './chart-data';
import { readTyped } from './edits';
import { computeGrid, evenly, gridChart, tidied } from './grid';
import type { Solved } from './inputs';

export interface Sensitivity {
  readonly result: Result;
  readonly base: number;
  readonly swing: number;
  readonly bars: readonly Bar[];
  readonly charts: readonly ChartData[];
}

export interface BreakEven {
  readonly input: Input;
  readonly result: Result;
  readonly target: number;
  readonly inputToday: number;
  readonly resultToday: number;
  readonly value: number;
  readonly chart?: ChartData;
}

export function sensitivityOf({ solver }: Solved, result: Result, typedSwing: string): Sensitivity | Problem {
  const swing = readTyped(typedSwing, 'The swing', true);
  const base = numberFrom(result, solver.plan);
  if (swing instanceof Problem) return swing;
  if (!(swing > 0 && swing < 1)) return invalid('Enter a swing above 0% and below 100%.');
  if (base instanceof Problem) return base;
  const { scenario } = solver.cases;
  const bars = tornado(scenario, result, base, swing);
  return {
    result,
    base,
    swing,
    bars,
    charts: [tornadoChart(bars, result, base, swing), spiderChart(scenario, bars, result, swing)],
  };
}

export function breakEvenOf(
  inputs: Solved,
  input: Input,
  result: Result,
  typedTarget: string,
): BreakEven | Problem {
  const { solver } = inputs;
  const target = typedTarget.trim()
    ? readTyped(typedTarget, 'The target', false)
    : invalid('Enter a target.');
  const resultToday = numberFrom(result, solver.plan);
  if (target instanceof Problem) return target;
  if (resultToday instanceof Problem) return resultToday;
  const { scenario } = solver.cases;
  const value = breakEven(scenario, input, result, target);
  if (value instanceof Problem) return value;
  const found = { input, result, target, resultToday, inputToday: valueToday(scenario, input), value };
  return { ...found, chart: breakEvenChart(inputs, found) };
}

/** The result over a stretch that holds both today's value and the break-even. */
function breakEvenChart(
  inputs: Solved,
  { input, result, inputToday, value }: BreakEven,
): ChartData | undefined {
  const ends = [inputToday || value, value];
  const margin = Math.max(Math.abs(ends[0] - value) / 2, Math.abs(value) / 5);
  const steps = evenly(Math.max(input.min, Math.min(...ends) - margin), Math.max(...ends) + margin, 61);
  const grid = computeGrid(inputs, result, {
    input,
    values: tidied(input, steps, 4).filter(Boolean),
    base: inputToday,
  });
  return grid instanceof Problem ? undefined : gridChart(grid);
}
