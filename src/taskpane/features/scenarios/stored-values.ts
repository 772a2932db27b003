/** Decides how a scenario's values are stored in its cells, and in which format version. */
import { CELL_INPUTS, type Input } from '../../../core/inputs/catalogue/catalogue';
import type { Unit } from '../../../core/inputs/cells/units';
import { isSameUom } from '../../../core/inputs/cells/uom';
import {
  isSameScale,
  isSet,
  ownAmount,
  ownUnitOf,
  reorderInputsIn,
} from '../../../core/inputs/form/own-units';
import { describeUnit } from '../../../core/inputs/form/unit-words';
import { factorOf } from '../../../core/inputs/item/conversion';
import { policyOf } from '../../../core/inputs/item/item';
import { nominalRateOf } from '../../../core/inputs/item/stand-ins';
import { valueOf, type Values } from '../../../core/inputs/item/values';
import { inputMeantBy, periodOf } from '../../../core/inputs/labels/unit-fit';
import type { Field } from '../../../core/inputs/ranges/field';
import { Problem } from '../../../core/problem';
import { plainValue } from '../../base/amounts';
import { toPoints } from '../../base/format';
import { asDigits } from '../../block/form/typing';
import { LATER_INPUTS_VERSION } from './store';

/** Whether a row's label can say a rate without the working time, so that a number converts to it and loses nothing. */
function isOfTheCalendar(unit: Unit): boolean {
  return ['week', 'month', 'quarter', 'year'].includes(periodOf(unit) ?? 'year');
}

/** What a scenario's cell holds for an input. `field` is its row. Without one, the row is labelled in the input's own unit. */
export function storedValue(values: Values, input: Input, field?: Field): number | string | null {
  const value = plainValue(values, input);
  if (typeof value !== 'number') return value;
  const own = ownUnitOf(values, input);
  const asText = `${asDigits(ownAmount(own, value))} ${describeUnit(input, own.unit).text}`;
  // A bare 0 would be taken for a blank cell.
  if (value === 0) return asText;
  if (!field) return ownAmount(own, value);
  const { unit } = field;
  const converts =
    periodOf(unit) && isOfTheCalendar(unit) && isOfTheCalendar(own.unit) && isSameUom(unit.uom, own.unit.uom);
  // As a yearly number, 300 a day would no longer follow Days per year. So a rate in another unit than its row's is text.
  // So is a lead time, since ten working days are not two weeks once the working week changes.
  const keepsItsUnit = input.needsUnit || (input.measure === 'speed' && !converts);
  if (keepsItsUnit && !isSameScale(input, unit, own.unit)) return asText;
  const factor = factorOf(input, unit, values.context);
  const amount = factor instanceof Problem ? value : ownAmount({ ...own, factor }, value);
  // A bare 0.5 would be read as half of the shelf life, and not as half a day.
  if (inputMeantBy(input, unit, amount) !== input) return `${asDigits(amount)} ${input.unit}`;
  // Store such a share as text with a % sign, so that the reader need not guess between a fraction and percent.
  return unit.points || (unit.percent && amount > 1) ? `${asDigits(toPoints(amount))}%` : amount;
}

/** The inputs without whose rows a scenario would mean something else. */
export function rowsNeeded(values: Values): Input[] {
  const hasBuyer = policyOf(values) !== 'to stock';
  const isFree = (input: Input): boolean =>
    isSet(values, input) && (hasBuyer || input.bearsOn !== 'shipping');
  return [
    ...CELL_INPUTS.filter((input) => valueOf(values, input) !== 0 || isFree(input)),
    ...reorderInputsIn(values),
  ];
}

/** The lowest format version that can hold the values. A release that knows only a lower one would misread them. */
export function versionFor(values: Values): number {
  const arrivesAtOnce = policyOf(values) !== 'to stock' && nominalRateOf(values) === 0;
  if (arrivesAtOnce || rowsNeeded(values).some(({ since }) => since)) {
    return LATER_INPUTS_VERSION;
  }
  const isNew = (input: Input): boolean =>
    valueOf(values, input) !== 0 && (input.isOnDemand || ownUnitOf(values, input).name !== input.label);
  return CELL_INPUTS.some(isNew) || !['early', 'after rework', 'best'].includes(policyOf(values)) ? 2 : 1;
}
