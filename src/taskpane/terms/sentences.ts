/** A deal in the vendor's words. None of this is for the customer's eyes. */
import { singular } from '../../core/inputs/cells/uom';
import { unitsOf } from '../../core/reports/deliveries/notes';
import type { PlannedCustomer } from '../../core/reports/deliveries/solve';
import { list } from '../../core/words';
import { show, WHOLE, withDecimals } from '../base/format';
import { type Deal, gainsAt } from './deal';
import { deliveriesInWords } from './rhythms';

const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);

function buyerName({ name }: Pick<PlannedCustomer, 'name'>): string {
  return name || 'the buyer';
}

/** "per unit" or "per kg". */
export function perUnit(planned: PlannedCustomer): string {
  const units = unitsOf(planned);
  return `per ${singular(units.length === 1 ? units[0] : 'units')}`;
}

/** "save you 300 a year", or "cost you 300 a year more". */
function effectOn(whom: string, saving: number, period = ''): string {
  if (Math.abs(saving) < 0.005) return `cost ${whom} the same`;
  return saving > 0 ? `save ${whom} ${show(saving)}${period}` : `cost ${whom} ${show(-saving)}${period} more`;
}

export function dealSentence(deal: Deal): string {
  const { planned, terms, vendorSaving, buyerSaving } = deal;
  const subject = capitalised(deliveriesInWords(planned, terms.deliveries));
  if (deal.isUnchanged) {
    return `${subject} are ${deal.hasToday ? 'today’s terms' : `the best for ${buyerName(planned)}`}.`;
  }
  return `${subject} ${effectOn('you', vendorSaving, ' a year')}, and ${effectOn(buyerName(planned), buyerSaving)}.`;
}

export function rangeSentence(deal: Deal): string {
  const { planned, range, terms, cheapest, vendorSaving, buyerSaving } = deal;
  if (deal.isUnchanged) {
    return terms === cheapest
      ? 'No other rhythm costs the two of you less together.'
      : `Together you would pay less with ${deliveriesInWords(planned, cheapest.deliveries)}.`;
  }
  if (!range) {
    const loss = -(vendorSaving + buyerSaving);
    return `No price suits both, since together you would pay ${loss > 0.005 ? `${show(loss)} a year more` : 'the same'}.`;
  }
  const [low, high] = [range.low, range.high].map((end) =>
    show(Math.abs(end), withDecimals(WHOLE, range.decimals)),
  );
  const unit = perUnit(planned);
  if (range.low >= 0) return `Any surcharge from ${low} to ${high} ${unit} leaves both better off.`;
  if (range.high <= 0) return `Any discount from ${high} to ${low} ${unit} leaves both better off.`;
  return `Both gain at today’s price, and at any from a discount of ${low} to a surcharge of ${high} ${unit}.`;
}

/** Says what the deal is set against. */
export function referenceSentence({ planned, reference, hasToday }: Deal): string {
  const words = deliveriesInWords(planned, reference.deliveries);
  if (hasToday) return `This is against today’s ${words}.`;
  const cause = planned.today ? 'cannot be planned' : 'are not given';
  return `Today’s deliveries ${cause}, so this is against ${words}, which would suit ${buyerName(planned)} best.`;
}

export function gainsSentence(deal: Deal, surcharge: number): string {
  const [vendor, buyer] = gainsAt(deal, surcharge);
  return `At this price, the terms ${effectOn('you', vendor, ' a year')}, and ${effectOn(buyerName(deal.planned), buyer)}.`;
}

/** What the yearly costs of the two parties are made of, such as "setups and stock". */
export function whoPaysWhat(buyerPaysFreight: boolean, hasOrdering = true): [vendor: string, buyer: string] {
  const freightIf = (pays: boolean): string[] => (pays ? ['freight'] : []);
  return [
    list(['setups', 'stock', ...freightIf(!buyerPaysFreight)]),
    list(['stock', ...(hasOrdering ? ['ordering'] : []), ...freightIf(buyerPaysFreight)]),
  ];
}

export function costsSentence(planned: PlannedCustomer): string {
  const [yours, theirs] = whoPaysWhat(planned.customer.paysFreight !== 'vendor');
  return `You pay for ${yours}, and ${buyerName(planned)} for ${theirs}. The units themselves cost the same under any terms.`;
}
