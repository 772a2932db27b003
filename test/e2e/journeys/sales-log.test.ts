import stored from '../../fixtures/stored/demand-history-v1.json';
import { describeWithBrowser } from '../../support/tools';
import { confirmSetup } from '../plant';
import { eventually, near, usePreview } from '../preview';

/** Monday, 5 January 2026. */
const MONDAY = 46_027;
const WEEKS = 28;
/** Cap sells 100 each week. Lid sells 100, 100, 100 and 500 in turn, which is 200 on average. */
const WEEKLY = { Cap: () => 100, Lid: (week) => (week % 4 === 3 ? 500 : 100) };

/** Each week's sales are split over its Monday and its Friday. */
const LOG = [...Array(WEEKS).keys()].flatMap((week) =>
  Object.entries(WEEKLY).flatMap(([item, soldIn]) => [
    [MONDAY + 7 * week, item, soldIn(week) - 30],
    [MONDAY + 7 * week + 4, item, 30],
  ]),
);

/** Tub has sold for only three weeks. */
const NEW_SALES = [25, 26, 27].map((week) => [MONDAY + 7 * week, 'Tub', 50]);

/** There is no Demand. The classic lots of 5,200 and 10,400 a year are 225 and 800. */
const ITEMS = [
  [
    'Item',
    'Description',
    'Setup cost',
    'Holding cost',
    'Unit cost',
    'Lead time',
    'Demand deviation per week',
  ],
  ['Cap', 'Red cap', 10.125, 2.08, 10, 2, ''],
  ['Lid', 'Flat lid', 80, 2.6, 20, 2, 150],
  ['Tub', 'New tub', 80, 2.6, 20, 2, ''],
];

/**
 * Cap, by hand. With a weekly review, B(3 weeks) is (300 − r)² / (2 · 225), and must be 2% of a week's 100. So r is 270.
 * The stock falls by two and a half weeks of sales before a lot arrives, which leaves 20. In the 14 weeks of the test,
 * the first two cannot run short, so it lacks 2% in twelve of them.
 */
const CAP = ['Red cap', 'units', 225, 20, 270, 0.98, 1 - (0.02 * 12) / 14, 200, 41.6];
/** Lid's safety stock and reorder point, from a numerical integration of the normal curve outside Lotwise. */
const LID = [278.19, 827.74];

describeWithBrowser('the Stock view', () => {
  const { open } = usePreview();

  test('goes from a dated sales log to the written sheets', async () => {
    const preview = await open({ query: 'width=320' });
    await preview.put('Sheet1!K1', [['Invoice date', 'Item', 'Quantity'], ...LOG, ...NEW_SALES]);
    await preview.put('Sheet1!A1', ITEMS);
    await preview.select('Sheet1!A1');
    await preview.tab('Stock');
    await preview.press('Use selection');
    await preview.sees('Its heading has no unit of time');
    await preview.press('Use selected cells as Demand history');
    await preview.sees('That is your table of items. Select your past sales.');
    await preview.select('Sheet1!K1');
    await preview.press('Use selected cells as Demand history');
    await preview.sees('Confirm and plan stock');
    await confirmSetup(preview);

    await preview.choose('Unit of Lead time', 'weeks');
    await preview.sees('Its first value is 2 weeks');
    await preview.press('How it is read');
    await preview.choose('Each period is', 'week');
    await preview.sees('28 periods');
    await preview.press('98%');
    await preview.sees('Keeping 98% takes 5,760 in safety stock. 95% would take 3,080.');
    await preview.sees('Tub is left out. Demand history has only 3 weeks');

    await preview.press('Write a live sheet');
    await preview.sees('Written to the sheets Reorder points and Stock trade-off.');
    const figuresOf = async (item) => (await preview.beside('Reorder points', item))?.slice(0, 9);
    await eventually(async () => expect(await figuresOf('Cap')).toEqual(near(CAP)));
    expect((await figuresOf('Lid')).slice(0, 6)).toEqual([
      'Flat lid',
      'units',
      near(800),
      ...LID.map((level) => expect.closeTo(level, 1)),
      near(0.98),
    ]);
    expect((await figuresOf('Tub'))[3]).toBe('left out');
    expect((await preview.values('Reorder points!A5'))[0][0]).toMatch(
      'The first is Tub: Demand history has only 3 weeks',
    );
    expect(await preview.beside('Stock trade-off', 0.95)).toEqual([
      expect.closeTo(3078.3, 0),
      expect.closeTo(402.2, 0),
    ]);
    expect(await preview.charts('Stock trade-off')).toMatchObject([{ title: 'Safety stock by target' }]);

    expect(await preview.names()).toMatchObject(stored.names);
    expect(await preview.values('Matches!A6:B20')).toEqual(expect.arrayContaining(stored.matches));
    expect((await preview.formulas('Reorder points!A6'))[0][0]).toContain(stored.list);
    expect(await preview.values('Reorder points!A6:K6')).toEqual([stored.headings]);

    // A week more of lead time adds a week of Cap's sales to its reorder point, and nothing to its safety stock.
    await preview.put('Sheet1!F2', [[3]]);
    await eventually(async () => expect((await figuresOf('Cap')).slice(3, 5)).toEqual(near([20, 370])));

    await preview.press('Give Tub its own Demand deviation');
    await preview.page.keyboard.type('20/week\n');
    await eventually(async () => expect((await figuresOf('Tub'))[3]).toEqual(expect.any(Number)));
    expect((await figuresOf('Cap')).slice(3, 5)).toEqual(near([20, 370]));
    // Next month's export calls it Pot, the one after lacks it, and the third has Tub again.
    await preview.put('Sheet1!A4', [['Pot']]);
    await preview.choose('Or if Tub has a new name', 'Pot');
    await preview.sees('Pot: Demand deviation per week 20');
    await preview.put('Sheet1!A4', [['Jar']]);
    await preview.sees('You gave "Pot" its own Demand deviation per week 20, but the table no longer has');
    await preview.press('Remove the value');
    await preview.sees(/^Keeping 98%/);
    await preview.put('Sheet1!A4', [['Tub']]);
    await preview.sees('Tub is left out.');

    const sheetSays = (words) =>
      eventually(async () => expect((await preview.values('Reorder points!A5'))[0][0]).toMatch(words));
    await preview.put('Sheet1!K117', [[MONDAY + 7 * 27, 'Cap', 90_000]]);
    await sheetSays('This sheet is behind: your past sales have new cells');
    await preview.press('Update live sheets');
    await sheetSays(/^Check the data of the amber rows/);

    await preview.remove('Sheet1!K:M');
    await sheetSays('The sheet with your past sales was deleted');
    await preview.put('Sheet1!K1', [['Invoice date', 'Item', 'Quantity'], ...LOG, ...NEW_SALES]);
    await preview.select('Sheet1!K1');
    await preview.press('Use selected');
    await sheetSays(/^The red rows are left out/);
    await preview.press('Detach Demand history');
    await eventually(async () =>
      expect((await preview.formulas('Reorder points!A6'))[0][0]).not.toMatch('Demand history'),
    );
  });
});
