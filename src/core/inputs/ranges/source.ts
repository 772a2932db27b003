import type { Problem } from '../../problem';
import type { Field } from '../field';
import type { ItemRows } from './item-rows';

/** A label that names no single input, with the cells under or beside it. */
export interface Stray {
  readonly label: string;
  /** Its row in a block, or its column in a table. */
  readonly line: number;
  /** Whether any of its cells passes the test. */
  has(test: (cell: unknown) => boolean): boolean;
}

/** What was found in the range of inputs. A block is one row of cases, and a table is one column of them. */
export interface Source {
  readonly layout: 'block' | 'table';
  readonly rows: number;
  readonly columns: number;
  /** The column of a block that holds the labels, or the header row of a table. */
  readonly labelLine: number;
  /** The columns of a block that hold values. */
  readonly valueColumns: readonly number[];
  readonly fields: Field[];
  readonly strays: Stray[];
  readonly problems: Problem[];
  readonly itemRows: ItemRows | undefined;
  /** For each of several value columns, whether it is blank. */
  readonly blankColumns: readonly boolean[];
  /** What the range calls a case, if it names it. */
  nameOf(row: number, column: number): string | undefined;
}
