/** Reads a range for a function that came after release 1.1, and so takes the newer inputs from their columns too. */
import { say } from '../../phrase';
import { quote } from '../../words';
import { INPUT, type Input, isSideTable } from '../catalogue/catalogue';
import type { Purpose } from '../catalogue/purposes';
import type { Cells } from '../cells/cell';
import { toReadAs } from '../cells/change-text';
import { keyOf } from '../cells/tokens';
import { combineUnits, NO_UNIT } from '../cells/units';
import { readLabel, readLaterLabel, soleInput } from '../labels/labels';
import { inputMeant, unitProblem } from '../labels/unit-fit';
import { type Field, fieldOf } from './field';
import { readSource } from './layout';
import { isMappedBy, type Mapping } from './mappings';
import type { Source } from './source';

/**
 * The newer input that a label names. "Stock %" and "Stock (days)" have a name of On hand, but are something else, and
 * so is a "Fill rate per minute".
 */
export function laterInputOf(text: string): Input | undefined {
  const label = readLaterLabel(text);
  const input = soleInput(label);
  const mayBeOther = input?.bearsOn === 'runs' || input === INPUT.fillRate;
  const isOther = label && mayBeOther && unitProblem(inputMeant(input, label.unit), label.unit);
  return isOther ? undefined : input;
}

/**
 * The range is read a second time, with a mapping for each newer label, so that those labels also count in finding the
 * header, the units and the rows that are items.
 */
export function readWithLaterLabels(cells: Cells, mappings: readonly Mapping[], purpose: Purpose): Source {
  const first = readSource(cells, mappings);
  // A header with no older label at all is not yet known to be one.
  const header = first.problems.length > 0 ? cells[0] : [];
  const labels = [...first.unmatched.map(({ label }) => label), ...header].filter(
    (label): label is string =>
      typeof label === 'string' &&
      !soleInput(readLabel(label)) &&
      !mappings.some((mapping) => isMappedBy(label, mapping)),
  );
  const implied = [...new Map(labels.map((label) => [keyOf(label), label])).values()].flatMap(
    (label): Mapping[] => {
      const input = laterInputOf(label);
      return input && purpose.has(input) && !isSideTable(input) ? [{ label, input, unit: NO_UNIT }] : [];
    },
  );
  const source = implied.length > 0 ? readSource(cells, [...mappings, ...implied]) : first;
  const fields = source.fields.map((field) => {
    const input = implied.find((mapping) => isMappedBy(field.label, mapping))?.input;
    return input ? asLabelled(field, input) : field;
  });
  const unfit = labels
    .filter((label) => soleInput(readLaterLabel(label)) === INPUT.safetyStock && !laterInputOf(label))
    .map(
      (label) =>
        say`${quote(label)} is not used, because of its unit. If it counts units, ${toReadAs('Safety stock (units)', label)}.`,
    );
  return { ...source, fields, notes: [...(source.notes ?? []), ...unfit] };
}

/** The field as its label gives it, and not as a change would. The input's own label wins over its other names. */
function asLabelled(field: Field, input: Input): Field {
  const unit = combineUnits(readLaterLabel(field.label)?.unit ?? NO_UNIT, field.besideUnit);
  const isOwn = keyOf(field.label).startsWith(keyOf(input.label));
  return fieldOf(field, input, unit, isOwn ? 'own' : 'borrowed');
}
