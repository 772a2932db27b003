/** A table of items, read as the functions of one view read it. */
import { type Cases, readCases } from '../../core/inputs/call/cases';
import {
  FOR_A_REORDER_POINT,
  FOR_A_RUN_PLAN,
  FOR_A_WHEEL,
  type Purpose,
} from '../../core/inputs/catalogue/purposes';
import { changeValues, pricedChangeValues, type ReadableTable } from './item-table';

function readerFor(
  purpose: Purpose,
  changesOf: typeof changeValues,
): (table: ReadableTable) => ReadableTable {
  // A table keeps its cases until it changes. So do these, or every refresh would start the view's work again.
  const read = new WeakMap<Cases, Cases>();
  return (table) => {
    const cases = read.get(table.cases) ?? readCases(table.values, changesOf(table), purpose);
    read.set(table.cases, cases);
    return { ...table, cases };
  };
}

/** A wheel needs less than an item's own plan does: Setup hours will do without a Setup cost. */
export const forWheels = readerFor(FOR_A_WHEEL, changeValues);

export const forRuns = readerFor(FOR_A_RUN_PLAN, changeValues);

/** A reorder point rests on the item's own lot, and so on its price breaks. */
export const forStock = readerFor(FOR_A_REORDER_POINT, pricedChangeValues);
