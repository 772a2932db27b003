import { type Input, INPUT, INPUTS, isRequired } from '../inputs/catalogue';
import type { Scenario } from '../inputs/scenario';
import { type Plan, planFor } from '../model/plan';
import { Problem } from '../problem';
import type { Result } from './results';
import { finite, Outcome } from './solver';

/** The plan with one input changed. */
export function planWith(scenario: Scenario, input: Input, value: number): Plan | Problem {
  const changed = scenario.with(input, value);
  return changed instanceof Problem ? changed : planFor(changed.item);
}

/** A result that is known to be a number. */
export function numberFrom(result: Result, plan: Plan | Problem): number | Problem {
  return plan instanceof Problem ? plan : (finite(result.of(new Outcome(plan))) as number | Problem);
}

/** An input's value today, even where it follows from another: a range's mean, or a holding rate's amount. */
export function valueToday(scenario: Scenario, input: Input): number {
  const { values, item } = scenario;
  if (input === INPUT.defectRate) return item.defects.mean;
  if (input === INPUT.daysPerYear) return item.daysPerYear;
  const cost = INPUTS.find((other) => other.asRate === input.key);
  if (cost) return values[input.slot] || (item.unitCost && values[cost.slot] / item.unitCost);
  return values[input.slot] || (input.asRate ? values[INPUT[input.asRate].slot] * item.unitCost : 0);
}

/** Whether a required cost is blank or 0. */
export function isFree(scenario: Scenario, input: Input): boolean {
  return isRequired(input) && valueToday(scenario, input) === 0;
}

/** Whether an input has a value. A free one has. */
export function isSet(scenario: Scenario, input: Input): boolean {
  return scenario.values[input.slot] !== 0 || isFree(scenario, input);
}

/** The inputs that are set, in use, and can move by a share of their value. */
export function movableInputs(scenario: Scenario): Input[] {
  const still = ['choice', 'history', 'count', 'days'];
  return INPUTS.filter(
    (input) =>
      scenario.values[input.slot] !== 0 &&
      scenario.uses(input) &&
      !still.includes(input.measure) &&
      input.group !== 'Today',
  );
}

/** The input's value moved by a share of itself. A share stops at its upper bound. */
export function moved(scenario: Scenario, input: Input, share: number): number {
  return Math.min(scenario.values[input.slot] * (1 + share), input.max);
}
