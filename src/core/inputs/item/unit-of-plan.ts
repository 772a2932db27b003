/** An item is counted in the unit of its Demand. One whose demand stands in a side table may have no such column. */
import { INPUT } from '../catalogue/catalogue';
import { unitWith } from '../cells/units';
import { changed, setTo } from './change';
import { type Values, valuesOf } from './values';

/** Without a Demand, the first of these that has a unit of measure lends it. */
const LENDERS = [
  INPUT.onHand,
  INPUT.productionRate,
  INPUT.fixedLotSize,
  INPUT.lotMultiple,
  INPUT.minLot,
  INPUT.maxLot,
  INPUT.demandDeviation,
];

/** `known` comes before the unit of any of those. */
export function withUnitOfPlan(values: Values, known?: string): Values {
  if (values.labelled.includes(INPUT.demand)) return values;
  const withUom = values.given.entries.filter(({ unit }) => unit.uom);
  const uom =
    known ?? LENDERS.map((input) => withUom.find((entry) => entry.input === input)?.unit.uom).find(Boolean);
  return uom ? valuesOf(changed(values.given, [setTo(INPUT.demand, 0, unitWith({ uom }))])) : values;
}
