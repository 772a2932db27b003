/** The inputs of a block that count, in the units that they were given in, as a live sheet lists them. */
import { inputsThatCount } from '../../analysis/what-if';
import { CELL_INPUTS, type Input } from '../../inputs/catalogue/catalogue';
import { boxLabel, plainWay } from '../../inputs/form/boxes';
import { isPercentage, ownAmount, ownUnitOf } from '../../inputs/form/own-units';
import type { OneItem } from '../../inputs/form/reading';
import { itemFrom } from '../../inputs/item/item';
import { choiceIn, valueOf, type Values } from '../../inputs/item/values';
import { Problem } from '../../problem';
import { type Separators, withSeparators } from '../../separators';
import { showNumber } from '../../words';

/** "4,000 units per month", "25% of unit cost per year" or "to stock". */
function inOwnWords(values: Values, input: Input, separators: Separators): string {
  if (input.choices) return choiceIn(values, input) ?? '';
  const own = ownUnitOf(values, input);
  const amount = ownAmount(own, valueOf(values, input));
  const number = isPercentage(own) ? `${showNumber(100 * amount)}%` : showNumber(amount);
  return `${withSeparators(number, separators)} ${own.words}`.trim();
}

/** A label and a value in each row. Until the inputs make an item, all that have a value are listed. `more` come last. */
export function inputList(
  { values }: OneItem,
  separators: Separators,
  more: readonly Input[] = [],
): string[][] {
  const item = itemFrom(values);
  const inputs =
    item instanceof Problem
      ? CELL_INPUTS.filter((input) => valueOf(values, input) !== 0)
      : inputsThatCount({ values, item });
  return [...inputs, ...more].map((input) => [
    boxLabel(plainWay(input)),
    inOwnWords(values, input, separators),
  ]);
}

/** The list in just so many rows, so that it never spills into the cells under it. The last row takes what is left over. */
export function inRows(list: readonly string[][], count: number): string[][] {
  const rest = list.slice(count - 1);
  const rows =
    list.length > count
      ? [...list.slice(0, count - 1), ['Also', rest.map((row) => row.join(' ')).join('; ')]]
      : list;
  return Array.from({ length: count }, (_, at) => rows[at] ?? ['', '']);
}
