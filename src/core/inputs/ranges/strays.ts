import { invalid, type Problem } from '../../problem';
import { list, quote } from '../../words';
import type { Input } from '../catalogue';
import { isBlank } from '../cell';
import { readLabel } from '../text/labels';
import { findNearMiss, isGarbled } from '../text/near-miss';
import { isValue } from '../text/numbers';
import type { Stray } from './source';

const isFilled = (cell: unknown): boolean => !isBlank(cell);
const isFilledValue = (cell: unknown): boolean => !isBlank(cell) && isValue(cell);

export function ambiguousLabel(label: string, meanings: readonly Input[]): Problem {
  const labels = meanings.map((input) => input.label);
  return invalid(
    `${quote(label)} could mean ${list(labels, 'or')}. Use the one that you mean.`,
    meanings[0].key,
  );
}

/**
 * Most labels that name no input are other data, and are ignored. One that was probably meant as an input
 * is a problem, so that a misspelt limit cannot vanish. A label without values is only a heading.
 */
export function strayProblem(stray: Stray, isGiven: (input: Input) => boolean): Problem | undefined {
  const { label } = stray;
  const meanings = readLabel(label)?.meanings;
  if (meanings) {
    return meanings.length > 1 && stray.has(isFilledValue) ? ambiguousLabel(label, meanings) : undefined;
  }

  if (label.length <= 40 && isGarbled(label) && stray.has(isFilledValue) && isLostInput(label)) {
    return invalid(
      `The label ${quote(label)} is garbled, as when a file is opened in the wrong encoding. Retype it, or import the file as UTF-8.`,
    );
  }

  const miss = findNearMiss(label);
  if (!miss) return undefined;
  const { input, isTypo } = miss;
  const isSuspect = (isTypo || !isGiven(input)) && stray.has(input.choices ? isFilled : isFilledValue);
  return isSuspect
    ? invalid(
        `${quote(label)} is not an input. Did you mean ${input.label}? If not, rename it or leave it out.`,
        input.key,
      )
    : undefined;
}

/** A garbled label could be an input if it was a Greek symbol, or if the rest of it is close to a name. */
function isLostInput(label: string): boolean {
  const legible = label.replace(/\(.*|[^ -~]|\?/g, '').trim();
  return legible.length <= 2 || Boolean(readLabel(legible) ?? findNearMiss(legible));
}
