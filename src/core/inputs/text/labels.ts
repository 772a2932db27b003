import { CAPS } from '../../caps';
import type { Input } from '../catalogue';
import { findName, type Name } from './names';
import { remember } from './remember';
import { type Token, tokenise } from './tokens';
import { combineUnits, NO_UNIT, parseUnit, refuseUnknown, type Unit } from './units';

/** A label that is a known name, with nothing beside it but a symbol, a unit or a remark in brackets. */
export interface Label {
  /** One input; several if the label is ambiguous; none if it is known to be something else. */
  readonly meanings: readonly Input[];
  readonly isSymbol: boolean;
  readonly unit: Unit;
}

/** Some neighbouring tokens of a label, and all the others. */
export interface Span {
  readonly words: string[];
  readonly isFirst: boolean;
  readonly inBrackets: boolean;
  /** It follows "per", so it is part of a unit. */
  readonly afterPer: boolean;
  readonly rest: Token[];
}

const MOST_TOKENS = 20;
const LONGEST_NAME = 6;

/** Every span that could be a name, longest first. */
export function spansOf(tokens: readonly Token[]): Span[] {
  if (tokens.length > MOST_TOKENS) return [];
  const spans: Span[] = [];
  for (let from = 0; from < tokens.length; from++) {
    for (let to = from + 1; to <= Math.min(tokens.length, from + LONGEST_NAME); to++) {
      spans.push({
        words: tokens.slice(from, to).map((token) => token.text),
        isFirst: from === 0,
        inBrackets: tokens[from].inBrackets,
        afterPer: tokens[from - 1]?.text === 'per',
        rest: [...tokens.slice(0, from), ...tokens.slice(to)],
      });
    }
  }
  return spans.sort((a, b) => b.words.join('').length - a.words.join('').length);
}

/** Reads what stands beside a name. Gives nothing if it has words that would change the name's meaning. */
export function qualify(name: Name, span: Span): Label | undefined {
  let { meanings } = name;
  let { rest } = span;
  // A symbol or a second name may repeat the first, or settle which input is meant.
  for (const other of spansOf(rest)) {
    const shared = findName(other.words)?.meanings.filter((input) => meanings.includes(input));
    if (other.afterPer || !shared?.length) continue;
    meanings = shared;
    rest = other.rest;
    break;
  }

  let unit = parseUnit(rest);
  const strangers = unit.unknown.filter((token) => rest[rest.indexOf(token) - 1]?.text !== 'per');
  if (strangers.some((token) => !token.inBrackets)) return undefined;
  if (name.isSymbol && (!span.isFirst || unit.unknown.some((token) => !token.inBrackets))) return undefined;
  // In brackets, one strange word may be a unit. Several are a remark, unless a unit stands among them.
  const isRemark = strangers.length > 1 && !unit.period && strangers.every(({ text }) => !/\d/.test(text));
  if (!isRemark) unit = refuseUnknown(unit);
  if (span.words.includes('%')) unit = combineUnits(unit, { percent: true });
  return { meanings, isSymbol: name.isSymbol, unit: rest.length || unit.percent ? unit : NO_UNIT };
}

/** Gives null for text that is no known label. */
export const readLabel = remember((text: string): Label | null => {
  // The second pattern is a line of a file that was not split into cells, such as "Unit cost;100".
  if (!/\p{L}/u.test(text) || /[;,\t|]"?\d[\d.,% ]*"?$/.test(text)) return null;
  const tokens = tokenise(text);
  const allInBrackets = tokens.every((token) => token.inBrackets);
  for (const span of spansOf(tokens)) {
    const name = span.afterPer || (span.inBrackets && !allInBrackets) ? undefined : findName(span.words);
    const label = name && qualify(name, span);
    if (label) return label;
  }
  return null;
}, null);

/** The one input that a cell names, if it does. */
export function inputNamed(cell: unknown): Input | undefined {
  const meanings = typeof cell === 'string' ? readLabel(cell)?.meanings : undefined;
  return meanings?.length === 1 ? meanings[0] : undefined;
}

/** A known name in place of a label of the user's own. The words of that label that make a unit stay with it. */
export function relabel(label: string, name: string): string {
  const tokens = tokenise(label.slice(0, CAPS.textLength));
  const { unknown } = parseUnit(tokens);
  const isUnit = (token: Token, at: number): boolean =>
    token.inBrackets || tokens[at - 1]?.text === 'per' || !unknown.includes(token);
  const words = tokens.filter(isUnit).map((token) => token.text);
  return words.length ? `${name} (${words.join(' ')})` : name;
}
