/** How many cases a call has down and across, and which of them are no items, as a row of totals is none. */
import { checkResultSize } from '../../caps';
import { invalid, type Problem } from '../../problem';
import { INPUT, isSideTable } from '../catalogue/catalogue';
import type { Purpose } from '../catalogue/purposes';
import { isBlank } from '../cells/cell';
import { cellAt } from '../cells/series';
import { broadcast, type Shape } from '../cells/shape';
import type { Field } from '../ranges/field';
import type { Source } from '../ranges/source';
import { type AimedChange, setsValue } from './aimed-changes';

/**
 * The range's own cases, spread over the values of the changes. A change that the call has no use for is never a
 * problem. It still spreads the cases if its input is one of release 1.1, whose spills must keep their size.
 */
export function extentOf(
  source: Source,
  changes: readonly Field[],
  purpose: Purpose,
): { shape: Shape; problem?: Problem } {
  let shape: Shape = { rows: source.rows, columns: source.columns };
  for (const field of changes.filter(({ input }) => !isSideTable(input))) {
    const grown = broadcast(shape, field);
    if (!purpose.has(field.input) && (!grown || field.input.since)) continue;
    if (!grown) {
      const clash = `The ${field.rows} × ${field.columns} values of ${field.label} do not fit the ${shape.rows} × ${shape.columns} cases before them`;
      return {
        shape,
        problem: invalid(`${clash}. For a grid, put one input down a column and the other along a row.`),
      };
    }
    checkResultSize(grown.rows, grown.columns);
    shape = grown;
  }
  return { shape };
}

/** Says why a row is no item. A row with only a name is taken for a heading, unless changes give it its demand. */
export function skipperOf(source: Source, changes: readonly Field[]): Source['skipped'] {
  const demand = changes.find(
    ({ input, rows }) => input === INPUT.demand && rows > 1 && rows === source.rows,
  );
  const hasHistory = changes.some(({ input }) => input === INPUT.demandHistory);
  const isLacking = !source.fields.some(({ input }) => input === INPUT.demand);
  return (row, column) => {
    const skip = source.skipped(source.rows > 1 ? row : 0, source.columns > 1 ? column : 0);
    if (skip !== 'heading' || !isLacking) return skip;
    return hasHistory || (demand && !isBlank(cellAt(demand, row, column))) ? undefined : skip;
  };
}

/** A row with only a name is an item too, once a change gives that very item a figure. */
export function withNamedRows(skipped: Source['skipped'], aimed: readonly AimedChange[]): Source['skipped'] {
  const forItems = aimed.filter((change) => setsValue(change) && change.only?.of === 'item');
  if (forItems.length === 0) return skipped;
  return (row, column) => {
    const skip = skipped(row, column);
    return skip && forItems.some(({ reaches }) => reaches(row, column)) ? undefined : skip;
  };
}
