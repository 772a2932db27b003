/** Reorder points from a standard deviation: the textbook's cases, a simulation, and the units of each input. */
import { LOT } from '../../support/excel-runtime';
import { expectClose, expectError } from '../../support/expectations';
import { recordsOf } from '../../support/line/seeded';
import { blockOf, simulate } from '../../support/reorder/simulation';

const first = async (...args) => recordsOf(await LOT.REORDER(...args))[0];
const WEEKLY = Object.entries({
  'Demand per week': 2500,
  'Demand deviation per week': 500,
  'Lead time (weeks)': 2,
  'Fixed lot size': 10_000,
});
/** P(Z ≤ 1.6448536) is 95%, and the demand over two weeks has a deviation of 500√2. */
const AT_95 = 1.6448536 * 500 * Math.SQRT2;

describe('the cases of Chopra and Meindl', () => {
  test('a lead time that varies', async () => {
    const block = Object.entries({
      'Demand per day': 2500,
      'Demand deviation per day': 500,
      'Lead time (days)': 7,
      'Lead time deviation (days)': 7,
      'Setup cost': 100,
      'Holding cost': 3,
    });
    const row = await first(block, 'Service level', 0.9);
    expect(row['Safety stock']).toBeCloseTo(22_491, 0);
    expect(row['Reorder point']).toBeCloseTo(39_991, 0);
    expectClose(row['Safety cost'], 3 * 22_491, 1e-4);
    expectClose(row['Lot size'], Math.sqrt((2 * 100 * 2500 * 365) / 3));
  });

  test('a service level, and the fill rate that goes with it', async () => {
    const row = await first(WEEKLY, 'Service level', 0.92135);
    expect(row['Safety stock']).toBeCloseTo(1000, 1);
    expect(row['Fill rate']).toBeCloseTo(0.9975, 4);
  });

  test('a fill rate', async () => {
    const cells = await LOT.REORDER(WEEKLY, 'Fill rate', 0.975);
    expect(cells[0].join()).toBe(
      'Item,Lot size,Safety stock,Reorder point,Fill rate,Safety cost,Tested fill rate,Notes',
    );
    expect(cells[1].map((cell) => (typeof cell === 'number' ? Math.round(cell) : cell))).toEqual([
      1,
      10_000,
      67,
      5067,
      1,
      '',
      '',
      '',
    ]);
  });
});

describe('a simulation reaches each target', () => {
  const BASE = { demand: 100, deviation: 40, lead: 10, lot: 1500 };
  test.each([
    ['a lot that arrives at once', {}],
    ['a finite rate', { rate: 200 }],
    ['a line that is 77% full', { rate: 130 }],
    ['a weekly look', { review: 7 }],
    ['a weekly look, and lots of two days', { review: 7, lot: 200 }],
    ['a weekly look and a finite rate', { review: 7, lot: 700, rate: 200 }],
    ['a lead time that varies', { leadDeviation: 2, lot: 3000 }],
    ['random yields, with several lots under way', { scrap: [0, 0.4], lot: 500 }],
    ['random yields, with one lot just finishing', { scrap: [0, 0.4], lot: 1250, deviation: 10 }],
    ['random yields and a finite rate', { scrap: [0, 0.3], lot: 600, rate: 300 }],
    ['random yields, a finite rate and a weekly look', { scrap: [0, 0.3], lot: 1000, rate: 300, review: 7 }],
  ])('with %s', async (_, changed) => {
    const stock = { ...BASE, ...changed };
    for (const [label, key, target] of [
      ['Fill rate', 'fillRate', 0.97],
      ['Service level', 'serviceLevel', 0.9],
    ]) {
      const row = await first(blockOf(stock), label, target);
      const found = simulate({ ...stock, reorderPoint: row['Reorder point'], days: 40_000, step: 0.25 });
      const { mean, error } = found[key];
      expect(mean).toBeGreaterThan(target - 3 * error);
      // Nor does it hold much more than it must: at least 70% of the shortage that the target allows does occur.
      expect(mean).toBeLessThan(target + 0.3 * (1 - target) + 3 * error);
      const left = found.safetyStock;
      expect(Math.abs(left.mean - row['Safety stock'])).toBeLessThan(3 * left.error + 15);
    }
  });

  test('which the plain formula misses, with a finite rate or with random yields', async () => {
    for (const changed of [{ rate: 160 }, { scrap: [0, 0.4], lot: 500, deviation: 10 }]) {
      const stock = { ...BASE, ...changed };
      const plain = { ...stock, rate: undefined, scrap: stock.scrap && [0.2, 0.2] };
      const reorderPoint = (await first(blockOf(plain), 'Fill rate', 0.97))['Reorder point'];
      expect(simulate({ ...stock, reorderPoint, days: 40_000, step: 0.25 }).fillRate.mean).toBeLessThan(0.95);
    }
  });
});

describe('targets', () => {
  test('of two, the one that takes more stock holds', async () => {
    expectClose((await first(WEEKLY, 'Fill rate', 0.975, 'Service level', 0.95))['Safety stock'], AT_95);
    expect((await first(WEEKLY, 'Fill rate', 0.975, 'Service level', 0.5))['Safety stock']).toBeCloseTo(
      67,
      0,
    );
  });

  test('a negative safety stock costs nothing', async () => {
    const row = await first(WEEKLY, 'Service level', 0.05, 'Holding cost', 2);
    expectClose(row['Safety stock'], -AT_95);
    expect(row['Safety cost']).toBe(0);
    expect(row.Notes).toContain('Its target is only 5%');
  });

  test('a column of them gives a row for each', async () => {
    const rows = recordsOf(await LOT.REORDER(WEEKLY, 'Service level', [[0.5], [0.95]]));
    expect(rows.map((row) => Math.round(row['Reorder point']))).toEqual([5000, 6163]);
  });

  test('without chance, a fill rate of 95% lets a twentieth of each lot wait', async () => {
    const row = await first(WEEKLY, 'Fill rate', 0.95, 'Demand deviation per week', 0);
    expectClose(row['Safety stock'], -500);
    expect(row.Notes).toContain('never to vary');
  });
});

describe('units', () => {
  test.each([
    ['Service level', 95],
    ['Service level', '95%'],
    ['Lead time (months)', 24 / 52],
    ['Lead time (days)', (2 * 365) / 52],
    ['Lead time (hours)', (48 * 365) / 52],
    ['Lead time', '2 weeks'],
    ['Lead time (working days)', 10, 'Days per year', 260],
    ['Lead time (working days)', 10, 'Working week', 5],
    ['Lead time (working weeks)', 2, 'Working week', 5, 'Days per year', 365],
    ['Lead time (working days)', 10, 'Working week', 5, 'Days per year', 365],
    ['Lead time (Arbeitstage)', 10, 'Days per year', 260],
    ['Lead time (business days)', 10, 'Days per year', 260],
    ['Lead time (days)', (2 * 365) / 52, 'Days per year', 260],
    ['Demand deviation per year', 500 * Math.sqrt(52)],
    ['Demand deviation per day', 500 / Math.sqrt(5), 'Days per year', 260],
    ['Demand deviation (t per week)', 0.5, 'Demand (kg per week)', 2500],
  ])('%s as %s', async (...changes) => {
    const target = changes[0] === 'Service level' ? [] : ['Service level', 0.95];
    expectClose((await first(WEEKLY, ...target, ...changes))['Safety stock'], AT_95);
  });
});

test('a Working week sets the days of a daily demand, whatever the unit of the lead time', async () => {
  const items = [
    ['Item', 'Demand per day', 'Demand deviation per day', 'Fixed lot size', 'Lead time'],
    ['Lid', 100, 35, 1500, '2 weeks'],
    ['Tub', 100, 35, 1500, '10 working days'],
  ];
  const rows = recordsOf(await LOT.REORDER(items, 'Service level', 0.95, 'Working week', 5));
  for (const row of rows) expectClose(row['Reorder point'], 1000 + 1.6448536 * 35 * Math.sqrt(10), 1e-6);
  expect(rows[0].Notes).toContain('on the days of the Working week');
  expectError(
    (await first(items, 'Service level', 0.95, 'Working week', 4))['Reorder point'],
    '#VALUE!',
    'Working week',
  );
});

test('working days get a note if nothing says how many a year has', async () => {
  const row = await first(WEEKLY, 'Service level', 0.95, 'Lead time (working days)', 10);
  expect(row.Notes).toContain('Give Days per year');
});

test('CHECK asks for no costs where the lot is pinned', async () => {
  const findings = await LOT.CHECK(WEEKLY, 'Fill rate', 0.95);
  expect(findings.filter(([kind]) => kind === 'Problem' || kind === 'Summary')).toEqual([
    ['Summary', 'Reorder points', 'Reorder points can use every row.'],
  ]);
});

describe('a table', () => {
  const table = (...rows) => [
    [
      'SKU',
      'Weekly demand',
      'Setup cost',
      'Holding cost',
      'Lead time (wks)',
      'Service level %',
      'Weekly demand std dev',
    ],
    ['A', 2500, 100, 2, 2, 95, 500],
    ...rows,
  ];

  test.each([
    [['B', 2500, 100, 2, null, 95, 500], '"Lead time (wks)" is blank'],
    [['B', 2500, 100, 2, -1, 95, 500], '"Lead time (wks)" is -1 weeks, but it cannot be negative'],
    [['B', 2500, 100, 2, 2, null, 500], 'no target. Enter "Service level %"'],
    [['B', 2500, 100, 2, 2, 100, 500], '"Service level %" is 100, but no stock is enough for that'],
    [['B', 2500, 100, 2, 2, 95, null], '"Weekly demand std dev" is blank'],
    [['B', 2500, 100, 2, 2, 95, 'high'], 'is "high", which is not a number'],
  ])('one wrong cell costs one row, which keeps its lot: %j', async (row, message) => {
    const [a, b] = recordsOf(await LOT.REORDER(table(row)));
    expectClose(a['Safety stock'], AT_95);
    expectError(b['Reorder point'], '#VALUE!', message);
    expect(b.Notes).toContain(message);
    expectClose(b['Lot size'], Math.sqrt(100 * 2500 * 52));
  });

  test('an item without demand has an empty row, and a total none', async () => {
    const cells = await LOT.REORDER(
      table(['B', 0, 100, 2, 2, 95, 500], ['Total', 2500, null, null, null, null, null]),
    );
    expect(cells.slice(2)).toEqual([['B', '', '', '', '', '', '', 'No demand, so no reorder point.']]);
  });

  test.each([
    [4, 'Lead time', 'Lead time (days)'],
    [6, 'Demand deviation', 'Demand deviation per week'],
  ])('a heading without its unit gets the change that mends it: %s', async (column, heading, name) => {
    const cells = table();
    cells[0][column] = heading;
    const row = await first(cells);
    expectError(row['Safety stock'], '#VALUE!', heading);
    expect(row.Notes).toContain(`"${name}", "[${heading}]"`);
    expect((await first(cells, name, `[${heading}]`))['Safety stock']).toBeGreaterThan(0);
  });

  test.each([
    [4, 'Lead time is missing'],
    [5, 'needs a target'],
    [6, 'how much demand varies'],
    [2, 'Setup cost is missing'],
  ])('a missing column is an error of the whole call: %s', async (column, message) => {
    const [[error]] = await LOT.REORDER(table().map((row) => row.toSpliced(column, 1)));
    expectError(error, '#VALUE!', message);
  });

  test('an "Actual fill rate" is no target', async () => {
    const cells = table().map((row, at) => [...row, at ? 0.9999 : 'Actual fill rate']);
    expectClose((await first(cells))['Safety stock'], AT_95);
  });

  test('the released functions give the same lot, whatever these columns hold', async () => {
    const cells = table(['B', 2500, 100, 2, 'soon', 700, -4]);
    for (const [lot] of await LOT.OPTQ(cells, 'Fill rate', 7)) expectClose(lot, Math.sqrt(100 * 2500 * 52));
  });

  test('changes for one item, and price breaks, count', async () => {
    const breaks = [
      ['Item', 'From quantity', 'Unit cost'],
      ['B', 20_000, 5],
    ];
    const changes = ['Unit cost', 10, 'Price breaks', breaks, 'Service level @ A', 0.5];
    const [a, b] = recordsOf(await LOT.REORDER(table(['B', 2500, 100, 2, 2, 95, 500]), ...changes));
    expect(a['Safety stock']).toBeCloseTo(0, 4);
    expect(b['Lot size']).toBe(20_000);
  });

  test('CHECK lists the rows that have no reorder point', async () => {
    const findings = await LOT.CHECK(table(['B', 2500, 100, 2, null, 95, 500]));
    expect(findings).toContainEqual(['Summary', 'Reorder points', 'Reorder points leave out 1 of 2 items.']);
    expect(findings.join()).toContain('multiplied by the root of 52');
  });

  test('a safety stock that outlasts the shelf life gets a note', async () => {
    const row = await first(WEEKLY, 'Service level', 0.95, 'Shelf life days', 30);
    expect(row.Notes).toContain('a lot lasts 32 days');
  });
});
