import { invalid, type Problem } from '../../problem';
import { quote } from '../../words';
import { type Cells, isBlank, isSingle, showCell, toCells, unwrap } from '../cell';
import { Field } from '../field';
import { readLabel } from '../text/labels';
import { findNearMiss } from '../text/near-miss';
import { ambiguousLabel } from './strays';

export interface Changes {
  readonly fields: Field[];
  readonly problems: Problem[];
}

const size = (cells: Cells): string => `${cells.length} × ${cells[0].length}`;

/** Reads name, value pairs. One name takes a range of values, and a range of names takes one value each. */
export function readChanges(pairs: readonly unknown[]): Changes {
  const changes: Changes = { fields: [], problems: [] };
  for (let at = 0; at < pairs.length; at += 2) {
    const names = toCells(pairs[at]);
    const values = toCells(pairs[at + 1]);
    if (at + 1 === pairs.length && !isBlank(names[0][0])) {
      const mend = 'Changes come in pairs, as in "Setup cost", 20000.';
      changes.problems.push(invalid(`The change ${showCell(names[0][0])} has no value. ${mend}`));
    } else if (isSingle(names)) addChange(names[0][0], values, changes);
    else if (size(names) === size(values)) {
      names.forEach((row, r) => row.forEach((name, c) => addListedChange(name, values[r][c], changes)));
    } else {
      const shapes = `${size(names)} names have ${size(values)} values`;
      changes.problems.push(invalid(`In a change, ${shapes}. Give ranges of the same shape.`));
    }
    if (changes.problems.length) break;
  }
  return changes;
}

/** A list of names may hold headings, which have no value. */
function addListedChange(name: unknown, value: unknown, changes: Changes): void {
  const isHeading = isBlank(value) && (typeof name !== 'string' || readLabel(name)?.meanings.length !== 1);
  if (!isHeading && changes.problems.length === 0) addChange(name, [[value]], changes);
}

function addChange(cell: unknown, values: Cells, changes: Changes): void {
  const name = unwrap(cell);
  if (isBlank(name) && isSingle(values) && isBlank(values[0][0])) return;
  const label = typeof name === 'string' ? readLabel(name) : null;
  // One blank cell may arrive as 0, and must not pass for a history of perfect lots.
  if (label?.meanings[0]?.measure === 'history' && isSingle(values) && isBlank(values[0][0])) return;
  if (label?.meanings.length === 1) {
    changes.fields.push(new Field(label.meanings[0], name as string, label.unit, values));
  } else changes.problems.push(unknownName(name, 'A change'));
}

/** Says why an argument that should name an input does not. */
export function unknownName(name: unknown, argument: string): Problem {
  if (typeof name !== 'string' || isBlank(name)) {
    return invalid(
      `${argument} needs the name of an input, such as "Setup cost", but it is ${showCell(name)}.`,
    );
  }
  const meanings = readLabel(name)?.meanings ?? [];
  if (meanings.length > 1) return ambiguousLabel(name, meanings);
  const meant = findNearMiss(name)?.input.label ?? pinFor(name);
  return invalid(
    `${quote(name)} is not an input. ${meant ? `Did you mean ${meant}?` : 'Use a name such as "Setup cost".'}`,
  );
}

/** Someone who changes "Lot size" or "Installments" wants to pin it. */
function pinFor(name: string): string | undefined {
  return readLabel(`Fixed ${name}`)?.meanings[0]?.label;
}
