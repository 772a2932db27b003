import { badArgument, notFound } from '../batch';
import { settable } from './formats';

const KINDS = { XYScatterLinesNoMarkers: 'lines', BarClustered: 'bars', ColumnClustered: 'columns' };

/** Settings that the drawing has no use for. */
const ignored = (...names) => Object.fromEntries(names.map((name) => [name, () => undefined]));

class Series {
  readonly Format = {
    Line: settable({ ...ignored('Color'), Weight: (weight) => (this.weight = weight) }),
    Fill: { SetSolidColor: () => undefined },
  };
  GapWidth = 0;
  Overlap = 0;
  readonly isTracked = true;

  constructor(
    private readonly chart,
    readonly Name,
  ) {}

  SetValues(range) {
    this.values = range;
  }

  SetXAxisValues(range) {
    this.x = range;
  }

  Delete() {
    this.chart.series = this.chart.series.filter((other) => other !== this);
  }
}

const axis = () =>
  Object.seal({
    Title: { Text: '' },
    NumberFormat: 'General',
    MajorUnit: 0,
    ReversePlotOrder: false,
    TickLabelPosition: '',
  });

class Chart {
  readonly Id = crypto.randomUUID();
  Name = '';
  readonly Title = { Text: '' };
  readonly Legend = { Visible: true, Position: '' };
  readonly Axes = { CategoryAxis: axis(), ValueAxis: axis() };
  /** As Excel does, it starts with a series that it guessed from its range. */
  series = [new Series(this, 'Series1')];

  constructor(
    readonly worksheet,
    private readonly kind,
  ) {}

  get Series() {
    return {
      items: () => this.series,
      GetItemAt: (index) => this.series[index],
      Add: (name) => this.series[this.series.push(new Series(this, name)) - 1],
    };
  }

  SetPosition(from, to) {
    this.place = this.worksheet.GetRange(`${from}:${to}`);
  }

  Delete() {
    const image = this.imageId && this.worksheet.sheet.getImageById(this.imageId);
    if (image) this.worksheet.sheet.deleteImages([image]);
    this.worksheet.host.charts = this.worksheet.host.charts.filter((other) => other !== this);
  }

  /** What it shows, as the cells stand now. Undefined until it has its series. */
  data() {
    const { CategoryAxis: xAxis, ValueAxis: yAxis } = this.Axes;
    if (!this.series[0]?.x) return undefined;
    // Excel plots text as 0.
    const point = (value) =>
      typeof value === 'number' ? value : value === '' || value.startsWith('#') ? null : 0;
    return {
      kind: this.kind,
      title: this.Title.Text,
      xTitle: xAxis.Title.Text,
      yTitle: yAxis.Title.Text,
      xFormat: xAxis.NumberFormat,
      yFormat: yAxis.NumberFormat,
      x: this.series[0].x.Values.flat(),
      series: this.series.map(({ Name, values, weight }) => ({
        name: Name,
        values: values.Values.flat().map(point),
        emphasised: weight > 3,
      })),
    };
  }
}

export class Charts {
  constructor(private readonly worksheet) {}

  items() {
    return this.worksheet.host.charts.filter(({ worksheet }) => worksheet.Id === this.worksheet.Id);
  }

  Add(type) {
    this.worksheet.checkUnprotected();
    if (!KINDS[type]) throw badArgument();
    const chart = new Chart(this.worksheet, KINDS[type]);
    this.worksheet.host.charts.push(chart);
    return chart;
  }

  GetItemOrNullObject(key) {
    return this.items().find(({ Id, Name }) => key === Id || key === Name) ?? null;
  }

  GetItem(key) {
    const chart = this.GetItemOrNullObject(key);
    if (!chart) throw notFound();
    return chart;
  }
}
