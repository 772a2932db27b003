/**
 * A message before it is put into words. It points at inputs and carries its figures in the model's units. Once the
 * cells are known, `inTerms` words it in their headings and units, and `inWords` then gives its text for one reader.
 *
 * @example say`${INPUT.demand} is ${figure(INPUT.demand, -60)}.` // "Monthly demand" is -5 per month.
 */
import { showAbove, showAtLeast, showAtMost, showBelow, showNumber, showPercent } from './words';

/** As much of an input as a message needs. In a phrase it stands for its name. */
export interface Mention {
  readonly key: string;
  readonly label: string;
  readonly unit: string;
}

/** How each kind of figure is shown. A bound is rounded to its safe side, so that the number shown really works. */
export const SHOW_FIGURE = {
  number: showNumber,
  percent: showPercent,
  'at least': showAtLeast,
  above: showAbove,
  'at most': showAtMost,
  below: showBelow,
};

export type FigureKind = keyof typeof SHOW_FIGURE;

/** How the user gave one input. */
export interface InputTerms {
  readonly name: string;
  /** What to enter it in, as in "units per month". */
  readonly unit: string;
  /** Whether its label or its cell names a unit of time. */
  readonly namesTime: boolean;
  /** Whether the cell holds the inverse of the input, as a cycle time does of a production rate. */
  readonly isInverse: boolean;
  /** A value in the model's units, as it stands in the cell or would be typed there. */
  figure(value: number, kind: FigureKind): Phrase;
  /** The same for a share, always as a percentage. */
  percent(value: number): string;
}

/** Words that depend on how an input was given. */
interface Reference {
  readonly input: Mention;
  readonly words: (terms: InputTerms) => Phrase;
}

/** Where a message is read: in a formula's cell, in the pane, or beside the pane's box for that input. */
export type Audience = 'formula' | 'pane' | 'box';

/** Other words for each audience. Without words of its own, a box gets the pane's, and the pane gets the formula's. */
interface ByAudience {
  readonly formula: Phrase;
  readonly pane?: Phrase;
  readonly box?: Phrase;
}

/** A row, a column or a cell of a side table. They count from 1, at the corner of its range. */
export interface TablePlace {
  readonly table: Mention;
  readonly row?: number;
  readonly column?: number;
  /** What a formula calls it, such as "Row 5 of Price breaks". The pane knows where it stands on its sheet. */
  readonly inRange: string;
}

export type Phrase = string | Mention | Reference | ByAudience | TablePlace | readonly Phrase[];

/** Makes a phrase from a template, whose gaps may hold inputs, figures, text and other phrases. */
export function say(texts: readonly string[], ...gaps: readonly Phrase[]): Phrase {
  return texts.flatMap((text, at) => (at < gaps.length ? [text, gaps[at]] : [text]));
}

export function about(input: Mention, words: (terms: InputTerms) => Phrase): Phrase {
  return { input, words };
}

export function figure(input: Mention, value: number, kind: FigureKind = 'number'): Phrase {
  return about(input, (terms) => terms.figure(value, kind));
}

/** An input with its value: "Min lot 4,000". */
export function setting(input: Mention, value: number): Phrase {
  return [input, ' ', figure(input, value)];
}

/** "Raise it to at least 12.01 per hour", or for a cycle time "Lower it to at most 299.9 seconds". */
export function raise(
  input: Mention,
  bound: number,
  kind: 'at least' | 'above',
  subject: Phrase = 'it',
): Phrase {
  return about(input, (terms) =>
    terms.isInverse
      ? say`Lower ${subject} to at most ${terms.figure(bound, kind === 'above' ? 'below' : 'at most')}`
      : say`Raise ${subject} to at least ${terms.figure(bound, kind)}`,
  );
}

/** "a, b and c" */
export function sayList(phrases: readonly Phrase[]): Phrase {
  return phrases.map((phrase, at) => [at === 0 ? '' : at < phrases.length - 1 ? ', ' : ' and ', phrase]);
}

/** Lotwise's own label and the model's unit, for an input that no cell gives. */
export function modelTerms({ label, unit }: Mention): InputTerms {
  return {
    name: label,
    unit,
    namesTime: false,
    isInverse: false,
    figure: (value, kind) => SHOW_FIGURE[kind](value),
    percent: showPercent,
  };
}

/** The phrase with each input and figure put in the terms in which it was given. */
export function inTerms(phrase: Phrase, termsOf: (input: Mention) => InputTerms): Phrase {
  if (typeof phrase === 'string' || 'inRange' in phrase) return phrase;
  const put = (part: Phrase): Phrase => inTerms(part, termsOf);
  if ('key' in phrase) return termsOf(phrase).name;
  if ('words' in phrase) return put(phrase.words(termsOf(phrase.input)));
  if (!('formula' in phrase)) {
    const parts = phrase.map(put);
    return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
  }
  const { formula, pane = formula, box = pane } = phrase;
  return { formula: put(formula), pane: put(pane), box: put(box) };
}

export function inWords(
  phrase: Phrase,
  audience: Audience = 'formula',
  placeInWords = (place: TablePlace): string => place.inRange,
): string {
  if (typeof phrase === 'string') return phrase;
  const words = (part: Phrase): string => inWords(part, audience, placeInWords);
  if ('inRange' in phrase) return placeInWords(phrase);
  if ('key' in phrase || 'words' in phrase) return words(inTerms(phrase, modelTerms));
  if (!('formula' in phrase)) return phrase.map(words).join('');
  const { formula, pane = formula, box = pane } = phrase;
  return words({ formula, pane, box }[audience]);
}

/** The places in side tables that a phrase names, in its order. */
export function placesIn(phrase: Phrase): TablePlace[] {
  const places: TablePlace[] = [];
  inWords(phrase, 'pane', (place) => {
    places.push(place);
    return '';
  });
  return places;
}
