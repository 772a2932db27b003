/** From a case's rows of Price breaks to the tiers of its item. */
import type { Item, PriceTier } from '../../model/item';
import { inTerms, modelTerms, say } from '../../phrase';
import { attempt, invalid, orThrow, Problem } from '../../problem';
import { rowIn, rowProblem } from '../../table-rows';
import { quote, showNumber } from '../../words';
import { INPUT, type Input } from '../catalogue/catalogue';
import type { Entry, PriceBreakRow } from './case';
import type { Context } from './context';
import { factorOn } from './factors';
import { isCalledFor, setupCostOf, setupScrapCostOf } from './stand-ins';
import { convert, nearlyEqual, valueOf, type Values } from './values';

/** A row in the model's units. */
interface PriceBreak {
  readonly row: number;
  readonly from: number;
  readonly unitCost: number;
}

const TABLE = INPUT.priceBreaks;

const NO_OWN_COST = invalid(
  say`Price breaks lower ${INPUT.unitCost}, which is blank or 0. Enter the cost of a unit below the first break.`,
  INPUT.unitCost.key,
);

/** The item, which has its own price so far, with the tiers that its case gives. */
export function withPriceTiers(item: Item, values: Values): Item | Problem {
  return attempt(() => {
    const rows = orThrow(values.priceBreaks)?.rows ?? [];
    if (rows.length === 0) return item;
    if (item.unitCost === 0) orThrow(NO_OWN_COST);
    const breaks = falling(breaksOf(rows, values), item.unitCost);
    const tiers = [{ from: 0, unitCost: item.unitCost }, ...breaks].map(({ from, unitCost }): PriceTier => ({
      from,
      costs: costsAt(unitCost, item, values),
    }));
    return breaks.length > 0 ? { ...item, priceTiers: tiers } : item;
  });
}

/** In the order of their quantities. A Price unit and a factor on Unit cost hold for them as for the item's own cost. */
function breaksOf(rows: readonly PriceBreakRow[], values: Values): PriceBreak[] {
  const scale = orThrow(factorOn(values.given, INPUT.unitCost)) / (orThrow(values.context.priceUnit) || 1);
  const currency =
    values.context.currency ?? rows.find(({ cost }) => cost?.unit.currency)?.cost?.unit.currency;
  const context = { ...values.context, currency };
  return rows
    .map(({ row, from, cost, problem }) => {
      orThrow(problem);
      return { row, from: amountOf(from!, row, context), unitCost: amountOf(cost!, row, context) * scale };
    })
    .sort((a, b) => a.from - b.from);
}

function amountOf(entry: Entry, row: number, context: Context): number {
  const amount = convert(entry, context);
  if (!(amount instanceof Problem)) return amount;
  const fault = inTerms(amount.phrase, (input) =>
    input.key === entry.input.key ? { ...modelTerms(input), name: quote(entry.label) } : modelTerms(input),
  );
  return orThrow<never>(rowProblem(TABLE, row, fault));
}

/** Leaves out each break that only repeats the cost before it. It ends the work at one that raises the cost. */
function falling(breaks: readonly PriceBreak[], ownCost: number): PriceBreak[] {
  return breaks.filter(({ row, from, unitCost }, at) => {
    const before = at > 0 ? breaks[at - 1] : undefined;
    const costBefore = before?.unitCost ?? ownCost;
    if (nearlyEqual(unitCost, costBefore)) return false;
    if (before?.from === from) {
      orThrow(
        rowProblem(
          TABLE,
          row,
          say`${rowIn(TABLE, before.row)} has the same quantity, at another cost. Keep one.`,
        ),
      );
    }
    if (unitCost < costBefore) return true;
    const rise = `one unit costs ${showNumber(unitCost)} from ${showNumber(from)} on, but only ${showNumber(costBefore)} below that`;
    const mend = before
      ? 'Lower it, or remove the row.'
      : say`Lower it, or raise ${INPUT.unitCost}.${{ formula: ' To move all the prices together, use "Unit cost factor".', pane: '' }}`;
    return orThrow<never>(
      rowProblem(TABLE, row, say`${rise}. A cost may not rise with the quantity. ${mend}`),
    );
  });
}

/** A holding cost follows the price if it is given as a rate, and a setup does through the units that it scraps. */
function costsAt(unitCost: number, item: Item, values: Values): PriceTier['costs'] {
  const has = (input: Input): boolean => valueOf(values, input) > 0;
  const follow = (cost: number, isRate: boolean): number =>
    isRate ? cost * (unitCost / item.unitCost) : cost;
  const isVendorsRate =
    has(INPUT.vendorHoldingRate) || (has(INPUT.holdingRate) && isCalledFor(values, INPUT.holdingRate));
  return {
    unitCost,
    setupCost: orThrow(setupCostOf(values)) + orThrow(setupScrapCostOf(values, unitCost)),
    vendorHoldingCost: follow(item.vendorHoldingCost, isVendorsRate),
    reworkHoldingCost: follow(item.reworkHoldingCost, has(INPUT.reworkHoldingRate)),
    buyerHoldingCost: follow(item.buyerHoldingCost, has(INPUT.buyerHoldingRate) && !has(INPUT.sellingPrice)),
  };
}
