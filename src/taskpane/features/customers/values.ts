/** The values that terms need, for one customer or for all. They are stored among the table's matches. */
import type { Cases } from '../../../core/inputs/call/cases';
import { type PlantItem, plantOf } from '../../../core/inputs/call/plant';
import type { Targets } from '../../../core/inputs/call/targets';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { itemFrom, policyOf } from '../../../core/inputs/item/item';
import { setSameThing } from '../../../core/inputs/item/rivals';
import type { Field } from '../../../core/inputs/ranges/field';
import { say } from '../../../core/phrase';
import { Problem, refuse } from '../../../core/problem';
import { RowProblem } from '../../../core/reports/line/naming';
import type { Work } from '../../../core/work';
import {
  both,
  type Decision,
  type ListedChange,
  type MatchList,
  type NewChange,
  share,
} from '../../matches/matches';
import { aim, storedAt, targetsIn } from '../../matches/aimed-values';
import { casesAfter } from '../../table/cases-after';
import { changeValues, type ReadableTable } from '../../table/item-table';
import { casesForTerms } from '../../terms/reading';

export interface ValueEdit {
  readonly input: Input;
  /** Empty for all customers. */
  readonly customer: string;
  /** Its name has no @. Without it, the stored value is removed. */
  readonly change?: NewChange;
}

export function columnFor({ source }: Cases, input: Input): Field | undefined {
  return source.fields.find((field) => setSameThing(field.input, input));
}

/** The value that is stored for a customer, or for all if that is empty. It has its name without the @. */
export function storedFor(
  matches: MatchList | undefined,
  input: Input,
  customer: string,
): ListedChange | undefined {
  return storedAt(matches, input, 'customer', customer);
}

export function isToStock(item: PlantItem): boolean {
  return policyOf(item.values()) === 'to stock';
}

const TO_STOCK: NewChange = { name: INPUT.policy.label, value: 'to stock' };

/** Holds items to stock in as few changes as will do. A value for all would take the place of a column of policies. */
function* holdingToStock(
  cases: Cases,
  isSwitched: (item: PlantItem) => boolean,
  targets: Targets,
): Work<NewChange[]> {
  const { items, customers } = yield* plantOf({ ...cases, problems: [] });
  if (!items.some(isSwitched)) return [];
  if (items.every(isToStock) && !columnFor(cases, INPUT.policy)) return [TO_STOCK];
  return customers.flatMap(({ name, items: own }) => {
    const switched = own.filter(isSwitched);
    if (name && switched.length === own.length) return [aim(TO_STOCK, targets, 'customer', name)];
    return switched.map((item) =>
      item.name === undefined
        ? refuse('This would give a buyer to items that are made to stock. Add a column Policy first.')
        : aim(TO_STOCK, targets, 'item', String(item.name)),
    );
  });
}

/**
 * An item with a Shipment cost or a buyer's holding cost is planned with trucks of its own, unless its Policy says
 * otherwise. So the items that are made to stock get that Policy in writing, and their lots and wheels stay as they are.
 */
export function* decisionFor(table: ReadableTable, { input, customer, change }: ValueEdit): Work<Decision> {
  const cases = casesForTerms(table.values, changeValues(table));
  const targets = yield* targetsIn(cases);
  const stored = storedFor(table.matches, input, customer);
  const edit: Decision = {
    adds: change ? [aim(change, targets, 'customer', customer)] : [],
    removes: ({ rowIndex }) => rowIndex === stored?.rowIndex,
  };
  const edited = casesAfter(table, edit);
  const isSwitched = (item: PlantItem): boolean =>
    isToStock(item) && policyOf(edited.valuesAt(item.index, 0)) !== 'to stock';
  const decision = both(edit, share(...(yield* holdingToStock(cases, isSwitched, targets))));

  const after = casesAfter(table, decision);
  for (const item of (yield* plantOf(table.cases)).items) {
    const next = itemFrom(after.valuesAt(item.index, 0));
    if (next instanceof Problem && !(itemFrom(item.values()) instanceof Problem)) {
      refuse(say`That would leave an item without its lot. ${new RowProblem(item, next).phrase}`);
    }
  }
  return decision;
}
