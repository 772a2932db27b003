import { invalid, Problem } from '../problem';
import type { Input } from './catalogue';
import { type Cells, isBlank, unwrap } from './cell';
import { boundsProblem, inputMeant, unitProblem, yearlyFactor } from './conversion';
import { readQuantity } from './quantity';
import { choiceNumber, unknownChoice } from './text/choices';
import { type DecimalMark, readNumberText, settle } from './text/numbers';
import { combineUnits, NO_UNIT, readAsUnit, type Unit } from './text/units';

/** One cell's value in the model's units. A choice is its number. */
export interface Reading {
  readonly input: Input;
  readonly value: number;
  readonly currency?: string;
}

/** What reading one cell needs to know of the others. */
export interface Context {
  readonly daysPerYear: number;
  decimalMark(): DecimalMark | undefined;
}

function isAboveOne(cell: unknown, context: Context): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number' && cell > 1;
  // A whole column may be asked in one go, so text is read in full only where it could be.
  if ((cell[0] === '0' && (cell[1] === '.' || cell[1] === ',')) || /%|^\D*$|^[01]$/.test(cell)) return false;
  const text = readNumberText(cell);
  return text !== undefined && (settle(text, text.ambiguous && context.decimalMark()) ?? 0) > 1;
}

/** The cells that give one input: a row of a block, a column of a table, or the values of a change. */
export class Field {
  readonly input: Input;
  /** Its row in a block, or its column in a table. It is −1 for a change. */
  line = -1;
  /** The column of a table that holds each row's own unit, or −1. */
  unitColumn = -1;
  /** Whether plain numbers under its % label are percent points, and not fractions. */
  inPercentPoints = false;

  /** It takes `rows` × `columns` cells from `top`, `left`. A single row or column serves every case. */
  constructor(
    named: Input,
    readonly label: string,
    readonly unit: Unit,
    readonly cells: Cells,
    readonly top = 0,
    readonly left = 0,
    readonly rows = cells.length,
    readonly columns = cells[0].length,
  ) {
    this.input = inputMeant(named, unit);
  }

  get varies(): boolean {
    return this.rows > 1 || this.columns > 1;
  }

  cellAt(row: number, column: number): unknown {
    return this.cells[this.rows > 1 ? this.top + row : this.top][
      this.columns > 1 ? this.left + column : this.left
    ];
  }

  /** Whether a value is above 1 without a percent sign of its own. */
  hasValueAboveOne(context: Context, skipRow: (row: number) => boolean): boolean {
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) {
        if (isAboveOne(unwrap(this.cellAt(row, column)), context) && !(this.line >= 0 && skipRow(row))) {
          return true;
        }
      }
    }
    return false;
  }

  /** What a plain number is multiplied by to reach the model's units. */
  factor(daysPerYear: number): number {
    return yearlyFactor(this.input, this.unit.period, daysPerYear) / (this.inPercentPoints ? 100 : 1);
  }

  read(row: number, column: number, context: Context): Reading | Problem {
    const cell = unwrap(this.cellAt(row, column));
    if (this.input.choices) {
      const value = choiceNumber(this.input, cell);
      return value || isBlank(cell) ? { input: this.input, value } : unknownChoice(this.input, cell);
    }

    const quantity = readQuantity(cell, this.input.label, () => context.decimalMark());
    if (quantity instanceof Problem) return invalid(quantity.message, this.input.key);
    if (quantity.value === 0) return { input: this.input, value: 0 };

    const ownUnit = combineUnits(quantity.unit, this.unitOfRow(row));
    // A period typed in the cell itself, as in "240/day", is meant in place of the label's.
    const unit = combineUnits(
      quantity.unit.period ? { ...this.unit, period: undefined } : this.unit,
      ownUnit,
    );
    const input = inputMeant(this.input, unit);
    const share = ownUnit.percent || this.inPercentPoints ? quantity.value / 100 : quantity.value;
    const value = share * yearlyFactor(input, unit.period, context.daysPerYear);
    const problem = (unit === NO_UNIT ? undefined : unitProblem(input, unit)) ?? boundsProblem(input, value);
    return problem ?? { input, value, currency: unit.currency };
  }

  private unitOfRow(row: number): Unit {
    const cell =
      this.unitColumn < 0 ? null : this.cells[this.rows > 1 ? this.top + row : this.top][this.unitColumn];
    return typeof cell === 'string' ? readAsUnit(cell) : NO_UNIT;
  }
}
