/** One item's past demand as a plain column or row of quantities, perhaps under a heading. */
import { type Cells, isBlank, isEmpty } from '../../cells/cell';
import { isValue } from '../../cells/numbers';
import { textOf } from '../headings';
import type { Reader } from './asking';
import { lengthIn, saysWorkingDay } from './period-label';

/** In a shorter list, the last figure may well be the sum of the others by chance. */
const LEAST_WITH_A_TOTAL = 6;

function endsInTotal(quantities: readonly unknown[]): boolean {
  const numbers = quantities.filter((cell) => typeof cell === 'number' && cell !== 0) as number[];
  const last = numbers.pop() ?? 0;
  const others = numbers.reduce((sum, number) => sum + number, 0);
  return (
    numbers.length >= LEAST_WITH_A_TOTAL - 1 &&
    last === quantities.at(-1) &&
    Math.abs(last - others) <= 1e-9 * last
  );
}

/** The list as a table with numbered periods. Nothing if the cells are no such list. */
export function numberedList(cells: Cells, { input, notes }: Reader): Cells | undefined {
  if (cells.length > 1 && cells[0].length > 1) return undefined;
  const list = cells.flat();
  // A row of nothing but headings is a table that has yet to be filled in.
  if (cells[0].length > 1 && !list.some(isValue)) return undefined;
  const isHeaded = !isBlank(list[0]) && !isValue(list[0]);
  const heading = isHeaded ? textOf(list[0]) : 'Quantity';
  const quantities = list.slice(Number(isHeaded), list.findLastIndex((cell) => !isEmpty(cell)) + 1);
  if (endsInTotal(quantities)) {
    quantities.pop();
    notes.push(`The last figure of ${input.label} is the sum of the others, so it is left out.`);
  }
  return [
    [saysWorkingDay(heading) ? 'Working day' : (lengthIn(heading) ?? 'Period'), heading],
    ...quantities.map((cell, at) => [`Period ${at + 1}`, cell]),
  ];
}
