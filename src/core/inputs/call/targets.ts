/** Finds the items that the name after an @ means. */
import { invalid, type Problem } from '../../problem';
import { list, quote } from '../../words';
import { inSteps, type Work } from '../../work';
import { INPUT } from '../catalogue/catalogue';
import { cellAt, type Series } from '../cells/series';
import { broadcast, type Shape } from '../cells/shape';
import { keyOf } from '../cells/tokens';
import { misspeltFrom } from '../labels/typos';
import type { Field } from '../ranges/field';
import { laterInputOf } from '../ranges/later-labels';
import { withLineColumn } from '../ranges/line-column';
import type { Source } from '../ranges/source';
import { nameFinder } from '../side-tables/join';
import { nameIn, nameReader } from './name-columns';
import { type Target, TARGET_KINDS, type TargetKind } from './plant-change';

type Name = string | number;

/** What each item is called, and which groups it is in, before any change. */
export interface ItemNames extends Shape {
  nameAt(kind: TargetKind, row: number, column: number): Name | undefined;
  readonly skipped: Source['skipped'];
}

interface Reach {
  readonly only: Target;
  readonly reaches: (row: number, column: number) => boolean;
}

interface Named extends Target {
  /** The positions of its rows, and whether one of them has figures. */
  readonly members: Set<number>;
  hasFigures: boolean;
}

const MOST_COMPARED = 2000;
const KIND_FIRST = /^(item|line|family|customer)(?:\s*:|\s)\s*(.+)$/is;

/** `changes` count only for a kind of name that the range lacks, as with `"Item", "Lid"` after a block. */
export function namesInRange(
  source: Source,
  changes: readonly Field[],
  skipped: Source['skipped'],
): ItemNames {
  const fields = [...withLineColumn(source).fields, ...changes.filter((field) => broadcast(source, field))];
  const seriesOf = (kind: TargetKind): Series | undefined =>
    fields.find((field) => field.input === INPUT[kind] && !changes.includes(field)) ??
    source.unmatched.find(({ label }) => laterInputOf(label) === INPUT[kind]) ??
    fields.find(({ input }) => input === INPUT[kind]);
  const groups = { line: seriesOf('line'), family: seriesOf('family'), customer: seriesOf('customer') };
  const otherFields = fields.filter(({ input }) => input.bearsOn === 'names');
  const itemAt = nameReader({ source, otherFields, skipped });
  const shape = [...Object.values(groups), ...otherFields].reduce<Shape>(
    (soFar, series) => (series && broadcast(soFar, series)) ?? soFar,
    source,
  );
  return {
    rows: shape.rows,
    columns: shape.columns,
    skipped,
    nameAt(kind, row, column) {
      if (kind !== 'item') return groups[kind] && nameIn(cellAt(groups[kind], row, column), true);
      return itemAt(row, column) ?? nameIn(source.headings[column], false);
    },
  };
}

export interface Targets {
  /** One for each kind of thing that has this name. A kind may stand before the name, as in "family Sauce". */
  find(target: string): Reach[];
  /** The words to put after an @. They say the kind only if two things have this name. */
  wordsFor(kind: TargetKind, name: string): string;
  /** Says why `find` did not give exactly one. */
  problemWith(change: Field, target: string): Problem;
}

export function* targetsAmong(names: ItemNames): Work<Targets> {
  const { rows, columns } = names;
  const byKey = TARGET_KINDS.map(() => new Map<string, Named>());
  yield* inSteps(rows * columns, (at) => {
    const [row, column] = [Math.floor(at / columns), at % columns];
    const skip = names.skipped(row, column);
    if (skip && skip !== 'heading' && skip !== 'no figures') return;
    TARGET_KINDS.forEach((of, kind) => {
      const name = names.nameAt(of, row, column);
      if (name === undefined) return;
      const key = keyOf(name);
      const named = byKey[kind].get(key) ?? { of, name, members: new Set(), hasFigures: false };
      byKey[kind].set(key, named);
      named.members.add(at);
      named.hasFigures ||= !skip;
    });
  });
  const all = byKey.map((named) => [...named.values()]);
  const finders = all.map((named) => nameFinder(named, ({ name }) => name));

  const matching = (target: string): Named[] => {
    const found = finders.flatMap((finder) => finder(target));
    // A heading such as "Press 1" over that line's items is not an item as well.
    if (found.some(({ hasFigures }) => hasFigures)) return distinct(found.filter((one) => one.hasFigures));
    const [, kind, name] = KIND_FIRST.exec(target) ?? [];
    if (found.length > 0 || !kind) return distinct(found);
    return [...finders[TARGET_KINDS.indexOf(kind.toLowerCase() as TargetKind)](name)];
  };
  return {
    find: (target) =>
      matching(target).map(({ of, name, members }) => ({
        only: { of, name },
        reaches: (row, column) => members.has((rows > 1 ? row : 0) * columns + (columns > 1 ? column : 0)),
      })),
    wordsFor: (kind, name) => (matching(name).length > 1 ? `${kind} ${name}` : name),
    problemWith({ label, input }, target) {
      const found = matching(target);
      const lead = `In the change ${quote(label)},`;
      if (found.length > 0) {
        const kinds = list(found.map(({ of }) => `${of === 'item' ? 'an' : 'a'} ${of}`));
        const ways = found.map(({ of }) => quote(`@ ${of} ${target}`));
        return invalid(
          `${lead} ${quote(target)} is the name of ${kinds}. Write ${list(ways, 'or')}.`,
          input.key,
        );
      }
      const known = all
        .toReversed()
        .flatMap((named) => named.slice(0, MOST_COMPARED).map(({ name }) => String(name)));
      const meant = misspeltFrom(target, known);
      const example = (all[1].at(0) ?? all.flat().at(0))?.name;
      const mend = meant
        ? `Did you mean ${quote(meant)}?`
        : example === undefined
          ? 'The inputs have no such names. Add a column of them, or take out the @.'
          : `Use a name from the inputs, such as ${quote(String(example))}, or take the change out.`;
      return invalid(
        `${lead} no item, line, family or customer is called ${quote(target)}. ${mend}`,
        input.key,
        'lost target',
      );
    },
  };
}

/** A table without a column of items may name each row by its family. The two then mean the same rows. */
function distinct(found: readonly Named[]): Named[] {
  const isSame = (a: Named, b: Named): boolean =>
    a.members.size === b.members.size && [...a.members].every((at) => b.members.has(at));
  return found.filter((named, at) => !found.slice(0, at).some((earlier) => isSame(earlier, named)));
}
