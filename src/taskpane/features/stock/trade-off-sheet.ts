/** The answer and its chart, to take into a meeting. It is always dated, since no formula gives its totals. */
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { REORDER_LIST } from '../../../core/reports/captions/reorder-list';
import { type CellPosition, columnOf, rowOf } from '../../base/area';
import { formatFor, shareFormat, WHOLE } from '../../base/format';
import type { Sheet } from '../../base/sheet/description';
import { Report } from '../../base/sheet/report';
import { snapshot } from '../../base/sheet/stamp';
import { type ItemTable, subjectOf } from '../../table/item-table';
import { someNames } from '../../table/row-problems';
import { measureName, tradeOffChart } from './chart';
import { nameOf } from './notices';
import { answerSentence, basisSentence, testSentence } from './sentences';
import type { StockSummary } from './summary';

export const TRADE_OFF = 'Stock trade-off';
const WIDTH = 18;

export function tradeOffSheet(
  name: string,
  table: ItemTable,
  summary: StockSummary,
  origin: CellPosition,
): Sheet {
  const { points, kind, measure, unit, target, leftOut } = summary;
  const hasCost = summary.stocked.every(({ stock }) => stock.holdingCost > 0);
  const measures = hasCost && measure !== 'cost' ? ([measure, 'cost'] as const) : [measure];
  const header = [INPUT[kind].label, ...measures.map((each) => measureName(each, unit))];
  const report = new Report(
    name,
    TRADE_OFF,
    snapshot(subjectOf(table)),
    origin,
    header.map(() => WIDTH),
  );
  report.text(answerSentence(summary), 'strong');
  report.text(basisSentence(summary));
  report.text(testSentence(summary));
  if (leftOut.length > 0) report.text(`Left out: ${someNames(leftOut.map(nameOf))}.`, 'problem');
  if ([summary.plant, ...summary.plant.items].some(({ doubts }) => doubts.length > 0)) {
    report.text(`Some of the data is in doubt. See the amber rows of ${REORDER_LIST}.`, 'problem');
  }

  report.section('Safety stock, with one target for all items');
  const body = report.table(
    header,
    points.map((point) => [point.target, ...measures.map((each) => point[each])]),
    [
      shareFormat(points.map((point) => point.target)),
      ...measures.map((each) =>
        points.some((point) => point[each] >= 1000) ? WHOLE : formatFor(points.map((point) => point[each])),
      ),
    ],
  );
  const own = points.findIndex((point) => point.target === target);
  if (own >= 0) report.sheet.style(rowOf(body, own), 'marked');
  report.chart(tradeOffChart(summary), { x: columnOf(body, 0), values: [columnOf(body, 1)] });
  return report.sheet;
}
