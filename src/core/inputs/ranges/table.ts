import { CAPS, checkCap } from '../../caps';
import { invalid } from '../../problem';
import { type Cells, isBlank } from '../cell';
import { takesPeriod } from '../conversion';
import { Field } from '../field';
import { inputNamed, readLabel } from '../text/labels';
import { isValue } from '../text/numbers';
import { combineUnits, isUnitHeading, NO_UNIT, readAsUnit, readUnitCell } from '../text/units';
import { ItemRows } from './item-rows';
import type { Source, Stray } from './source';

/** How many rows show whether a column holds units. */
const SAMPLE_ROWS = 50;

/** Reads a header row of labels, with one item in each row under it. */
export function readTable(cells: Cells, headerRow: number): Source {
  const header = cells[headerRow];
  const top = headerRow + 1;
  const rows = countRows(cells, top);
  const unitRow = isUnitRow(header, cells[top]) ? cells[top] : undefined;
  const fields: Field[] = [];
  const strays: Stray[] = [];

  header.forEach((label, column) => {
    if (typeof label !== 'string' || isBlank(label) || rows === 0) return;
    const input = inputNamed(label);
    const described =
      isUnitHeading(label) && holdsPeriods(cells, top, column)
        ? fieldDescribed(fields, label, column)
        : undefined;
    if (described) described.unitColumn = column;
    else if (input) {
      const below = unitRow?.[column];
      const unit = combineUnits(
        readLabel(label)?.unit ?? NO_UNIT,
        typeof below === 'string' ? readAsUnit(below) : NO_UNIT,
      );
      const field = new Field(input, label, unit, cells, top, column, rows, 1);
      field.line = column;
      fields.push(field);
    } else {
      strays.push({
        label,
        line: column,
        has: (test) => cells.some((row, at) => at >= top && test(row[column])),
      });
    }
  });

  const itemRows = new ItemRows(
    cells,
    headerRow,
    fields.map((field) => field.line),
    strays.map((stray) => stray.line),
    unitRow !== undefined,
  );
  return {
    layout: 'table',
    rows: Math.max(1, rows),
    columns: 1,
    labelLine: headerRow,
    valueColumns: [],
    fields: [...fields, ...sharedInputs(cells, headerRow)],
    strays,
    problems: rows ? [] : [invalid('The table has a header but no items. Select the rows under it too.')],
    itemRows,
    blankColumns: [],
    nameOf: (index) => {
      const name = itemRows.at(index)[strays[0]?.line];
      return typeof name === 'string' && !isBlank(name) ? name : undefined;
    },
  };
}

/** A reference to whole columns ends in a million blank rows, whose results could not spill. They are cut. */
function countRows(cells: Cells, top: number): number {
  let end = cells.length;
  if (end - top > CAPS.items) while (end > top && cells[end - 1].every((cell) => !cell)) end--;
  checkCap(end - top, CAPS.items, 'items', 'Split the table.');
  return end - top;
}

/** A second header row that gives the units. */
function isUnitRow(header: readonly unknown[], row: readonly unknown[] | undefined): boolean {
  const under = row?.filter((cell, column) => inputNamed(header[column]) && !isBlank(cell)) ?? [];
  return !under.some(isValue) && under.some((cell) => readUnitCell(cell as string));
}

function holdsPeriods(cells: Cells, top: number, column: number): boolean {
  return cells.slice(top, top + SAMPLE_ROWS).some((row) => {
    const cell = row[column];
    if (typeof cell !== 'string' || isValue(cell)) return false;
    const unit = readUnitCell(cell);
    return unit !== null && (unit.period !== undefined || /per |\/|hour|shift/i.test(cell));
  });
}

/** "Demand unit" describes Demand. A bare "Unit" or "Period" describes the rate just before it. */
function fieldDescribed(fields: readonly Field[], label: string, column: number): Field | undefined {
  const named = inputNamed(label.replace(/\S+[\s:]*$/, ''));
  return fields.find((field) =>
    named ? field.input === named : field.line === column - 1 && takesPeriod(field.input),
  );
}

/** A label with a value beside it, above the header, holds for every item. */
function sharedInputs(cells: Cells, headerRow: number): Field[] {
  return cells.slice(0, headerRow).flatMap((row, at) =>
    row.flatMap((label, column) => {
      const input = inputNamed(label);
      const value = row[column + 1];
      if (!input || isBlank(value) || !(input.choices ?? isValue(value))) return [];
      const beside = row[column + 2];
      const unit = combineUnits(
        readLabel(label as string)?.unit ?? NO_UNIT,
        (typeof beside === 'string' && readUnitCell(beside)) || NO_UNIT,
      );
      return [new Field(input, label as string, unit, cells, at, column + 1, 1, 1)];
    }),
  );
}
