/** What the live and the dated sheets share: a title, a stamp, notes, and a table with its formats and pages. */
import { CAPS } from '../../../../core/caps';
import type { RunPlant } from '../../../../core/reports/runs/plant';
import { CHECK_THE_DATA } from '../../../../core/reports/reorder/doubt-warning';
import { PLANNED_WITHOUT } from '../../../../core/reports/runs/safety-stocks';
import type { RunSheetName } from '../../../../core/reports/runs/sheets/parts';
import { MARKS, type SheetRow } from '../../../../core/reports/runs/sheets/rows';
import { address, type Area, areaAt, type CellPosition, columnOf, rowOf } from '../../../base/area';
import { show, WHOLE } from '../../../base/format';
import type { Sheet } from '../../../base/sheet/description';
import { MOST_BREAKS, type Printing, scaleToFit } from '../../../base/sheet/printing';
import { widthOfTexts } from '../../../base/sheet/widths';
import { type Column, type Layout, layoutOf, MOMENT, MOST_WEEKS, WEEK_HEADING } from './layouts';

const WIDEST_COLUMN = 80;
/** A live column of text has this share of room to spare, for longer names in a later export. */
const SPARE_WIDTH = 1.15;
/** More weeks than these would be too small to read on one page. */
const WEEKS_ON_A_PAGE = 27;
/** At this scale, a page of the run list still holds its title, its notes and `ROWS_ON_A_PAGE` rows. */
const LARGEST_SCALE = 75;
/** A table under more notes than this would have little of the window left if its heading were frozen. */
const MOST_FROZEN_ROWS = 9;

export interface Frame {
  readonly layout: Layout;
  readonly origin: CellPosition;
  readonly notes: Area;
  /** Today's rows, with their heading. */
  readonly table: Area;
  readonly rows: readonly SheetRow[];
  readonly isLive: boolean;
}

export function layoutFor(name: RunSheetName, { lines }: RunPlant): Layout {
  return layoutOf(
    name,
    lines.every(({ plan }) => plan?.runs.every(({ lot }) => lot >= 100) ?? true),
  );
}

function widthOf({ width, format }: Column, cells: readonly (string | number)[], isLive: boolean): number {
  if (format === MOMENT) return width;
  if (format) {
    const largest = cells.reduce<number>((most, cell) => Math.max(most, Math.abs(Number(cell)) || 0), 0);
    return Math.max(width, show(-largest * (isLive ? 10 : 1), WHOLE).length + 1);
  }
  return Math.max(width, Math.ceil(widthOfTexts(cells, 0, WIDEST_COLUMN) * (isLive ? SPARE_WIDTH : 1)));
}

/** A live table may grow to any length and to the most weeks, so whole columns get its formats too. */
function formatColumns(sheet: Sheet, { layout, table, rows, isLive }: Frame): void {
  const { columns, week } = layout;
  const body = rows.slice(1);
  const format = (area: Area, { style, format: numberFormat }: Column): void => {
    if (isLive) sheet.columnFormats.push({ area, style, numberFormat });
    sheet.formats.push({ area, style, numberFormat });
  };
  columns.forEach((column, at) => {
    const cells = body.map((row) => row[at]);
    sheet.setWidths(table.column + at, [widthOf(column, cells, isLive)]);
    format(columnOf(table, at), { ...column, style: column.style ?? 'right' });
  });
  if (!week) return sheet.style(rowOf(table, 0), 'header');
  const count = isLive ? MOST_WEEKS : table.columns - columns.length;
  const weeks = { ...table, column: table.column + columns.length, columns: count };
  const width = widthOf(
    week,
    body.flatMap((row) => row.slice(columns.length)),
    isLive,
  );
  sheet.setWidths(weeks.column, new Array<number>(count).fill(width));
  format(weeks, week);
  sheet.numberFormat(rowOf(weeks, 0), WEEK_HEADING);
  sheet.style({ ...rowOf(table, 0), columns: columns.length }, 'header');
  // A fill of its own would have Excel print the weeks that are not in use.
  const first = address({ row: weeks.row, column: weeks.column });
  sheet.marks.push({ area: rowOf(weeks, 0), formula: `ISNUMBER(${first})`, style: 'header' });
}

function addMarks(sheet: Sheet, { layout, table, notes, isLive }: Frame): void {
  const all = isLive && layout.week ? layout.columns.length + MOST_WEEKS : table.columns;
  const [row, rows] = isLive ? [0, CAPS.sheetRows] : [table.row, table.rows];
  const cellOf = (at: number): string => `$${address({ row, column: table.column + at })}`;
  for (const { from, count = all - from, style, when } of layout.rules) {
    const column = table.column + from;
    sheet.marks.push({
      area: areaAt(row, column, rows, count),
      formula: when(cellOf, address({ row, column })),
      style,
    });
  }
  const note = address({ row: notes.row, column: notes.column });
  const starts = [MARKS.short, MARKS.leftOut, MARKS.noPlan, MARKS.past, CHECK_THE_DATA].map(
    (word) => `LEFT(${note},${word.length})="${word}"`,
  );
  const lacksSafety = `ISNUMBER(FIND("${PLANNED_WITHOUT}",${note}))`;
  sheet.marks.push({ area: notes, formula: `OR(${starts.join()},${lacksSafety})`, style: 'alarm' });
}

function printingOf(sheet: Sheet, { layout, origin, table }: Frame, pageStarts: readonly number[]): Printing {
  const orientation = 'Landscape';
  if (layout.week) {
    const pages = Math.ceil((table.columns - layout.columns.length) / WEEKS_ON_A_PAGE);
    const repeated = { ...table, columns: layout.columns.length };
    return { orientation, headings: rowOf(table, 0), across: pages > 1 ? { pages, repeated } : undefined };
  }
  const scale = Math.min(LARGEST_SCALE, scaleToFit([...sheet.widths.values()], orientation));
  return {
    orientation,
    // Each line's page hangs alone, so it repeats all that stands above the table.
    headings: areaAt(origin.row, origin.column, table.row - origin.row + 1),
    breaks: { rows: pageStarts.slice(0, MOST_BREAKS).map((at) => table.row + at), scale },
  };
}

/** `pageStarts` count from the table's heading. */
export function dress(sheet: Sheet, frame: Frame, pageStarts: readonly number[]): void {
  const { table, layout } = frame;
  formatColumns(sheet, frame);
  addMarks(sheet, frame);
  sheet.printing = printingOf(sheet, frame, pageStarts);
  if (table.row < MOST_FROZEN_ROWS) sheet.frozen = { rows: table.row + 1, columns: layout.frozenColumns };
}
