/** What holds for every reorder point, from a deviation or from a history. */
import fc from 'fast-check';
import { LOT } from '../../support/excel-runtime';
import { recordsOf } from '../../support/line/seeded';
import { weeklyTable } from '../../support/reorder/histories';

const between = (min, max) =>
  fc
    .integer({ min: 1000 * Math.log10(min), max: 1000 * Math.log10(max) })
    .map((power) => 10 ** (power / 1000));
const maybe = (values) => fc.option(values, { freq: 2 });
const sales = fc
  .array(fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 200 })), { minLength: 8, maxLength: 60 })
  .map((quantities) => [50, ...quantities]);
const stocks = fc.record({
  history: maybe(sales),
  deviation: between(0.01, 1000),
  lot: between(0.1, 100_000),
  lead: between(0.1, 1000),
  leadDeviation: maybe(between(0.1, 100)),
  review: maybe(between(0.1, 100)),
  rate: maybe(between(1000, 100_000)),
  scrap: maybe(between(0.001, 0.1)),
  kind: fc.constantFrom('Fill rate', 'Service level'),
});
const TARGETS = [0.5, 0.9, 0.99, 0.9999];

/** A row for each target. All quantities are multiplied by `size`. */
async function rowsOf({ history, deviation, lot, lead, leadDeviation, review, rate, scrap, kind }, size = 1) {
  const block = Object.entries({
    'Demand per week': !history && 100 * size,
    'Demand deviation per week': !history && deviation * size,
    'Fixed lot size': lot * size,
    'Lead time (days)': lead,
    'Lead time deviation (days)': leadDeviation,
    'Review days': review,
    'Production rate per week': rate * size,
    'Defect max': scrap,
    'Scrap share': 1,
  }).filter(([, value]) => value);
  const past = history ? ['Demand history', weeklyTable({ A: history.map((sold) => sold * size) })] : [];
  return recordsOf(
    await LOT.REORDER(
      block,
      kind,
      TARGETS.map((target) => [target]),
      ...past,
    ),
  );
}

const OPTIONS = { seed: 30, numRuns: 300 };

test('a higher target never takes less stock, and a fill rate is met exactly', () =>
  fc.assert(
    fc.asyncProperty(stocks, async (stock) => {
      const rows = await rowsOf(stock);
      const points = rows.map((row) => row['Reorder point']);
      points.slice(1).forEach((point, at) => expect(point).toBeGreaterThan(points[at] - 1e-4));
      if (stock.kind === 'Fill rate')
        rows.forEach((row, at) => expect(row['Fill rate']).toBeCloseTo(TARGETS[at], 6));
      for (const tested of rows.map((row) => row['Tested fill rate'] || 0))
        expect(Math.abs(tested - 0.5)).toBeLessThanOrEqual(0.5);
    }),
    OPTIONS,
  ));

test('the unit in which an item is counted changes nothing', () =>
  fc.assert(
    fc.asyncProperty(stocks, async (stock) => {
      const [rows, inGrams] = [await rowsOf(stock), await rowsOf(stock, 1024)];
      rows.forEach((row, at) =>
        expect(inGrams[at]['Safety stock'] / 1024).toBeCloseTo(row['Safety stock'], 3),
      );
    }),
    OPTIONS,
  ));
