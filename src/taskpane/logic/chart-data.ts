/** What each chart shows. The pane draws it, and a sheet turns it into a native chart. */
import { breakdown, FIXED_PARTS } from '../../core/analysis/breakdown';
import { lotsWithin } from '../../core/analysis/lot-range';
import type { Result } from '../../core/analysis/results';
import { defectSampler } from '../../core/analysis/sampler';
import type { Outcome } from '../../core/analysis/solver';
import { STOCK_HEADER, stockCorners } from '../../core/analysis/stock';
import type { Bar } from '../../core/analysis/tornado';
import { moved, numberFrom, planWith } from '../../core/analysis/what-if';
import type { Scenario } from '../../core/inputs/scenario';
import type { Cycle } from '../../core/model/cycle';
import type { Defects } from '../../core/model/defects';
import type { Plan } from '../../core/model/plan';
import { plural } from '../../core/words';
import { CHANGE, formatFor, MONEY, PERCENT, SHARE, show, showShort, WHOLE } from './format';
import { NEAR_BEST } from './sentences';

interface Series {
  readonly name: string;
  /** Null leaves a gap. */
  readonly values: readonly (number | null)[];
  /** Drawn as a wide band over the others. */
  readonly emphasised?: boolean;
}

/** `lines` have numbers along x. `bars` lie on their side and `columns` stand; both have names along x. */
export interface ChartData {
  readonly kind: 'lines' | 'bars' | 'columns';
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly xFormat: string;
  readonly yFormat: string;
  readonly x: readonly (number | string)[];
  readonly series: readonly Series[];
}

/** They stay apart with the common kinds of colour blindness, and on light and dark backgrounds. */
const SERIES_COLOURS = ['#1b8a6b', '#d9822b', '#3b7dd8', '#b455a0', '#8a8f98', '#c9463d', '#a39321'];

/** With more, the stock curves are a blur. */
const MOST_SHIPMENTS = 1000;
const MOST_BARS = 10;
const MOST_SPIDER_LEGS = 5;
const BINS = 20;
const SHAPE_DRAWS = 100_000;

export const orGap = (value: unknown): number | null => (typeof value === 'number' ? value : null);

/** A band takes the colour of the first series, which it marks. */
export function colourOf({ series }: ChartData, index: number): string {
  return SERIES_COLOURS[series[index].emphasised ? 0 : index % SERIES_COLOURS.length];
}

function breakdownChart(plan: Plan): ChartData {
  const parts = breakdown(plan)
    .slice(0, -1)
    .filter(([name]) => !FIXED_PARTS.includes(name));
  const values = parts.map(([, perYear]) => perYear);
  return {
    kind: 'bars',
    title: 'The costs that the plan controls',
    xTitle: 'Part',
    yTitle: 'Cost per year',
    xFormat: 'General',
    yFormat: formatFor(values),
    x: parts.map(([name]) => name),
    series: [{ name: 'Cost per year', values }],
  };
}

function costChart(plan: Plan): ChartData {
  const { curve, lotSize, installments } = plan;
  const [low, high] = lotsWithin(plan, NEAR_BEST);
  const steps = Array.from({ length: 31 }, (_, at) => lotSize * (0.55 + at * 0.035));
  const x = [...new Set([...steps, low, lotSize, high])]
    .filter((lot) => lot >= steps[0] && lot <= steps[30])
    .sort((a, b) => a - b);
  const lines = [installments, installments - 1, installments + 1]
    .filter((n) => n > 0)
    .map((n) => ({ name: plural(n, 'installment'), values: x.map((lot) => curve.cost(lot, n)) }));
  const near = x.map((lot) => (lot >= low && lot <= high ? curve.cost(lot, installments) : null));
  return {
    kind: 'lines',
    title: 'Cost against lot size',
    xTitle: 'Lot size',
    yTitle: 'Cost per year',
    xFormat: formatFor(x),
    yFormat: formatFor([plan.cost]),
    x,
    series: [...lines, { name: 'Within 1%', values: near, emphasised: true }],
  };
}

function stockChart(cycle: Cycle): ChartData {
  const corners = stockCorners(cycle);
  const x = corners.map(([day]) => day);
  return {
    kind: 'lines',
    title: 'Stock over one cycle',
    xTitle: 'Day',
    yTitle: 'Units',
    xFormat: formatFor(x),
    yFormat: formatFor([cycle.lotSize]),
    x,
    series: STOCK_HEADER.slice(1).map((name, at) => ({
      name,
      values: corners.map((corner) => corner[at + 1]),
    })),
  };
}

export function planCharts({ plan, cycle }: Outcome): ChartData[] {
  const stock = plan.shipments <= MOST_SHIPMENTS ? [stockChart(cycle)] : [];
  return [costChart(plan), ...stock, breakdownChart(plan)];
}

export function tornadoChart(bars: readonly Bar[], result: Result, base: number, swing: number): ChartData {
  const widest = bars.slice(0, MOST_BARS);
  const side = (name: string, pick: (bar: Bar) => unknown): Series => ({
    name: `Input ${name} by ${show(swing, '0%')}`,
    values: widest.map((bar) => orGap(pick(bar))).map((value) => (value === null ? null : value - base)),
  });
  const series = [side('down', (bar) => bar.atLow), side('up', (bar) => bar.atHigh)];
  return {
    kind: 'bars',
    title: `What moves ${result.label.toLowerCase()} most`,
    xTitle: 'Input',
    yTitle: `Change from ${show(base)}`,
    xFormat: 'General',
    yFormat: formatFor(series.flatMap(({ values }) => values)),
    x: widest.map((bar) => bar.input.label),
    series,
  };
}

export function spiderChart(
  scenario: Scenario,
  bars: readonly Bar[],
  result: Result,
  swing: number,
): ChartData {
  const x = Array.from({ length: 9 }, (_, at) => (swing * (at - 4)) / 4);
  const series = bars.slice(0, MOST_SPIDER_LEGS).map(({ input }) => ({
    name: input.label,
    values: x.map((share) =>
      orGap(numberFrom(result, planWith(scenario, input, moved(scenario, input, share)))),
    ),
  }));
  const yFormat = formatFor(series.flatMap(({ values }) => values));
  const title = `${result.label} as each input changes`;
  return {
    kind: 'lines',
    title,
    xTitle: 'Change in the input',
    yTitle: result.label,
    xFormat: swing < 0.04 ? PERCENT : CHANGE,
    yFormat,
    x,
    series,
  };
}

function histogram(
  values: ArrayLike<number> & Iterable<number>,
  label: (middle: number, width: number) => string,
): Pick<ChartData, 'x' | 'series'> {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const isFlat = most - least <= 1e-9 * Math.abs(most);
  const bins = isFlat ? 1 : Math.min(BINS, Math.max(5, Math.ceil(Math.sqrt(values.length))));
  const width = (most - least) / bins;
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) counts[isFlat ? 0 : Math.min(bins - 1, Math.floor((value - least) / width))]++;
  return {
    x: counts.map((_, bin) => label(least + (bin + 0.5) * width, width)),
    series: [{ name: 'Share', values: counts.map((count) => count / values.length) }],
  };
}

export function costHistogram(yearlyCosts: Float64Array): ChartData {
  const bins = histogram(yearlyCosts, (middle, width) =>
    width > middle / 500 ? showShort(middle, formatFor([middle])) : show(middle, width < 2 ? MONEY : WHOLE),
  );
  return {
    kind: 'columns',
    title: 'Yearly cost of a cycle',
    xTitle: 'Cost per year',
    yTitle: 'Share of cycles',
    xFormat: 'General',
    yFormat: '0%',
    ...bins,
  };
}

export function defectShape(defects: Defects): ChartData {
  const isHistory = defects.distribution === 'history';
  const rates = isHistory
    ? defects.history
    : Float64Array.from({ length: SHAPE_DRAWS }, defectSampler(defects, 1));
  const bins = histogram(rates, (middle, width) => show(middle, width < 0.002 ? SHARE : PERCENT));
  const title = isHistory
    ? `Defect rate of ${plural(rates.length, 'past lot')}`
    : `Defect rate: ${defects.distribution}`;
  return {
    kind: 'columns',
    title,
    xTitle: 'Defect rate',
    yTitle: 'Share of lots',
    xFormat: 'General',
    yFormat: '0%',
    ...bins,
  };
}
