/** Reads the words of a unit. */
import type { Period } from '../catalogue/description';
import { LANGUAGES } from '../vocabulary';
import { CENTS, CURRENCIES, DOLLAR_PREFIXES, NUMBER_WORDS, PARTS, SHARES } from '../vocabulary/units';
import type { Basis } from '../vocabulary/vocabulary';
import type { DecimalMark } from './digits';
import { remember } from './remember';
import { type Token, tokenise } from './tokens';
import { fold, splitPhrases, splitWords, wordMap, wordMeanings, wordSet } from './word-lists';

/** What some words say about a value's unit. */
export interface Unit {
  /** The time that a rate is per: "per month", "monthly". */
  readonly period: Period | undefined;
  /** A unit of time that stands by itself: "minutes". */
  readonly span: Period | undefined;
  /** The value is a time, but its name gives no unit, as with "Setup time". A unit must then stand beside it. */
  readonly needsSpan: boolean;
  /** It says "working", as in "Lead time (working days)". */
  readonly isWorkingTime: boolean;
  /** The unit of measure: "kg", "pieces", "units". */
  readonly uom: string | undefined;
  readonly basis: Basis | undefined;
  /** For "per 100 kg", `perUom` is "kg" and `perCount` is 100. */
  readonly perUom: string | undefined;
  readonly perCount: number | undefined;
  readonly currency: string | undefined;
  /** The money is in hundredths: cents or pence. */
  readonly inCents: boolean;
  readonly percent: boolean;
  /** It says "points", as in "% points", so that 0.5 is half a percent and not 50%. */
  readonly points: boolean;
  /** A million for ppm, and a thousand for ‰. */
  readonly parts: number | undefined;
  /** It says "share", "fraction" or "of unit cost". */
  readonly share: boolean;
  /** A loss is counted on top of the good units: a mark-up of 25% is a loss of 20% of the lot. */
  readonly isMarkUp: boolean;
  /** It says "fraction". In the name of a change, that fixes the scale whatever the heading and the values say. */
  readonly fraction: boolean;
  /** The mark that the name of a change fixes for text such as "2,200", as in "Min lot (decimal point)". */
  readonly decimalMark: DecimalMark | undefined;
  /** The first word that is a unit or scale and cannot be converted. */
  readonly refused: string | undefined;
  /** Words that mean nothing to the reader. */
  readonly unknown: readonly Token[];
}

export const NO_UNIT: Unit = {
  period: undefined,
  span: undefined,
  needsSpan: false,
  isWorkingTime: false,
  uom: undefined,
  basis: undefined,
  perUom: undefined,
  perCount: undefined,
  currency: undefined,
  inCents: false,
  percent: false,
  points: false,
  parts: undefined,
  share: false,
  isMarkUp: false,
  fraction: false,
  decimalMark: undefined,
  refused: undefined,
  unknown: [],
};

const SPANS = wordMap((language) => language.spans);
const PERIODS = wordMap((language) => language.periods);
const SHORT_PERIODS = wordMap((language) => language.shortPeriods);
const BASES = wordMap((language) => language.bases);
const UOMS = wordMap((language) => language.uoms);
const THOUSAND = wordSet((language) => language.thousand);
const SCALES = wordSet((language) => language.scales);
const UNCONVERTIBLE = wordSet((language) => `${language.unconvertible} ${language.scales}`);
const FILLERS = wordSet((language) => `${language.fillers} ${language.joining}`);
const CURRENCY = new Map(wordMeanings([CURRENCIES]));
const BEFORE_DOLLAR = new Set(splitWords(DOLLAR_PREFIXES));
const CENT_WORDS = new Set(splitWords(CENTS));
const COUNTS = new Map(wordMeanings([NUMBER_WORDS]));
const SHARE_WORDS = new Set(splitWords(SHARES));

/** Words that add nothing to a unit. They can still change the meaning of a name, which labels.ts checks. */
const KINDS_OF_NUMBER = new Set(
  splitWords('number count qty quantity amount value cost costs money currency rate standard std'),
);
const UNIT_HEADINGS = LANGUAGES.flatMap(({ unitHeadings }) => splitPhrases(fold(unitHeadings))).join('|');
const UNIT_HEADING = new RegExp(`^(|.*?[\\s_])(?:${UNIT_HEADINGS.replaceAll('.', '\\.')})[\\s:]*$`);
const OF_THE_COST = /^(of|x|times) (the )?(unit |item )?(cost|value|price)$/;
const WORKING = /^(work|business|arbeits|werk)/;
const CALENDAR_YEAR = /^20[1-9]\d$/;
const IN_A_YEAR: Partial<Record<Period, string>> = { day: '365', week: '52', month: '12', quarter: '4' };
const MUST_AGREE = ['period', 'span', 'uom', 'basis', 'perUom', 'perCount', 'currency', 'parts'] as const;

/** Merges two units, such as "kg" and "per month". If they disagree, the result's `refused` says how. */
export function combineUnits(a: Unit, b: Unit): Unit {
  if (b === NO_UNIT) return a;
  if (a === NO_UNIT) return b;
  const clash = MUST_AGREE.find(
    (part) => a[part] && b[part] && a[part] !== b[part] && !isEitherGeneric(a[part], b[part]),
  );
  return {
    period: a.period ?? b.period,
    span: a.span ?? b.span,
    needsSpan: a.needsSpan || b.needsSpan,
    isWorkingTime: a.isWorkingTime || b.isWorkingTime,
    uom: a.uom === 'units' ? (b.uom ?? a.uom) : (a.uom ?? b.uom),
    basis: a.basis ?? b.basis,
    perUom: a.perUom ?? b.perUom,
    perCount: a.perCount ?? b.perCount,
    currency: a.currency ?? b.currency,
    inCents: a.inCents || b.inCents,
    percent: a.percent || b.percent,
    points: a.points || b.points,
    parts: a.parts ?? b.parts,
    share: a.share || b.share,
    isMarkUp: a.isMarkUp || b.isMarkUp,
    fraction: a.fraction || b.fraction,
    decimalMark: a.decimalMark ?? b.decimalMark,
    refused: a.refused ?? b.refused ?? (clash && `both ${a[clash]} and ${b[clash]}`),
    unknown: [...a.unknown, ...b.unknown],
  };
}

/** Merges two units, of which the second wins where they disagree: "kg per week" with "per month" is kg per month. */
export function overruleUnit(own: Unit, named: Unit): Unit {
  const kept: { -readonly [Part in keyof Unit]: Unit[Part] } = { ...own };
  for (const part of MUST_AGREE) if (named[part] && named[part] !== 'units') kept[part] = undefined;
  if (named.period ?? named.span) kept.period = kept.span = undefined;
  if (named.span) kept.isWorkingTime = false;
  if (named.percent || named.share) kept.parts = undefined;
  if (named.parts) kept.percent = false;
  return combineUnits(kept, named);
}

/** Whether a word multiplies a number, as "thousands" and "000" do. */
export function isScale(word: string): boolean {
  return THOUSAND.has(word) || SCALES.has(word) || /^(0{3,}|10{2,})$/.test(word);
}

/** The word "units" can stand for any unit of measure, so it doesn't disagree with "kg" in the same label. */
function isEitherGeneric(a: unknown, b: unknown): boolean {
  return a === 'units' || b === 'units';
}

export function unitWith(parts: Partial<Unit>): Unit {
  return { ...NO_UNIT, ...parts };
}

export function parseUnit(tokens: readonly Token[]): Unit {
  return tokens.reduce((unit, _, index) => {
    const meaning = meaningAt(tokens, index);
    return meaning ? combineUnits(unit, unitWith(meaning)) : unit;
  }, NO_UNIT);
}

/** The words that bear on a token. Brackets after a whole unit start afresh: "per week (kg)" is not per kg. */
function wordsBefore(tokens: readonly Token[], index: number): string[] {
  const before = tokens.slice(0, index);
  const last = tokens[index].inBrackets ? before.findLastIndex(({ inBrackets }) => !inBrackets) : -1;
  const endsUnit = last >= 0 && [SPANS, BASES, UOMS].some((words) => words.has(before[last].text));
  return before.slice(endsUnit ? last + 1 : 0).map(({ text }) => text);
}

/** What one word adds to a unit, or nothing if it adds nothing. */
function meaningAt(tokens: readonly Token[], index: number): Partial<Unit> | undefined {
  const token = tokens[index];
  const word = token.text;
  const before = wordsBefore(tokens, index);
  const afterPer = before.at(-1) === 'per';
  const isBelow = before.includes('per');

  if (BEFORE_DOLLAR.has(word) && tokens[index + 1]?.text === '$') return undefined;
  const time = timeIn(word, before);
  if (time) return time;
  if (word === '%') return { percent: true };
  if (word === 'points') return { points: true };
  if (word === 'markup') return { isMarkUp: true };
  if (Object.hasOwn(PARTS, word)) return { parts: PARTS[word] };
  if (THOUSAND.has(word)) return afterPer ? { perCount: 1000 } : { refused: word };
  if (afterPer && /^(10+|hundred)$/.test(word)) return { perCount: Number(word) || 100 };
  if (CENT_WORDS.has(word)) return isBelow ? { refused: word } : { inCents: true };
  if (UNCONVERTIBLE.has(word) || isScale(word)) return { refused: word };
  if (/\p{Sc}/u.test(word) || CURRENCY.has(word)) return { currency: CURRENCY.get(word) ?? word };
  if (word === 'fraction') return { share: true, fraction: true };
  if (SHARE_WORDS.has(word) || OF_THE_COST.test([...before, word].join(' '))) return { share: true };

  const uom = UOMS.get(word);
  if (uom) return isBelow ? { basis: 'unit', perUom: uom } : { uom };
  const basis = BASES.get(word);
  if (basis && isBelow) return { basis };
  if (basis === 'unit' && !before.includes('of')) return { uom: 'units' };
  if (basis && before.includes('of')) return undefined;
  if (word === 'per' || FILLERS.has(word) || KINDS_OF_NUMBER.has(word)) return undefined;
  if (!afterPer && CALENDAR_YEAR.test(word)) return undefined;
  return { unknown: [token], refused: afterPer ? `per ${word}` : undefined };
}

function timeIn(word: string, before: readonly string[]): Partial<Unit> | undefined {
  const last = before.at(-1) ?? '';
  const previous = COUNTS.get(last) ?? last;
  const period = PERIODS.get(word) ?? (previous === 'per' ? SHORT_PERIODS.get(word) : undefined);
  if (period) return { period };
  const span = SPANS.get(word);
  if (!span) return undefined;
  if (/^\d{1,3}$/.test(previous) && previous !== '1') {
    return previous === IN_A_YEAR[span] ? { period: 'year' } : { refused: `${previous} ${word}` };
  }
  if (before.includes('per')) return { period: span };
  return { span, isWorkingTime: WORKING.test(word) || WORKING.test(last) };
}

/** Marks a unit as refused if it has unknown words, since they might change its scale. */
export function refuseUnknown(unit: Unit): Unit {
  if (unit.unknown.length === 0) return unit;
  return { ...unit, refused: unit.refused ?? unit.unknown.map(({ text }) => text).join(' ') };
}

/** Whether text with one unknown word still has the form of a unit: "crates per day", "units per crate", "k units". */
function looksLikeUnit(words: readonly string[], unit: Unit): boolean {
  if (unit.unknown.length > 1 || words.length > 5) return false;
  const per = words.indexOf('per');
  const knownAbove = per > 0 && Boolean(BASES.has(words[0]) || UOMS.has(words[0]) || unit.currency);
  const knownBelow = per >= 0 && Boolean(unit.period ?? unit.perUom ?? UNCONVERTIBLE.has(words[per + 1]));
  return knownAbove || knownBelow || /^[km]$/.test(unit.unknown[0].text);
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
  return /^\s*n\/?a\s*$/i.test(text)
    ? NO_UNIT
    : (readUnitCell(text) ?? unitWith({ refused: text, unknown: tokenise(text) }));
}

/** For a heading such as "Demand unit", the text before "unit", which may be "". Null for any other heading. */
export const subjectOfUnits = remember(
  (text: string): string | null => UNIT_HEADING.exec(fold(text))?.[1] ?? null,
  null,
);

export function isUnitHeading(cell: unknown): boolean {
  return typeof cell === 'string' && subjectOfUnits(cell) !== null;
}
