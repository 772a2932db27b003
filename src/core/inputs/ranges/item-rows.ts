import { type Cells, isBlank } from '../cell';

const TOTAL = /^\s*(?:(?:grand |sub[- ]?)?totals?|sum|average)(?:\s*:?\s*$|\s*\(| (?:of|for|all) )/i;

/** Tells a table's items from its other rows: empty ones, headings, units, repeated headers and totals. */
export class ItemRows {
  private readonly top: number;
  private readonly firstInput: number;

  constructor(
    private readonly cells: Cells,
    private readonly headerRow: number,
    private readonly inputColumns: readonly number[],
    private readonly hasUnitRow: boolean,
  ) {
    this.top = headerRow + 1;
    this.firstInput = inputColumns[0] ?? 0;
  }

  at(index: number): readonly unknown[] {
    return this.cells[this.top + index];
  }

  isItem(index: number): boolean {
    const row = this.at(index);
    // "Total" stands in the first column, or in one of those before the inputs.
    for (let column = 0; column === 0 || column < this.firstInput; column++)
      if (isTotal(row[column])) return false;
    const first = row[this.firstInput];
    return (typeof first === 'number' && first !== 0) || this.hasInputs(row);
  }

  private hasInputs(row: readonly unknown[]): boolean {
    const isUnits = this.hasUnitRow && row === this.cells[this.top];
    const isHeader = row[this.firstInput] === this.cells[this.headerRow][this.firstInput];
    return !isUnits && !isHeader && !this.inputColumns.every((column) => isBlank(row[column]));
  }
}

function isTotal(cell: unknown): boolean {
  if (typeof cell !== 'string' || cell.length < 3) return false;
  // Those words go on with t, a, b, m or e after two letters. Checking that spares most item codes the pattern.
  const third = String.fromCharCode(cell.charCodeAt(2) | 32);
  const could = third === 't' || third === 'a' || third === 'b' || third === 'm' || third === 'e';
  return (could || cell.charCodeAt(0) <= 32) && TOTAL.test(cell);
}
