import { isWithinBounds } from './conversion';
import type { Field } from './field';
import { choiceNumber } from './text/choices';

/**
 * Carries the cells of one varying field into a case's values, if they are plain and in bounds.
 * Lanes form a chain, which the engine walks in fewer steps than an array.
 */
export class Lane {
  private readonly column: number;
  private readonly slot: number;
  /** The most that `copy` takes. It is −1 for a lane that only `convert` can read. */
  private readonly max: number;

  constructor(
    private readonly field: Field,
    private readonly factor: number,
    canCopy: boolean,
    readonly next: Lane | undefined,
  ) {
    this.column = canCopy ? field.left : 0;
    this.slot = field.input.slot;
    this.max = canCopy ? field.input.max : -1;
  }

  /**
   * Copies the numbers of a table's row, up to the first lane that needs more, and returns that lane.
   * This is the innermost loop of a large table. The engine checks both arrays once a turn, so a turn takes four lanes.
   */
  static copyPlain(first: Lane | undefined, cells: readonly unknown[], values: number[]): Lane | undefined {
    let lane = first;
    while (lane !== undefined && lane.copy(cells, values)) {
      if ((lane = lane.next) === undefined || !lane.copy(cells, values)) break;
      if ((lane = lane.next) === undefined || !lane.copy(cells, values)) break;
      if ((lane = lane.next) === undefined || !lane.copy(cells, values)) break;
      lane = lane.next;
    }
    return lane;
  }

  private copy(cells: readonly unknown[], values: number[]): boolean {
    const cell = cells[this.column];
    if (typeof cell !== 'number') return false;
    const value = cell * this.factor;
    values[this.slot] = value;
    return value >= 0 && value <= this.max;
  }

  /** Takes a number, a choice or a blank. Returns false if the cell needs the full reader. */
  convert(row: number, column: number, values: number[]): boolean {
    const { field, slot } = this;
    const cell = field.cellAt(row, column);
    if (typeof cell === 'number') {
      values[slot] = cell * this.factor;
      return !field.input.choices && isWithinBounds(field.input, values[slot]);
    }
    values[slot] = choiceNumber(field.input, cell);
    return values[slot] > 0 || cell === null || cell === '';
  }
}
