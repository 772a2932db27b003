import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import type { ChartData } from '../../base/chart-data';
import { axisFormat, PERCENT } from '../../base/format';
import { MIXED_UNITS, showTarget } from './sentences';
import type { StockSummary, Totals } from './summary';

export function measureName(measure: keyof Totals, unit: string | undefined): string {
  return { value: 'Value', units: `Quantity (${unit ?? MIXED_UNITS})`, cost: 'Cost per year' }[measure];
}

/** The safety stock of the whole plant, if every item had the same target. */
export function tradeOffChart({ kind, target, measure, unit, points }: StockSummary): ChartData {
  const values = points.map((point) => point[measure]);
  const name = measureName(measure, unit);
  return {
    kind: 'lines',
    title: 'Safety stock by target',
    xTitle: INPUT[kind].label,
    yTitle: name,
    xFormat: PERCENT,
    yFormat: axisFormat(values),
    x: points.map((point) => point.target),
    series: [{ name, values }],
    marks: target ? [{ name: `Your target, ${showTarget(target)}`, x: target }] : undefined,
  };
}
