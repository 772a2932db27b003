/** A scenario's lead time, target and deviations. They do not change the lot, so they are applied as they were given. */
import { type Input, REORDER_INPUTS } from '../../../core/inputs/catalogue/catalogue';
import { rowFor } from '../../../core/inputs/form/boxes';
import { ownAmount, ownUnitOf, reorderFaultsIn, reorderInputsIn } from '../../../core/inputs/form/own-units';
import {
  hasValue,
  nearlyEqual,
  valueOf,
  valueOrProblem,
  type Values,
} from '../../../core/inputs/item/values';
import { orThrow, type Problem } from '../../../core/problem';
import { list } from '../../../core/words';
import { toPoints } from '../../base/format';
import { amountOf, isInPercent } from '../../block/form/amounts';
import { editForAmount } from '../../block/form/typing';
import type { Edit, Form } from '../../block/inputs';

function agree(a: Values, b: Values, input: Input): boolean {
  return hasValue(a, input) === hasValue(b, input) && nearlyEqual(valueOf(a, input), valueOf(b, input));
}

export function haveSameReordering(a: Values, b: Values): boolean {
  return REORDER_INPUTS.every((input) => agree(a, b, input));
}

/**
 * The edit that gives one of those inputs the scenario's value, in the scenario's unit. `form` has the scenario's working
 * time already. A scenario with none of these inputs, such as one saved before they were entered, leaves them all alone.
 */
export function reorderEdit(form: Form, scenario: Values, input: Input): Edit | undefined {
  const value = orThrow(valueOrProblem(scenario, input));
  if (reorderInputsIn(scenario).length === 0 || agree(form.values, scenario, input)) return undefined;
  if (!hasValue(scenario, input)) return { input, content: null };
  const own = ownUnitOf(scenario, input);
  const amount = amountOf(input, ownAmount(own, value), own.unit);
  const typed = isInPercent(amount) ? { ...amount, number: toPoints(amount.number) } : amount;
  return orThrow(editForAmount(form, typed, { keepsLabel: rowFor(form, input) !== undefined }));
}

/** A plan can do with a wrong cell among those inputs, but a scenario would be saved without it. */
export function reorderFault(values: Values): Problem | undefined {
  return reorderFaultsIn(values).at(0)?.problem;
}

/** Says which inputs applying a scenario leaves alone, since it has none of their kind. */
export function keptNote(form: Values, scenario: Values): string | undefined {
  const kept = reorderInputsIn(scenario).length === 0 ? reorderInputsIn(form) : [];
  return kept.length > 0
    ? `It has no ${list(
        kept.map(({ label }) => label),
        'or',
      )}, so yours ${kept.length > 1 ? 'are' : 'is'} kept.`
    : undefined;
}
