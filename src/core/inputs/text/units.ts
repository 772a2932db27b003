import { remember } from './remember';
import { type Token, tokenise } from './tokens';
import {
  BASES,
  type Basis,
  CURRENCIES,
  DOLLAR_PREFIXES,
  FILLERS,
  type Period,
  PERIODS,
  SHARES,
  SHORT_PERIODS,
  UNCONVERTIBLE,
} from './unit-words';

/** What some words say about a value's unit. */
export interface Unit {
  readonly period?: Period;
  readonly basis?: Basis;
  readonly currency?: string;
  readonly percent: boolean;
  /** It says "share" or "fraction". */
  readonly share: boolean;
  /** The first word that is a unit or scale and cannot be converted. */
  readonly refused?: string;
  /** Words that mean nothing to the reader. */
  readonly unknown: readonly Token[];
}

const CALENDAR_YEAR = /^20[1-9]\d$/;

export const NO_UNIT: Unit = { percent: false, share: false, unknown: [] };

/** Both units at once. Where they disagree, the result is refused. */
export function combineUnits(a: Unit, b: Partial<Unit>): Unit {
  if (b === NO_UNIT) return a;
  const clash = (x?: string, y?: string): string | undefined =>
    x && y && x !== y ? `both ${x} and ${y}` : undefined;
  return {
    period: a.period ?? b.period,
    basis: a.basis ?? b.basis,
    currency: a.currency ?? b.currency,
    percent: a.percent || Boolean(b.percent),
    share: a.share || Boolean(b.share),
    refused:
      a.refused ??
      b.refused ??
      clash(a.period, b.period) ??
      clash(a.basis, b.basis) ??
      clash(a.currency, b.currency),
    unknown: [...a.unknown, ...(b.unknown ?? [])],
  };
}

export function parseUnit(tokens: readonly Token[]): Unit {
  return tokens.reduce((unit, _, index) => combineUnits(unit, meaningAt(tokens, index)), NO_UNIT);
}

function meaningAt(tokens: readonly Token[], index: number): Partial<Unit> {
  const token = tokens[index];
  const word = token.text;
  const before = tokens.slice(0, index).map(({ text }) => text);
  const afterPer = before.at(-1) === 'per';

  const period = PERIODS.get(word) ?? (afterPer ? SHORT_PERIODS.get(word) : undefined);
  if (period) return { period };
  if (word === '%') return { percent: true };
  if (UNCONVERTIBLE.has(word) || /^(0{3,}|10{2,})$/.test(word)) return { refused: word };
  if (/\p{Sc}/u.test(word) || CURRENCIES.has(word)) return { currency: CURRENCIES.get(word) ?? word };
  if (SHARES.has(word)) return { share: true };

  const basis = BASES.get(word);
  if (basis && before.includes('per')) return { basis };
  if (basis === 'unit' || (basis && before.includes('of'))) return NO_UNIT;
  if (word === 'per' || FILLERS.has(word) || (!afterPer && CALENDAR_YEAR.test(word))) return NO_UNIT;
  if (DOLLAR_PREFIXES.has(word) && tokens[index + 1]?.text === '$') return NO_UNIT;
  return { unknown: [token], refused: afterPer ? `per ${word}` : undefined };
}

/** The unit, with words that it does not know counted as a unit that it cannot convert. */
export function refuseUnknown(unit: Unit): Unit {
  if (unit.unknown.length === 0) return unit;
  return { ...unit, refused: unit.refused ?? unit.unknown.map(({ text }) => text).join(' ') };
}

/** With one unknown word, these forms still mark a unit: "crates per day", "units per crate", "per h", "k units". */
function looksLikeUnit(words: readonly string[], unit: Unit): boolean {
  if (unit.unknown.length > 1 || words.length > 5) return false;
  const per = words.indexOf('per');
  const knownAbove = per > 0 && (BASES.has(words[0]) || unit.currency !== undefined);
  const knownBelow = per >= 0 && (unit.period !== undefined || UNCONVERTIBLE.has(words[per + 1]));
  return knownAbove || knownBelow || /^([hkms]|min)$/.test(unit.unknown[0].text);
}

/** Reads a cell that stands beside a value. Gives null if it is a note and not a unit. */
export const readUnitCell = remember((text: string): Unit | null => {
  const tokens = tokenise(text);
  const unit = parseUnit(tokens);
  const words = tokens.map((token) => token.text);
  return unit.unknown.length === 0 || looksLikeUnit(words, unit) ? refuseUnknown(unit) : null;
}, null);

/** Reads a cell that must be a unit, because its heading says so. */
export function readAsUnit(text: string): Unit {
  if (/^\s*n\/?a\s*$/i.test(text)) return NO_UNIT;
  return readUnitCell(text) ?? { ...NO_UNIT, refused: text };
}

export function isUnitHeading(cell: unknown): boolean {
  return typeof cell === 'string' && /(^|[\s_])(units?( of measure)?|uom|period|per)[\s:]*$/i.test(cell);
}
