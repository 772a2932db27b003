/** The workbook names that attach side tables to their owners. docs/storage.md describes them. */
import type { Cells } from '../../core/inputs/cells/cell';
import type { Area } from '../base/area';
import type { TableSite } from '../excel/tables';
import { matchesNameFor } from '../matches/matches';
import { SIDE_TABLES, type SideTable, type SideTableKey } from './list';

/** A side table, as it was read from its name. */
export interface Attachment {
  readonly name: string;
  /** The cells of `filled`. Null if the name is still there but its cells were deleted. */
  readonly values: Cells | null;
  /** All the cells of the name, with the empty ones that are room for later rows. */
  readonly location?: TableSite;
  readonly filled?: Area;
  /** The Excel table with which the name grows, so that it needs no room. */
  readonly tableName?: string;
  /** Whether the name is a plain address, which does not grow even with an Excel table. */
  readonly hasFixedName?: boolean;
  /** Whether the name takes in a table's total row. `location` then ends above that row. */
  readonly countsTotals?: boolean;
  /** Whether `location` has cells that the name, and so a formula, does not yet cover. */
  readonly isOutgrown?: boolean;
}

export type Attachments = Readonly<Partial<Record<SideTableKey, Attachment>>>;

/** A block or a table of items, with the side tables that it has. */
export interface WithSideTables {
  readonly name: string;
  readonly sideTables: Attachments;
}

function kindOf(owner: string): 'block' | 'table' {
  return /^LotInputs/i.test(owner) ? 'block' : 'table';
}

/** The side tables that an owner can have. */
export function keysFor(owner: string): SideTableKey[] {
  return (Object.keys(SIDE_TABLES) as SideTableKey[]).filter((key) => SIDE_TABLES[key].owners[kindOf(owner)]);
}

/** Whether any live formula on the owner carries the side table. */
export function isInFormulas(owner: string, key: SideTableKey): boolean {
  return SIDE_TABLES[key].owners[kindOf(owner)] !== 'on request';
}

/** Formulas use `name`. Where a 0 is a value, `name` is itself a formula on the range that `cellsName` marks. */
export function namesFor(owner: string, key: SideTableKey): { name: string; cellsName?: string } {
  const { word, zeroIsAValue } = SIDE_TABLES[key];
  const named = (part: string): string =>
    kindOf(owner) === 'block' ? owner.replace(/Inputs/i, part) : owner + part;
  return { name: named(word), cellsName: zeroIsAValue ? named(`${word}Cells`) : undefined };
}

/** Every name that a formula on the owner may use besides the owner's own. */
export function attachedNames(owner: string): string[] {
  return [...keysFor(owner).map((key) => namesFor(owner, key).name), matchesNameFor(owner)];
}

export type Attached = SideTable & Attachment & { readonly key: SideTableKey };

function attached(
  { name, sideTables }: WithSideTables,
  use: 'standing' | 'for lines' | 'for lots',
): Attached[] {
  return keysFor(name).flatMap((key) => {
    const [kind, attachment] = [SIDE_TABLES[key], sideTables[key]];
    return attachment && kind.owners[kindOf(name)] === use ? [{ key, ...kind, ...attachment }] : [];
  });
}

/** The attached side tables that go into all of the owner's plans and live formulas. */
export function standingTables(owner: WithSideTables): Attached[] {
  return attached(owner, 'standing');
}

/** The attached side tables of a table of items. Its run plans and wheels take them, and its lots do not. */
export function plantTables(table: WithSideTables): Attached[] {
  return attached(table, 'for lines');
}

/** The attached side tables of a table of items that its lots take. Its run plans and wheels would refuse them. */
export function lotTables(table: WithSideTables): Attached[] {
  return attached(table, 'for lots');
}

/** The attached side tables of a table of items that its reorder points take. */
export function stockTables(table: WithSideTables): Attached[] {
  return [...lotTables(table), ...plantTables(table).filter(({ key }) => key === 'demandHistory')];
}

/** Formulas that take a side table whose cells were deleted fail until it is replaced or detached. */
export function deletedSentence(key: SideTableKey): string {
  return `The sheet with your ${SIDE_TABLES[key].noun} was deleted, or just its cells.`;
}

export const GO_ON_WITHOUT = 'Go on without them';
