/** Values that hold for every item of a table: typed in the pane, or copied from a set of inputs. */
import { isInUse } from '../../core/analysis/what-if';
import type { Cases } from '../../core/inputs/call/cases';
import {
  CELL_INPUTS,
  INPUT,
  type Input,
  isShare,
  labelPer,
  takesPeriod,
} from '../../core/inputs/catalogue/catalogue';
import { EXAMPLE } from '../../core/inputs/catalogue/example';
import { readQuantity, unexpectedUnit } from '../../core/inputs/cells/quantity';
import { type NamedValue, sharedInWords } from '../../core/inputs/form/listed-changes';
import { givesDefects, setSameThing } from '../../core/inputs/item/rivals';
import { choiceIn, nearlyEqual, valueOf } from '../../core/inputs/item/values';
import { readInputName } from '../../core/inputs/labels/labels';
import { inputMeant, periodOf, unitProblem } from '../../core/inputs/labels/unit-fit';
import { isGiven, mayHaveBuyer } from '../../core/inputs/questions/coverage';
import { entryAt } from '../../core/inputs/ranges/field';
import { readChanges } from '../../core/inputs/ranges/changes';
import { withScaleSettled } from '../../core/inputs/ranges/percent-points';
import { boundsProblem } from '../../core/inputs/catalogue/bounds';
import { cellTerms } from '../../core/inputs/item/cell-terms';
import { contextOf } from '../../core/inputs/item/context';
import { factorOf } from '../../core/inputs/item/conversion';
import { say } from '../../core/phrase';
import { quote } from '../../core/words';
import { invalid, Problem } from '../../core/problem';
import type { Solution } from '../../core/reports/plan/solution';
import { decimalMark, entryFormat, fromPoints, toPoints } from '../base/format';
import { usersSeparators } from '../base/separators';
import { fractionSlip, unreachableTarget } from '../base/typed-shares';
import { type ListedChange, listedChanges, type MatchList, type NewChange } from '../matches/matches';

/** Inputs that describe one item only, and so are never copied to a table. Nor are limits or today's plan. */
const OF_ONE_ITEM = [INPUT.demand, INPUT.unitCost, INPUT.priceUnit, INPUT.sellingPrice, INPUT.cavities];

function changeFor(input: Input, value: number | string, period?: string): NewChange {
  const name = period && takesPeriod(input) ? labelPer(input, period) : input.label;
  return { name, value, numberFormat: entryFormat(input) };
}

/**
 * What was typed, as a change. A share is typed in percent, and a number may bring its unit: "900/hour", "25%".
 * A bare number keeps the unit of `name`, the change that it replaces.
 */
export function typedChange(input: Input, text: string, name = input.label): NewChange | Problem {
  if (input.choices) return changeFor(input, text);
  const change = typedNumber(input, text, name);
  return change instanceof Problem ? change : (sharedProblem(change) ?? change);
}

/** Examples of what to type for an input that means nothing without its unit. */
export function withUnitOfTime(input: Input): string {
  return takesPeriod(input) ? '50/week or 200/month' : '10 days, 8 working days or 2 weeks';
}

/** Why a value cannot hold for any item, such as an Efficiency of 250%. Its figures are in the value's own unit. */
export function sharedProblem({ name, value }: NamedValue): Problem | undefined {
  const field = readChanges([name, value]).fields.at(0);
  if (!field) return undefined;
  const entry = entryAt(
    withScaleSettled(field, () => true, decimalMark),
    0,
    0,
    decimalMark,
  );
  if (entry.input.needsUnit && !entry.problem && entry.amount !== 0 && !periodOf(entry.unit)) {
    return invalid(`Add a unit of time, as in ${withUnitOfTime(entry.input)}.`, entry.input.key);
  }
  const context = contextOf([entry]);
  const factor = factorOf(entry.input, entry.unit, context);
  // A rate per hour cannot be converted without the table's working time, but its sign can still be checked.
  const amount = entry.amount * (factor instanceof Problem ? 1 : factor);
  const problem =
    entry.problem ?? unreachableTarget(entry.input, toPoints(amount)) ?? boundsProblem(entry.input, amount);
  return problem?.inTerms(cellTerms([entry], context));
}

function typedNumber(input: Input, text: string, name: string): NewChange | Problem {
  const quantity = readQuantity(text, input.label, decimalMark);
  if (quantity instanceof Problem) return quantity;
  const { value, unit } = quantity;
  const meant = inputMeant(input, unit);
  const problem = unitProblem(meant, unit);
  if (problem) {
    const mend = isShare(meant) ? `Enter ${input.label} in percent.` : problem.phrase;
    return invalid(say`The unit of ${quote(text.trim())} does not fit. ${mend}`, input.key);
  }
  const isHourly = meant.measure === 'hourly cost' && unit.period === 'hour';
  const period = takesPeriod(meant) || isHourly ? periodOf(unit) : undefined;
  if (unexpectedUnit({ ...unit, percent: false, ...(period && { period: undefined, span: undefined }) })) {
    return { name: input.label, value: text.trim() };
  }
  const slip =
    fractionSlip(meant, meant.label, value, Boolean(unit.percent)) ?? unreachableTarget(meant, value);
  if (slip) return slip;
  const change = changeFor(meant, isShare(meant) ? fromPoints(value) : value, period);
  const keepsUnit = meant === input && !period && !(isShare(input) && hasScale(name));
  return keepsUnit ? { ...change, name } : change;
}

function hasScale(name: string): boolean {
  const unit = readInputName(name)?.unit;
  return Boolean(unit?.percent) || unit?.parts !== undefined;
}

/** The input to name in a question. Without a buyer, Vendor holding cost is simply called Holding cost. */
export function inputToAskFor({ fields }: Cases, input: Input): Input {
  return input === INPUT.vendorHoldingCost && !mayHaveBuyer(fields) ? INPUT.holdingCost : input;
}

export function inputsToAdd({ fields }: Cases): Input[] {
  return CELL_INPUTS.filter((input) => !fields.some((field) => setSameThing(field.input, input)));
}

export interface CopyableValue extends NewChange {
  readonly input: Input;
}

/** The values of a block that a table lacks, for the user to confirm. Values left from the example are skipped. */
export function copyableValues({ values, plan }: Solution, { fields }: Cases): CopyableValue[] {
  const example: Partial<Record<string, number>> = EXAMPLE;
  const isCopyable = (input: Input): boolean =>
    valueOf(values, input) !== 0 &&
    !nearlyEqual(valueOf(values, input), example[input.key] ?? 0) &&
    !input.role &&
    !OF_ONE_ITEM.includes(input) &&
    !isGiven(fields, input) &&
    isInUse({ values, item: plan.item }, input);
  const copyable = CELL_INPUTS.filter(isCopyable);
  // Copy the defect inputs all or none, since Defect min without Defect max would mean another distribution.
  const ofDefects = CELL_INPUTS.filter(
    (input) => (givesDefects(input) || input === INPUT.defectDistribution) && valueOf(values, input) !== 0,
  );
  const isWhole = !plan.item.defects.history.length && ofDefects.every((input) => copyable.includes(input));
  return copyable
    .filter((input) => isWhole || !ofDefects.includes(input))
    .map((input) => {
      const entry = values.given.entries.find((other) => other.input === input && other.amount !== 0);
      const period = entry && input.measure === 'speed' ? periodOf(entry.unit) : undefined;
      const value = choiceIn(values, input) ?? (entry && period ? entry.amount : valueOf(values, input));
      return { input, ...changeFor(input, value, period) };
    });
}

/** The changes that give a value, and do not name a column. */
export function sharedChanges(matches: MatchList | undefined): ListedChange[] {
  return listedChanges(matches).filter(({ label }) => label === undefined);
}

export function sharedSentence(matches: MatchList | undefined): string | undefined {
  return sharedInWords(matches?.values ?? [], usersSeparators()) || undefined;
}
