/** One item's block of inputs, from the cells that its name marks to a plan. */
import { type Cases, textAt } from '../../core/inputs/call/cases';
import { type Input, INPUT } from '../../core/inputs/catalogue/catalogue';
import type { Cells } from '../../core/inputs/cells/cell';
import { bracketed } from '../../core/inputs/cells/change-text';
import {
  type BlockReading,
  fieldFor,
  isOneItem,
  type OneItem,
  readingOfBlock,
  valueIn,
} from '../../core/inputs/form/reading';
import { readChanges } from '../../core/inputs/ranges/changes';
import type { Field } from '../../core/inputs/ranges/field';
import { readSource } from '../../core/inputs/ranges/layout';
import type { Outcome } from '../../core/reports/item/outcome';
import type { Solution } from '../../core/reports/plan/solution';
import { type Area, areaAt, type Location } from '../base/area';
import { type Content, isFormula, type RangeContents } from '../base/content';
import type { ChangeInFormula } from '../base/sheet/formulas';
import { changesOf } from '../matches/matches';
import { matchArguments } from '../matches/matches-sheet';
import { type Attachment, standingTables, type WithSideTables } from '../side-tables/attachments';
import type { SideTable, SideTableKey } from '../side-tables/list';

export interface NearbyRows {
  readonly values: Cells;
  readonly formulas: Cells;
}

/** The range that a workbook name such as LotInputs points at. */
export interface Link extends RangeContents, WithSideTables {
  readonly formulas: Cells;

  readonly matches?: Pick<Attachment, 'name' | 'values'>;
  /** The few rows over it and under it, in which inputs may have been typed. */
  readonly above?: NearbyRows;
  readonly below?: NearbyRows;
  /** The rows that have something of the user's to their right, such as a note. They count from its first row. */
  readonly noted?: readonly number[];
}

/** An item that is one row of a table. Its link is the whole table, in which formulas find it by its name. */
interface TableRow {
  readonly item: string;
  /** The Excel table, if it is one. */
  readonly tableName?: string;
}

/** The cells of a link, read in the way that a LOT. formula reads them. */
export interface Block extends BlockReading {
  /** With the name and the description of its item, if it has them. */
  readonly link: Link & { readonly item?: string; readonly tableRow?: TableRow };
  /** The arguments of a formula on these inputs. */
  readonly cells: Cells;
  readonly changes: readonly unknown[];
}

/** A block that is one column of values. */
export type Form = Block & OneItem;

/** An input with a choice, or with a number in the model's units. Null clears the input. */
export type InputValue = readonly [Input, number | string | null];

/** A change to one input's row. If the input has no row yet, an edit with a value or a unit adds one. */
export interface Edit {
  readonly input: Input;
  readonly content: Content;
  readonly numberFormat?: string;
  /** For the unit column, if the block has one. */
  readonly unit?: string;
  /** A new label for the row. Null removes the row. */
  readonly label?: string | null;
  /**
   * The name under which the row is matched, such as "Demand per month". Null takes its match away. Without it, a new
   * row is matched only if formulas would not read it by its label.
   */
  readonly match?: string | null;
  /** For an edit that rewrites a label of the user's: one that gives the same amount and keeps the label. */
  readonly underOldLabel?: Edit;
}

/**
 * One answer to a doubt: edit some cells, extend the block to an area, forget a name whose cells are gone, attach the
 * selection in their place, or end a side table above a total row.
 */
export type Mend = { readonly label: string } & (
  | { readonly edits: readonly Edit[] }
  | { readonly area: Area }
  | { readonly deadName: string }
  | { readonly selectedAs: SideTableKey }
  | { readonly sideTable: SideTableKey; readonly location: Location }
);

/** Something that the pane can see and a formula cannot. */
export interface Doubt {
  readonly text: string;
  /** The answers, with the likeliest first. */
  readonly mends: readonly Mend[];
}

/** A block with its outcome. It has a solution only if nothing is in doubt and nothing is still needed. */
export interface Inputs extends Block, Outcome {
  readonly doubts: readonly Doubt[];
  readonly needed: readonly Input[];
}

/** Inputs that have a plan. */
export type Solved = Inputs & { readonly cases: Cases; readonly solution: Solution };

/** A side table as the arguments of a formula on a block's `cells` with the changes `matched`. Nothing if it has no values. */
export function changesFrom(
  { change, switchedBy }: SideTable,
  values: Cells | null | undefined,
  cells: Cells,
  matched: readonly unknown[] = [],
): unknown[] {
  if (!values) return [];
  if (!switchedBy) return [change, values];
  const source = readSource(cells, readChanges(matched).mappings);
  return [change, values, switchedBy.label, valueIn(fieldFor(source, switchedBy)) ?? null];
}

/** The changes that `readBlock` reads, as a formula's text. They hold no address, so sorting cannot break them. */
export function standingChanges({ link, source }: Block): ChangeInFormula[] {
  const changes = standingTables(link).flatMap(({ change, name, switchedBy }): ChangeInFormula[] => {
    const label = switchedBy && fieldFor(source, switchedBy)?.label;
    const switches: ChangeInFormula[] = label
      ? [[switchedBy.label, `"${bracketed(label).replaceAll('"', '""')}"`]]
      : [];
    return [[change, name], ...switches];
  });
  return link.matches ? [...changes, matchArguments(link.name)] : changes;
}

/** The inputs that head an item's sheets, as in "C-28, Blue cap". */
export const NAMING = [INPUT.item, INPUT.description];
export const NAME_SEPARATOR = ', ';

export function readBlock(link: Link): Block {
  const { values: cells, matches } = link;
  const matched = matches?.values ? changesOf({ values: matches.values }) : [];
  const attached = standingTables(link).flatMap((table) => changesFrom(table, table.values, cells, matched));
  const changes = [...attached, ...matched];
  const reading = readingOfBlock(cells, changes);
  const names = NAMING.flatMap((input) => (isOneItem(reading) && textAt(reading.cases, input, 0, 0)) || []);
  const item = names.join(NAME_SEPARATOR) || undefined;
  return { ...reading, link: { ...link, item }, cells, changes };
}

export function isSolved(inputs: Inputs | undefined): inputs is Solved {
  return inputs?.solution !== undefined;
}

/** The worksheet cell that holds the value in one of the block's rows. */
export function valueCell({ link, source }: Block, rowIndex: number): Area {
  return areaAt(link.row + rowIndex, link.column + source.valueColumns[0]);
}

/** The cell of the link that holds a field's value. */
export function cellOf(
  { link, source }: Block,
  field: Field,
): { value: unknown; formula?: string; format: unknown } {
  const [row, column] = [field.position, source.valueColumns[0]];
  const [value, formula] = [link.values[row][column], link.formulas[row][column]];
  return {
    value,
    formula: isFormula(formula, value) ? formula : undefined,
    format: link.numberFormats[row][column],
  };
}
