/** What a call is once it has been read. `cases.ts` makes it, and `only.ts` narrows it to one item. */
import type { Problem } from '../../problem';
import type { Work } from '../../work';
import type { Purpose } from '../catalogue/purposes';
import type { MarkFinder } from '../cells/quantity';
import type { Shape } from '../cells/shape';
import type { Case, SideTables } from '../item/case';
import type { Values } from '../item/values';
import type { Question } from '../questions/suggestions';
import type { Field, Labelled } from '../ranges/field';
import type { Mapping } from '../ranges/mappings';
import type { Skip, Source } from '../ranges/source';
import type { AimedChange } from './aimed-changes';
import type { FoundItem } from './find-item';
import type { CaseValues } from './shortcut';

/**
 * A call's range and changes, once they are read. Each case is all that is given for one plan: a table has a column
 * of them, and a grid a rectangle.
 */
export interface Cases extends Shape, CaseValues {
  readonly count: number;
  readonly purpose: Purpose;
  readonly source: Source;
  readonly mappings: readonly Mapping[];
  /** The fields that give each case a number or a choice, whether they stand in the range or are changes. */
  readonly fields: readonly Field[];
  /** The fields that give text, such as Item, or a side table. */
  readonly otherFields: readonly Field[];
  /** The changes with a factor or an @. They are made after all others, and are not among the fields above. */
  readonly aimed: readonly AimedChange[];
  /** The fields of the range that a change took the place of. */
  readonly replaced: readonly Field[];
  /** The fields whose input the call has no use for. */
  readonly idle: readonly Field[];
  /** The rows or columns of the range that give no input, apart from those that an Ignore change names. */
  readonly unread: readonly Labelled[];
  readonly questions: readonly Question[];
  readonly sideTables: SideTables;
  /** What is wrong with the call as a whole, the questions included. While there is any, no case gets a plan. */
  readonly problems: readonly Problem[];
  readonly decimalMark: MarkFinder;
  /** Set once the change "Only" has found its item. The source and the fields then hold just that item's cells. */
  readonly only?: Narrowing;

  /** The same range and changes, read for another purpose. */
  readFor(purpose: Purpose): Work<Cases>;
  at(row: number, column: number): Case;
  /** Why a case is no item. Nothing if it is one. */
  skipped(row: number, column: number): Skip | undefined;
}

/** The item that a call was narrowed to. */
interface Narrowing extends FoundItem {
  /** Its values before the changes that follow "Only". */
  readonly today: Values;
  /** The cases of the whole range. */
  readonly among: Cases;
}
