import type { Cases } from './cases';
import type { Cells } from './cell';
import { isWithinBounds } from './conversion';
import type { Field } from './field';
import { isAmount } from './scenario';
import { choiceNumber } from './text/choices';

/**
 * The short way from one case to the next: it rewrites only the values that vary, if they are plain and in bounds.
 * Each varying field is a lane. This is the innermost loop of a large table, so the lanes' settings are typed arrays.
 */
export class Lanes {
  readonly areAllAmounts: boolean;
  private readonly table: Cells;
  private readonly top: number;
  /** The first lanes are columns of the table. */
  private readonly tableLanes: number;
  private readonly columns: Int32Array;
  private readonly slots: Int32Array;
  /** A number from 0 to this is stored as it is. It is 0 for a lane whose numbers need converting or checking. */
  private readonly plainUpTo: Float64Array;
  private readonly factors: Float64Array;

  private constructor(
    private readonly fields: readonly Field[],
    cases: Cases,
  ) {
    this.areAllAmounts = fields.every(({ input }) => isAmount(input));
    this.table = fields[0].cells;
    this.top = fields[0].top;
    this.tableLanes = cases.source.layout === 'table' ? fields.filter((field) => field.line >= 0).length : 0;
    this.columns = Int32Array.from(fields, (field) => field.left);
    this.slots = Int32Array.from(fields, (field) => field.input.slot);
    this.factors = Float64Array.from(fields, (field) => field.factor(cases.daysPerYear));
    this.plainUpTo = Float64Array.from(fields, ({ input }, lane) =>
      this.factors[lane] !== 1 || input.choices || input.measure === 'count' || input.min > 0 ? 0 : input.max,
    );
  }

  /** Gives null where a varying cell could bear on how another one is read. */
  static lay(cases: Cases): Lanes | null {
    const { fields } = cases;
    const varying = fields
      .filter((field) => field.varies)
      .sort((a, b) => Number(b.line >= 0) - Number(a.line >= 0));
    const currencies = new Set(fields.map((field) => field.unit.currency).filter(Boolean));
    const mayBeDaily = fields.some((field) => field.unit.period === 'day' || !field.varies);
    // A holding cost typed as "25%" lands in its rate's slot.
    const sharesSlot = ({ input }: Field, other: Field): boolean =>
      other.input === input || (!other.varies && other.input.asRate === input.key);
    const isEntangled = (field: Field): boolean =>
      field.unitColumn >= 0 ||
      (field.input.measure === 'days' && mayBeDaily) ||
      fields.some((other) => other !== field && sharesSlot(field, other));
    return varying.length === 0 || currencies.size > 1 || varying.some(isEntangled)
      ? null
      : new Lanes(varying, cases);
  }

  /** Returns false if a cell needs the full reader. */
  load(row: number, column: number, values: number[]): boolean {
    const { fields, tableLanes } = this;
    if (tableLanes > 0) {
      const cells = this.table[this.top + row];
      for (
        let lane = this.copyPlain(cells, 0, values);
        lane < tableLanes;
        lane = this.copyPlain(cells, lane + 1, values)
      ) {
        if (!this.convert(lane, cells[this.columns[lane]], values)) return false;
      }
    }
    for (let lane = tableLanes; lane < fields.length; lane++) {
      if (!this.convert(lane, fields[lane].cellAt(row, column), values)) return false;
    }
    return true;
  }

  /** Copies a table row's numbers up to the first lane that needs more, and returns it. It makes no calls, for speed. */
  private copyPlain(cells: readonly unknown[], from: number, values: number[]): number {
    const { tableLanes, columns, slots, plainUpTo } = this;
    let lane = from;
    for (; lane < tableLanes; lane++) {
      const cell = cells[columns[lane]];
      if (typeof cell !== 'number' || !(cell >= 0 && cell <= plainUpTo[lane])) break;
      values[slots[lane]] = cell;
    }
    return lane;
  }

  private convert(lane: number, cell: unknown, values: number[]): boolean {
    const { input } = this.fields[lane];
    if (typeof cell === 'number') {
      values[input.slot] = cell * this.factors[lane];
      return !input.choices && isWithinBounds(input, values[input.slot]);
    }
    values[input.slot] = choiceNumber(input, cell);
    return values[input.slot] > 0 || cell === null || cell === '';
  }
}
