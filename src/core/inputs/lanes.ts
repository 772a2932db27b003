import type { Cases } from './cases';
import type { Field } from './field';
import { Lane } from './lane';
import type { ItemRows } from './ranges/item-rows';
import { isAmount } from './scenario';

/** The short way from one case to the next: it rewrites only the values that vary, each through its lane. */
export class Lanes {
  readonly values: number[];
  readonly areAllAmounts: boolean;
  private readonly first: Lane | undefined;
  /** Present if the first lanes are its columns. */
  private readonly table: ItemRows | undefined;
  /** Present if all the lanes are its columns, and amounts. */
  private readonly plainTable: ItemRows | undefined;

  private constructor(varying: readonly Field[], { source, scenario, daysPerYear }: Cases) {
    const copied = source.itemRows ? varying.filter(isColumnOfPlainNumbers) : [];
    const fields = [...copied, ...varying.filter((field) => !copied.includes(field))];
    this.first = fields.reduceRight<Lane | undefined>(
      (next, field) => new Lane(field, field.factor(daysPerYear), copied.includes(field), next),
      undefined,
    );
    this.areAllAmounts = varying.every(({ input }) => isAmount(input));
    this.values = scenario.values.slice();
    this.table = copied.length > 0 ? source.itemRows : undefined;
    this.plainTable = this.areAllAmounts && copied.length === varying.length ? this.table : undefined;
  }

  /**
   * Starts from the case that has just been loaded in full, whose costs are in `currency`.
   * Gives nothing where a varying cell could bear on how another one is read.
   */
  static lay(cases: Cases, currency: string | undefined): Lanes | undefined {
    const { fields } = cases;
    const varying = fields.filter((field) => field.varies);
    const currencies = new Set([currency, ...fields.map((field) => field.unit.currency)].filter(Boolean));
    const mayBeDaily = fields.some((field) => field.unit.period === 'day' || !field.varies);
    // A holding cost typed as "25%" lands in its rate's slot.
    const sharesSlot = ({ input }: Field, other: Field): boolean =>
      other.input === input || (!other.varies && other.input.asRate === input.key);
    const isEntangled = (field: Field): boolean =>
      field.unitColumn >= 0 ||
      (field.input.measure === 'days' && mayBeDaily) ||
      fields.some((other) => other !== field && sharesSlot(field, other));
    return varying.length === 0 || currencies.size > 1 || varying.some(isEntangled)
      ? undefined
      : new Lanes(varying, cases);
  }

  /** Fills `values` with a case. Returns false if one of its cells needs the full reader. */
  load(row: number, column: number): boolean {
    const { first, table, values } = this;
    let lane = table === undefined ? first : Lane.copyPlain(first, table.at(row), values);
    while (lane !== undefined && lane.convert(row, column, values)) lane = lane.next;
    return lane === undefined;
  }

  /** As `load`, for a row that is an item of amounts which need only copying. */
  copyItem(row: number): boolean {
    const { plainTable: table } = this;
    return (
      table !== undefined &&
      table.isItem(row) &&
      Lane.copyPlain(this.first, table.at(row), this.values) === undefined
    );
  }
}

/** Whether a table's field takes any number from 0 to its input's maximum. */
function isColumnOfPlainNumbers({ line, input }: Field): boolean {
  return line >= 0 && !input.choices && input.measure !== 'count' && input.min <= 0;
}
