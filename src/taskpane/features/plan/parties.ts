import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { valueOf } from '../../../core/inputs/item/values';
import { breakdown } from '../../../core/reports/item/breakdown';
import type { Solution } from '../../../core/reports/plan/solution';
import { show } from '../../base/format';
import { whoPaysWhat } from '../../terms/sentences';

/** Splits the costs that the plan controls. A shipment's cost is the buyer's order cost and the freight. */
export function partiesSentence({ values, plan }: Solution, buyerPaysFreight: boolean): string {
  const parts = new Map(breakdown(plan).map(([name, perYear]) => [name, perYear]));
  const sumOf = (...names: string[]): number => names.reduce((sum, name) => sum + (parts.get(name) ?? 0), 0);
  const shipping = sumOf('Shipments');
  const ordering = shipping && (shipping * valueOf(values, INPUT.buyerOrderCost)) / plan.item.shipmentCost;
  const buyersPart = buyerPaysFreight ? shipping : ordering;
  const vendor = sumOf('Setup', 'Vendor holding', 'Rework holding') + shipping - buyersPart;
  const buyer = sumOf('Buyer holding') + buyersPart;
  const [yours, theirs] = whoPaysWhat(buyerPaysFreight, ordering > 0);
  return `Under this plan you pay ${show(vendor)} a year for ${yours}, and the buyer pays ${show(buyer)} for ${theirs}.`;
}
