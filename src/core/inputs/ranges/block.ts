import { CAPS, checkCap } from '../../caps';
import { invalid, type Problem } from '../../problem';
import { quote } from '../../words';
import type { Input } from '../catalogue';
import { type Cells, isBlank } from '../cell';
import { Field } from '../field';
import { inputNamed, readLabel, relabel } from '../text/labels';
import { combineUnits, NO_UNIT, readAsUnit, readUnitCell, type Unit } from '../text/units';
import { columnKind, type ColumnKind, headingOf, type LabelledRow } from './block-columns';
import type { Source, Stray } from './source';

/** Far more than a block needs. It bounds the work on a range that is no block at all. */
const MOST_LABELS = 2000;

/** Reads labels down one column, with one or more columns of values to their right. */
export function readBlock(cells: Cells, labelColumn: number): Source {
  const labelled: LabelledRow[] = [];
  const otherRows: number[] = [];
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row][labelColumn];
    if (typeof cell !== 'string' || cell === '') continue;
    const label = readLabel(cell);
    if (label?.meanings.length === 1) labelled.push({ row, input: label.meanings[0], unit: label.unit });
    else otherRows.push(row);
    checkCap(labelled.length + otherRows.length, MOST_LABELS, 'labels in a block', 'Select only the inputs.');
  }
  checkCap(
    labelled.length * cells[0].length,
    CAPS.resultCells,
    'cells in a block',
    'Select only the inputs.',
  );

  const kinds = cells[0].map((_, column) =>
    column === labelColumn ? 'symbols' : columnKind(cells, column, labelled),
  );
  const valueColumns = findValueColumns(kinds, labelColumn);
  const valuesOf = (row: number): unknown[] => valueColumns.map((column) => cells[row][column]);
  const fieldAt = ({ row, input, unit: ofLabel }: LabelledRow): Field => {
    const label = cells[row][labelColumn] as string;
    const unit = unitOfRow(cells[row], kinds, input, ofLabel);
    const field =
      valueColumns.length === 1
        ? new Field(input, label, unit, cells, row, valueColumns[0], 1, 1)
        : new Field(input, label, unit, [valuesOf(row)]);
    field.line = row;
    return field;
  };

  const fields = labelled.map(fieldAt);
  const strays: Stray[] = [];
  for (const row of otherRows) {
    // A row under a name of the user's own is still known by its symbol.
    const symbol = cells[row].find((cell, column) => kinds[column] === 'symbols' && inputNamed(cell));
    const input = inputNamed(symbol);
    const label = cells[row][labelColumn] as string;
    if (input && !fields.some((field) => field.input === input)) {
      fields.push(
        fieldAt({ row, input, unit: readLabel(relabel(label, symbol as string))?.unit ?? NO_UNIT }),
      );
    } else if (!isBlank(label)) strays.push({ label, line: row, has: (test) => valuesOf(row).some(test) });
  }

  const heading = (index: number): string | undefined => headingOf(cells, valueColumns[index], labelled);
  const problem =
    layoutProblem(cells, labelColumn, kinds, valueColumns) ??
    headingProblem(valueColumns.map((_, i) => heading(i)));
  return {
    layout: 'block',
    rows: 1,
    columns: valueColumns.length,
    labelLine: labelColumn,
    valueColumns,
    fields,
    strays,
    problems: problem ? [problem] : [],
    itemRows: undefined,
    blankColumns: valueColumns.length > 1 ? valueColumns.map((column) => kinds[column] === 'blank') : [],
    nameOf: (_, index) => (valueColumns.length > 1 ? heading(index) : undefined),
  };
}

/** Blank columns between scenarios stay, so that each result lands under its own. */
function findValueColumns(kinds: readonly ColumnKind[], labelColumn: number): number[] {
  const first = kinds.indexOf('values', labelColumn);
  if (first < 0) {
    const blank = kinds.indexOf('blank', labelColumn);
    const words = kinds.indexOf('notes', labelColumn);
    return [blank >= 0 ? blank : words >= 0 ? words : kinds.length];
  }
  const columns: number[] = [];
  for (let column = first, last = kinds.lastIndexOf('values'); column <= last; column++) {
    if (kinds[column] === 'values' || kinds[column] === 'blank') columns.push(column);
  }
  return columns;
}

function unitOfRow(row: readonly unknown[], kinds: readonly ColumnKind[], input: Input, ofLabel: Unit): Unit {
  let unit = ofLabel;
  for (let column = 0; column < kinds.length; column++) {
    const cell = row[column];
    if (typeof cell !== 'string' || (kinds[column] !== 'units' && kinds[column] !== 'notes')) continue;
    if (inputNamed(cell) === input) continue;
    unit = combineUnits(unit, kinds[column] === 'units' ? readAsUnit(cell) : (readUnitCell(cell) ?? NO_UNIT));
  }
  return unit;
}

function layoutProblem(
  cells: Cells,
  labelColumn: number,
  kinds: readonly ColumnKind[],
  valueColumns: readonly number[],
): Problem | undefined {
  if (valueColumns[0] === kinds.length) {
    return invalid('The labels have no values to their right. Select the labels together with their values.');
  }
  for (let column = 0; column < kinds.length - 1; column++) {
    if (column === labelColumn || kinds[column] === 'symbols' || kinds[column] === 'values') continue;
    const row = cells.find((line) => startsSecondList(line, column, labelColumn));
    if (row) {
      return invalid(
        `${quote(row[column] as string)} stands in a second column of labels. Put all the labels in one column.`,
      );
    }
  }
  return undefined;
}

function startsSecondList(row: readonly unknown[], column: number, labelColumn: number): boolean {
  const [cell, next] = [row[column], row[column + 1]];
  if (typeof cell !== 'string' || isBlank(next) || column + 1 === labelColumn) return false;
  const input = inputNamed(cell);
  if (!input || input === inputNamed(row[labelColumn]) || readLabel(cell)?.isSymbol) return false;
  return typeof next === 'number' || Boolean(input.choices);
}

/** A heading such as "Per month" or "In thousands" cannot hold for every input under it. */
function headingProblem(headings: readonly (string | undefined)[]): Problem | undefined {
  const heading = headings.find(
    (text) =>
      text &&
      /\bper (day|week|month|quarter|hour)\b|\b000s?\b(?<!\d.?000s?)|\b(thousand|million)s\b/i.test(text),
  );
  if (!heading) return undefined;
  return invalid(
    `The heading ${quote(heading)} gives one unit for a whole column. Put each unit beside its own label instead.`,
  );
}
