import { invalid, type Problem } from '../../problem';
import { list, quote } from '../../words';
import { showCell } from '../cell';
import type { Input } from '../catalogue';
import { misspeltFrom } from './near-miss';
import { remember } from './remember';
import { wordsOf } from './tokens';

/** Other ways to say a choice, with case, spacing and punctuation removed. */
const OTHER_WORDS = new Map(
  Object.entries({
    early: 'shipearly earlyshipment earlyshipping earlydelivery',
    afterrework: 'after shipafterrework postrework',
    best: 'cheapest cheaper bestofboth optimal auto automatic',
    published: 'paper aspublished asprinted',
    fixed: 'constant deterministic',
    triangular: 'triangle tri',
    pert: 'betapert',
    history: 'historical historic empirical pastlots',
  }).flatMap(([choice, others]) => others.split(' ').map((other): [string, string] => [other, choice])),
);

const spell = remember(
  (text: string): [string] => {
    const words = wordsOf(text);
    const spelt = words.filter((word) => !/^(the|policy|method|distribution|default)$/.test(word)).join('');
    return [OTHER_WORDS.get(spelt) ?? spelt];
  },
  [''],
);

/** The choice's place in the input's list, counting from 1. It is 0 if the cell is none of them. */
export function choiceNumber(input: Input, cell: unknown): number {
  if (typeof cell !== 'string' || !input.choices) return 0;
  const exact = input.choices.indexOf(cell);
  if (exact >= 0) return exact + 1;
  const [typed] = spell(cell);
  return input.choices.findIndex((choice) => spell(choice)[0] === typed) + 1;
}

export function unknownChoice(input: Input, cell: unknown): Problem {
  const choices = input.choices ?? [];
  const meant = typeof cell === 'string' ? misspeltFrom(spell(cell)[0], choices) : undefined;
  const mend = meant ? `Did you mean ${quote(meant)}?` : `Use ${list(choices.map(quote), 'or')}.`;
  return invalid(`${input.label} is ${showCell(cell)}, which is not one of its choices. ${mend}`, input.key);
}

export function choiceOf(input: Input, cell: unknown): string | undefined {
  return input.choices?.[choiceNumber(input, cell) - 1];
}
