/** The unit in which the user gave each input. Grids, tornadoes, scenarios and lists all show an input in that unit. */
import { type Input, INPUT, INPUTS, isCost, isShare, REORDER_INPUTS } from '../catalogue/catalogue';
import { NO_UNIT, type Unit } from '../cells/units';
import type { Context } from '../item/context';
import { factorOf } from '../item/conversion';
import { rivalsOf, shareABox } from '../item/rivals';
import { isCalledFor } from '../item/stand-ins';
import { hasValue, valueOf, type Values } from '../item/values';
import { readInputName, soleInput } from '../labels/labels';
import { inputMeant, periodOf, unitProblem } from '../labels/unit-fit';
import { boxLabel, plainWay } from './boxes';
import { countedAs, describeUnit } from './unit-words';

export interface OwnUnit {
  readonly input: Input;
  /** What the form calls it. A cycle time is a Production rate there, in minutes per unit. */
  readonly label: string;
  readonly unit: Unit;
  /** What follows an amount: "units per month", or "of unit cost per year" after a percentage. */
  readonly words: string;
  /** An amount in this unit, times the factor, is in the model's. A percentage is a fraction in both. */
  readonly factor: number;
  /** The label or the name of a change under which an amount is read in this unit. */
  readonly name: string;
}

export function isPercentage({ input, unit }: Pick<OwnUnit, 'input' | 'unit'>): boolean {
  return isShare(input) && !unit.parts;
}

/** The way in which an input's box is filled, such as Holding rate for Holding cost. An empty box gives its row's. */
export function wayGiven(values: Values, input: Input): Input {
  const ways = [input, ...INPUTS].filter((way) => shareABox(input, way));
  const counts = (way: Input): boolean => valueOf(values, way) !== 0 && isCalledFor(values, way);
  return ways.find(counts) ?? ways.find((way) => values.labelled.includes(way)) ?? input;
}

export function ownUnitOf(values: Values, input: Input): OwnUnit {
  const entries = values.given.entries.filter((entry) => entry.input === input);
  const written = (entries.find(({ amount }) => amount !== 0) ?? entries.at(0))?.unit ?? NO_UNIT;
  const own = inUnit(input, written, values.context);
  return valueOf(values, INPUT.sellingPrice) > 0
    ? { ...own, words: besideSellingPrice(input, own.words) }
    : own;
}

/** The words of an input's unit where there is a Selling price, which is what a Buyer holding rate is then a share of. */
export function besideSellingPrice(input: Input, words: string): string {
  return input === INPUT.buyerHoldingRate ? words.replace('unit cost', 'selling price') : words;
}

/** Where the unit cannot be converted, or no name can say it, this gives the model's. */
export function inUnit(input: Input, written: Unit, context: Context): OwnUnit {
  const unit = countedAs(context.uom, input, written);
  const factor = factorOf(input, unit, context);
  const name =
    typeof factor === 'number' && namesInUnit(input, unit).find((each) => isReadAs(each, input, unit));
  if (!name && written !== NO_UNIT) return inUnit(input, NO_UNIT, context);
  return {
    input,
    label: boxLabel(plainWay(input)),
    unit,
    words: wordsAfter(input, unit, context),
    factor: name ? factor : 1,
    name: name || input.label,
  };
}

/** Names that may say an input in a unit, the plainest first. */
export function namesInUnit(input: Input, unit: Unit): string[] {
  const { text } = describeUnit(input, unit);
  const withUnit = [`${boxLabel(plainWay(input))} (${text})`, `${input.label} (${text})`];
  // Without its unit, a Remaining shelf life of 0.5 would be read as 50%.
  if (input === INPUT.remainingShelfLife) return withUnit;
  return [
    input.label,
    ...(isPercentage({ input, unit }) ? [`${input.label} per ${periodOf(unit) ?? 'year'}`] : []),
    ...withUnit,
  ];
}

function isReadAs(name: string, input: Input, unit: Unit): boolean {
  const label = readInputName(name);
  const named = soleInput(label);
  if (!label || !named || inputMeant(named, label.unit) !== input || unitProblem(input, label.unit)) {
    return false;
  }
  return isSameScale(input, label.unit, unit);
}

/** Whether the same number means the same in two units. The currency makes no difference, since a plan has only one. */
export function isSameScale(input: Input, a: Unit, b: Unit): boolean {
  const [first, second] = [a, b].map((unit) => describeUnit(input, { ...unit, currency: undefined }).text);
  return first === second;
}

function wordsAfter(input: Input, unit: Unit, { uom, priceUnit }: Context): string {
  const isPerUnit = isCost(input) && !input.per && input.measure !== 'hourly cost';
  const perCount =
    input === INPUT.unitCost && typeof priceUnit === 'number' && priceUnit > 1 ? priceUnit : unit.perCount;
  const shown = isPerUnit ? { ...unit, perCount, perUom: unit.perUom ?? unit.uom ?? uom } : unit;
  return describeUnit(input, shown).text.replace(/^share ?/, '');
}

/** An amount in its own unit, without the noise that converting it there and back leaves in the last digits. */
export function ownAmount({ factor }: OwnUnit, value: number): number {
  return factor === 1 ? value : Number((value / factor).toPrecision(14));
}

/** Whether an input has a value. A required cost of 0 has one, since it means free and not absent. */
export function isSet(values: Values, input: Input): boolean {
  const isFree =
    input.need && isCost(input) && ![input, ...rivalsOf(input)].some((way) => valueOf(values, way));
  return valueOf(values, input) !== 0 || Boolean(isFree);
}

/** The inputs of a reorder point that have a value. A lead time of 0 has one. */
export function reorderInputsIn(values: Values): Input[] {
  return REORDER_INPUTS.filter((input) => hasValue(values, input));
}

/** The wrong cells among those inputs. They do not stop a plan. */
export function reorderFaultsIn({ faults }: Values): Values['faults'] {
  return faults.filter(({ entry }) => REORDER_INPUTS.includes(entry.input));
}
