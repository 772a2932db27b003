/** Reorder points from past demand: its layouts, its faults, and the trial on it. */
import { randomLcg } from 'd3-random';
import { LOT } from '../../support/excel-runtime';
import { expectClose, expectError } from '../../support/expectations';
import { recordsOf } from '../../support/line/seeded';
import { mean, plainStretches, sum, trial, weeklyTable } from '../../support/reorder/histories';

const MONDAY = 45_663;
const SETTINGS = ['Fill rate', 0.95, 'Lead time (weeks)', 2, 'Fixed lot size', 300];
const series = (count, of) => Array.from({ length: count }, (_, week) => Math.round(of(week)));
const random = randomLcg(0.7);
const SALES = series(60, () => (random() < 0.15 ? 300 : 30 + 60 * random()));
const FLAT = series(30, () => 100);
/** At 100 a week the stock lacks (300 − r)²/2 a cycle of 300 × 100, which is 5% at this r. */
const FLAT_POINT = 300 - Math.sqrt(0.05 * 2 * 300 * 100);

const rowsFor = async (names, history, ...changes) =>
  recordsOf(
    await LOT.REORDER(
      [['Item'], ...names.map((name) => [name])],
      ...SETTINGS,
      'Demand history',
      history,
      ...changes,
    ),
  );
const first = async (history, ...changes) => (await rowsFor(['A'], history, ...changes))[0];
const ofSales = (quantities, ...changes) => first(weeklyTable({ A: quantities }), ...changes);
const errorFor = async (history) =>
  (await LOT.REORDER([['Item'], ['A']], ...SETTINGS, 'Demand history', history))[0][0];

describe('the method', () => {
  test('level sales give the reorder point that can be worked out by hand', async () => {
    const row = await ofSales(FLAT);
    expectClose(row['Reorder point'], FLAT_POINT);
    // Two weeks pass before the run, and half a week on average before the look.
    expectClose(row['Safety stock'], FLAT_POINT - 250);
  });

  test('the history gives the Demand, and so the lot', async () => {
    const block = [
      ['Setup cost', 100],
      ['Holding cost', 2],
      ['Fill rate', 0.95],
      ['Lead time (days)', 14],
    ];
    const [, [, lot]] = await LOT.REORDER(block, 'Demand history', weeklyTable({ A: FLAT }));
    expectClose(lot, Math.sqrt(100 * 5200));
  });

  test('lumpy sales take a little more than plain stretches do, and far more than level ones', async () => {
    const point = (await ofSales(SALES))['Reorder point'];
    const plain = plainStretches(SALES, 300, 2, 0.95);
    expect(point).toBeGreaterThan(plain);
    expect(point).toBeLessThan(1.1 * plain);
  });

  test('the tested fill rate is that of the first half’s reorder point on the second half', async () => {
    const point = (await ofSales(SALES.slice(0, 30)))['Reorder point'];
    // The stock may start anywhere from the reorder point to a lot above it.
    const runs = series(600, (at) => at).map((at) => trial(SALES.slice(30), point, 300, 2, (at + 0.5) / 600));
    expectClose((await ofSales(SALES))['Tested fill rate'], mean(runs.map((run) => run.fillRate)), 1e-4);
  });

  test('a finite rate takes more stock, and the trial allows for it', async () => {
    const [atOnce, slow] = [
      await ofSales(FLAT),
      await ofSales(
        series(200, () => 100),
        'Production rate per week',
        200,
      ),
    ];
    expect(slow['Reorder point']).toBeGreaterThan(atOnce['Reorder point'] + 10);
    expect(Math.abs(slow['Tested fill rate'] - 0.95)).toBeLessThan(0.02);
  });

  test('over many lumpy items, the next two years come near the target', async () => {
    const all = series(60, () => 0).map(() =>
      series(208, () => (random() < 0.4 ? 0 : 100 * -Math.log(random()))),
    );
    const past = Object.fromEntries(all.map((sales, at) => [`S${at}`, sales.slice(0, 104)]));
    const rows = await rowsFor(Object.keys(past), weeklyTable(past));
    const reached = mean(
      rows.map((row, at) => trial(all[at].slice(104), row['Reorder point'], 300, 2).fillRate),
    );
    expect(Math.abs(reached - 0.95)).toBeLessThan(0.015);
  });

  test('a steady rise is followed, where plain stretches lag behind', async () => {
    const sales = series(56, (week) => 50 + 4 * week + 20 * random());
    const [past, next] = [sales.slice(0, 48), sales.slice(48)];
    const row = await ofSales(past, 'Fill rate @ A', 0.98);
    const reached = (point) => trial(next, point, 300, 2).fillRate;
    expect(reached(row['Reorder point'])).toBeGreaterThan(reached(plainStretches(past, 300, 2, 0.98)) + 0.05);
    expect(row.Notes).toMatch(/demand is taken to be \d+% above/);
  });

  test('a clear fall is followed in part, and a season is taken for neither', async () => {
    const fallen = series(104, (week) => (week < 52 ? 200 : 50) + 10 * random());
    expect((await ofSales(fallen)).Notes).toMatch(/\d+% below/);
    const seasonal = series(104, (week) => (week % 52 > 44 ? 400 : 100));
    expect((await ofSales(seasonal)).Notes).not.toContain('demand is taken');
  });

  test('a trial that falls far short says so', async () => {
    const row = await ofSales([...FLAT, ...series(30, (week) => (week % 5 ? 0 : 900))]);
    expect(row['Tested fill rate']).toBeLessThan(0.7);
    expect(row.Notes).toContain('fell well short');
  });

  test('a lead time under one period keeps the variation within the period', async () => {
    const months = [
      ['Month', 'Sales'],
      ...series(48, (month) => (month % 2 ? 1100 : 900)).map((sold, at) => [`Month ${at + 1}`, sold]),
    ];
    const block = [
      ['Service level', 0.95],
      ['Lead time (months)', 0.25],
      ['Review days', 0.01],
      ['Fixed lot size', 1000],
    ];
    const [, [, , safetyStock]] = await LOT.REORDER(block, 'Demand history', months);
    // A quarter of a month has half its deviation, 50. A quarter of its quantity would have only 25.
    expect(Math.abs(safetyStock - 1.645 * 50)).toBeLessThan(10);
  });
});

describe('other inputs beside a history', () => {
  test.each([
    ['Demand factor', 2],
    ['Demand per week', 200],
  ])('%s scales it', async (...change) => {
    const row = await ofSales(FLAT, ...change, 'Fixed lot size factor', 2);
    expectClose(row['Reorder point'], 2 * FLAT_POINT);
    expect(row.Notes).not.toContain('nothing to scale');
  });

  test('a new item’s Demand does not scale it down, if that only counts the time before the launch', async () => {
    const row = await ofSales([...series(22, () => 0), ...FLAT], 'Demand', 3000);
    expectClose(row['Reorder point'], FLAT_POINT);
  });

  test('a Demand that is far from it is questioned', async () => {
    expect((await ofSales(FLAT, 'Demand', 100)).Notes).toMatch(
      /^Demand is far below its past sales.*98% below/,
    );
  });

  test('a Demand deviation takes its place, and is still tested on it', async () => {
    const row = await ofSales(SALES, 'Demand deviation per week', 1);
    expect(row['Tested fill rate']).toBeLessThan(0.9);
    expect(row.Notes).toContain('is used, and not the variation in its history');
  });

  test('"Only" picks one item, and the history’s other items cause no note', async () => {
    const history = weeklyTable({ A: SALES.slice(0, 30), B: FLAT });
    const [row, ...others] = await rowsFor(['A', 'B'], history, 'Only', 'B');
    expectClose(row['Reorder point'], FLAT_POINT);
    expect([row.Notes, ...others]).toEqual(['The lot alone covers the target.']);
  });
});

describe('layouts', () => {
  const iso = (serial) => new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);
  const dated = SALES.map((sold, week) => [MONDAY + 7 * week, sold]);
  const log = dated.flatMap(([monday, sold]) => [
    [monday, 'North', 'A', sold - 10],
    [monday + 4.6, 'South', 'a ', 10],
  ]);
  test.each([
    [
      'long, newest first',
      [['sku', 'week', 'qty'], ...dated.toReversed().map(([date, sold]) => ['A', iso(date), sold])],
    ],
    ['turned', [['Week', 'A', 'B'], ...dated.map((row) => [...row, 5])]],
    [
      'numbered weeks',
      [
        ['Item', ...SALES.map((_, at) => `W${at + 1}`), 'Total'],
        ['A', ...SALES, sum(SALES)],
      ],
    ],
    ['a bare column', SALES.map((sold) => [sold]), 'Demand history: Period', 'week'],
    ['a row under its heading', [['Weekly sales', ...SALES]]],
    [
      'a sales log, by week',
      [['Invoice date', 'Customer', 'Material', 'Qty'], ...log],
      'Demand history: Period',
      'week',
    ],
  ])('%s', async (_, history, ...changes) => {
    const [row, wide] = [await first(history, ...changes), await ofSales(SALES)];
    for (const name of ['Reorder point', 'Tested fill rate']) expectClose(row[name], wide[name]);
  });

  test('weeks that run over the turn of a year keep their order', async () => {
    const sales = SALES.slice(0, 52);
    const history = [
      ['Item', ...sales.map((_, at) => `Week ${((at + 20) % 52) + 1}`)],
      ['A', ...sales],
    ];
    expectClose((await first(history))['Tested fill rate'], (await ofSales(sales))['Tested fill rate']);
  });

  test('a sales log is read by day, and looked at daily', async () => {
    const history = [
      ['Date', 'Item', 'Quantity'],
      ...series(90, (day) => MONDAY + day).map((date) => [date, 'A', 10]),
    ];
    const row = await first(history, 'Lead time (weeks) factor', 1);
    expectClose(row['Reorder point'] - row['Safety stock'], 10 * 14.5);
  });

  test('a week that a log only begins is left out', async () => {
    const days = series(71, (day) => MONDAY + day).map((date) => [date, 'A', 100 / 7]);
    const row = await first([['Date', 'Item', 'Quantity'], ...days], 'Demand history: Period', 'week');
    expectClose(row['Reorder point'], FLAT_POINT);
    expect(row.Notes).toContain('only a part of the last week');
  });

  test('quantities are converted to the unit of Demand', async () => {
    const history = [['Item', 'Week', 'Sold (t)'], ...FLAT.map((_, week) => ['A', MONDAY + 7 * week, 0.1])];
    expectClose((await first(history, 'Demand (kg per week)', 100))['Reorder point'], FLAT_POINT);
  });
});

describe('exports as they come', () => {
  const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const FALLING = series(24, (month) => 900 - 25 * month);
  const plain = () =>
    first([
      ['Item', ...FALLING.map((_, at) => `Month ${at + 1}`)],
      ['A', ...FALLING],
    ]);

  test.each([
    ...['Fiscal year', 'GJAHR', 'Geschäftsjahr'].map((year) => [
      `a column ${year}`,
      [
        ['Item', year, 'Month', 'Qty'],
        ...FALLING.map((sold, at) => ['A', at < 12 ? 2025 : 2026, (at % 12) + 1, sold]),
      ],
    ]),
    [
      'a row for each year',
      [
        ['Item', 'Year', ...MONTHS],
        ['A', 2026, ...FALLING.slice(12)],
        ['A', 2025, ...FALLING.slice(0, 12)],
      ],
    ],
    [
      'months that count back',
      [
        ['Item', ...FALLING.map((_, at) => `M-${24 - at}`)],
        ['A', ...FALLING],
      ],
    ],
    [
      'the same, newest first',
      [
        ['Item', ...FALLING.map((_, at) => `Month -${at + 1}`)],
        ['A', ...FALLING.toReversed()],
      ],
    ],
    ['a column with its sum', [['Monthly sales'], ...[...FALLING, sum(FALLING)].map((sold) => [sold])]],
  ])('%s', async (_, history) => {
    const [row, expected] = [await first(history), await plain()];
    for (const name of ['Reorder point', 'Tested fill rate']) expectClose(row[name], expected[name]);
    expect(row.Notes).not.toContain('more than once');
  });

  test.each([
    [
      [
        ['Item', 'Week', 'Document type', 'Qty'],
        ...FLAT.map((sold, at) => ['A', MONDAY + 7 * at, at ? 'Invoice' : 'Credit note', sold]),
      ],
      'whatever its "Document type" says',
    ],
    [weeklyTable({ A: FLAT.map((sold) => -sold).with(3, 20) }), 'are negative, as in a ledger'],
    [weeklyTable({ A: [...FLAT, 20] }), 'If it is not yet over'],
    [
      weeklyTable({ A: FLAT.with(4, 10_000) }),
      'In row 2, column 6 of Demand history, 10,000 is 100 times its next largest',
    ],
    [[...weeklyTable({ A: FLAT }), [null, ...FLAT.with(0, 7)]], 'rows without an item are left out'],
    [weeklyTable({ A: [...FLAT, ...series(13, () => 0)] }), 'no sale for 13 weeks'],
  ])('what may be misread is said: %#', async (history, words) =>
    expect((await first(history)).Notes).toContain(words),
  );

  test('an item without a unit is counted in the one that most of its rows have', async () => {
    const withOne = (usual, ...odd) => [
      ['Item', 'Date', 'Qty', 'UoM'],
      ...FLAT.map((quantity, week) => ['A', MONDAY + 7 * week, ...(week === 9 ? odd : [quantity, usual])]),
    ];
    expectClose((await first(withOne('KG', 100_000, 'g')))['Reorder point'], FLAT_POINT);
    expect((await first(withOne('EA', 4, 'CS'))).Notes).toContain('In row 11 of Demand history');
  });

  test('without a Demand, quantities are converted to the unit of the lot', async () => {
    const block = [
      ['Fixed lot size (kg)', 300],
      ['Fill rate', 0.95],
      ['Lead time (weeks)', 2],
    ];
    const history = [['Item', 'Week', 'Sold (t)'], ...FLAT.map((_, week) => ['A', MONDAY + 7 * week, 0.1])];
    expectClose((await LOT.REORDER(block, 'Demand history', history))[1][3], FLAT_POINT);
  });

  test('level sales pass their test, wherever the lot falls in the week', async () => {
    for (const factor of [0.99, 1, 1.01]) {
      // Two of the fifteen weeks pass before the first shortage can come.
      const row = await ofSales(FLAT, 'Fixed lot size factor', factor);
      expectClose(row['Tested fill rate'], 1 - (0.05 * 13) / 15);
    }
  });
});

describe('a history that is not whole', () => {
  const withZero = FLAT.with(10, 0);
  test.each([
    ['a blank cell', weeklyTable({ A: FLAT.with(10, null) }), ''],
    [
      'a missing week',
      weeklyTable({ A: FLAT }).map((row) => row.toSpliced(11, 1)),
      'between 2025-03-10 and 2025-03-24',
    ],
    ['a return', weeklyTable({ A: FLAT.with(10, -40) }), 'Returns exceed sales in 1 week'],
    [
      'zeros before the first sale',
      weeklyTable({ A: [...series(20, () => 0), ...withZero] }),
      '30 weeks since its first sale',
    ],
    ['blank weeks to come', weeklyTable({ A: [...withZero, null, null] }), 'is blank after 2025-07-28'],
  ])('%s', async (_, history, note) => {
    const row = await first(history);
    expectClose(row['Reorder point'], (await ofSales(withZero))['Reorder point']);
    expect(row.Notes).toContain(note);
  });

  test('a return comes off the sales of its own period', async () => {
    const rows = [
      ...FLAT.with(3, 140).map((sold, week) => ['A', MONDAY + 7 * week, sold]),
      ['A', MONDAY + 21, -40],
    ];
    expectClose((await first([['Item', 'Week', 'Qty'], ...rows]))['Reorder point'], FLAT_POINT);
  });

  test('eight periods give a reorder point, and 24 a trial', async () => {
    const [seven, eight, short, enough] = await Promise.all(
      [7, 8, 23, 24].map((count) => ofSales([0, 0, ...FLAT.slice(0, count)])),
    );
    expectError(seven['Reorder point'], '#N/A', 'only 7 weeks since this item’s first sale', 'needs 8');
    expect(seven['Lot size']).toBe(300);
    expectClose(eight['Reorder point'], FLAT_POINT);
    expect(short).toMatchObject({
      'Tested fill rate': '',
      Notes: expect.stringContaining('23 weeks is too short to test'),
    });
    expect(enough['Tested fill rate']).toBeGreaterThan(0.9);
  });

  test('a new item is planned once it has the deviation that its message asks for', async () => {
    const row = await ofSales([0, 0, 100, 100], 'Demand deviation per week', 0.001);
    expectClose(row['Reorder point'], FLAT_POINT, 1e-4);
  });

  test('a history that is hardly longer than the lead time gives way to a normal curve', async () => {
    const row = await ofSales(
      [80, 120, 80, 120, 80, 120, 80, 120],
      'Lead time factor',
      4,
      'Fill rate @ A',
      0.99,
    );
    expect(row['Safety stock']).toBeGreaterThan(50);
    expect(row.Notes).toContain('a normal curve stands in');
  });

  test('each item that the history cannot serve says why, and the others are planned', async () => {
    const history = weeklyTable({
      A: FLAT,
      Unsold: FLAT.map(() => 0),
      Typo: FLAT.with(4, 'ten'),
      Other: FLAT,
    });
    const [a, unsold, typo, lacking] = await rowsFor(
      ['A', 'Unsold', 'Typo', 'Lacking'],
      history,
      'Demand per week',
      100,
      'Item',
      '[Item]',
      'Days per year',
      365,
    );
    expectClose(a['Reorder point'], FLAT_POINT);
    expect(a.Notes).toContain('Demand history has "Other", which the items do not.');
    expectError(unsold['Reorder point'], '#N/A', 'no sale of this item');
    expectError(typo['Reorder point'], '#VALUE!', 'row 4, column 6 of Demand history', '"ten"');
    expectError(lacking['Reorder point'], '#N/A', 'no row for this item');
  });

  test.each([
    [weeklyTable({ B: FLAT, C: FLAT }), 'names none of the items'],
    [[[{ type: 'Error', basicValue: '#REF!' }]], 'as when its cells were deleted'],
    [
      [['Item', 'Date', 'Qty'], ...FLAT.map((_, day) => ['A', MONDAY + day, 5]), ['A', MONDAY + 90, 5]],
      'far from the other dates',
    ],
    [
      [
        ['Item', 'P1', 'P2'],
        ['A', 1, 2],
      ],
      '"Demand history: Period", "week"',
    ],
    [
      [
        ['Item', '2025-W01', '2025-W02', 'Mar-25'],
        ['A', 1, 2, 3],
      ],
      'periods of different lengths',
    ],
    [
      [['Item', 'Date', 'Qty'], ...FLAT.map((_, day) => ['A', MONDAY + day, 5]), ['A', MONDAY + 730, 5]],
      'Row 32 of Demand history has 2027-01-06, far from the other dates, of which the nearest is 2025-02-04',
    ],
  ])('a table that is wrong as a whole ends the call: %#', async (history, message) => {
    expectError(await errorFor(history), '#VALUE!', message);
  });

  test('zeros at the end of a bare column count, and its empty cells do not', async () => {
    const sales = [...FLAT, 0, 0];
    const row = await first([['Weekly sales'], ...sales.map((sold) => [sold]), [null]]);
    expectClose(row['Reorder point'], (await ofSales(sales))['Reorder point']);
  });

  test('weeks of zeros at its end get a note, since they may be yet to come', async () => {
    expect((await ofSales([...FLAT, 0, 0, 0])).Notes).toContain('ends with 3 weeks without any sale');
  });
});
