/** Which columns of a table of demand hold its items, dates and quantities: those that changes name, or else the likeliest. */
import { orThrow } from '../../../problem';
import { list, quote } from '../../../words';
import { INPUT } from '../../catalogue/catalogue';
import { type Cells, isBlank } from '../../cells/cell';
import { bracketed } from '../../cells/change-text';
import { isValue } from '../../cells/numbers';
import { wordsOf } from '../../cells/tokens';
import { isUnitHeading, readUnitCell } from '../../cells/units';
import { hasConcept } from '../../labels/concepts';
import { textInputNamed } from '../../labels/labels';
import { isSummaryName } from '../../ranges/item-rows';
import { textOf } from '../headings';
import { columnsNamed, toSay } from '../side-table';
import { type Reader, refuseTable } from './asking';
import { isDated, lengthIn, periodLabelOf } from './period-label';

const ITEM =
  /^((fg|finished) )?(sku|item|part|product|article|material)( (code|id|no|nr|num|number|ref))?$|^stock code$/;
const CODE = /\b(sku|code|id|material|part|matnr)\b/;
const DATE = /\b(period[eo]?|bucket|due|fecha|data|ds|time|timestamp|edatu)\b/;
/** Dates that tell when a row was entered or a period ends give way to any other. */
const LESSER_DATE =
  /\b(order|created?|creation|entry|entered|document|snapshot|as of|updated|end|to|bestelldatum)\b/;
const MONEY =
  /\b(sales|line|net|gross|cost|invoice|tax|vat|discount|ext|extended) ?(amount|amt)\b|\b(line ?total|(net|gross) sales|netwr|importe)\b|betrag/;
const QUANTITY = /menge|cantidad|quantit|quantidade|^(fkimg|kwmeng|lfimg)$/;
export const YEAR =
  /^((fiscal|financial|calendar|invoice|posting|billing|sales|order) )?(year|yr)$|^(fy|g?jahr|(geschae?fts|kalender)jahr|annee|exercice|ano)$/;

/** A header row, and the rows under it. */
export interface Grid {
  readonly header: readonly unknown[];
  /** The words of each heading, in lower case with a space between them. */
  readonly words: readonly string[];
  readonly rows: Cells;
}

export function isTotalName(cell: unknown): boolean {
  return typeof cell === 'string' && (/^\s*total\b|\btotal\s*$/i.test(cell) || isSummaryName(cell));
}

export function gridAt(cells: Cells, top: number): Grid {
  const header = cells[top];
  return { header, words: header.map((cell) => wordsOf(textOf(cell)).join(' ')), rows: cells.slice(top + 1) };
}

/** Whether most filled cells of a column pass a test. A column without any does not. */
export function holds({ rows }: Grid, column: number, test: (cell: unknown) => unknown): boolean {
  let lead = 0;
  for (let row = 0; row < rows.length; row += Math.ceil(rows.length / 2000)) {
    if (!isBlank(rows[row][column])) lead += test(rows[row][column]) ? 1.01 : -1;
  }
  return lead > 0;
}

export function namedColumn({ header }: Grid, part: string, { input, parts }: Reader): number | undefined {
  return orThrow(columnsNamed(header, input, part, parts))[0];
}

/** How surely a heading is that of the items. A code comes before a name, and 0 is for any other heading. */
export function itemScore(cell: unknown): number {
  const words = wordsOf(textOf(cell)).join(' ');
  if (/^(code|id|(item |product )?name)$/.test(words)) return 1;
  // "Item 1" is an item's name. Oracle's SEGMENT1 is a heading.
  if (/\d/.test(words) && !words.includes('segment')) return 0;
  if (textInputNamed(textOf(cell)) !== INPUT.item && !ITEM.test(words)) return 0;
  return CODE.test(words) ? 3 : 2;
}

/** The columns with the highest score, if that is above 0. */
export function bestOf(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  return scores.flatMap((score, column) => (score > 0 && score === best ? [column] : []));
}

/** The column of text with the most different values, for a table in which no heading names the items. */
export function mostVariedText(grid: Grid, isFree: (column: number) => boolean): number | undefined {
  const isText = (cell: unknown): boolean => !isValue(cell);
  return bestOf(
    grid.header.map((_, column) =>
      isFree(column) && holds(grid, column, isText) ? new Set(grid.rows.map((row) => row[column])).size : 0,
    ),
  )[0];
}

/** "Week number" and "Forecast month" head dates. "Qty due" and "Weekly demand" do not. */
export function isDateHeading(words: string): boolean {
  if (/dat(e|um)\b|^(?!.*\bper\b).*\b(week|month|period)$/.test(words)) return true;
  const isOfAmount = hasConcept(words, 'demand', 'stock') || /\b(qty|quantity|units)\b|\d/.test(words);
  return !isOfAmount && (DATE.test(words) || lengthIn(words) !== undefined);
}

export function dateScores(grid: Grid, { bestDate, isByPeriod }: Reader): number[] {
  return grid.words.map((words, column) => {
    const isHeaded = isDateHeading(words) || bestDate.test(words);
    const hasDates = (): boolean => holds(grid, column, (cell) => isDated(periodLabelOf(cell)));
    if (hasConcept(words, 'count', 'stock', 'cost', 'value') && !isDateHeading(words)) return 0;
    if (!isHeaded) {
      return Number(
        (column === 0 || !holds(grid, column, isValue)) && !itemScore(grid.header[column]) && hasDates(),
      );
    }
    if (!hasDates()) return holds(grid, column, periodLabelOf) ? 2 : Number(isDateHeading(words)) / 2;
    // One date in every row of a forecast most likely tells when it was made.
    const isStamp = isByPeriod && new Set(grid.rows.map((row) => row[column]).filter(Boolean)).size === 1;
    const rank = bestDate.test(words) ? 5 : isStamp || LESSER_DATE.test(words) ? 3 : 4;
    // A column of dates says more than one of the weeks or months that they fall in.
    return rank + Number(holds(grid, column, (cell) => periodLabelOf(cell)?.dates)) / 2;
  });
}

/** "Qty" and "kg" can only head quantities. "Sales" may head money too. */
export function saysQuantity(words: string): boolean {
  return hasConcept(words, 'count') || QUANTITY.test(words) || Boolean(readUnitCell(words)?.uom);
}

function saysMoney(words: string): boolean {
  return hasConcept(words, 'value') || (MONEY.test(words) && !saysQuantity(words));
}

export function quantityScores(grid: Grid, { bestQuantity }: Reader): number[] {
  return grid.words.map((words, column) => {
    const isHeaded = hasConcept(words, 'demand') || saysQuantity(words);
    const isOther =
      /\b(no|nr|id|number|line|pos|price|cost|rate|version)$|^order$/.test(words) || YEAR.test(words);
    if (isOther || isDateHeading(words) || saysMoney(words) || hasConcept(words, 'deviation')) return 0;
    if (holds(grid, column, isValue)) return bestQuantity.test(words) ? 3 : isHeaded ? 2 : 1;
    if (isUnitHeading(grid.header[column]) && holds(grid, column, Boolean)) return 0;
    // A column that is all 0 may be the one that is meant, as when nothing is open any more.
    const isAllZero = !holds(grid, column, Boolean);
    return isAllZero && bestQuantity.test(words) && isHeaded ? 3 : isHeaded ? 0.5 : 0;
  });
}

/** The one column with the best score. It asks if two tie, and says which it took if another was in the running. */
export function chosen(
  grid: Grid,
  part: 'Date' | 'Quantity',
  scores: readonly number[],
  reader: Reader,
): number {
  const { input, notes } = reader;
  const isSure = (column: number): number => Number(part === 'Quantity' && saysQuantity(grid.words[column]));
  const best = bestOf(scores).sort((a, b) => isSure(b) - isSure(a));
  const headings = best.map((column) => textOf(grid.header[column]));
  const what = part.toLowerCase();
  const mend = (heading: string): string => toSay(input, part, bracketed(heading));
  const money = part === 'Quantity' && best.length === 0 ? grid.words.findIndex(saysMoney) : -1;
  if (money >= 0) {
    const heading = textOf(grid.header[money]);
    const cause = `has no column for the quantity, since ${quote(heading)} is money`;
    refuseTable(
      input,
      `${cause}. Export the quantities too. Only if it does hold quantities, ${mend(heading)}.`,
    );
  }
  if (best.length === 0) {
    refuseTable(input, `has no column for the ${what}. Head one "${part}", or ${mend('its heading')}.`);
  }
  if (best.length > 1) {
    const choice = list(headings.slice(0, 3).map(quote), 'or');
    refuseTable(
      input,
      `could have its ${what} in ${choice}. To choose, ${mend(headings[0])}, or the same with another heading.`,
    );
  }
  const other = scores.findIndex((score, column) => score >= (part === 'Date' ? 3 : 2) && column !== best[0]);
  if (other >= 0) {
    notes.push(
      `${input.label} takes its ${what} from ${quote(headings[0])}. For another column, ${mend(textOf(grid.header[other]))}.`,
    );
  }
  return best[0];
}
