/** Delivery terms for a program. */
import { nameOrNumber } from '../../inputs/call/identity';
import type { LibraryChanges } from '../../inputs/call/library-changes';
import { plantFrom } from '../../inputs/call/plant';
import { FOR_TERMS } from '../../inputs/catalogue/purposes';
import { orThrow, Problem } from '../../problem';
import type { Work } from '../../work';
import { readItems } from '../line/listed-items';
import { type Repeats, repeatsIn } from '../line/repeats';
import { checkKeys } from '../plan/options';
import { notesOnCustomer, separateLotNotes } from './notes';
import { checkedCustomers } from './reading';
import {
  type ItemDeliveries,
  itemsAt,
  listedTermsOf,
  referenceNotes,
  type TermsResults,
  termsRowsOf,
} from './results';
import { isPlanned, type SolvedCustomer, solveCustomers } from './solve';
import { readOffers } from './tables';

export interface DeliveryOptions {
  /** Yearly counts of deliveries to price, beside today's and the best. */
  deliveries?: readonly number[];
  /** Such as `{ 'shipmentCost @ Acme': 420 }`. */
  changes?: LibraryChanges;
  /** An AbortSignal that ends the work. */
  signal?: { readonly aborted: boolean };
}

/** The results of LOT.TERMS and LOT.DELIVERIES for one customer. */
export interface CustomerTerms {
  /** Empty for the items that name no customer. */
  customer: string;
  /** `name` is Today, Best for both, Best for the vendor, Best for the buyer or Offer. */
  terms: (TermsResults & { name: string })[];
  /** At today's terms if they are given, and else at the best for both. One without a name has its number, from 1. */
  items: (ItemDeliveries & { item: string | number })[];
  /** Why the customer, today's terms or an offer cannot be planned. What they fail is missing from the lists above. */
  problems: string[];
  notes: string;
}

function customerTermsOf(solved: SolvedCustomer, offers: readonly number[], repeats: Repeats): CustomerTerms {
  const customer = solved.name;
  if (!isPlanned(solved)) {
    return { customer, terms: [], items: [], problems: [solved.problem.message], notes: '' };
  }
  const [rows, listed] = [termsRowsOf(solved, offers), listedTermsOf(solved)];
  const items = listed instanceof Problem ? [] : itemsAt(solved, listed);
  return {
    customer,
    terms: rows.flatMap(([name, results]) => (results instanceof Problem ? [] : [{ name, ...results }])),
    items: items.map((item, at) => ({ item: nameOrNumber(solved.items[at]), ...item })),
    problems: rows.flatMap(([, results]) => (results instanceof Problem ? [results.message] : [])),
    notes: [
      ...referenceNotes(solved),
      ...notesOnCustomer(solved),
      ...separateLotNotes(repeats, solved.items),
    ].join(' '),
  };
}

export function* deliveriesOf(list: unknown, options: DeliveryOptions): Work<CustomerTerms[]> {
  checkKeys(options, ['deliveries', 'changes', 'signal'], 'The options');
  const offers = readOffers(options.deliveries);
  const { customers } = checkedCustomers(plantFrom(yield* readItems(list, FOR_TERMS, options.changes)));
  const solved = yield* solveCustomers(customers);
  const [first] = solved;
  if (!isPlanned(first) && !solved.some(isPlanned)) orThrow(first.problem);
  const repeats = repeatsIn(customers);
  return solved.map((one) => customerTermsOf(one, offers, repeats));
}
