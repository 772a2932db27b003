/** The core counts rows from the top of the range, since a formula knows no more. The pane knows the sheet's rows. */
import type { Audience, Phrase } from '../../core/phrase';
import { withSheetPlaces } from '../side-tables/places';
import type { TableContents } from './item-table';

/** A row's number, perhaps with its line, or the count that ends a long list. */
const ONE = /(\d+(?:,\d{3})*)( \("[^"]*"\)| more)?/g;
const ROWS = new RegExp(`\\b[Rr]ows? ${ONE.source}(?:(?:, | and )${ONE.source})* of the range`, 'g');

/** "Row 2 of the range" becomes "Row 4 of Export". Give a problem's phrase, since its text has lost the rows of side tables. */
export function withSheetRows(
  { site, sideTables }: Pick<TableContents, 'site' | 'sideTables'>,
  phrase: Phrase,
  audience?: Audience,
): string {
  const onSheet = (whole: string, number: string, after: string | undefined): string =>
    after === ' more' ? whole : `${site.row + Number(number.replaceAll(',', ''))}${after ?? ''}`;
  return withSheetPlaces(sideTables, phrase, audience).replace(ROWS, (rows) =>
    rows.replace(ONE, onSheet).replace(/the range$/, () => site.sheetName),
  );
}
