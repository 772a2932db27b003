/** Draws a chart as SVG. It is loaded only when a chart is first shown, since the library is large. */
import * as Plot from '@observablehq/plot';
import { type ChartData, colourOf } from '../base/chart-data';
import { dateTicks, showDayAndMonth } from '../base/days';
import { DATE, showTick } from '../base/format';

const LONGEST_NAME = 22;

const shorten = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;

const MARK_ROW = 11;

/** A dashed line for each mark. Their names stand over the chart, each in a row of its own so that none can overlap. */
function markLines({ marks = [], x }: ChartData): Plot.Markish[] {
  const middle = (Number(x[0]) + Number(x.at(-1))) / 2;
  return marks
    .toSorted((a, b) => Math.abs(b.x - middle) - Math.abs(a.x - middle))
    .flatMap((mark, at, { length }) => {
      const [rise, isLeft] = [MARK_ROW * (length - at), mark.x <= middle];
      return [
        Plot.ruleX([mark.x], { strokeDasharray: '3 3', strokeOpacity: 0.7, insetTop: -rise }),
        Plot.text([mark.name], {
          x: () => mark.x,
          frameAnchor: 'top',
          textAnchor: isLeft ? 'start' : 'end',
          dx: isLeft ? 3 : -3,
          dy: -rise,
        }),
      ];
    });
}

/** A `height` is used as given. Without one, the chart is as tall as it needs. */
export function drawChart(data: ChartData, width: number, height?: number): SVGSVGElement {
  const { kind, x, series, xTitle, yTitle } = data;
  const indexes = [...x.keys()];
  const name = (at: number): string => shorten(String(x[at]));
  // An axis from 0 to 0 has no direction, and would give each bar its whole length.
  const isAllZero = series.every(({ values }) => !values.some(Boolean));
  const valueAxis = {
    ...(isAllZero && { domain: [0, 1] }),
    label: yTitle,
    grid: true,
    ticks: kind === 'bars' ? 3 : 5,
    tickFormat: (value: number) => showTick(value, data.yFormat),
  };
  const layout = {
    width,
    height: height ?? 200,
    marginLeft: 46,
    marginBottom: 34,
    marginRight: 16,
    style: { background: 'transparent' },
  };
  const points =
    (values: readonly (number | null)[]): ((at: number) => number) =>
    (at) =>
      values[at] ?? NaN;
  const place = (at: number): number => at;
  const isDated = data.xFormat === DATE;

  const options: Record<ChartData['kind'], () => Plot.PlotOptions> = {
    lines: () => ({
      ...(data.marks && { height: height ?? 240, marginTop: 18 + MARK_ROW * data.marks.length }),
      x: isDated
        ? { label: null, ticks: dateTicks(Number(x[0]), Number(x.at(-1)), 5), tickFormat: showDayAndMonth }
        : { label: xTitle, ticks: 5, tickFormat: (value: number) => showTick(value, data.xFormat) },
      y: valueAxis,
      marks: [
        isDated ? Plot.ruleY([0]) : null,
        ...markLines(data),
        ...series.map(({ values, emphasised }, at) =>
          Plot.line(indexes, {
            x: (point: number) => x[point],
            y: points(values),
            stroke: colourOf(data, at),
            strokeWidth: emphasised ? 8 : 2,
            strokeOpacity: emphasised ? 0.4 : 1,
          }),
        ),
      ],
    }),
    bars: () => ({
      height: height ?? 44 + 20 * x.length,
      marginTop: 4,
      marginLeft: 16 + 5.2 * Math.max(...indexes.map((at) => name(at).length)),
      // The axis runs on to a round number, or 0 could be its only tick.
      x: { ...valueAxis, nice: true },
      y: { type: 'band', label: null, tickSize: 0, tickFormat: name },
      marks: [
        ...series.map(({ values }, at) =>
          Plot.barX(indexes, { y: place, x1: 0, x2: points(values), fill: colourOf(data, at) }),
        ),
        Plot.ruleX([0]),
      ],
    }),
    columns: () => ({
      x: {
        type: 'band',
        label: xTitle,
        ticks: indexes.filter((at) => at % Math.ceil(x.length / 4) === 0),
        tickFormat: name,
      },
      y: valueAxis,
      marks: series.map(({ values }, at) => {
        // Several series share each band side by side.
        const slot =
          (0.9 * (width - layout.marginLeft - layout.marginRight)) / (x.length + 0.1) / series.length;
        return Plot.barY(indexes, {
          x: place,
          y: points(values),
          fill: colourOf(data, at),
          insetLeft: at * slot,
          insetRight: (series.length - 1 - at) * slot,
        });
      }),
    }),
  };
  return Plot.plot({ ...layout, ...options[kind]() }) as SVGSVGElement;
}
