/** Reads a label: a known name, with nothing beside it but a symbol, a unit or a remark in brackets. */
import { CAPS } from '../../caps';
import { INPUT, type Input, isCost, isQuantity, isShare } from '../catalogue/catalogue';
import type { Period } from '../catalogue/description';
import { remember } from '../cells/remember';
import { type Token, tokenise, wordsOf } from '../cells/tokens';
import { combineUnits, NO_UNIT, parseUnit, refuseUnknown, type Unit, unitWith } from '../cells/units';
import { NARROWED_BY_SYMBOL } from '../vocabulary/own-names';
import { hasConcept } from './concepts';
import { withoutTable } from './erp-fields';
import { findLaterName, findLookalike, findName, findTextInput, type Name, type Standing } from './names';

export interface Label {
  /** One input; several if the label is ambiguous; none if it is known to be something else. */
  readonly meanings: readonly Input[];
  readonly standing: Standing;
  readonly isSymbol: boolean;
  readonly unit: Unit;
}

/** Some consecutive tokens of a label that might be a name. `rest` has the label's other tokens. */
export interface Span {
  readonly words: string[];
  /** How many tokens stand before it. */
  readonly start: number;
  readonly inBrackets: boolean;
  /** It follows "per", so it is part of a unit. */
  readonly afterPer: boolean;
  readonly rest: Token[];
}

const MOST_TOKENS = 20;
const LONGEST_NAME = 6;
/** A period without its vowels, such as "mthly" or "wkly". */
const CLIPPED_PERIOD = /^[^aeiou]+ly$/;
/** Other words for working days. Only the newer inputs read them, so that older formulas keep their answers. */
const WORKING_DAYS =
  /business[ _]?days?|(arbeits|werk)tage?n?|\bwd\b|jours ouvr[ée]s|d[ií]as (h[aá]biles|[uú]teis|laborables)/i;
export const DECIMAL_MARK_IN_NAME = / ?\(decimal (point|comma)\)/i;
const NO_INPUT: Label = { meanings: [], standing: 'borrowed', isSymbol: false, unit: NO_UNIT };
const PERCENT = unitWith({ percent: true });
const SHARE = unitWith({ share: true });

/** Every span that could be a name, longest first. */
export function spansOf(tokens: readonly Token[]): Span[] {
  if (tokens.length > MOST_TOKENS) return [];
  const spans: Span[] = [];
  for (let start = 0; start < tokens.length; start++) {
    for (let end = start + 1; end <= Math.min(tokens.length, start + LONGEST_NAME); end++) {
      spans.push({
        words: tokens.slice(start, end).map((token) => token.text),
        start,
        inBrackets: tokens[start].inBrackets,
        afterPer: tokens[start - 1]?.text === 'per',
        rest: [...tokens.slice(0, start), ...tokens.slice(end)],
      });
    }
  }
  return spans.sort((a, b) => b.words.join('').length - a.words.join('').length);
}

/** Whether a word beside an input's name, which would be harmless in a unit, makes the label mean something else. */
function changesMeaning(word: string, input: Input, unit: Unit, isBeforeName: boolean): boolean {
  switch (word) {
    case 'value':
    case 'cost':
    case 'costs':
    case 'money':
    case 'currency':
      // "Consumption value" is money, and so is "Waste cost".
      return isQuantity(input) || input.measure === 'duration' || input.standsInFor === 'defectRate';
    case 'std':
    case 'standard':
      // It means a standard deviation, except with a cost, or before a rate, a time or a lot, as in "Std lot size".
      return !isCost(input) && (!isBeforeName || input === INPUT.demand || isShare(input));
    case 'rate':
      // "Setup cost rate" may be per hour.
      return input.measure === 'money' && !unit.basis && !unit.period;
    case 'number':
    case 'count':
    case 'qty':
    case 'quantity':
      return isShare(input);
    case 'actual':
      // An "Actual fill rate" is what was reached, and no target.
      return input.bearsOn === 'reorder' && isShare(input);
    case 'markup':
      return input !== INPUT.lossRate;
    case 'min':
      // It means minimum, unless it is part of a unit or follows the name of a time, as in "Setup time min".
      return !unit.period && !unit.basis && (input.measure !== 'duration' || isBeforeName);
    default:
      return false;
  }
}

/** Takes a symbol or second name out of the rest. It may settle which input is meant, as in "Holding cost (h2)". */
function withSecondName(
  name: Name,
  rest: Token[],
): { meanings: readonly Input[]; rest: Token[]; period?: Period } {
  const narrower = name.meanings.flatMap(({ key }) => NARROWED_BY_SYMBOL[key] ?? []).map((key) => INPUT[key]);
  const possible = [...name.meanings, ...narrower];
  for (const other of spansOf(rest)) {
    const second = findName(other.words);
    const meanings = second?.meanings.filter((input) => possible.includes(input));
    if (!other.afterPer && meanings?.length) {
      return { meanings, rest: other.rest, period: second?.unit.period };
    }
  }
  return { meanings: name.meanings, rest };
}

/** Reads what stands beside a name. Gives nothing if it has words that would change the name's meaning. */
export function qualify(name: Name, span: Span): Label | undefined {
  const { meanings, rest: beside, period } = withSecondName(name, span.rest);
  const [input] = meanings;
  const rest = input ? withoutSymbolS(beside, input) : beside;
  let unit = parseUnit(rest);
  // A second name may bring its period, as in "Production rate (UPH)".
  if (period && !unit.period && !unit.span) unit = combineUnits(unit, unitWith({ period }));
  const unknownWords = unit.unknown.filter((token) => rest[rest.indexOf(token) - 1]?.text !== 'per');
  if (unknownWords.some((token) => !token.inBrackets)) return undefined;
  const unknownText = unknownWords.map((token) => token.text).join(' ');
  if (hasConcept(unknownText.replace('six sigma', ''), 'deviation')) return undefined;
  if (name.isSymbol && (span.start > 0 || isItemCode(unit, rest))) return undefined;

  // In brackets, one unknown word may be a unit. Several are a remark, unless a time or a number is among them.
  const isRemark =
    unknownWords.length > 1 &&
    !unit.period &&
    !unit.span &&
    unknownWords.every(({ text }) => !/\d/.test(text));
  const counted = isRemark ? rest.filter((token) => !token.inBrackets) : rest;
  if (input && counted.some(({ text }, at) => changesMeaning(text, input, unit, at < span.start))) {
    return undefined;
  }
  if (!isRemark) unit = refuseUnknown(unit);
  if (span.words.includes('%')) unit = combineUnits(unit, PERCENT);
  if (input?.asRate && !unit.currency && counted.some(({ text }) => text === 'rate')) {
    unit = combineUnits(unit, SHARE);
  }
  const givesWay =
    name.standing !== 'doubtful' && (rest.length < beside.length || isInformal(rest, unit, input));
  const standing = givesWay ? 'borrowed' : name.standing;
  return { meanings, standing, isSymbol: name.isSymbol, unit: combineUnits(name.unit, unit) };
}

/** In "Setup cost (S)" the letter is a textbook's symbol, and in "Setup cost(s)" a plural. No cost is in seconds. */
function withoutSymbolS(tokens: Token[], input: Input): Token[] {
  const isSymbol = ({ text, inBrackets }: Token, at: number): boolean =>
    text === 's' && inBrackets && tokens[at - 1]?.text !== 'per' && tokens[at + 1]?.text !== '$';
  return isCost(input) ? tokens.filter((token, at) => !isSymbol(token, at)) : tokens;
}

/**
 * Whether a unit is written as in "Mthly demand" or "Demand per week (kg)". Release 1.1 left such a column unread beside
 * a plain "Demand", so it must give way to that one and not clash with it.
 */
function isInformal(rest: readonly Token[], unit: Unit, input: Input | undefined): boolean {
  const hasPer = rest.some(({ text, inBrackets }) => text === 'per' && !inBrackets);
  const endsInUom = input?.measure === 'speed' && hasPer && unit.uom && rest.at(-1)?.inBrackets;
  return Boolean(endsInUom) || rest.some(({ text }) => CLIPPED_PERIOD.test(text));
}

/** Whether a symbol is really the start of an item's code, such as P100 or D-2024. */
function isItemCode(unit: Unit, rest: readonly Token[]): boolean {
  return (
    unit.unknown.some((token) => !token.inBrackets) ||
    (/^\d/.test(rest[0]?.text ?? '') && !rest[0].inBrackets)
  );
}

/** Gives null for text that is no known label. */
export const readLabel = remember((text: string): Label | null => {
  // The second pattern is a line of a file that was not split into cells, such as "Unit cost;100".
  if (!/\p{L}/u.test(text) || /[;,\t|]"?\d[\d.,% ]*"?$/.test(text.replace(/(per |\/)1,000$/i, ''))) {
    return null;
  }
  if (findLookalike(text)) return NO_INPUT;
  return labelIn(tokenise(text)) ?? afterTable(text) ?? null;
}, null);

/** Reads a label that starts with the name of an ERP table, such as "MARC-BSTMI". */
function afterTable(text: string): Label | undefined {
  const field = withoutTable(text);
  const label = field === text ? undefined : labelIn(tokenise(field));
  if (!label || label.isSymbol || label.meanings.length > 1) return undefined;
  return label.standing === 'doubtful' ? label : { ...label, standing: 'borrowed' };
}

function labelIn(tokens: readonly Token[], find = findName): Label | undefined {
  const allInBrackets = tokens.every((token) => token.inBrackets);
  for (const span of spansOf(tokens)) {
    const name = span.afterPer || (span.inBrackets && !allInBrackets) ? undefined : find(span.words);
    const label = name && qualify(name, span);
    if (label) return label;
  }
  return undefined;
}

/** The one input that a label names beyond doubt. */
export function soleInput(label: Label | null | undefined): Input | undefined {
  return label?.meanings.length === 1 && label.standing !== 'doubtful' ? label.meanings[0] : undefined;
}

/** The one input that a cell names, if it does. Item and Line, which hold text, are not looked for. */
export function inputNamed(cell: unknown): Input | undefined {
  return typeof cell === 'string' ? soleInput(readLabel(cell)) : undefined;
}

/** Item or Line, if the text names one of them. Otherwise null. */
export const textInputNamed = remember(
  (text: string): Input | null =>
    findTextInput(wordsOf(text)) ?? findTextInput(wordsOf(withoutTable(text))) ?? null,
  null,
);

/**
 * Reads the name of a change, which may be that of any input. `readLabel` knows neither the inputs that hold text nor
 * those that came after release 1.1.
 */
export const readInputName = remember((text: string): Label | null => {
  const mark = DECIMAL_MARK_IN_NAME.exec(text)?.[1].toLowerCase();
  const label = inputNameIn(text.replace(DECIMAL_MARK_IN_NAME, ''));
  const decimalMark = mark === 'point' ? '.' : ',';
  return label && mark ? { ...label, unit: { ...label.unit, decimalMark } } : label;
}, null);

function inputNameIn(text: string): Label | null {
  const label = readLabel(text);
  // "Max run hours" is an input of its own, so a column's heading can still say that it holds minutes.
  if (soleInput(label)) return (soleInput(label)?.asTime && readLaterLabel(text)) ?? label;
  const input = textInputNamed(text);
  if (input) return { meanings: [input], standing: 'own', isSymbol: false, unit: NO_UNIT };
  return readLaterLabel(text) ?? label;
}

/** Reads a label as that of an input that came after release 1.1. It gives null for any other. */
export const readLaterLabel = remember(
  (text: string): Label | null =>
    labelIn(tokenise(withoutTable(text).replace(WORKING_DAYS, 'working days')), findLaterName) ?? null,
  null,
);

/** The unit in a label that the user has mapped to an input. The label's other words are ignored. */
export function unitInLabel(text: string, input: Input): Unit {
  const known = readLabel(text);
  const words = input.bearsOn === 'reorder' ? text.replace(WORKING_DAYS, 'working days') : text;
  const unit = known?.meanings.length ? known.unit : parseUnit(unitTokens(withoutTable(words), input));
  // A share is the same over any period, as in "Monthly scrap %".
  if (input.measure === 'share') return { ...unit, period: undefined, span: undefined, basis: undefined };
  if (known?.meanings.length) return unit;
  // In "Pieces per box", "per box" describes the column, and the number must not be converted by it.
  const isPerSomething = isCost(input) || input.measure === 'duration';
  return isPerSomething ? unit : { ...unit, basis: undefined, perUom: undefined };
}

/**
 * The tokens that may be part of a unit. A lone letter or "min" counts only in brackets, after "per", or as the unit of
 * a time, as in "Min/pc".
 */
function unitTokens(text: string, input: Input): Token[] {
  const tokens = withoutSymbolS(tokenise(text.slice(0, CAPS.textLength)), input);
  return tokens.filter((token, at) => {
    const isTime =
      input.measure === 'duration' &&
      (tokens[at + 1]?.text === 'per' || (at > 0 && at === tokens.length - 1));
    return (
      !/^(\p{L}|min|st|me|un)$/u.test(token.text) ||
      token.inBrackets ||
      isTime ||
      tokens[at - 1]?.text === 'per'
    );
  });
}
