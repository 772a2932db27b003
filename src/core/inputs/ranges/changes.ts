import { invalid, type Problem } from '../../problem';
import { list, quote } from '../../words';
import { type Input, isSideTable } from '../catalogue/catalogue';
import { type Cells, isAbsent, isBlank, isEmpty, isSingle, showCell, toCells, unwrap } from '../cells/cell';
import { IGNORE, ONLY } from '../cells/change-text';
import { seriesOf } from '../cells/series';
import { tidy } from '../cells/tokens';
import { NO_UNIT } from '../cells/units';
import { guessInput } from '../labels/guess';
import { inputNamed, readInputName, readLabel, soleInput } from '../labels/labels';
import { misuseIn, splitName, withoutFactor } from './change-name';
import { type Field, fieldOf, givesValue, labelled } from './field';
import { labelInBrackets, type Mapping } from './mappings';

export interface Changes {
  readonly fields: Field[];
  readonly plantFields: PlantField[];
  readonly mappings: Mapping[];
  readonly parts: TablePart[];
  readonly problems: Problem[];
  only?: Only;
}

/** The change "Only", with the new values and the factors that follow it. Those are for its item alone. */
export interface Only {
  readonly name: Cells;
  readonly fields: Field[];
  readonly factors: Field[];
}

/** A change with a factor or an @. */
export interface PlantField {
  readonly field: Field;
  readonly isFactor: boolean;
  readonly target?: string;
  /** The label of the column that holds its values, if it names one in brackets. */
  readonly column?: string;
}

/** A change that says how to read a side table, such as `"Defect history: Made", "[Qty]"`. */
export interface TablePart {
  readonly table: Input;
  readonly part: string;
  readonly value: unknown;
}

/** The side table and its part, if a change's name has that form. */
export function partNamed(name: unknown): Omit<TablePart, 'value'> | undefined {
  const [, before, part] = (typeof name === 'string' && /^([^:]+):(.+)$/.exec(name)) || [];
  const table = inputOfChange(before);
  return table && isSideTable(table) && part.trim() ? { table, part: part.trim() } : undefined;
}

const size = (cells: Cells): string => `${cells.length} × ${cells[0].length}`;

/**
 * Reads name, value pairs. One name takes a range of values, and a range of names takes one value each. `labels` are
 * the names in which an @ is only punctuation.
 */
export function readChanges(pairs: readonly unknown[], labels: readonly string[] = []): Changes {
  const changes: Changes = { fields: [], plantFields: [], mappings: [], parts: [], problems: [] };
  for (let at = 0; at < pairs.length && changes.problems.length === 0; at += 2) {
    const names = toCells(pairs[at]);
    const values = toCells(pairs[at + 1]);
    if (at + 1 === pairs.length && !isBlank(names[0][0])) {
      const mend = 'Changes come in pairs, as in "Setup cost", 20000.';
      changes.problems.push(invalid(`The change ${showCell(names[0][0])} has no value. ${mend}`));
    } else if (isSingle(names) && isNamed(unwrap(names[0][0]), ONLY)) addOnly(values, changes);
    else if (isSingle(names)) addChange(unwrap(names[0][0]), values, changes, labels);
    else if (size(names) === size(values)) {
      names.forEach((row, r) =>
        row.forEach((name, c) => addListedChange(unwrap(name), values[r][c], changes, labels)),
      );
    } else {
      const shapes = `${size(names)} names have ${size(values)} values`;
      changes.problems.push(invalid(`In a change, ${shapes}. Give ranges of the same shape.`));
    }
  }
  return changes;
}

function isNamed(name: unknown, word: string): boolean {
  return typeof name === 'string' && tidy(name).toLowerCase() === word.toLowerCase();
}

function addOnly(name: Cells, changes: Changes): void {
  if (changes.only) changes.problems.push(invalid(`The change ${quote(ONLY)} stands twice. Keep one.`));
  changes.only = { name, fields: [], factors: [] };
}

function inputOfChange(name: unknown): Input | undefined {
  return typeof name === 'string' ? soleInput(readInputName(name)) : undefined;
}

/** Whether a cell names an input, with or without a factor or an @. */
export function isChangeName(cell: unknown): boolean {
  return typeof cell === 'string' && Boolean(inputOfChange(splitName(cell).subject) ?? inputOfChange(cell));
}

/** A list of changes may also hold headings, and optional inputs left blank. Those rows are skipped. */
export function isIdleInAList(cell: unknown, value: unknown): boolean {
  const name = unwrap(cell);
  const named = typeof name === 'string' ? splitName(name) : undefined;
  const input = inputOfChange(named?.subject) ?? inputOfChange(name);
  if (named?.isFactor) return isEmpty(unwrap(value));
  return input ? input.isOnDemand && isAbsent(input, value) : isBlank(value);
}

function addListedChange(name: unknown, value: unknown, changes: Changes, labels: readonly string[]): void {
  if (!isIdleInAList(name, value) && changes.problems.length === 0) {
    addChange(name, [[value]], changes, labels);
  }
}

function addChange(name: unknown, values: Cells, changes: Changes, labels: readonly string[]): void {
  const isLoneBlank = isSingle(values) && isBlank(values[0][0]);
  if (isNamed(name, ONLY)) {
    const mend = `Give it by itself, as in ${quote(ONLY)}, "Lid".`;
    return void changes.problems.push(invalid(`${quote(ONLY)} cannot stand in a list of changes. ${mend}`));
  }
  if (isNamed(name, IGNORE)) {
    for (const cell of values.flat().filter((value) => !isBlank(value))) {
      changes.mappings.push({ label: labelInBrackets(cell) ?? String(cell), unit: NO_UNIT });
    }
    return;
  }
  const part = partNamed(name);
  if (part) {
    const given = values
      .flat()
      .map(unwrap)
      .filter((value) => !isBlank(value));
    return void changes.parts.push(...given.map((value) => ({ ...part, value })));
  }
  if (typeof name === 'string' && !labels.includes(name) && addPlantChange(name, values, changes)) return;
  const input = inputOfChange(name);
  // Excel may pass one blank cell as 0, which must not be taken for a side table with a 0 in it.
  if (isLoneBlank && (input ? isSideTable(input) : isBlank(name))) return;
  if (!input) return void changes.problems.push(unknownName(name, 'A change'));

  const unit = readInputName(name as string)?.unit ?? NO_UNIT;
  const label = isSingle(values) ? labelInBrackets(unwrap(values[0][0])) : undefined;
  if (label) return void changes.mappings.push({ label, input, unit });
  const field = fieldOf(labelled(seriesOf(name as string, values)), input, unit, 'change');
  ((givesValue(field) && changes.only) || changes).fields.push(field);
}

/** Returns false if the name has neither a factor nor an @. */
function addPlantChange(name: string, values: Cells, changes: Changes): boolean {
  const named = splitName(name);
  const { subject, isFactor, target } = named;
  if (!isFactor && target === undefined) return false;
  const input = inputOfChange(subject);
  const problem = input ? misuseIn(name, named, input) : unknownName(subject, 'A change');
  if (problem && inputNamed(name)) return false;
  if (problem) changes.problems.push(problem);
  if (problem || !input) return true;

  const unit = (isFactor ? undefined : readInputName(subject)?.unit) ?? NO_UNIT;
  const field = fieldOf(labelled(seriesOf(name, values)), input, unit, 'change');
  const column = isSingle(values) ? labelInBrackets(unwrap(values[0][0])) : undefined;
  if (changes.only && target === undefined && !column) changes.only.factors.push(field);
  else changes.plantFields.push({ field, isFactor, target, column });
  // A column that gives an input of its own goes on giving it. Any other is set aside for this change.
  if (column && !inputOfChange(column)) changes.mappings.push({ label: column, unit: NO_UNIT });
  return true;
}

/** Says why an argument that should name an input does not. */
export function unknownName(name: unknown, argument: string): Problem {
  if (typeof name !== 'string' || isBlank(name)) {
    const mend = typeof name === 'number' ? ' Leave out any argument that this function does not take.' : '';
    return invalid(
      `${argument} needs the name of an input, such as "Setup cost", but it is ${showCell(name)}.${mend}`,
    );
  }
  const meanings = readLabel(name)?.meanings ?? [];
  if (meanings.length > 1) {
    return invalid(`${couldMean(name, meanings)} Use the one that you mean.`, meanings[0].key);
  }
  const subject = withoutFactor(name);
  const scaled = subject === name ? undefined : guessInput(subject)?.input;
  const meant = scaled ? `${scaled.label} factor` : (pinFor(name) ?? guessInput(name)?.input)?.label;
  return invalid(
    `${quote(name)} is not an input. ${meant ? `Did you mean ${meant}?` : 'Use a name such as "Setup cost".'}`,
  );
}

export function couldMean(label: string, meanings: readonly Input[]): string {
  return `${quote(label)} could mean ${list(
    meanings.map((input) => input.label),
    'or',
  )}.`;
}

/** Someone who changes "Lot size" or "Installments" wants to pin it. */
function pinFor(name: string): Input | undefined {
  return readLabel(`Fixed ${name}`)?.meanings.find(({ role }) => role === 'pin');
}
