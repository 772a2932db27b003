/** A value that one item has for itself. It wins over a box and over a column, and leaves the other items alone. */
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { splitName } from '../../../core/inputs/ranges/change-name';
import type { Problem } from '../../../core/problem';
import type { Work } from '../../../core/work';
import { showChange } from '../../matches/match-units';
import type { Decision, ListedChange, NewChange } from '../../matches/matches';
import { aim, storedAt, targetsIn } from '../../matches/aimed-values';
import type { ReadableTable } from '../../table/item-table';

export const OWN_VALUES = 'Values for one item';

export const OWN_INPUTS: readonly Input[] = [
  INPUT.fillRate,
  INPUT.serviceLevel,
  INPUT.leadTime,
  INPUT.demandDeviation,
];

/** An item's name, and the box of its that is to take the focus. */
export interface OwnBox {
  readonly item?: string;
  readonly input?: Input;
}

/** Stores a value for the item. Without a change, it removes the one that the item has. */
export function* ownValueDecision(
  { cases, matches }: ReadableTable,
  item: string,
  input: Input,
  change?: NewChange,
): Work<Decision> {
  const stored = storedAt(matches, input, 'item', item);
  return {
    adds: change ? [aim(change, yield* targetsIn(cases), 'item', item)] : [],
    removes: ({ name, value, rowIndex }) =>
      rowIndex === stored?.rowIndex && value === stored.value && splitName(name).subject === stored.name,
  };
}

/** "Tub: Fill rate 99.5%" */
export function showException({ name, value }: ListedChange): string {
  const { subject, target } = splitName(name);
  return `${target}: ${showChange({ name: subject, value })}`;
}

/** The value of its own that would give a reorder point to an item that is left out. A wrong cell is mended where it is. */
export function inputToMend(
  { input, kind }: Problem,
  isInColumn: (input: Input) => boolean,
): Input | undefined {
  if (input === INPUT.demandHistory.key) return kind === 'infeasible' ? INPUT.demandDeviation : undefined;
  return OWN_INPUTS.find((own) => own.key === input && !isInColumn(own));
}
