/** What a box of the form shows, and the edit that a typed value or a chosen unit makes. */
import { type Input, INPUT, isShare } from '../../../core/inputs/catalogue/catalogue';
import { isEmpty } from '../../../core/inputs/cells/cell';
import { NO_UNIT, readUnitCell, type Unit } from '../../../core/inputs/cells/units';
import { uomRatio } from '../../../core/inputs/cells/uom';
import { boxFor, readableRowFor, rowFor } from '../../../core/inputs/form/boxes';
import { namesInUnit } from '../../../core/inputs/form/own-units';
import { entryOf, valueIn } from '../../../core/inputs/form/reading';
import { countedAs, describeUnit, measuredIn } from '../../../core/inputs/form/unit-words';
import { factorOf } from '../../../core/inputs/item/conversion';
import { valueOf } from '../../../core/inputs/item/values';
import { choiceOf } from '../../../core/inputs/labels/choices';
import { periodOf, unitProblem } from '../../../core/inputs/labels/unit-fit';
import type { Field } from '../../../core/inputs/ranges/field';
import { invalid, Problem } from '../../../core/problem';
import { quote } from '../../../core/words';
import { unitOf } from '../../base/amounts';
import { type Content, Formula } from '../../base/content';
import { decimalMark, entryFormat, fromPoints, showGrouped, toPoints } from '../../base/format';
import { blockAfter } from '../block-change';
import { type Block, cellOf, type Edit } from '../inputs';
import { unitColumnOf } from '../own-sheet';
import { matchOf } from '../row-matches';
import {
  type Amount,
  amountIn,
  amountOf,
  amountShownIn,
  isInPercent,
  isSameAmount,
  isSameUnit,
} from './amounts';
import { readBoxText, slipIn } from './box-text';
import { firstUnitOf, withTypedUnit } from './units';

/** The number, the choice or the words in a box. A cell that cannot be read is shown as it is. */
export function textIn(block: Block, input: Input): string {
  const field = rowFor(block, input);
  const cell = valueIn(field);
  if (!field || isEmpty(cell)) return '';
  const asItIs = typeof cell === 'string' ? cell : JSON.stringify(cell);
  if (input.choices) return choiceOf(input, cell) ?? asItIs;
  const { problem, input: meant, unit } = entryOf(block, field);
  if (input.measure === 'text' || problem || unitProblem(meant, unit)) return asItIs;
  return showGrouped(amountIn(block, field).number);
}

/** The number in a box, with its unit. Without a row, or with a unit that cannot be read, it has the model's. */
export function amountInBox(block: Block, input: Input): Amount {
  const field = readableRowFor(block, input);
  if (!field) return inModelUnits(block, boxFor(block, input), 0);
  const amount = amountIn(block, field);
  return amount.number === 0 ? { ...amount, unit: countedLikeDemand(block, input, amount.unit) } : amount;
}

function countedLikeDemand({ values }: Block, input: Input, unit: Unit): Unit {
  return countedAs(values?.context.uom, input, unit);
}

function inModelUnits(block: Block, input: Input, number: number): Amount {
  return amountOf(input, number, countedLikeDemand(block, input, firstUnitOf(input)));
}

/** What a cell must be given to hold the same again. */
export function contentIn(block: Block, field: Field): Content {
  const { value, formula } = cellOf(block, field);
  return formula ? new Formula(formula.slice(1)) : value === '' ? null : (value as Content);
}

/** Writes a number for a cell's text. 1.125 becomes 1.1250, so that the reader cannot take it for 1,125. */
export function asDigits(number: number): string {
  return String(number)
    .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
    .replace('.', decimalMark());
}

/** The amount as the text of one cell, which the reader converts. */
export function asText(amount: Amount): string {
  const { input, number, unit } = amount;
  const digits = asDigits(number);
  if (!isInPercent(amount)) return `${digits} ${describeUnit(input, unit).text}`;
  return periodOf(unit) ? `${digits}% per ${periodOf(unit)}` : `${digits}%`;
}

/** The unit's text for the unit column. Nothing if there is no such column, or its cell holds a note or a formula. */
export function forUnitColumn(
  block: Block,
  field: Field | undefined,
  { input, unit }: Amount,
): string | undefined {
  const column = unitColumnOf(block);
  if (column === undefined) return undefined;
  const held = field ? String(block.link.formulas[field.position][column]) : '';
  const isFree =
    !held.startsWith('=') && (readUnitCell(held) !== null || field?.besideUnit.refused !== undefined);
  return isFree ? describeUnit(input, unit).text : undefined;
}

/** Gives an edit a new number format if the old one would misrepresent the value, as by showing 5 as 500%. */
function withFormat(block: Block, edit: Edit, amount: Amount): Edit {
  const after = blockAfter(block, [edit]);
  const field = rowFor(after, edit.input) as Field;
  const hasChangedKind = isInPercent(amountInBox(block, edit.input)) !== isInPercent(amount);
  if (!amountShownIn(after, field) && (!hasChangedKind || typeof edit.content === 'string')) return edit;
  // A share's own format suits a fraction, but not percent points or parts per million.
  const isInParts = isShare(amount.input) && edit.content === amount.number;
  return { ...edit, numberFormat: isInParts ? 'General' : entryFormat(amount.input) };
}

/** Tries each edit on a copy of the block, and gives the first after which a formula reads the wanted amount. */
function firstThatGives(
  block: Block,
  wanted: Amount,
  edits: readonly Edit[],
  isSame = isSameAmount,
): Edit | undefined {
  const edit = edits.find((candidate) => {
    const after = blockAfter(block, [candidate]);
    const field = rowFor(after, wanted.input);
    return field && !entryOf(after, field).problem && isSame(amountIn(after, field), wanted);
  });
  return edit && withFormat(block, edit, wanted);
}

/**
 * The edits that give a row a unit without touching its cell, so that a number stays a number: by its label, or by a
 * match. A row keeps its label if that is a formula, or if it is matched under another name.
 */
function editsOfLabel(block: Block, field: Field | undefined, edit: Edit, amount: Amount): Edit[] {
  const names = namesInUnit(amount.input, amount.unit);
  if (!field) return names.map((label) => ({ ...edit, label }));
  const matched = names.map((match): Edit => ({ ...edit, match }));
  const byMatch = firstThatGives(block, amount, matched, isSameUnit);
  const isFormula = block.link.formulas[field.position][block.source.labelPosition] !== field.label;
  const name = matchOf(block, field.label);
  if (!byMatch || isFormula || (name && name !== field.label)) return byMatch ? [byMatch] : [];
  const period = periodOf(amount.unit);
  const words = isInPercent(amount)
    ? `%${period ? ` per ${period}` : ''}`
    : describeUnit(amount.input, amount.unit).text;
  const own = `${field.label.replace(/\s*\([^()]*\)\s*$/, '')} (${words})`;
  const underOldLabel = inUnitOfLabel(block, field, edit, amount) ?? byMatch;
  return [own, ...names].map((label) => ({ ...edit, label, match: name && label, underOldLabel }));
}

/** Under a label that names its own period, as "Monthly demand" does, a match would make the sheet mislead its reader. */
function inUnitOfLabel(block: Block, field: Field, edit: Edit, amount: Amount): Edit | undefined {
  const { input, unit } = amountIn(block, field);
  const namesUnit = field.unit.period !== undefined || field.unit.span !== undefined;
  if (!block.values || !namesUnit || input !== amount.input || typeof edit.content !== 'number') {
    return undefined;
  }
  const from = factorOf(input, amount.unit, block.values.context);
  const to = factorOf(input, unit, block.values.context);
  const isConvertible = typeof from === 'number' && typeof to === 'number';
  return isConvertible ? { input: edit.input, content: (edit.content * from) / to } : undefined;
}

interface Options {
  readonly first?: readonly Edit[];
  readonly beforeText?: readonly Edit[];
  readonly keepsLabel?: boolean;
}

/**
 * Puts an amount into its row as a number: alone, with its unit in the unit column, or with the unit in its label. The
 * unit goes into the cell's text if the cell holds text already, or if the label is to be kept. Other edits may be tried
 * `first`, or `beforeText`.
 */
export function editForAmount(
  block: Block,
  amount: Amount,
  { first = [], beforeText = [], keepsLabel = false }: Options = {},
): Edit | Problem {
  const misfit = unitProblem(amount.input, amount.unit);
  if (misfit) return misfit;
  const field = rowFor(block, amount.input);
  const input = field?.input ?? boxFor(block, amount.input);
  const isInPoints = field !== undefined && field.unit.percent && Number(cellOf(block, field).value) > 1;
  const content = isInPercent(amount) && !isInPoints ? fromPoints(amount.number) : amount.number;
  const unit = forUnitColumn(block, field, amount);
  const asNumber = [{ input, content }, ...(unit === undefined ? [] : [{ input, content, unit }])];
  const inPoints = isInPercent(amount) ? [{ input, content: amount.number }] : [];
  const holdsText = typeof valueIn(field) === 'string' && !isEmpty(valueIn(field));
  // 0 is the same in every unit, so it can be written even if the row's unit differs.
  return (
    firstThatGives(block, amount, [...first, ...asNumber, ...beforeText, ...inPoints]) ??
    (holdsText || keepsLabel
      ? undefined
      : firstThatGives(block, amount, editsOfLabel(block, field, asNumber[0], amount))) ??
    firstThatGives(block, amount, [{ input, content: asText(amount) }]) ??
    (amount.number === 0 ? asNumber[0] : fixedUnit(field, amount))
  );
}

function fixedUnit(field: Field | undefined, { input, unit }: Amount): Problem {
  const wanted = describeUnit(input, unit).name;
  return invalid(
    `The label ${quote(field?.label ?? input.label)} or the cells beside it give another unit than ${wanted}. Take that unit out of them first.`,
    input.key,
  );
}

/** The edit for what was typed in a box. `unit` is the one chosen beside it, used if the text names none. */
export function editForTyping(block: Block, input: Input, text: string, unit?: Unit): Edit | Problem {
  const own = rowFor(block, input)?.input ?? input;
  if (isEmpty(text)) return { input: own, content: null };
  if (input.choices || input.measure === 'text') return { input, content: text.trim() };
  const box = boxFor(block, input);
  const current = unit ?? unitInBox(block, input);
  const typed = readBoxText(box, text, current);
  if (typed instanceof Problem) return typed;
  // A lot limit counts either units or hours, so a typed unit owes nothing to the one before it.
  const isAfresh = box.asTime && typed.unit !== NO_UNIT;
  const amount = amountOf(
    box,
    typed.value,
    isAfresh ? countedLikeDemand(block, box, typed.unit) : withTypedUnit(current, typed.unit),
  );
  return slipIn(amount, typed) ?? otherMeasure(block, amount) ?? editForAmount(block, amount);
}

/** A unit of measure, such as pallets, that cannot be converted to that of the Demand. */
function strandedMeasure({ values }: Block, input: Input, { uom, perUom }: Unit): string | undefined {
  if (!values || input === INPUT.demand || valueOf(values, INPUT.demand) === 0) return undefined;
  const measure = measuredIn(perUom, uom);
  return measure && !uomRatio(measure, values.context.uom ?? 'units') ? measure : undefined;
}

function otherMeasure(block: Block, { input, unit }: Amount): Problem | undefined {
  const measure = strandedMeasure(block, input, unit);
  if (!measure || !block.values) return undefined;
  const own = unitOf(block.values);
  return invalid(
    `Demand is in ${own}, and ${measure} cannot be converted to that. Enter this in ${own} too.`,
    input.key,
  );
}

/** The unit that a box shows. For a row labelled Holding rate that is a percentage, though its unit cell is empty. */
function unitInBox(block: Block, input: Input): Unit {
  const { input: meant, unit: held } = amountInBox(block, input);
  // A plain number must not be taken for pallets again, if the cell's pallets are what is wrong with it.
  const unit = strandedMeasure(block, meant, held) ? { ...held, uom: undefined, perUom: undefined } : held;
  if (meant === boxFor(block, input)) return countedLikeDemand(block, meant, unit);
  return readUnitCell(describeUnit(meant, unit).text) ?? unit;
}

/** The edit for a newly chosen unit, which keeps the number. Nothing if the row is blank and has no unit cell. */
export function editForUnit(block: Block, input: Input, unit: Unit): Edit | Problem | undefined {
  const field = rowFor(block, input);
  const box = boxFor(block, input);
  const amount = amountOf(box, field ? amountIn(block, field).number : 0, unit);
  const content = field ? contentIn(block, field) : null;
  if (content !== null && !(content instanceof Formula)) {
    return (field && entryOf(block, field).problem) ?? editForAmount(block, amount);
  }
  const text = forUnitColumn(block, field, amount);
  const same = { input: field?.input ?? box, content };
  const edits =
    text === undefined
      ? ((content && editsOfLabel(block, field, same, amount)) ?? [])
      : [{ ...same, unit: text }];
  const edit = firstThatGives(block, amount, edits, isSameUnit);
  return edit ?? (content === null ? undefined : editForAmount(block, amount));
}

/** Sets an input to a choice, or to a number in the model's units. The row keeps its own unit. */
export function editForValue(block: Block, input: Input, value: number | string | null): Edit | Problem {
  const { input: meant, unit } = amountInBox(block, input);
  if (typeof value !== 'number') return { input: rowFor(block, input)?.input ?? input, content: value };
  const factor = meant === input && block.values ? factorOf(input, unit, block.values.context) : undefined;
  const amount =
    typeof factor === 'number' ? amountOf(input, value / factor, unit) : inModelUnits(block, input, value);
  return editForAmount(block, isInPercent(amount) ? { ...amount, number: toPoints(amount.number) } : amount);
}
