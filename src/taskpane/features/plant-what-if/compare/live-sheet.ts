/** The comparison as formulas. One LOT.COMPARE stands to the right, and the report picks its cells from that. */
import { INVESTMENT } from '../../../../core/inputs/ranges/scenario-layout';
import { INVESTMENTS } from '../../../../core/reports/captions/caption';
import { BASE } from '../../../../core/reports/plant/comparison';
import { LEAVE_SAFETY_OUT } from '../../../../core/reports/plant/safety';
import { COMPARED, type ComparedKey, RUN_TOTALS, type Total } from '../../../../core/reports/plant/totals';
import { absolute, address, type Area, areaAt, columnOf, rowOf, TOP_LEFT } from '../../../base/area';
import { type Content, Formula } from '../../../base/content';
import { ANY_SIZE, DATE, liveFormat, PERCENT, TENTHS, WHOLE } from '../../../base/format';
import type { Sheet } from '../../../base/sheet/description';
import { asArguments, keepingBlanks } from '../../../base/sheet/formulas';
import { NO_PLAN, Report } from '../../../base/sheet/report';
import { live } from '../../../base/sheet/stamp';
import { settingName } from '../../../run-settings/settings';
import { totalArguments } from '../../../table/item-table';
import { liveProblem } from '../../../table/live-problem';
import { scenariosName, STORE_AREA } from '../scenarios/store';
import {
  CHART_COLUMNS,
  type PlantComparison,
  savingsChart,
  SHEET_NAME,
  TEXT_COLUMNS,
  TITLE,
  widthsFor,
} from './dated-sheet';
import { hasDifferences, labelOf, totalRows } from './rows';

type Result = Total<ComparedKey>;

interface LiveRow {
  readonly label: string;
  readonly format: string;
  /** The expression for a column, which counts from Base. */
  readonly at: (column: number) => string;
}

/** The rows of COMPARE count from 1, which is its header. */
const rowIn = (key: ComparedKey): number => 2 + COMPARED.findIndex((total) => total.key === key);
const NOTES_ROW = COMPARED.length + 2;
const ROW_LENGTH = 140;

function compareFormula({ table, span }: PlantComparison): Formula {
  const { name } = table;
  const dates = span ? `${settingName(name, 'startDate')},${settingName(name, 'weeks')}` : '"",""';
  const changes = asArguments([['Date system', 'YEAR(100)'], ...totalArguments(table)]);
  return new Formula(`LOT.COMPARE(${name},${keepingBlanks(scenariosName(name))},${dates}${changes})`);
}

/** Today's results, and those that a later edit of the scenarios may fill. */
function resultsOf({ columns, span }: PlantComparison): Result[] {
  const today: readonly Result[] = [
    ...totalRows(columns).map(({ total }) => total),
    ...(span ? RUN_TOTALS : []),
  ];
  return COMPARED.filter((total) => total.key === 'paybackMonths' || today.includes(total));
}

function formatOf(total: Result): string {
  return total.kind === 'date' ? DATE : total.kind === 'decimal' ? TENTHS : liveFormat(total);
}

function differenceFormatOf({ kind }: Result): string {
  const plain = kind === 'share' ? PERCENT : kind === 'decimal' ? TENTHS : WHOLE;
  return `+${plain};-${plain};0`;
}

/** A table with room for `count` columns. Only those that have a name are coloured. Returns all of it. */
function putRows(report: Report, count: number, [names, ...rows]: readonly LiveRow[]): Area {
  report.section();
  const { sheet } = report;
  const cellsOf = ({ label, at }: LiveRow): Content[] => [
    label,
    ...Array.from({ length: count }, (_, column) => new Formula(at(column))),
  ];
  const area = sheet.put(report.next, [names, ...rows].map(cellsOf));
  const values = { ...area, column: 1, columns: count };
  sheet.style(values, 'right');
  sheet.style(areaAt(area.row, 0, 1, 2), 'header');
  sheet.marks.push({
    area: rowOf(values, 0),
    formula: `${address({ row: area.row, column: 1 })}<>""`,
    style: 'header',
  });
  rows.forEach(({ format }, at) => sheet.numberFormat(rowOf(values, at + 1), format));
  report.row += area.rows;
  return area;
}

/** A long text, broken at a space so that it stays on the printed page. */
function inTwoRows(text: string): Formula[] {
  const end = `IFERROR(FIND(" ",${text},${ROW_LENGTH}),LEN(${text}))`;
  return [`LEFT(${text},${end})`, `MID(${text},${end}+1,LEN(${text}))`].map(
    (part) => new Formula(`IFERROR(${part},"")`),
  );
}

/** References to some rows of the report, each over the scenarios. */
interface Ranked {
  readonly costs: string;
  readonly paybacks: string;
}

/** The position of the scenario that pays back soonest, or else of the cheapest. */
function bestAmong({ costs, paybacks }: Ranked): string {
  return `IF(COUNT(${paybacks})>0,MATCH(MIN(${paybacks}),${paybacks},0),MATCH(MIN(${costs}),${costs},0))`;
}

/** The sentence on the scenario at the position `best`, as `verdictOn` words it. */
function verdict(
  names: string,
  { costs, paybacks }: Ranked,
  baseCost: string,
  spill: string,
  best: string,
): Formula {
  const [saving, months] = [`(${baseCost}-INDEX(${costs},1,${best}))`, `INDEX(${paybacks},1,${best})`];
  const repaid = `" saves "&FIXED(${saving},0)&" a year, and pays back in "&FIXED(${months},1)&" months."`;
  const other = `" costs "&FIXED(ABS(${saving}),0)&IF(${saving}>0," less"," more")&" a year."`;
  const inSpill = (row: number): string => `INDEX(${spill},${row},${best}+2)`;
  const noWheel = `IF(ISERROR(${inSpill(rowIn('wheelCost'))})," But a line would have no wheel.","")`;
  const ofCost = `IF(ISNUMBER(${months}),${repaid},${other})`;
  const ofSafety = `IF(${saving}=0," shows in none of these costs, since they leave out safety stock.",${ofCost}&" That leaves out safety stock.")`;
  const effect = `IF(ISNUMBER(FIND("${LEAVE_SAFETY_OUT}",${inSpill(NOTES_ROW)})),${ofSafety},${ofCost})`;
  const caveat = `IF(${inSpill(NOTES_ROW)}="",""," See its notes below.")`;
  return new Formula(`IFERROR(INDEX(${names},1,${best})&${effect}&${noWheel}&${caveat},"")`);
}

/** Workings that find the best scenario as `bestOf` does. Returns the cell that holds its position. */
function putBest(sheet: Sheet, place: Area, spill: string, count: number, all: Ranked): string {
  const withWheels = (label: string, key: ComparedKey): Content[] => [
    label,
    ...Array.from({ length: count }, (_, at) => {
      const inSpill = (row: ComparedKey): string => `INDEX(${spill},${rowIn(row)},${at + 3})`;
      return new Formula(`IF(ISERROR(${inSpill('wheelCost')}),"",IFERROR(${inSpill(key)},""))`);
    }),
  ];
  const rows = sheet.put(place, [
    withWheels('Cost, if it has wheels', 'cost'),
    withWheels('Its payback', 'paybackMonths'),
  ]);
  const [costs, paybacks] = [0, 1].map((at) => absolute(areaAt(rows.row + at, rows.column + 1, 1, count)));
  const best = `IFERROR(${bestAmong({ costs, paybacks })},IFERROR(${bestAmong(all)},""))`;
  return absolute(
    columnOf(sheet.put({ ...place, row: place.row + 2 }, [['Best scenario', new Formula(best)]]), 1),
  );
}

export function liveComparison(comparison: PlantComparison): Sheet {
  const { table, columns, span } = comparison;
  const stored = scenariosName(table.name);
  const count = Math.max(columns.length, STORE_AREA.columns);
  const words = `the table named ${table.name} and its scenarios${span ? ' and run settings' : ''}`;
  const report = new Report(
    SHEET_NAME,
    TITLE,
    live({ name: table.name, words }),
    TOP_LEFT,
    widthsFor(columns, count),
  );
  const { sheet } = report;
  const corner = areaAt(report.row + 3, count + 2);
  const spill = `${absolute(corner)}#`;
  const prices = areaAt(corner.row + NOTES_ROW + 4, corner.column + 1);
  const [verdictPlace, problemPlace] = [report.next, { ...report.next, row: report.row + 1 }];
  report.row += 2;

  const top = report.row + 1;
  const cell = (row: number, column: number): string => absolute({ row: top + row, column: 1 + column });
  const ifNamed = (column: number, text: string): string => `IF(${cell(0, column)}="","",${text})`;
  const ownCells = (column: number): string =>
    `INDEX(${stored},0,MATCH(${cell(0, column)},INDEX(${stored},1,0),0))`;
  const labels = `INDEX(${stored},0,1)`;
  const results = resultsOf(comparison);
  const rowFor = (key: ComparedKey): number => 2 + results.findIndex((total) => total.key === key);
  putRows(report, count, [
    { label: 'Result', format: '', at: (column) => `IFERROR(INDEX(${spill},1,${column + 2}),"")` },
    {
      label: INVESTMENT,
      format: `${WHOLE};-${WHOLE};`,
      at: (column) =>
        column > 0 ? ifNamed(column, `IFERROR(INDEX(${absolute(prices)}#,1,${column}),"")`) : '""',
    },
    ...results.map((total) => ({
      label: labelOf(total),
      format: formatOf(total),
      at: (column: number) =>
        ifNamed(column, `IFERROR(INDEX(${spill},${rowIn(total.key)},${column + 2}),"${NO_PLAN}")`),
    })),
  ]);
  putRows(report, count, [
    { label: `Difference from ${BASE}`, format: '', at: (column) => cell(0, column) },
    ...results.filter(hasDifferences).map((total) => {
      const [own, base] = [
        (column: number): string => cell(rowFor(total.key), column),
        cell(rowFor(total.key), 0),
      ];
      return {
        label: labelOf(total),
        format: differenceFormatOf(total),
        at: (column: number) =>
          column > 0 ? `IF(COUNT(${own(column)},${base})=2,${own(column)}-${base},"")` : '""',
      };
    }),
  ]);
  const ofScenarios = (row: number): string => absolute(areaAt(top + row, 2, 1, count - 1));
  const cost = rowFor('cost');
  const all = { costs: ofScenarios(cost), paybacks: ofScenarios(rowFor('paybackMonths')) };
  const best = putBest(sheet, { ...corner, row: corner.row + NOTES_ROW + 1 }, spill, count - 1, all);
  sheet.put(verdictPlace, [[verdict(ofScenarios(0), all, cell(cost, 0), spill, best)]], 'strong');
  sheet.put(problemPlace, [[problemFormula(comparison, corner)]], 'alarm');

  sheet.put(
    { ...corner, row: corner.row - 1 },
    [['Workings: the report takes its figures from this formula.']],
    'note',
  );
  sheet.put(corner, [[compareFormula(comparison)]]);
  sheet.put({ ...prices, column: corner.column }, [
    [INVESTMENTS, new Formula(`LOT.CAPTION(${keepingBlanks(stored)},"${INVESTMENTS}")`)],
  ]);
  sheet.setWidths(corner.column, [26, ...Array<number>(count).fill(15)]);
  const savings = columns.slice(1).map((_, at) => {
    const [base, own] = [cell(cost, 0), cell(cost, at + 1)];
    return [new Formula(cell(0, at + 1)), new Formula(`IF(COUNT(${base},${own})=2,${base}-${own},NA())`)];
  });
  sheet.put({ ...corner, row: corner.row + NOTES_ROW + 6 }, [['Chart data']], 'note');
  const data = sheet.put({ ...corner, row: corner.row + NOTES_ROW + 7 }, savings);
  sheet.numberFormat(columnOf(data, 1), ANY_SIZE);
  report.chartUnder(savingsChart(columns), CHART_COLUMNS, {
    x: columnOf(data, 0),
    values: [columnOf(data, 1)],
  });

  report.section('Changes and notes');
  for (let column = 0; column < count; column++) {
    const isChange = `(${ownCells(column)}<>"")*(${labels}<>INDEX(${stored},1,1))`;
    const changes = `IFERROR(TEXTJOIN("; ",TRUE,IF(${isChange},${labels}&" = "&${ownCells(column)},"")),"")`;
    report.text(
      new Formula(
        ifNamed(column, `${cell(0, column)}&": "&${column > 0 ? changes : '"the table as it stands"'}`),
      ),
    );
    for (const part of inTwoRows(`INDEX(${spill},${NOTES_ROW},${column + 2})`)) report.text(part, 'problem');
  }
  sheet.printing = { orientation: 'Portrait', columns: Math.max(TEXT_COLUMNS, columns.length + 1) };
  return sheet;
}

function problemFormula({ table, columns, span }: PlantComparison, corner: Area): Formula {
  const dates = (['startDate', 'weeks'] as const)
    .map((key) => `ISREF(${settingName(table.name, key)})`)
    .join();
  const lostDates = [
    `NOT(AND(${dates}))`,
    '"A cell of the run settings was deleted. In Lotwise, open Runs and choose Store these."',
  ] as const;
  const hasMore = `IFERROR(COLUMNS(${absolute(corner)}#),0)>${columns.length + 1}`;
  return liveProblem(table, corner, {
    view: 'What-if',
    forValues: 'Write a snapshot',
    changes: totalArguments(table),
    causes: [
      [
        `NOT(ISREF(${scenariosName(table.name)}))`,
        '"The scenarios were deleted. In Lotwise, open What-if and make a new one."',
      ],
      ...(span ? [lostDates] : []),
    ],
    otherwise: `IF(${hasMore},"There are more scenarios than the chart shows. To chart and print them all, write this sheet again.","")`,
  });
}
