/** The run list, the master schedule and the load, live or as a dated snapshot. */
import { serialToIso } from '../../../../core/inputs/cells/dates';
import { invalid } from '../../../../core/problem';
import { RowProblem } from '../../../../core/reports/line/naming';
import type { RunPlant } from '../../../../core/reports/runs/plant';
import { RUN_SHEETS, type RunSheetName } from '../../../../core/reports/runs/sheets/parts';
import {
  ROWS_ON_A_PAGE,
  RUN_LIST_HEADINGS,
  runRows,
  type SheetRow,
} from '../../../../core/reports/runs/sheets/rows';
import { brokenIntoRows, notesInRows } from '../../../../core/reports/runs/sheets/top-notes';
import { absolute, areaAt, type CellPosition, TOP_LEFT } from '../../../base/area';
import { Formula } from '../../../base/content';
import { Sheet } from '../../../base/sheet/description';
import { asArguments, keepingBlanks } from '../../../base/sheet/formulas';
import { MOST_BREAKS } from '../../../base/sheet/printing';
import { live, snapshot } from '../../../base/sheet/stamp';
import { changeArguments, type ItemTable, subjectOf } from '../../../table/item-table';
import { liveProblem } from '../../../table/live-problem';
import { withSheetRows } from '../../../table/sheet-rows';
import { SETTING_KEYS, settingName } from '../../../run-settings/settings';
import { dress, type Frame, layoutFor } from './frame';

export const SHEET_NAMES = Object.keys(RUN_SHEETS) as RunSheetName[];

/** A live sheet has room for so many more rows of notes than it has today. */
const SPARE_NOTE_ROWS = 2;
/** A live run list has page breaks for three times today's pages, and for so many more. */
const SPARE_PAGES = 40;

/** Today's plan, which a snapshot holds and a live sheet is sized for. */
export interface Planned {
  readonly table: ItemTable;
  readonly plant: RunPlant;
  readonly dayStartsAt: number;
}

/** The rows of a snapshot, and those of them that start a page. */
function datedRows(name: RunSheetName, { plant, dayStartsAt }: Planned): [SheetRow[], number[]] {
  if (name !== 'Run list') return [RUN_SHEETS[name].table(plant), []];
  const rows: SheetRow[] = [[...RUN_LIST_HEADINGS]];
  const starts: number[] = [];
  for (const line of plant.lines) {
    starts.push(rows.length);
    for (const row of runRows(line, dayStartsAt)) rows.push(row);
  }
  return [rows, starts.slice(1)];
}

/** Unlike a formula, a snapshot can say on which sheet and row a safety stock failed, or is in doubt. */
function withSheetReasons({ table, plant }: Planned): RunPlant {
  const onSheet = ({ row, inner }: RowProblem): RowProblem =>
    new RowProblem(row, invalid(withSheetRows(table, inner.phrase)));
  const lines = plant.lines.map((line) => ({ ...line, withoutSafety: line.withoutSafety.map(onSheet) }));
  const [demand, safety] = [plant.doubts.demand, plant.doubts.safety].map((doubts) =>
    doubts.map((doubt) => withSheetRows(table, doubt)),
  );
  return { ...plant, lines, doubts: { demand, safety } };
}

export function datedSheet(name: RunSheetName, planned: Planned): Sheet {
  const { table, plant, dayStartsAt } = planned;
  const sheet = new Sheet(`${name} ${serialToIso(plant.startDate)}`);
  const layout = layoutFor(name, plant);
  const sentences = RUN_SHEETS[name].notes(withSheetReasons(planned), dayStartsAt);
  const noteRows = Math.min(layout.mostNoteRows, brokenIntoRows(sentences).length);
  const [rows, pageStarts] = datedRows(name, planned);
  sheet.put(TOP_LEFT, [[name]], 'title');
  sheet.stamp({ row: 1, column: 0 }, snapshot(subjectOf(table)));
  const notes = sheet.put({ row: 2, column: 0 }, notesInRows(sentences, noteRows));
  const area = sheet.put({ row: notes.row + noteRows + 1, column: 0 }, rows);
  dress(sheet, { layout, origin: TOP_LEFT, notes, table: area, rows, isLive: false }, pageStarts);
  return sheet;
}

/** A blank Day starts at must not arrive as 0, which is midnight. YEAR(100) is the workbook's date system. */
function partOf(table: ItemTable, part: string): string {
  const [start, weeks, dayStart] = SETTING_KEYS.map((key) => settingName(table.name, key));
  const changes = asArguments([['Date system', 'YEAR(100)'], ...changeArguments(table)]);
  return `LOT.RUNSHEET(${table.name},"${part}",${start},${weeks},${keepingBlanks(dayStart)}${changes})`;
}

/** Says what keeps the formulas from running, which they cannot say themselves. */
function problemFormula(table: ItemTable, { notes, table: area }: Frame, pages: number | undefined): Formula {
  const corner = areaAt(area.row, area.column);
  const hasSettings = SETTING_KEYS.map((key) => `ISREF(${settingName(table.name, key)})`).join();
  const outgrown = `IF(IFERROR(ROWS(${absolute(corner)}#),0)>${1 + (pages ?? 0) * ROWS_ON_A_PAGE},"The list has outgrown its page breaks. To print it, choose Write live sheets in Lotwise again.","")`;
  return liveProblem(table, corner, {
    view: 'Runs',
    forValues: 'Write a snapshot',
    changes: changeArguments(table),
    causes: [
      [
        `NOT(AND(${hasSettings}))`,
        '"A cell of the run settings was deleted. In Lotwise, open Runs and choose Store these."',
      ],
    ],
    isExplained: `${absolute({ row: notes.row, column: notes.column })}<>""`,
    otherwise: pages ? outgrown : '""',
  });
}

export function liveSheet(name: RunSheetName, planned: Planned, origin: CellPosition = TOP_LEFT): Sheet {
  const { table, plant, dayStartsAt } = planned;
  const { row, column } = origin;
  const sheet = new Sheet(name);
  const layout = layoutFor(name, plant);
  const rows = RUN_SHEETS[name].table(plant, dayStartsAt);
  const today = brokenIntoRows(RUN_SHEETS[name].notes(plant, dayStartsAt)).length;
  const notes = areaAt(row + 2, column, Math.min(layout.mostNoteRows, today + SPARE_NOTE_ROWS));
  const area = areaAt(notes.row + notes.rows + 1, column, rows.length, rows[0].length);
  const frame = { layout, origin, notes, table: area, rows, isLive: true };
  const pages = layout.week
    ? undefined
    : Math.min(MOST_BREAKS, 3 * Math.ceil(rows.length / ROWS_ON_A_PAGE) + SPARE_PAGES);

  sheet.put({ row, column }, [[name]], 'title');
  const words = `the table named ${table.name} and its run settings`;
  sheet.stamp({ row: row + 1, column }, live({ name: table.name, words }));
  sheet.put(notes, [[new Formula(`IFERROR(${partOf(table, `${name} notes in ${notes.rows} rows`)},"")`)]]);
  sheet.put({ row: area.row - 1, column }, [[problemFormula(table, frame, pages)]], 'alarm');
  sheet.put(area, [[new Formula(partOf(table, name))]]);
  dress(
    sheet,
    frame,
    Array.from({ length: (pages ?? 1) - 1 }, (_, at) => 1 + (at + 1) * ROWS_ON_A_PAGE),
  );
  return sheet;
}
