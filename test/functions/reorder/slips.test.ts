/** Slips in a history that would still give a reorder point. Each is refused, or gets a note that leads to the right one. */
import { randomLcg } from 'd3-random';
import { LOT } from '../../support/excel-runtime';
import { expectClose, expectError } from '../../support/expectations';
import { recordsOf } from '../../support/line/seeded';
import { sum, weeklyTable } from '../../support/reorder/histories';

const MONDAY = 45_663;
const SETTINGS = ['Fill rate', 0.98, 'Lead time (days)', 14, 'Fixed lot size', 1500];
const random = randomLcg(0.3);
const around = (count, level) =>
  Array.from({ length: count }, () => Math.round(level * (0.8 + 0.4 * random())));
const WEEKS = around(52, 500);
const DAYS = around(200, 100);
const SALES = DAYS.map((quantity, day) => ['Lid', MONDAY + day, quantity]);
const HEADER = ['Item', 'Date', 'Qty'];

const reorder = (history, ...changes) =>
  LOT.REORDER([['Item'], ['Lid']], ...SETTINGS, 'Demand history', history, ...changes);
const rowFor = async (...args) => recordsOf(await reorder(...args))[0];
const notesOn = async (...args) => (await rowFor(...args)).Notes;
const refuses = async (args, ...words) => expectError((await reorder(...args))[0][0], '#VALUE!', ...words);

describe('next month’s export under the last one', () => {
  const overlapping = [...SALES.slice(0, 150), ...SALES.slice(130)];

  test.each([
    ['as pasted', overlapping, 'Row 152 of Demand history is the first of 20 rows that repeat'],
    [
      'sorted by date',
      overlapping.toSorted((a, b) => a[1] - b[1]),
      'Row 133 of Demand history is the first of 20 rows',
    ],
  ])('days that both have are pointed out, %s', async (_, rows, words) => {
    expect(await notesOn([HEADER, ...rows])).toContain(words);
  });

  test('a running number does not hide them', async () => {
    const numbered = overlapping.map((row, at) => [...row, at + 1]);
    expect(await notesOn([[...HEADER, 'No'], ...numbered])).toContain('is the first of 20 rows');
  });

  test('weeks that both have are pointed out though their figures differ, and so is a second row', async () => {
    const weeks = WEEKS.map((quantity, week) => ['Lid', MONDAY + 7 * week, quantity]);
    const revised = weeks.slice(-4).map(([item, date, quantity]) => [item, date, quantity + 25]);
    expect(await notesOn([HEADER, ...weeks, ...revised])).toContain(
      'Row 54 of Demand history gives "Lid" a second figure for 2025-12-08',
    );
    const wide = weeklyTable({ Lid: WEEKS });
    expect(await notesOn([...wide, ...wide])).toContain('Row 4 of Demand history gives "Lid" a second row');
  });

  test.each([
    [
      'two sites',
      ['Site', 'Item', 'Week', 'Qty'],
      [1000, 2000].flatMap((site) => WEEKS.map((sold, at) => [site, 'Lid', at + 1, sold])),
    ],
    [
      'two customers',
      ['Sold to', 'Item', 'Week', 'Qty'],
      ['N', 'S'].flatMap((name) => around(52, 500).map((sold, at) => [name, 'Lid', at + 1, sold])),
    ],
    [
      'a row for each sale',
      ['Item', 'Week', 'Qty'],
      WEEKS.flatMap((_, at) => around(at % 9 ? 2 : 3, 200).map((sold) => ['Lid', at + 1, sold])),
    ],
    [
      'credit notes with a minus',
      [...HEADER, 'Document type'],
      [...SALES.map((row) => [...row, 'Invoice']), ['Lid', MONDAY + 9, -5, 'Credit']],
    ],
  ])('%s raise no alarm', async (_, header, rows) => {
    expect(await notesOn([header, ...rows])).not.toMatch(/overlap|whatever its/);
  });

  test('like sales on one day are no overlap', async () => {
    const singles = DAYS.flatMap((_, day) =>
      Array(1 + Math.floor(4 * random())).fill(['Lid', MONDAY + day, 1]),
    );
    expect(await notesOn([HEADER, ...singles])).not.toContain('overlap');
  });

  test('a forecast gets the same note', async () => {
    const weeks = WEEKS.slice(0, 8).map((quantity, week) => ['Lid', MONDAY + 7 * week, quantity]);
    const item = Object.entries({
      Item: 'Lid',
      'On hand': 900,
      'Production rate': 500_000,
      'Setup cost': 100,
      'Holding cost': 2,
      'Working week': 5,
      'Hours per day': 8,
    });
    const outlook = await LOT.OUTLOOK(item, MONDAY, 8, 'Forecast', [HEADER, ...weeks, ...weeks.slice(3)]);
    expect(recordsOf(outlook)[0].Notes).toContain('Row 10 of Forecast is the first of 5 rows');
    const flat = weeks.map(([name, date]) => [name, date, 500]);
    const top = await LOT.RUNSHEET(item, 'Run list notes in 4 rows', MONDAY, 8, '06:00', 'Forecast', [
      HEADER,
      ...flat,
      flat[7],
    ]);
    expect(top.join(' ')).toContain(
      'Check the data. Row 10 of Forecast gives "Lid" a second figure for 2025-02-24',
    );
  });

  test('its headings may stand again, but not in another order or with other periods', async () => {
    const valued = SALES.map((row) => [...row, 3.5 * row[2]]);
    const pasted = (header) => [[...HEADER, 'Value'], ...valued.slice(0, 100), header, ...valued.slice(100)];
    expect(await rowFor(pasted([...HEADER, 'Value']))).toEqual(await rowFor([HEADER, ...SALES]));
    await refuses(
      [pasted(['Item', 'Date', 'Value', 'Qty'])],
      'Row 102 of Demand history begins another table',
    );
    const [header, row] = weeklyTable({ Lid: WEEKS });
    const later = header.map((cell) => (cell === 'Item' ? cell : cell + 28));
    await refuses([[header, row, later, row]], 'Row 3 of', 'Put its periods beside the first ones');
  });

  test.each([
    [['Item', 'Week', 'Qty'], (week, quantity) => ['Lid', week, quantity]],
    [['Week', 'Lid'], (week, quantity) => [week, quantity]],
  ])('weeks of a second year ask for their year: %p', async (header, rowOf) => {
    const all = [...WEEKS, 480, 510, 530, 470];
    const rows = all.map((quantity, at) => rowOf((at % 52) + 1, quantity));
    expect(await notesOn([header, ...rows])).toMatch(/a second figure for the period 1,.*add a column Year/);
    const mended = await rowFor([
      [...header, 'Year'],
      ...rows.map((row, at) => [...row, at < 52 ? 2024 : 2025]),
    ]);
    expectClose(mended['Reorder point'], (await rowFor(weeklyTable({ Lid: all })))['Reorder point']);
    expect(mended.Notes).not.toContain('a second');
    const week = header.indexOf('Week');
    expect(await notesOn([header, ...rows.toSorted((a, b) => a[week] - b[week])])).toContain(
      'add a column Year',
    );
  });
});

describe('money in place of quantities', () => {
  const withMoney = (heading) => [
    ['Item', 'Date', heading],
    ...SALES.map(([item, date, sold]) => [item, date, 3.5 * sold]),
  ];

  test.each(['Sales Amount (Actual)', 'LineTotal', 'NETWR', 'Net sales', 'Nettobetrag'])(
    '%s is never the quantity',
    async (heading) => {
      await refuses([withMoney(heading)], `since "${heading}" is money`);
      const both = withMoney(heading).map((row, at) => [...row, at ? DAYS[at - 1] : 'FKIMG']);
      expect(await rowFor(both)).toEqual(await rowFor([HEADER, ...SALES]));
    },
  );

  test.each(['Amount', 'Sales', 'Net', 'Invoiced'])(
    '%s with cents is questioned, until it is named',
    async (heading) => {
      expect(await notesOn(withMoney(heading))).toContain(`"${heading}", which looks like money`);
      expect(await notesOn(withMoney(heading), 'Demand history: Quantity', `[${heading}]`)).not.toContain(
        'money',
      );
      expect(await notesOn([['Item', 'Date', heading], ...SALES])).not.toContain('money');
    },
  );

  test('of Sales and Qty, the one that is offered is Qty', async () => {
    const both = withMoney('Sales').map((row, at) => [...row, at ? DAYS[at - 1] : 'Qty']);
    await refuses([both], '"Demand history: Quantity", "[Qty]"');
  });
});

describe('periods', () => {
  test('a list of working days needs its dates', async () => {
    const list = DAYS.map((quantity) => [quantity]);
    await refuses([list, 'Demand history: Period', 'working day'], 'working days without their dates');
    await refuses([[['Sales per working day'], ...list]], 'working days without their dates');
    expect(await notesOn(list, 'Demand history: Period', 'day')).toContain('seven of its days make a week');
  });

  test('months that Excel took for days are refused', async () => {
    const asExcelReads = (at) => `2027-${String(((at + 6) % 12) + 1).padStart(2, '0')}-${at < 6 ? 25 : 26}`;
    const months = WEEKS.slice(0, 12);
    const history = [
      ['Item', ...months.map((_, at) => asExcelReads(at))],
      ['Lid', ...months],
    ];
    await refuses([history], 'dates such as 2027-12-25 and 2027-01-26');
  });

  test('also once they are sorted by date', async () => {
    const dates = [...Array(24).keys()].map(
      (at) => `2027-${String((at >> 1) + 1).padStart(2, '0')}-${25 + (at % 2)}`,
    );
    await refuses(
      [[HEADER, ...dates.map((date, at) => ['Lid', date, WEEKS[at]])]],
      'takes the month Jan-26 for 26 January',
    );
  });

  test.each([1, 2])(
    'a pivot table of months by year is read, with its totals and %d sets of headings',
    async (sets) => {
      const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
      const years = [WEEKS.slice(0, 12), WEEKS.slice(12, 24)];
      const headings = [
        [
          '',
          ...[2025, 2026].flatMap((year) => [year, ...Array(11).fill(''), `${year} Total`]),
          'Grand Total',
        ],
        ['Row Labels', ...months, '', ...months, '', ''],
      ];
      const row = ['Lid', ...years.flatMap((sales) => [...sales, sum(sales)]), sum(years.flat())];
      const title = ['Sum of Qty', 'Column Labels', ...Array(26).fill('')];
      const pivot = [title, ...headings, row, ...(sets > 1 ? headings : [])];
      const plain = [['Monthly sales'], ...years.flat().map((sold) => [sold])];
      expect(await rowFor(pivot)).toEqual(await rowFor(plain));
    },
  );

  test('one date long before a log is refused, as one after it is', async () => {
    await refuses(
      [[HEADER, ['Lid', MONDAY - 88, 90], ...SALES]],
      'Row 2 of Demand history',
      'far from the other dates',
    );
  });
});

test('rows of several sites, or of several kinds, are said to be added', async () => {
  const withColumn = (heading, ...values) => [
    [...HEADER, heading],
    ...SALES.map((row, at) => [...row, values[at % values.length]]),
  ];
  expect(await notesOn(withColumn('Plant', 'N', 'S'))).toContain('adds up the rows of every "Plant"');
  expect(await notesOn(withColumn('Plant', 'N'))).not.toContain('Plant');
  expect(await notesOn(withColumn('BWART', 601, 101))).toContain('whatever its "BWART" says');
});

describe('a last quarter that is unlike the rest', () => {
  const falling = [...around(36, 500), ...around(16, 150)];

  test('is pointed out, and a Demand then sets the level', async () => {
    const row = await rowFor(weeklyTable({ Lid: falling }));
    expect(row.Notes).toMatch(/last 13 weeks sold 6\d% below the level that is used/);
    const mended = await rowFor(weeklyTable({ Lid: falling }), 'Demand per week', 150);
    expect(mended['Reorder point']).toBeLessThan(row['Reorder point'] / 2);
    expect(mended.Notes).not.toMatch(/last 13 weeks|same unit/);
  });

  test('is a season if the year before had it too', async () => {
    for (const sales of [WEEKS, [...falling, ...falling]]) {
      expect(await notesOn(weeklyTable({ Lid: sales }))).not.toContain('last 13 weeks');
    }
  });
});

test('a new item’s low Demand is not taken for another unit', async () => {
  const history = weeklyTable({ Lid: WEEKS.map((sold, week) => (week < 40 ? 0 : sold)) });
  expect(await notesOn(history, 'Demand per week', 125)).not.toContain('same unit');
});

test('other inputs say what decides, what is not used, and which units they take', async () => {
  const history = weeklyTable({ Lid: WEEKS });
  expect(await notesOn(history, 'Service level', 0.999)).toContain(
    'Service level takes more stock than Fill rate',
  );
  const withColumn = async (heading, cell) =>
    recordsOf(
      await LOT.REORDER(
        [
          ['Item', 'Lead time (days)', heading],
          ['Lid', ...cell],
        ],
        ...SETTINGS.toSpliced(2, 2),
        'Demand history',
        history,
      ),
    )[0].Notes;
  expect(await withColumn('Safety lead time (days)', [14, 4])).toContain(
    'Not used: "Safety lead time (days)"',
  );
  expect(await withColumn('Comment', ['10 wd', ''])).toContain('days, working days or weeks');
});

test('a history by month asks how often the stock is looked at', async () => {
  const history = [['Monthly sales'], ...around(12, 2000).map((sold) => [sold])];
  const [monthly, weekly] = [await rowFor(history), await rowFor(history, 'Review days', 7)];
  expect(monthly.Notes).toContain('looked at only once a month');
  expect(weekly.Notes).not.toContain('looked at');
  expect(weekly['Reorder point']).toBeLessThan(monthly['Reorder point']);
});

test('a history is not tested if no run could arrive in its second half', async () => {
  const rowWith = (days) => rowFor([HEADER, ...SALES.slice(0, days)]);
  expect(await rowWith(29)).toMatchObject({
    'Tested fill rate': '',
    Notes: expect.stringContaining('that takes 30'),
  });
  expect((await rowWith(30))['Tested fill rate']).toBeGreaterThan(0.9);
});
