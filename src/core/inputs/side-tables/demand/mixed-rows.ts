/** Every row of a table of demand counts. These are the signs that some of them should not, or count something else. */
import { quote } from '../../../words';
import { textOf } from '../headings';
import type { Reader } from './asking';
import { saysQuantity } from './columns';
import type { Figure } from './figures';
import type { Layout } from './layout';

const KINDS_OF_ROW =
  /\b(status|version|scenario|measure|key figure)\b|^(values|type|belegart|fakturaart|bewegungsart|bwart|fkart)$|\b(doc|document|entry|movement|transaction|billing) type\b/;
const SITES = /^(plant|site|warehouse|location|werks?)( (code|id|no))?$/;
const CUSTOMERS = /\b(customer|account|client|kunde|kunnr|(sold|ship) to)\b/;
/** Such a heading may stand over quantities or over money. */
const MAY_BE_MONEY = /\b(amount|amt|sales|total|net|gross|invoiced|billed|cogs)\b/;

export function isSiteOrCustomer(heading: string): boolean {
  return SITES.test(heading) || CUSTOMERS.test(heading);
}

/** The first such heading under which the items' rows differ, in quotes. */
function varying(
  { header, words, rows }: Layout,
  itemRows: readonly number[],
  heading: RegExp,
): string | undefined {
  const differs = (column: number): boolean =>
    itemRows.some((at) => rows[at][column] !== rows[itemRows[0]][column]);
  const column = words.findIndex((own, at) => heading.test(own) && differs(at));
  return column < 0 ? undefined : quote(textOf(header[column]));
}

/** Credit notes that have their minus sign are counted rightly, so only the kinds of the other rows matter. */
export function kindsNote(
  layout: Layout,
  itemRows: readonly number[],
  { input }: Reader,
): string | undefined {
  const { form, words, rows, quantities } = layout;
  if (!words.some((heading) => KINDS_OF_ROW.test(heading))) return undefined;
  const sales = itemRows.filter((at) => !(form === 'long' && Number(rows[at][quantities[0]]) < 0));
  const heading = varying(layout, sales, KINDS_OF_ROW);
  return (
    heading &&
    `Every row of ${input.label} counts, whatever its ${heading} says. Leave out those that should not.`
  );
}

export function sitesNote(
  layout: Layout,
  itemRows: readonly number[],
  { input }: Reader,
): string | undefined {
  const heading = layout.form === 'long' ? varying(layout, itemRows, SITES) : undefined;
  return heading && `${input.label} adds up the rows of every ${heading}.`;
}

/** `first` is any figure of the table, which has the unit of its column. */
export function moneyDoubt(
  layout: Layout,
  first: Figure | undefined,
  { input, parts }: Reader,
): string | undefined {
  const {
    form,
    header,
    words,
    quantities: [column],
  } = layout;
  const isOpen = form === 'long' && parts('Quantity').length === 0 && !first?.unit.uom;
  if (!isOpen || !MAY_BE_MONEY.test(words[column]) || saysQuantity(words[column])) return undefined;
  const hasCents = (cell: unknown): boolean => !Number.isInteger(cell) && /\d[.,]\d\d?$/.test(textOf(cell));
  const hasCurrency = words.some((heading) => /^(currency|curr|waers|wae?hrung)( code)?$/.test(heading));
  return hasCurrency || layout.rows.some((row) => hasCents(row[column]))
    ? `${input.label} takes its quantities from ${quote(textOf(header[column]))}, which looks like money. If it is, give the quantities. If not, head it Quantity.`
    : undefined;
}
