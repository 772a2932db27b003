/** What the what-ifs know of a table of items: its cells for the totals, and its names and inputs for the choices. */
import { type Cases, readCases } from '../../../core/inputs/call/cases';
import { TARGET_KINDS, type TargetKind } from '../../../core/inputs/call/plant-change';
import { type ItemNames, namesInRange, type Targets, targetsAmong } from '../../../core/inputs/call/targets';
import { FOR_A_RUN_PLAN, FOR_WHEEL_TOTALS } from '../../../core/inputs/catalogue/purposes';
import type { Cells } from '../../../core/inputs/cells/cell';
import { keyOf } from '../../../core/inputs/cells/tokens';
import type { Values } from '../../../core/inputs/item/values';
import { givesSafety } from '../../../core/reports/plant/safety';
import type { Total } from '../../../core/reports/plant/totals';
import { finish, type Work } from '../../../core/work';
import { pricedChangeValues, type ReadableTable } from '../../table/item-table';

export class Plant {
  /** Read as LOT.TOTAL reads the table for its wheels, which is with all inputs but those of a run plan. */
  readonly cases: Cases;
  private readonly names: ItemNames;
  readonly targets: Targets;
  private readonly rows: readonly number[];
  private withStock?: Cases;

  /** `changes` are the table's side tables and matches. */
  constructor(
    readonly cells: Cells,
    readonly changes: readonly unknown[],
  ) {
    const cases = readCases(cells, changes, FOR_WHEEL_TOTALS);
    this.cases = cases;
    this.names = namesInRange(cases.source, [], (row, column) => cases.skipped(row, column));
    this.targets = finish(targetsAmong(this.names));
    this.rows = [...Array(cases.rows).keys()].filter((row) => !cases.skipped(row, 0));
  }

  /** The rows of the items that the words after an @ mean. Without any, those of all items. */
  rowsOf(target?: string): readonly number[] {
    if (target === undefined) return this.rows;
    const found = this.targets.find(target);
    return found.length === 1 ? this.rows.filter((row) => found[0].reaches(row, 0)) : [];
  }

  valuesAt(row: number): Values {
    return this.cases.valuesAt(row, 0);
  }

  /** Read as a run plan reads the table, which is with each item's stock, target and lead time. */
  get forRuns(): Cases {
    return (this.withStock ??= finish(this.cases.readFor(FOR_A_RUN_PLAN)));
  }

  /** The names of one kind among some rows, each once, in the table's order. */
  namesOf(kind: TargetKind, rows = this.rows): string[] {
    const names = rows.flatMap((row) => this.names.nameAt(kind, row, 0) ?? []);
    return [...new Map(names.map((name) => [keyOf(name), String(name)])).values()];
  }

  /** The kinds of names that the table has. */
  kinds(): TargetKind[] {
    return TARGET_KINDS.filter((kind) =>
      this.rows.some((row) => this.names.nameAt(kind, row, 0) !== undefined),
    );
  }
}

/** What to say beside a grid or a tornado of a total. Nothing unless it is money, and the table has safety stocks. */
export function* safetyCaveat({ cases }: Plant, { kind, label }: Total): Work<string | undefined> {
  return kind === 'money' && givesSafety(yield* cases.readFor(FOR_A_RUN_PLAN))
    ? `${label} leaves safety stock out. Compare shows how it changes.`
    : undefined;
}

/** A table keeps its cases until it changes. So does its plant, or every refresh would work out the totals again. */
const PLANTS = new WeakMap<Cases, Plant>();

export function plantOfTable(table: ReadableTable): Plant {
  const plant = PLANTS.get(table.cases) ?? new Plant(table.values, pricedChangeValues(table));
  PLANTS.set(table.cases, plant);
  return plant;
}
