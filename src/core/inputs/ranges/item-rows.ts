import { type Cells, isBlank } from '../cell';

const TOTAL = /^\s*(?:(?:grand |sub[- ]?)?totals?|sum|average)(?:\s*:?\s*$|\s*\(| (?:of|for|all) )/i;

/** What such a word has in third place, even after a space or two. Checking that spares most item codes the pattern. */
const MAY_BE_THIRD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[tabmeogrsv\s]/i.test(String.fromCharCode(code))),
);

/** Tells a table's items from its other rows: empty ones, headings, units, repeated headers and totals. */
export class ItemRows {
  private readonly top: number;
  private readonly firstInput: number;
  /** Where "Total" may stand: the first column, those before the inputs, and the first that is no input. */
  private readonly nameColumns: readonly number[];

  constructor(
    private readonly cells: Cells,
    private readonly headerRow: number,
    private readonly inputColumns: readonly number[],
    otherColumns: readonly number[],
    private readonly hasUnitRow: boolean,
  ) {
    this.top = headerRow + 1;
    this.firstInput = inputColumns[0] ?? 0;
    this.nameColumns = [...new Set([0, ...Array(this.firstInput).keys(), ...otherColumns.slice(0, 1)])];
  }

  at(index: number): readonly unknown[] {
    return this.cells[this.top + index];
  }

  isItem(index: number): boolean {
    const row = this.at(index);
    for (let at = 0; at < this.nameColumns.length; at++) if (isTotal(row[this.nameColumns[at]])) return false;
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
  const third = cell.charCodeAt(2);
  return (third > 127 || MAY_BE_THIRD[third] === 1) && TOTAL.test(cell);
}
