/** The sheet to load into an ERP: a header in row 1, and under it nothing but a row of plain values for each item. */
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { Cells } from '../../../core/inputs/cells/cell';
import { inWords } from '../../../core/phrase';
import { type CellPosition, columnOf, rowOf } from '../../base/area';
import { Sheet } from '../../base/sheet/description';
import type { Subject } from '../../base/sheet/stamp';
import { widthOfTexts } from '../../base/sheet/widths';
import { missesWords } from './missed-breaks';
import { hasLevels, type RowToLoad } from './stock-to-load';
import { stockBasis } from './stock-words';

export const LOTS_FOR_ERP = 'Lots for ERP';
const WIDTHS = [14, 50] as const;

interface ErpColumn {
  readonly heading: string;
  readonly isText?: boolean;
  /** `codeFormat` is the number format of the cell that names the item. */
  readonly cellOf: (lot: RowToLoad, codeFormat: unknown) => number | string | undefined;
}

/** A code as its cell shows it. Excel often holds 000123 as the number 123, under the format 000000. */
function codeOf({ item: { name } }: RowToLoad, format: unknown): string | undefined {
  if (typeof name !== 'number') return name;
  const pattern = String(format).replace(/["\\]/g, '');
  if (!Number.isSafeInteger(name) || name < 0 || !/^0[-0 ]*$/.test(pattern)) return String(name);
  const places = pattern.replace(/[^0]/g, '').length;
  const digits = [...String(name).padStart(places, '0')];
  const extra = digits.splice(0, digits.length - places).join('');
  return extra + pattern.replace(/0/g, () => digits.shift() ?? '');
}

function basisOf({ basis, reason, item, missedBreak }: RowToLoad): string {
  if (basis === 'none') return `None: ${inWords(reason, 'pane')}`;
  if (basis === 'own') return 'Own plan';
  return `Wheel of ${item.line}${missedBreak ? `. The lot ${missesWords(missedBreak)}.` : ''}`;
}

function basisWithStock(lot: RowToLoad, withLevels: boolean): string {
  const ofStock = stockBasis(lot, withLevels);
  return ofStock ? `${basisOf(lot).replace(/\.$/, '')}. ${ofStock}` : basisOf(lot);
}

const CODE: ErpColumn = { heading: INPUT.item.label, isText: true, cellOf: codeOf };
const LOT: ErpColumn = { heading: 'Recommended lot size', cellOf: ({ lot }) => lot };
const LEVELS: readonly ErpColumn[] = [
  { heading: INPUT.safetyStock.label, cellOf: ({ stock }) => stock?.safetyStock },
  { heading: 'Reorder point', cellOf: ({ stock }) => stock?.reorderPoint },
];

/** Basis stays the last column. */
function columnsFor(lots: readonly RowToLoad[]): ErpColumn[] {
  const withLevels = hasLevels(lots);
  return [
    CODE,
    { heading: INPUT.currentLotSize.label, cellOf: ({ currentLot }) => currentLot },
    LOT,
    ...(withLevels ? LEVELS : []),
    { heading: 'Basis', isText: true, cellOf: (lot) => basisWithStock(lot, withLevels) },
  ];
}

export interface ErpParts {
  readonly lots: readonly RowToLoad[];
  /** The number formats of the column that names the items, by an item's index. */
  readonly codeFormats: Cells;
  readonly subject: Subject;
}

/** Numbers keep the General format, so that a saved CSV file has no thousands separators. */
export function erpSheet({ lots, codeFormats, subject }: ErpParts, origin: CellPosition): Sheet {
  const sheet = new Sheet(LOTS_FOR_ERP);
  // A stamp would be one more row, but the subject alone makes it an output that the next write replaces.
  sheet.subject = subject;
  const columns = columnsFor(lots);
  const rows = [
    columns.map(({ heading }) => heading),
    ...lots.map((lot) => columns.map(({ cellOf }) => cellOf(lot, codeFormats[lot.item.index]?.[0]) ?? null)),
  ];
  const list = sheet.put(origin, rows);
  sheet.style(rowOf(list, 0), 'header');
  columns.forEach(({ isText }, at) => {
    sheet.style(columnOf(list, at), isText ? 'wrapped' : 'right');
    if (isText && at > 0) sheet.style(columnOf(list, at), 'indented');
    sheet.setWidths(list.column + at, [
      widthOfTexts(
        rows.map((row) => row[at]),
        ...WIDTHS,
      ),
    ]);
  });
  sheet.numberFormat(columnOf(list, 0), '@');
  sheet.frozen = { rows: 1, columns: 0 };
  sheet.printing = { orientation: 'Portrait', headings: rowOf(list, 0) };
  return sheet;
}

/** Whether a written sheet gives each item the figures that it would get now. Its rows may have been sorted since. */
export function holdsLots(written: Cells, lots: readonly RowToLoad[], codeFormats: Cells): boolean {
  const [header = [], ...rows] = written;
  const loaded = [CODE, LOT, ...LEVELS];
  const columns = columnsFor(lots);
  const figureOf = (cell: unknown): string => (typeof cell === 'number' ? cell.toPrecision(12) : '');
  const listOf = (all: readonly (readonly unknown[])[]): string =>
    all
      .filter(([, lot]) => typeof lot === 'number')
      .map(([code, ...figures]) => JSON.stringify([code ?? '', ...figures.map(figureOf)]))
      .sort()
      .join();
  return (
    listOf(rows.map((row) => loaded.map(({ heading }) => row[header.indexOf(heading)]))) ===
    listOf(
      lots.map((lot) =>
        loaded.map((column) =>
          columns.includes(column) ? column.cellOf(lot, codeFormats[lot.item.index]?.[0]) : undefined,
        ),
      ),
    )
  );
}
