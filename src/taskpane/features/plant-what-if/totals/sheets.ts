/** A plant's grid and tornado as sheets, live or dated. */
import type { Total } from '../../../../core/reports/plant/totals';
import { brokenIntoRows } from '../../../../core/reports/runs/sheets/top-notes';
import { absolute, type Area, areaAt, columnOf, TOP_LEFT } from '../../../base/area';
import { Formula } from '../../../base/content';
import { liveFormat, resultFormat, shareFormat, show } from '../../../base/format';
import type { Sheet } from '../../../base/sheet/description';
import { asArguments, type ChangeInFormula } from '../../../base/sheet/formulas';
import { contentOf, Report } from '../../../base/sheet/report';
import { live, snapshot, type Stamp } from '../../../base/sheet/stamp';
import { totalArguments, type ItemTable, subjectOf } from '../../../table/item-table';
import { liveProblem } from '../../../table/live-problem';
import { withSheetRows } from '../../../table/sheet-rows';
import { gridTitle } from '../../../what-if/grid';
import { type Frame, sheetOfGrid } from '../../../what-if/grid-sheet';
import { BAR_WIDTHS, putBars, TIE, tornadoChart, tornadoSentence } from '../../../what-if/tornado';
import { FACTOR_FORMAT, type PlantGrid } from './grid';
import { factorName, type PlantTornado } from './tornado';

function stampFor(table: ItemTable, isLive: boolean): Stamp {
  return isLive
    ? live({ name: table.name, words: `the table named ${table.name}` })
    : snapshot(subjectOf(table));
}

function totalFormula(table: ItemTable, { label }: Total, changes: readonly ChangeInFormula[]): Formula {
  return new Formula(
    `LOT.TOTAL(${table.name},"${label}"${asArguments([...changes, ...totalArguments(table)])})`,
  );
}

/** Says why the formula in the first cell of `results` fails, or why only some of those cells do. */
function problemFormula(table: ItemTable, results: Area): Formula {
  const countOf = (test: string): string => `SUMPRODUCT(--${test}(${absolute(results)}))`;
  const some =
    '"Some cases have no total, as when a line would be overloaded. The What-if view of Lotwise says why."';
  return liveProblem(table, areaAt(results.row, results.column), {
    view: 'What-if',
    forValues: 'Write a snapshot',
    changes: totalArguments(table),
    causes: [[`AND(${countOf('ISERROR')}>0,${countOf('ISNUMBER')}>0)`, some]],
    otherwise: '""',
  });
}

/** The names of the changes stand in cells, since they may hold the name of a line or an item. */
function putAxisChanges(report: Report, { down, across }: PlantGrid, frame: Frame): ChangeInFormula[] {
  const all = [
    ...down.names.map((name) => ({ name, side: 'Rows', cells: frame.down })),
    ...(across?.names.map((name) => ({ name, side: 'Columns', cells: frame.across })) ?? []),
  ];
  report.section('What the axes change');
  const area = report.sheet.put(
    report.next,
    all.map(({ side, name }) => [side, name]),
    'note',
  );
  report.row += area.rows;
  return all.map(
    ({ cells }, at) => `${absolute({ row: area.row + at, column: area.column + 1 })},${absolute(cells)}`,
  );
}

function putLeftOut(report: Report, { leftOut }: PlantGrid | PlantTornado): void {
  if (leftOut) report.text(leftOut, 'note');
}

export function plantGridSheet(table: ItemTable, grid: PlantGrid, isLive: boolean): Sheet {
  const putFormulas = (report: Report, frame: Frame, reasonPlace: typeof TOP_LEFT): void => {
    report.sheet.put(frame.body, [[totalFormula(table, grid.result, putAxisChanges(report, grid, frame))]]);
    report.sheet.put(reasonPlace, [[problemFormula(table, frame.body)]], 'problem');
  };
  const subject = {
    sheetName: 'Plant grid',
    title: gridTitle(grid),
    stamp: stampFor(table, isLive),
    live: isLive ? { baseOf: () => '1', putFormulas } : undefined,
    finish: (report: Report) => putLeftOut(report, grid),
  };
  return sheetOfGrid(grid, subject, TOP_LEFT);
}

function putDatedBars(report: Report, table: ItemTable, found: PlantTornado): void {
  const { result, base, bars, ends } = found;
  const caveats = found.caveats.map((caveat) => withSheetRows(table, caveat));
  const format = resultFormat(result, [base]);
  report.text(tornadoSentence(found), 'strong');
  report.text(
    `Each input goes to its low and its high in turn, for all items. Today’s table gives ${show(base, format)}.`,
    'note',
  );
  report.section();
  const rows = bars.map(({ label, atLow, atHigh, swing }) => ({
    label,
    ends,
    endsFormat: shareFormat(ends),
    unit: ' of today',
    results: [contentOf(atLow), contentOf(atHigh), swing],
  }));
  putBars(report, rows, format);
  putLeftOut(report, found);
  for (const text of caveats.length > 0 ? brokenIntoRows(caveats) : []) report.text(text, 'note');
  report.chart(tornadoChart(found));
}

function putLiveBars(report: Report, table: ItemTable, found: PlantTornado): void {
  const { result, bars, ends } = found;
  const { sheet } = report;
  const format = liveFormat(result);
  const [sentencePlace, problemPlace] = [report.next, { ...report.next, row: report.row + 1 }];
  report.row += 2;
  report.section();
  const base = areaAt(report.row, 1);
  sheet.put(report.next, [[`${result.label} today`, totalFormula(table, result, [])]], 'strong');
  sheet.numberFormat(base, format);
  report.row += 2;
  const rows = bars.map((bar, at) => {
    const row = report.row + 1 + at;
    const [low, high] = [4, 5].map((column) => `IFERROR(${absolute({ row, column })},${absolute(base)})`);
    const totals = [1, 2].map((column) =>
      totalFormula(table, result, [[factorName(bar), absolute({ row, column })]]),
    );
    return {
      label: bar.label,
      ends,
      endsFormat: FACTOR_FORMAT,
      unit: ' of today',
      results: [...totals, new Formula(`ABS(${high}-${low})`)],
    };
  });
  const body = putBars(report, rows, format);
  const results = { ...body, column: 4, columns: 2 };
  for (const area of [base, { ...results, columns: 3 }]) sheet.makeRoom(area, [found.base], format);
  report.text(
    'You can retype the lows and highs. The bars keep the order that they had when this was written.',
    'note',
  );
  putLeftOut(report, found);
  const [labels, swings] = [0, 6].map((at) => absolute(columnOf(body, at)));
  const widest = `TEXTJOIN(", ",TRUE,IF(${swings}>=MAX(${swings})*${1 - TIE},${labels},""))`;
  sheet.put(
    sentencePlace,
    [[new Formula(`IFERROR(IF(MAX(${swings})>0,"What matters most: "&${widest}&".",""),"")`)]],
    'strong',
  );
  sheet.put(problemPlace, [[problemFormula(table, results)]], 'problem');

  const chart = tornadoChart(found);
  const charted = (at: number): Area => ({ ...columnOf(body, at), rows: chart.x.length });
  report.liveChart(
    { ...chart, yTitle: 'Change from today' },
    { x: charted(0), values: [charted(4), charted(5)], less: base },
  );
}

export function plantTornadoSheet(table: ItemTable, found: PlantTornado, isLive: boolean): Sheet {
  const report = new Report(
    'Plant tornado',
    tornadoChart(found).title,
    stampFor(table, isLive),
    TOP_LEFT,
    BAR_WIDTHS,
  );
  report.tellApartByTitle();
  if (isLive) putLiveBars(report, table, found);
  else putDatedBars(report, table, found);
  return report.sheet;
}
