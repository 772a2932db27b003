/** One item's block of inputs, row by row. A blank cell must be given as "" or null, since a 0 counts as typed. */
import { attempt, Problem } from '../../problem';
import { type Cases, readCases } from '../call/cases';
import { type Input, REORDER_INPUTS } from '../catalogue/catalogue';
import { FOR_ONE_ITEM } from '../catalogue/purposes';
import type { Cells } from '../cells/cell';
import { readingAsLabelled } from '../cells/change-text';
import { cellAt, isSameSeries } from '../cells/series';
import type { Entry } from '../item/case';
import type { Values } from '../item/values';
import { entryAt, type Field } from '../ranges/field';
import { laterInputOf } from '../ranges/later-labels';
import { readSource } from '../ranges/layout';
import type { Source } from '../ranges/source';

/** A block of inputs is small, so a range of more cells than this is something else. */
export const MOST_INPUT_CELLS = 20_000;

export interface BlockReading {
  /** Where each label and value stands. */
  readonly source: Source;
  readonly cases?: Cases;
  /** The inputs' values, as far as they can be read. Absent unless the range has just one column of values, or "Only" picks one item. */
  readonly values?: Values;
}

/** The reading of a block that is one column of values. */
export type OneItem = Required<BlockReading>;

export function isOneItem<T extends BlockReading>(block: T): block is T & OneItem {
  return block.values !== undefined;
}

/**
 * Reads one item for its lot, and takes the inputs of its reorder point by their labels, as LOT.REORDER does. Those
 * never stand in the way of the lot, unless a label is one that a formula for the lot asks about too.
 */
export function readOneItem(cells: Cells, changes: readonly unknown[]): Cases {
  const first = readCases(cells, changes, FOR_ONE_ITEM);
  const labels = first.source.unmatched
    .filter((series) => !first.questions.some((question) => isSameSeries(question.series, series)))
    .map(({ label }) => label)
    .filter((label) => REORDER_INPUTS.some((input) => input === laterInputOf(label)));
  const cases =
    labels.length > 0 ? readCases(cells, [...readingAsLabelled(labels), ...changes], FOR_ONE_ITEM) : first;
  const isOfTheLot = ({ input }: Problem): boolean => !REORDER_INPUTS.some(({ key }) => key === input);
  return { ...cases, problems: cases.problems.filter(isOfTheLot) };
}

export function readingOfBlock(cells: Cells, changes: readonly unknown[]): BlockReading {
  const cases = attempt(() => readOneItem(cells, changes));
  if (cases instanceof Problem) return { source: readSource([[null]]) };
  const { source, count } = cases;
  const isOneColumn = source.layout === 'block' && source.valueColumns[0] < cells[0].length;
  return count === 1 && (isOneColumn || cases.only)
    ? { source, cases, values: cases.valuesAt(0, 0) }
    : { source, cases };
}

/** What the one cell of a block's row holds. */
export function valueIn(field: Field | undefined): unknown {
  return field && cellAt(field, 0, 0);
}

/** The row of an input. If two rows have its label, as a group heading and a value may, the filled one counts. */
export function fieldFor({ fields }: Source, input: Input): Field | undefined {
  const own = fields.filter((field) => field.input === input);
  return own.find((field) => valueIn(field)) ?? own.at(-1);
}

/** The amount in a row with its unit, as the reader has settled it. */
export function entryOf({ cases }: BlockReading, field: Field): Entry {
  const settled = cases?.fields.find(
    ({ position, input }) => position === field.position && input === field.input,
  );
  return entryAt(settled ?? field, 0, 0, cases?.decimalMark);
}
