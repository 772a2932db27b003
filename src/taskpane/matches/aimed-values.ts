/** Values that are stored for one item or one customer, as "Fill rate @ Tub" is, among a table's matches. */
import type { Cases } from '../../core/inputs/call/cases';
import { identityReader } from '../../core/inputs/call/identity';
import type { TargetKind } from '../../core/inputs/call/plant-change';
import { namesInRange, type Targets, targetsAmong } from '../../core/inputs/call/targets';
import type { Input } from '../../core/inputs/catalogue/catalogue';
import { keyOf } from '../../core/inputs/cells/tokens';
import { setSameThing } from '../../core/inputs/item/rivals';
import { splitName } from '../../core/inputs/ranges/change-name';
import type { Work } from '../../core/work';
import { type ListedChange, listedChanges, type MatchList, type NewChange } from './matches';

/** The value that is stored for a name, or for all items if that is empty. It comes without its @. */
export function storedAt(
  matches: MatchList | undefined,
  input: Input,
  kind: TargetKind,
  name: string,
): ListedChange | undefined {
  const targets = (name ? [name, `${kind} ${name}`] : ['']).map(keyOf);
  const found = listedChanges(matches).findLast(
    (change) =>
      change.label === undefined &&
      change.input &&
      setSameThing(change.input, input) &&
      targets.includes(keyOf(splitName(change.name).target ?? '')),
  );
  return found && { ...found, name: splitName(found.name).subject };
}

export function targetsIn(cases: Cases): Work<Targets> {
  const shared = cases.otherFields.filter(({ position }) => position < 0);
  return targetsAmong(namesInRange(cases.source, shared, (row, column) => cases.skipped(row, column)));
}

/** Gives a change its @, unless the name is empty. */
export function aim(change: NewChange, targets: Targets, kind: TargetKind, name: string): NewChange {
  return name ? { ...change, name: `${change.name} @ ${targets.wordsFor(kind, name)}` } : change;
}

/** The names of the table's items, each with its description. An item without a name can have no value of its own. */
export function namedItems(cases: Cases): Map<string, string | undefined> {
  const itemAt = identityReader(cases);
  const items = [...Array(cases.rows).keys()]
    .filter((row) => [undefined, 'no figures'].includes(cases.skipped(row, 0)))
    .map((row) => itemAt(row, 0));
  return new Map(
    items.flatMap(({ name, description }) => (name === undefined ? [] : [[String(name), description]])),
  );
}
