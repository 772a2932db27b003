/** Joins a table of demand, such as Forecast or Demand history, to the items of a plant. */
import type { Problem } from '../../problem';
import { list, quote } from '../../words';
import type { Input } from '../../inputs/catalogue/catalogue';
import { isCount } from '../../inputs/cells/uom';
import type { Values } from '../../inputs/item/values';
import { tableProblem } from '../../inputs/side-tables/demand/asking';
import { isTotalName } from '../../inputs/side-tables/demand/columns';
import type { DemandTable } from '../../inputs/side-tables/demand/demand-table';
import { type Figure, unitAtEnd } from '../../inputs/side-tables/demand/figures';
import type { NamedRows } from '../../inputs/side-tables/demand/layout';
import { nameFinder } from '../../inputs/side-tables/join';
import { listSome } from '../../inputs/side-tables/lots';
import { toSay } from '../../inputs/side-tables/side-table';
import { shortName } from '../../inputs/call/identity';
import { commonestSpelling, type PlantItem } from '../../inputs/call/plant';

export interface Matched {
  /** The names in the table that mean each item. An item that the table lacks is not in it. */
  readonly matches: ReadonlyMap<PlantItem, readonly NamedRows[]>;
  /** The names that mean no item, in quotes. */
  readonly unknown: readonly string[];
}

export function matchNames({ names }: DemandTable, items: readonly PlantItem[]): Matched {
  const find = nameFinder(items, ({ name }) => name);
  const matches = new Map<PlantItem, NamedRows[]>();
  const unknown: string[] = [];
  for (const named of names) {
    const { name } = named;
    // A heading such as "Lid (kg)" names the item Lid.
    const hasUnit = find(name).length === 0 && unitAtEnd(name).uom;
    const found = find(hasUnit ? name.replace(/\([^(]*$/, '') : name);
    for (const item of found) matches.set(item, [...(matches.get(item) ?? []), named]);
    if (found.length === 0 && !isTotalName(name)) unknown.push(quote(name));
  }
  return { matches, unknown: unknown.sort() };
}

/** The problem of a table that has rows, but none for any item. */
export function noMatchProblem({ layout }: DemandTable, input: Input, matched: Matched): Problem | undefined {
  if (matched.matches.size > 0 || matched.unknown.length === 0) return undefined;
  const other = layout.form === 'turned' ? '' : `, or ${toSay(input, 'Item', '[its heading]')}`;
  const cause = `names none of the items: it has ${listSome(matched.unknown, 2)}`;
  return tableProblem(input, `${cause}. Use the same names in both${other}.`);
}

/** One item's part of a table. */
interface OwnFigures {
  /** The places of its rows under the header. */
  readonly rows: readonly number[];
  readonly figures: readonly Figure[];
  /** What its plan is counted in: the unit of its Demand, or else `otherUom`, or else that of most of its figures. */
  readonly uom: string | undefined;
  /** Set if several names in the table could each be the item. */
  readonly problem: Problem | undefined;
}

export interface FigureJoiner {
  /** `otherUom` is the unit that another side table has given an item without one. */
  figuresOf(item: PlantItem, known?: { readonly values?: Values; readonly otherUom?: string }): OwnFigures;
  /** What was assumed for the items that were read. */
  notes(): string[];
}

function commonestUom(figures: readonly Figure[]): string | undefined {
  const first = figures.find(({ unit }) => unit.uom)?.unit.uom;
  const isOnlyOne = figures.every(({ unit }) => !unit.uom || unit.uom === first);
  return isOnlyOne ? first : commonestSpelling(figures.flatMap(({ unit }) => unit.uom ?? []));
}

/** Reads one item's figures at a time. */
export function figureJoiner(table: DemandTable, input: Input, { matches, unknown }: Matched): FigureJoiner {
  const { label } = input;
  const [assumedUnits, added] = [new Set<string>(), new Set<string>()];
  return {
    figuresOf(item, { values, otherUom } = {}) {
      const names = matches.get(item) ?? [];
      const rows = names.flatMap((named) => named.rows);
      const figures = rows.length === 1 ? table.figuresIn(rows[0]) : rows.flatMap(table.figuresIn);
      const ofFigures = commonestUom(figures);
      const ofItem = ofFigures && ((values ?? item.values()).context.uom ?? otherUom);
      if (ofFigures && !ofItem && !isCount(ofFigures)) assumedUnits.add(ofFigures);
      if (table.layout.form !== 'long' && !table.layout.isByYear && rows.length > 1) {
        added.add(shortName(item));
      }
      const padded = names.map(({ name }) => name).filter((name) => /^0\d+$/.test(name));
      const problem =
        padded.length > 1
          ? tableProblem(
              input,
              `has ${list(padded.sort().map(quote))}, and either could be ${shortName(item)}. Give the item its whole code, as text.`,
            )
          : undefined;
      return { rows, figures, uom: ofItem ?? ofFigures, problem };
    },
    notes: () =>
      [
        unknown.length > 0 && `${label} has ${listSome(unknown)}, which the items do not.`,
        added.size > 0 &&
          `${label} has ${listSome([...added].sort())} more than once, and the figures are added.`,
        assumedUnits.size > 0 &&
          `${label} is in ${list([...assumedUnits].sort())}. Items whose Demand has no unit are taken to be counted in the same way.`,
      ].filter((note) => note !== false),
  };
}
