/** The lines of a call, if they are within what the search takes on. */
import { CAPS, checkCap } from '../../caps';
import { type Cases, checkCall } from '../../inputs/call/cases';
import { areMultiplied } from '../../inputs/call/identity';
import { type Group, type Plant, plantOf } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { refuse } from '../../problem';
import { quote, showNumber } from '../../words';
import type { Work } from '../../work';

export function* linesOf(cases: Cases): Work<readonly Group[]> {
  checkOneCaseEach(cases, 'a line');
  return checkedLines(yield* plantOf(cases));
}

/** Items that are planned together cannot also be the cells of a grid. It ends a call that is wrong as a whole, too. */
export function checkOneCaseEach(cases: Cases, together: 'a line' | 'a customer' | 'reorder points'): void {
  checkCall(cases);
  if (areMultiplied(cases)) {
    const { count, source } = cases;
    const found = `The changes give ${showNumber(count)} cases for ${showNumber(source.rows * source.columns)} rows`;
    refuse(`${found}. For ${together}, each change holds one value, or a column with one for each row.`);
  }
}

export const NO_ITEMS = 'There are no items. Give a table with a header row, and a row for each item.';

export function checkItemCount(count: number): void {
  if (count === 0) refuse(NO_ITEMS);
  checkCap(count, CAPS.itemsOnLines, 'items', 'Plan the lines in several calls.');
}

export function checkedLines({ items, lines }: Plant): readonly Group[] {
  checkItemCount(items.length);
  for (const { name, items: own } of lines) {
    // A program plans one line in each call, so a Line would be no help to it.
    const mend =
      name || own[0].place.kind === 'Item'
        ? 'Plan its rarest items apart, or split the line.'
        : `Say which line makes each, in a column ${INPUT.line.label}.`;
    checkCap(own.length, CAPS.itemsOnALine, `items on ${name ? quote(name) : 'one line'}`, mend);
  }
  return lines;
}
