/** The core counts the rows and columns of a side table from the corner of its cells. The pane knows where those stand. */
import { type Audience, inWords, type Phrase, placesIn, type TablePlace } from '../../core/phrase';
import { address, columnName, type Location } from '../base/area';
import type { Attachments } from './attachments';
import { SIDE_TABLES, type SideTableKey } from './list';

/** Nothing if that side table is not attached. */
function cellsAt({ table, row, column }: TablePlace, sideTables: Attachments = {}): Location | undefined {
  const key = (Object.keys(sideTables) as SideTableKey[]).find(
    (own) => SIDE_TABLES[own].change === table.label,
  );
  const { location, filled } = (key && sideTables[key]) ?? {};
  if (!location || !filled) return undefined;
  return {
    ...location,
    ...filled,
    ...(row && { row: filled.row + row - 1, rows: 1 }),
    ...(column && { column: filled.column + column - 1, columns: 1 }),
  };
}

function onSheet({ row, column, inRange }: TablePlace, cells: Location): string {
  const place = !column
    ? `row ${cells.row + 1}`
    : row
      ? `cell ${address(cells)}`
      : `column ${columnName(cells.column)}`;
  const startsSentence = /^[A-Z]/.test(inRange);
  return `${startsSentence ? place[0].toUpperCase() + place.slice(1) : place} of the sheet ${cells.sheetName}`;
}

/** A phrase in the pane's words, in which "Row 5 of Price breaks" is "Row 8 of the sheet Prices". */
export function withSheetPlaces(
  sideTables: Attachments | undefined,
  phrase: Phrase,
  audience: Audience = 'pane',
): string {
  return inWords(phrase, audience, (place) => {
    const cells = cellsAt(place, sideTables);
    return cells ? onSheet(place, cells) : place.inRange;
  });
}

/** The cells of the first place in a side table that a phrase names. */
export function cellsNamedIn(sideTables: Attachments, phrase: Phrase): Location | undefined {
  const place = placesIn(phrase).at(0);
  return place && cellsAt(place, sideTables);
}
