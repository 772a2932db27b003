/** Changes spelt out as they stand in a formula, ready to paste. */
import { type Phrase, say } from '../../phrase';
import { quote } from '../../words';
import { type Input, INPUTS } from '../catalogue/catalogue';

export const IGNORE = 'Ignore';
/** The change that narrows a range to the one item that it names. */
export const ONLY = 'Only';
/** What the pane's list of inputs calls a row or column that is ignored. */
export const NOT_USED = 'Not used';

/** The scales that the pane's list of units calls by another word than a change does. */
const SCALES: Readonly<Partial<Record<string, string>>> = {
  '%': 'percent',
  '% points': 'percent',
  fraction: 'fractions',
};

function literal(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** "[Label]", which as the value of a change refers to the row or column with that label. */
export function bracketed(label: string): string {
  return `[${label.replace(/\s+/g, ' ').trim()}]`;
}

/** The change that reads an input from a row or column, such as `"Min lot", "[BSTMI]"`. */
export function mappingChange(name: string, label: string): string {
  return `${literal(name)}, ${literal(bracketed(label))}`;
}

export function ignoreChange(label: string): string {
  return mappingChange(IGNORE, label);
}

/** Advice to give an input that nothing gives. A formula is offered a change, with an example of its value. */
export function toGive(input: Input, example: string | number): Phrase {
  const value = typeof example === 'string' ? literal(example) : String(example);
  return { formula: `add the change ${literal(input.label)}, ${value}`, pane: `fill in ${input.label}` };
}

/** Advice to choose a value for an input, which the pane offers in a box or a list. */
export function toChoose(input: Input, choice: string): Phrase {
  return {
    formula: `add the change ${literal(input.label)}, ${literal(choice)}`,
    pane: `set ${input.label} to ${literal(choice)}`,
  };
}

/** Advice to read the row or column with this label under the name of an input, such as "Demand per month". */
export function toReadAs(name: string, label: string): Phrase {
  return {
    formula: `add the change ${mappingChange(name, label)}`,
    pane: `set ${quote(label)} to ${asChosen(name)}`,
  };
}

/** The pane has one list for a column's input and one for its unit: "Demand and its unit to per month". */
function asChosen(name: string): string {
  if (INPUTS.some(({ label }) => label === name)) return name;
  const [, input, period, inBrackets] = /^(.+) (?:(per \w+)|\((.+)\))$/.exec(name) ?? [];
  return input ? `${input} and its unit to ${period || (SCALES[inBrackets] ?? inBrackets)}` : name;
}

export function toLeaveOut(label: string): Phrase {
  return { formula: `add the change ${ignoreChange(label)}`, pane: `set ${quote(label)} to ${NOT_USED}` };
}

/** The same as `toGive`, as a sentence, for an input whose cell may be there but blank. */
export function toSupply(input: Input, example: number): Phrase {
  return {
    formula: say`Enter it among the inputs, or ${toGive(input, example)}`,
    pane: say`Fill in ${input}`,
  };
}

/** The changes that read each of some rows as what its label says. */
export function readingAsLabelled(labels: readonly string[]): string[] {
  return labels.flatMap((label) => [label, bracketed(label)]);
}
