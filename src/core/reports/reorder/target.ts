/** An item's Fill rate and Service level. */
import { INPUT, type Input, TARGETS } from '../../inputs/catalogue/catalogue';
import { valueOrProblem, type Values } from '../../inputs/item/values';
import { figure, say } from '../../phrase';
import { invalid, Problem } from '../../problem';
import type { Target } from '../../reorder/problem';
import type { UntestedStock } from './plant';

/** A wrong cell counts as a target too, so that its problem is told. */
export function hasTarget(values: Values): boolean {
  return TARGETS.some((input) => valueOrProblem(values, input) !== 0);
}

function shareIn(values: Values, input: Input): number | Problem {
  const isWhole = values.faults.some(
    ({ entry }) => entry.input === input && entry.amount === 1 && !entry.problem,
  );
  if (!isWhole) return valueOrProblem(values, input);
  const cause = say`${input} is ${figure(input, 1)}, but no stock is enough for that`;
  return invalid(say`${cause}. Enter less, such as ${figure(input, 0.995)}.`, input.key);
}

export function targetOf(values: Values): Target | Problem {
  const [fillRate, serviceLevel] = TARGETS.map((input) => shareIn(values, input));
  if (fillRate instanceof Problem) return fillRate;
  if (serviceLevel instanceof Problem) return serviceLevel;
  if (fillRate || serviceLevel) return { fillRate, serviceLevel };
  const input = TARGETS.find((target) => values.labelled.includes(target)) ?? INPUT.fillRate;
  return invalid(say`There is no target. Enter ${input}, such as ${figure(input, 0.95)}.`, input.key);
}

/** The fill rate that a trial is held against. */
export function promisedBy({ target, fillRate }: UntestedStock): number {
  return target.fillRate || fillRate;
}

/** A trial can miss by chance, so it has a point to spare. Above 98% that shrinks, to half a point at the least. */
export function isShortOf(promised: number, tested: number): boolean {
  return tested < promised - Math.min(0.01, Math.max(0.005, (1 - promised) / 2));
}
