import { dateForCell } from '../../../core/inputs/cells/dates';
import { reorderInputsIn } from '../../../core/inputs/form/own-units';
import { BREAKDOWN_HEADER } from '../../../core/reports/item/breakdown';
import { scheduleHeader, type ScheduleRow } from '../../../core/reports/item/schedule';
import { RESULT } from '../../../core/reports/plan/results';
import type { Solution } from '../../../core/reports/plan/solution';
import { finish } from '../../../core/work';
import { areaAt, type CellPosition, columnOf, rowOf } from '../../base/area';
import { formatFor, PERCENT, resultFormat, WEEKDAY_DATE } from '../../base/format';
import type { Sheet } from '../../base/sheet/description';
import { contentOf, Report } from '../../base/sheet/report';
import type { StyleName } from '../../base/sheet/styles';
import type { Solved } from '../../block/inputs';
import { addInputs, snapshotOf } from '../../block/inputs-in-reports';
import { answerSentence, costSentence, lotFormat } from '../../block/sentences';
import { offersFor } from './offers';
import { planCharts } from './plan-charts';
import { costParts, planNotes, resultRows } from './plan-figures';
import { priceSentences } from './price-sentences';
import { REORDER_TITLE, reorderWordsOf } from './reorder-words';
import { dayFormat, quantityFormat, scheduleNotes, shelfLifeWarnings } from './schedule';
import { cycleSentences, planFindings } from './sentences';

const WIDTHS = [22, 15, 13, 13, 17];
/** Matches as many words as fit across those columns. Longer text would run under the charts and off the page. */
const ROW_OF_WORDS = /\S.{0,90}(?= |$)|\S+/g;

export function planSheet(inputs: Solved, events: readonly ScheduleRow[], origin: CellPosition): Sheet {
  const { solution } = inputs;
  const { plan } = solution;
  const title = plan.policy.hasBuyer ? 'Production and shipment plan' : 'Production plan';
  const report = new Report('Plan', title, snapshotOf(inputs), origin, WIDTHS);
  report.row++;
  report.text(answerSentence(solution), 'strong');
  addText(report, [costSentence(plan), ...cycleSentences(solution)]);
  addText(report, shelfLifeWarnings(solution), 'problem');

  addReorderPoint(report, inputs);
  addSchedule(report, solution, events);
  report.section('Worth knowing');
  const offers = offersFor(solution).map(({ text }) => text);
  addText(report, [...priceSentences(solution), ...planNotes(inputs), ...planFindings(solution), ...offers]);
  addResults(report, inputs);
  addCosts(report, solution);
  addInputs(report, inputs, reorderInputsIn(solution.values));
  for (const chart of planCharts(solution)) report.chart(chart);
  return report.sheet;
}

function addText(report: Report, sentences: readonly string[], style?: StyleName): void {
  const rows = sentences.flatMap((sentence) => sentence.match(ROW_OF_WORDS) ?? []);
  for (const row of rows) report.text(row, style);
}

function addReorderPoint(report: Report, inputs: Solved): void {
  const { answer, details, warnings, figures, notes } = finish(reorderWordsOf(inputs));
  if (!answer && warnings.length === 0) return;
  report.section(REORDER_TITLE);
  addText(report, [answer], 'strong');
  addText(report, details);
  addText(report, warnings, 'problem');
  if (figures.length === 0) return addText(report, notes, 'note');
  report.row++;
  const body = report.list(
    ['Result', 'Value', ' Unit', ''],
    figures.map(({ label, value, format, unit }) => ({
      cells: [label, value, unit ? ` ${unit}` : null, null],
      format,
    })),
  );
  report.sheet.style(columnOf(body, 2), 'note');
  addText(report, notes, 'note');
}

function addSchedule(report: Report, solution: Solution, events: readonly ScheduleRow[]): void {
  const { min, max } = solution.plan.item.defects;
  report.section(max > min ? 'Schedule, at the mean defect rate' : 'Schedule');
  const formats = [undefined, undefined, dayFormat(events), quantityFormat(events), WEEKDAY_DATE];
  const columns = events[0].length;
  const rows = events.map(([cycle, event, day, quantity, ...date]) => [
    cycle,
    event,
    day,
    quantity,
    ...date.map(dateForCell),
  ]);
  const body = report.table(scheduleHeader(columns === formats.length), rows, formats.slice(0, columns));
  report.sheet.style(columnOf(body, 0), 'left');
  addText(report, scheduleNotes(solution, events), 'note');
}

function addResults(report: Report, inputs: Solved): void {
  report.section('Results');
  const body = report.list(
    ['Result', 'Value', ' Unit', ''],
    resultRows(inputs).map(({ result, value, unit }) => ({
      cells: [result.label, contentOf(value), unit ? ` ${unit}` : null, null],
      format: result === RESULT.lotSize ? lotFormat([inputs.solution]) : resultFormat(result, [value]),
    })),
  );
  report.sheet.style(columnOf(body, 2), 'note');
}

function addCosts(report: Report, { plan }: Solution): void {
  report.section('Where the cost goes');
  const parts = costParts(plan);
  const body = report.table(
    BREAKDOWN_HEADER,
    parts.map(({ name, perYear, share }) => [name, perYear, share]),
    [undefined, formatFor(parts.map(({ perYear }) => perYear)), PERCENT],
  );
  parts.forEach(({ shareFormat }, at) =>
    report.sheet.numberFormat(areaAt(body.row + at, body.column + 2), shareFormat),
  );
  report.sheet.style(rowOf(body, body.rows - 1), 'total');
}
