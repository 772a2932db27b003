import { distance } from 'fastest-levenshtein';
import { INPUT, type Input, isRequired } from '../catalogue';
import { qualify, spansOf } from './labels';
import { findName, type Name, spelling, SPELLINGS, VOCABULARY } from './names';
import { remember } from './remember';
import { type Token, tokenise } from './tokens';

/** An input that an unknown label may have been meant for. */
export interface NearMiss {
  readonly input: Input;
  /** A misspelling. Otherwise the label holds the input's name among other words, as in "Demand last year". */
  readonly isTypo: boolean;
}

/** Edits from one text to another, where two swapped letters count as one. */
function slips(typed: string, meant: string): number {
  const edits = distance(typed, meant);
  const sorted = (text: string): string => [...text].sort().join('');
  return edits === 2 && sorted(typed) === sorted(meant) ? 1 : edits;
}

/** The candidate that `typed` is a likely misspelling of. Longer words may have more slips. */
export function misspeltFrom(typed: string, candidates: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let fewest = Infinity;
  for (const meant of candidates) {
    const allowed = meant.length >= 9 ? 2 : meant.length >= 5 ? 1 : 0;
    if (Math.abs(typed.length - meant.length) > allowed) continue;
    const count = slips(typed, meant);
    if (count <= allowed && count < fewest) [closest, fewest] = [meant, count];
  }
  return closest;
}

function misspeltName(words: readonly string[]): Name | undefined {
  const whole = misspeltFrom(spelling(words), SPELLINGS.keys());
  if (whole) return SPELLINGS.get(whole);
  return findName(
    words.map((word) => (VOCABULARY.has(word) ? word : (misspeltFrom(word, VOCABULARY) ?? word))),
  );
}

function findTypo(tokens: readonly Token[]): NearMiss | undefined {
  for (const span of spansOf(tokens)) {
    if (span.inBrackets || span.afterPer) continue;
    const name = misspeltName(span.words);
    const input = name && qualify(name, span)?.meanings[0];
    if (input) return { input, isTypo: true };
  }
  return undefined;
}

function findMention(tokens: readonly Token[]): NearMiss | undefined {
  for (const span of spansOf(tokens)) {
    const name = findName(span.words);
    if (!name || span.afterPer) continue;
    const [input] = name.meanings;
    if (!input) return undefined;
    const telling = name.isSymbol ? span.inBrackets : name.wordCount > 1 || isRequired(input);
    if (telling) return { input, isTypo: false };
  }
  return undefined;
}

const LIMIT_WORDS: readonly (readonly [RegExp, RegExp, Input])[] = [
  [/^(max|limit)$/, /installments/, INPUT.maxInstallments],
  [/^(max|limit)$/, /shipment|truck/, INPUT.maxShipmentSize],
  [/^(max|limit)$/, /^lots?$/, INPUT.maxLot],
  [/^min$/, /^lots?$/, INPUT.minLot],
];

/** A limit in words of the user's own, such as "Max pallets per truck". */
function findLimit(tokens: readonly Token[]): NearMiss | undefined {
  const words = tokens.map(({ text }) => spelling([text]));
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const input = LIMIT_WORDS.find(([bound, subject]) => has(bound) && has(subject))?.[2];
  return input && { input, isTypo: false };
}

export const findNearMiss = remember((text: string): NearMiss | null => {
  const tokens = tokenise(text);
  return findTypo(tokens) ?? findMention(tokens) ?? findLimit(tokens) ?? null;
}, null);

/** Whether a label lost its letters to a wrong encoding: θ1 becomes "?1", "Î¸1" or "�1". */
export function isGarbled(text: string): boolean {
  return /^\s*\?+\d?\s*(\(.*)?$|\uFFFD|[ÎÏÂÃ][^\s -~]|â[€‚]|^([ëè]|[\u0080-\u02ff]{2})\d?$/.test(text);
}
