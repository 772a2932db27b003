/** The sheet with a row for each item, live or dated. */
import {
  LIST_COLUMNS,
  LIST_MARKS,
  type ListColumn,
  type ListRow,
  REORDER_LIST,
} from '../../../core/reports/captions/reorder-list';
import { MANY_UNITS } from '../../base/amounts';
import { absolute, address, type Area, areaAt, type CellPosition, columnOf, rowOf } from '../../base/area';
import { Formula } from '../../base/content';
import { numbersIn, PERCENT, WHOLE } from '../../base/format';
import { Sheet } from '../../base/sheet/description';
import { asArguments, captionOf } from '../../base/sheet/formulas';
import { live, snapshot, type Stamp } from '../../base/sheet/stamp';
import { widthOfTexts } from '../../base/sheet/widths';
import { matchesNameFor } from '../../matches/matches';
import { type ItemTable, stockArguments, subjectOf } from '../../table/item-table';
import { liveProblem } from '../../table/live-problem';
import { someNames } from '../../table/row-problems';
import { sharedSentence } from '../../table/shared-inputs';
import { moneyFormat } from './sentences';

/** A live list grows with its table, so at least this many more rows get its formats. */
const SPARE_ROWS = 300;
const TEXT_WIDTHS = [8, 60] as const;
const NOTES_WIDTH = 70;
const TEXTS: readonly ListColumn[] = ['item', 'description', 'unit', 'notes'];
const MONEY: readonly ListColumn[] = ['value', 'safetyCost'];
const HAS_DOUBTS = 'Check the data of the amber rows: their Notes say why.';
const HOW_TO_USE =
  'Start a run when the stock, with what is under way, falls to the reorder point. For another lot size or an item’s own Safety stock, Write for ERP gives the figures that suit it.';
/** The rows under the title, from 1. */
const ROW = { stamp: 1, help: 2, shared: 3, problem: 4, list: 5 };

const placeOf = (column: ListColumn): number => LIST_COLUMNS.indexOf(column);

/** Nothing for a column of text. Quantities have decimals only where a lot is small, and money where all of it is. */
function formatOf(column: ListColumn, rows: readonly ListRow[]): string | undefined {
  if (TEXTS.includes(column)) return undefined;
  if (column === 'fillRate' || column === 'testedFillRate') return PERCENT;
  const sizesIn = (columns: readonly ListColumn[]): number[] =>
    numbersIn(columns.flatMap((each) => rows.map((row) => row[placeOf(each)])));
  if (MONEY.includes(column)) return moneyFormat(sizesIn(MONEY));
  return sizesIn(['lotSize']).every((size) => size >= MANY_UNITS) ? WHOLE : '#,##0.00';
}

function addMarks(sheet: Sheet, list: Area): void {
  const cellOf = (column: ListColumn): string =>
    `$${address({ row: list.row, column: list.column + placeOf(column) })}`;
  const { leftOut, short, doubt } = LIST_MARKS;
  sheet.marks.push(
    { area: list, formula: `${cellOf('safetyStock')}="${leftOut}"`, style: 'problem' },
    {
      area: columnOf(list, placeOf('testedFillRate')),
      formula: `LEFT(${cellOf('notes')},${short.length})="${short}"`,
      style: 'short',
    },
    ...(['item', 'notes'] as const).map((column) => ({
      area: columnOf(list, placeOf(column)),
      formula: `ISNUMBER(FIND("${doubt}",${cellOf('notes')}))`,
      style: 'marked' as const,
    })),
  );
}

/** Lays out what the live and the dated sheet share. A dated one has no spare rows. */
function frame(
  sheet: Sheet,
  stamp: Stamp,
  origin: CellPosition,
  rows: readonly ListRow[],
  spareRows: number,
): Area {
  sheet.put(origin, [[REORDER_LIST]], 'title');
  sheet.stamp(under(origin, 'stamp'), stamp);
  sheet.put(under(origin, 'help'), [[HOW_TO_USE]], 'note');
  const list = areaAt(origin.row + ROW.list, origin.column, rows.length + spareRows, LIST_COLUMNS.length);
  sheet.style(rowOf(list, 0), 'header');
  LIST_COLUMNS.forEach((key, at) => {
    const [column, values, format] = [columnOf(list, at), rows.map((row) => row[at]), formatOf(key, rows)];
    const width = key === 'notes' ? NOTES_WIDTH : widthOfTexts(format ? [values[0]] : values, ...TEXT_WIDTHS);
    sheet.style(column, format ? 'right' : key === 'notes' ? 'indented' : 'left');
    sheet.setWidths(column.column, [width]);
    if (format) sheet.numberFormat(column, format);
    else if (spareRows === 0) sheet.style(column, 'wrapped');
    if (format && spareRows > 0) sheet.makeRoom(column, values, format);
  });
  addMarks(sheet, list);
  sheet.frozen = { rows: list.row + 1, columns: 1 };
  sheet.printing = { orientation: 'Landscape', headings: rowOf(list, 0) };
  return list;
}

function under({ row, column }: CellPosition, line: keyof typeof ROW): CellPosition {
  return { row: row + ROW[line], column };
}

/** The first item that is left out, with the reason, since its Notes may be out of sight. */
function firstLeftOut(corner: Area): string {
  const spill = `${absolute(corner)}#`;
  const row = `MATCH("${LIST_MARKS.leftOut}",INDEX(${spill},0,${placeOf('safetyStock') + 1}),0)`;
  const cell = (column: ListColumn): string => `INDEX(${spill},${row},${placeOf(column) + 1})`;
  return `IFERROR("The red rows are left out. The first is "&${cell('item')}&": "&${cell('notes')},"")`;
}

function ifDoubts(corner: Area): string {
  const notes = `INDEX(${absolute(corner)}#,0,${placeOf('notes') + 1})`;
  return `IF(SUMPRODUCT(--ISNUMBER(FIND("${LIST_MARKS.doubt}",${notes})))>0,"${HAS_DOUBTS} ","")`;
}

/** One formula that follows the table. `rows` are what it gives now. YEAR(100) is the workbook's date system. */
export function liveList(table: ItemTable, rows: readonly ListRow[], origin: CellPosition): Sheet {
  const { name } = table;
  const sheet = new Sheet(REORDER_LIST);
  const stamp = live({ name, words: `the table named ${name} and its history` });
  const list = frame(sheet, stamp, origin, rows, Math.max(SPARE_ROWS, Math.ceil(rows.length / 4)));
  const changes = stockArguments(table);
  const all = asArguments([['Date system', 'YEAR(100)'], ...changes]);
  const corner = sheet.put(list, [[new Formula(`LOT.CAPTION(${name},"${REORDER_LIST}",""${all})`)]]);
  const otherwise = `${ifDoubts(corner)}&${firstLeftOut(corner)}`;
  const problem = liveProblem(table, corner, {
    view: 'Stock',
    forValues: 'Write a snapshot',
    changes,
    otherwise,
  });
  sheet.put(
    under(origin, 'shared'),
    [[new Formula(captionOf(matchesNameFor(name), 'Shared inputs'))]],
    'note',
  );
  sheet.put(under(origin, 'problem'), [[problem]], 'problem');
  return sheet;
}

export function datedList(
  name: string,
  table: ItemTable,
  rows: readonly ListRow[],
  origin: CellPosition,
): Sheet {
  const sheet = new Sheet(name);
  const list = frame(sheet, snapshot(subjectOf(table)), origin, rows, 0);
  const leftOut = rows
    .filter((row) => row[placeOf('safetyStock')] === LIST_MARKS.leftOut)
    .map(([item]) => String(item));
  sheet.put(under(origin, 'shared'), [[sharedSentence(table.matches) ?? null]], 'note');
  const warnings = [
    rows.some((row) => String(row[placeOf('notes')]).includes(LIST_MARKS.doubt)) && HAS_DOUBTS,
    leftOut.length > 0 && `Left out: ${someNames(leftOut)}. The Notes say why.`,
  ].filter(Boolean);
  if (warnings.length > 0) sheet.put(under(origin, 'problem'), [[warnings.join(' ')]], 'problem');
  sheet.put(
    list,
    rows.map((row) => row.map((cell) => (cell === '' ? null : cell))),
  );
  return sheet;
}
