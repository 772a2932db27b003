/** What CHECK says of delivery terms, where the call is meant for them. */
import type { Cases } from '../../inputs/call/cases';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { Problem } from '../../problem';
import { plural } from '../../words';
import { attemptWork, type Work } from '../../work';
import type { Finding } from '../item/readings';
import { customersOf, readCustomer } from './reading';

export const DELIVERY_TERMS = 'Delivery terms';
const MOST_LISTED = 1000;

/** An export may name customers for other purposes, so only the inputs that say nothing else count. */
export function isMeantForTerms({ fields, only }: Cases): boolean {
  return (
    !only && fields.some(({ input }) => input === INPUT.deliveriesPerYear || input === INPUT.freightPaidBy)
  );
}

export function* termsFindings(cases: Cases): Work<Finding[]> {
  const plant = yield* attemptWork(customersOf(cases));
  if (plant instanceof Problem) return [['Problem', DELIVERY_TERMS, plant.message]];
  const problems: Finding[] = [];
  for (const customer of plant.customers) {
    const inputs = yield* readCustomer(customer);
    if (inputs instanceof Problem) {
      problems.push(['Problem', customer.name || DELIVERY_TERMS, inputs.message]);
    }
  }
  const summary =
    problems.length > 0
      ? `Delivery terms leave out ${problems.length} of ${plural(plant.customers.length, 'customer')}.`
      : 'Delivery terms can use every row.';
  return [...problems.slice(0, MOST_LISTED), ['Summary', DELIVERY_TERMS, summary]];
}
