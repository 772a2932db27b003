/** The edits that make a block say what a scenario says. */
import {
  CELL_INPUTS,
  INPUT,
  type Input,
  isQuantity,
  isShare,
  REORDER_INPUTS,
} from '../../../core/inputs/catalogue/catalogue';
import { isBlank } from '../../../core/inputs/cells/cell';
import { unitWith } from '../../../core/inputs/cells/units';
import { isCount } from '../../../core/inputs/cells/uom';
import { stillNeeded } from '../../../core/inputs/form/asked';
import { rowFor } from '../../../core/inputs/form/boxes';
import { entryOf, fieldFor, isOneItem, valueIn } from '../../../core/inputs/form/reading';
import { describeUnit } from '../../../core/inputs/form/unit-words';
import type { Context } from '../../../core/inputs/item/context';
import { factorOf } from '../../../core/inputs/item/conversion';
import { choiceIn, nearlyEqual, valueOf, type Values } from '../../../core/inputs/item/values';
import type { Field } from '../../../core/inputs/ranges/field';
import { orThrow, Problem } from '../../../core/problem';
import { type Content, isPercentFormat } from '../../base/content';
import { toPoints } from '../../base/format';
import { blockAfter } from '../../block/block-change';
import { amountOf } from '../../block/form/amounts';
import { asDigits, editForAmount } from '../../block/form/typing';
import { type Block, cellOf, type Edit, type Form } from '../../block/inputs';
import { reorderEdit } from './reorder-rows';
import { restated } from './restate';

/** The number within a text such as "14,400 per day". */
const NUMBER_IN_TEXT = /-?\d(?:[\d.,'\s]*\d)?/;

/** Without the noise that converting a unit leaves in the last digits. */
const tidy = (number: number): number => Number(number.toPrecision(14));

function says(block: Block, field: Field, input: Input, wanted: Values): boolean {
  const entry = entryOf(block, field);
  const factor = entry.problem ?? factorOf(entry.input, entry.unit, wanted.context);
  const { uom } = wanted.context;
  const isCountedSo = input !== INPUT.demand || isCount(uom) || entry.unit.uom === uom;
  if (entry.input !== input || factor instanceof Problem || !isCountedSo) return false;
  return nearlyEqual(entry.amount * factor, valueOf(wanted, input));
}

/** Ways to write a value in the style that the cell has now: as text with a unit, in percent, or as a number. */
function formsOf(block: Block, field: Field, value: number, context: Context): Content[] {
  const { input, unit } = entryOf(block, field);
  const factor = factorOf(input, unit, context);
  if (factor instanceof Problem) return [];
  const amount = tidy(value / factor);
  const { value: cell, format } = cellOf(block, field);
  const isInPoints = unit.percent && !isPercentFormat(format) && (isBlank(cell) || Number(cell) > 1);
  const number = isInPoints || field.inPercentPoints ? toPoints(amount) : amount;
  const inText = (shown: number): Content[] =>
    typeof cell === 'string' && NUMBER_IN_TEXT.test(cell)
      ? [cell.replace(NUMBER_IN_TEXT, asDigits(shown))]
      : [];
  if (!isShare(input)) return [...inText(amount), amount];
  return [...inText(toPoints(amount)), ...inText(amount), number, `${asDigits(toPoints(amount))}%`];
}

function editInItsForm(block: Block, field: Field, input: Input, wanted: Values): Edit | undefined {
  const settled = block.cases?.fields.find(({ position }) => position === field.position) ?? field;
  return formsOf(block, settled, valueOf(wanted, input), wanted.context)
    .map((content): Edit => ({ input: field.input, content }))
    .find((edit) => {
      const after = blockAfter(block, [edit]);
      const row = after.source.fields.find(({ position }) => position === field.position);
      return row && says(after, row, input, wanted);
    });
}

/** Writes a value in the model's units. This is for an input that has no row, or whose row cannot hold it as it is. */
function editInModelUnits(block: Block, input: Input, wanted: Values): Edit {
  const value = tidy(valueOf(wanted, input));
  const unit = unitWith({
    uom: isQuantity(input) && !isCount(wanted.context.uom) ? wanted.context.uom : undefined,
    span: input.measure === 'duration' ? input.span : undefined,
  });
  const edit = editForAmount(block, amountOf(input, isShare(input) ? toPoints(value) : value, unit), {
    keepsLabel: true,
  });
  if (fieldFor(block.source, input)) return orThrow(edit);
  // A row that is headed Holding rate cannot hold a cost, so that gets a row of its own.
  if (edit instanceof Problem) return { input, content: value };
  // A new row would count in the unit that Demand had before these edits.
  return unit.uom ? { unit: describeUnit(input, unit).text, ...edit } : edit;
}

/** Fills or removes the row of a needed input that the scenario lacks. Left blank, it would hold up the plan. */
function editForNeeded(block: Block, input: Input, { context }: Values): Edit {
  const own = rowFor(block, input)?.input ?? input;
  if (input === INPUT.productionRate) return { input: own, content: null, label: null };
  return { input: own, content: input === INPUT.daysPerYear ? context.daysPerYear : 0 };
}

/** The edits that apply a scenario. Cells that agree are left alone, and the others keep their units and style. */
export function editsToApply(form: Form, scenario: Values): Edit[] {
  const wanted = restated(form, scenario);
  const edits = new Map<Input, Edit>();
  const add = (edit: Edit): void => void edits.set(edit.input, { ...edits.get(edit.input), ...edit });
  const soFar = (): Block => blockAfter(form, [...edits.values()]);
  const rows = form.source.fields.filter(({ input }) => CELL_INPUTS.includes(input));
  const rowsOf = (input: Input): Field[] => rows.filter((field) => entryOf(form, field).input === input);
  const filledRowsOf = (input: Input): Field[] => rowsOf(input).filter((field) => !isBlank(valueIn(field)));

  for (const input of CELL_INPUTS.filter((input) => valueOf(wanted, input) === 0)) {
    // An input that is read only on demand, and is not in use, may hold anything. Leave that cell to the user.
    const isUnused = input.isOnDemand && valueOf(form.values, input) === 0;
    for (const field of isUnused ? [] : filledRowsOf(input)) add({ input: field.input, content: null });
  }
  for (const input of CELL_INPUTS.filter((input) => valueOf(wanted, input) !== 0)) {
    const field = filledRowsOf(input).at(0) ?? rowsOf(input).at(-1);
    if (field && says(form, field, input, wanted)) continue;
    if (input.choices) add({ input, content: choiceIn(wanted, input) ?? null });
    else {
      add((field && editInItsForm(form, field, input, wanted)) ?? editInModelUnits(soFar(), input, wanted));
    }
  }
  const after = soFar();
  for (const input of isOneItem(after) ? stillNeeded(after) : []) add(editForNeeded(after, input, wanted));
  for (const input of REORDER_INPUTS) {
    const edit = isOneItem(after) && reorderEdit(after, scenario, input);
    if (edit) add(edit);
  }
  return [...edits.values()];
}
