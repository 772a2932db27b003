/** The plant that a call describes: its items, and the lines and customers that they belong to. */
import { groupBy } from '../../groups';
import { inSteps, type Work } from '../../work';
import { INPUT } from '../catalogue/catalogue';
import { keyOf } from '../cells/tokens';
import { type Values, valuesOf } from '../item/values';
import { type Cases, checkCall, textAt } from './cases';
import { type Identity, identityReader } from './identity';
import { changedInTurn, type PlantChange, type TargetKind } from './plant-change';

export interface PlantItem extends Identity {
  /** Each is empty if the item names none. */
  readonly line: string;
  readonly family: string;
  readonly customer: string;
  /** Converts its cells when asked, so that a large table is never held in memory twice. */
  readonly values: () => Values;
}

/** The items of one line or one customer, in the order of the call. */
export interface Group {
  /** As its first item spells it. */
  readonly name: string;
  readonly items: readonly PlantItem[];
}

/** Its groups are in the order in which they first appear. */
export interface Plant {
  readonly items: readonly PlantItem[];
  readonly lines: readonly Group[];
  readonly customers: readonly Group[];
}

/** Leaves out the rows that are no items, such as totals. It ends the call if that is wrong as a whole. */
export function* plantOf(cases: Cases): Work<Plant> {
  checkCall(cases);
  const itemAt = itemReader(cases);
  const items: PlantItem[] = [];
  yield* inSteps(cases.count, (index) => {
    const [row, column] = [Math.floor(index / cases.columns), index % cases.columns];
    if (!cases.skipped(row, column)) items.push(itemAt(row, column));
  });
  return plantFrom(items);
}

export function itemReader(cases: Cases): (row: number, column: number) => PlantItem {
  const identityAt = identityReader(cases);
  return (row, column) => {
    const { index, name, key, description, place } = identityAt(row, column);
    const line = textAt(cases, INPUT.line, row, column) ?? '';
    const family = textAt(cases, INPUT.family, row, column) ?? '';
    const customer = textAt(cases, INPUT.customer, row, column) ?? '';
    return {
      index,
      name,
      key,
      description,
      place,
      line,
      family,
      customer,
      values: () => cases.valuesAt(row, column),
    };
  };
}

export function plantFrom(items: readonly PlantItem[]): Plant {
  return { items, lines: groupsOf(items, 'line'), customers: groupsOf(items, 'customer') };
}

function groupsOf(items: readonly PlantItem[], by: 'line' | 'customer'): Group[] {
  const groups = groupBy(items, (item) => item[by] && keyOf(item[by]));
  return [...groups.values()].map((own) => ({ name: own[0][by], items: own }));
}

/** A tie goes to the shorter spelling and then to capitals, so that the order of the rows never decides. */
export function commonestSpelling(spellings: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const spelling of spellings) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || a.length - b.length || (a < b ? -1 : 1))[0][0];
}

export function groupNamed<Named extends Group>(groups: readonly Named[], name: string): Named | undefined {
  return groups.find((group) => keyOf(group.name) === keyOf(name));
}

/** Some items after changes. An item that no change reaches stays the same object. */
export function changedItems(items: readonly PlantItem[], changes: readonly PlantChange[]): PlantItem[] {
  return items.map((item) => {
    const own = changes.filter(({ only }) => !only || keyOf(only.name) === keyIn(item, only.of));
    const values = (): Values => valuesOf(changedInTurn(item.values().given, own));
    return own.length > 0 ? { ...item, values } : item;
  });
}

function keyIn(item: PlantItem, of: TargetKind): string | undefined {
  return of === 'item' ? item.key : keyOf(item[of]);
}
