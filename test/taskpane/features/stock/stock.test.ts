import { INPUT } from '../../../../src/core/inputs/catalogue/catalogue';
import { reorderList } from '../../../../src/core/reports/captions/reorder-list';
import { readRunPlant } from '../../../../src/core/reports/runs/reading';
import { finish } from '../../../../src/core/work';
import { TOP_LEFT } from '../../../../src/taskpane/base/area';
import { erpSheet, holdsLots } from '../../../../src/taskpane/features/lots/erp-sheet';
import { lotsToLoad } from '../../../../src/taskpane/features/lots/lots-to-load';
import { withStock } from '../../../../src/taskpane/features/lots/stock-to-load';
import { datedList } from '../../../../src/taskpane/features/stock/list-sheet';
import { runsSentence, withOwnSafety } from '../../../../src/taskpane/features/stock/notices';
import { answerSentence, basisSentence, showLevel } from '../../../../src/taskpane/features/stock/sentences';
import { summaryOf } from '../../../../src/taskpane/features/stock/summary';
import { lacksOf, unusedColumnFor } from '../../../../src/taskpane/features/stock/values';
import { forRuns, forStock, forWheels } from '../../../../src/taskpane/table/for-purpose';
import { typedChange } from '../../../../src/taskpane/table/shared-inputs';
import { tableOf } from '../../../support/line/seeded';
import { paneTable } from '../../../support/pane/table';

/**
 * Over four weeks its demand is 400 with a deviation of 100. So a service level of 98% takes 205.4 units, and one of
 * 95% takes 164.5. Its classic lot is 1,000.
 */
const CAP = {
  Item: 'Cap',
  'Demand per week': 100,
  'Demand deviation per week': 50,
  'Lead time (weeks)': 4,
  'Service level': 0.98,
  'Setup cost': 125,
  'Holding cost': 1.3,
};
const lid = (more) => ({ ...CAP, Item: 'Lid', ...more });

function tableWith(items, changes = []) {
  const blank = Object.fromEntries(items.flatMap(Object.keys).map((key) => [key, '']));
  return paneTable(tableOf(items.map((item) => ({ ...blank, ...item }))), changes);
}

const summaryFor = (table) => finish(summaryOf(forStock(table).cases));

test.each([
  [
    [{ ...CAP, 'Unit cost': 10 }],
    'Keeping a service level of 98% takes 2,050 in safety stock. 95% would take 1,640.',
  ],
  [
    [CAP, lid({ 'Unit cost': 10 })],
    'Keeping a service level of 98% takes 411 units of safety stock. 95% would take 329.',
  ],
  [
    [CAP, lid({ 'Demand per week': '100 kg' })],
    'Keeping a service level of 98% costs 534 a year in safety stock. 95% would cost 428.',
  ],
  [
    [CAP, lid({ 'Service level': 0.95 })],
    'Keeping each item’s target takes 370 units of safety stock. A service level of 95% for all would take 329.',
  ],
  [
    [{ ...CAP, 'Service level': 0.4 }],
    'Keeping a service level of 40% takes no safety stock. 90% would take 128 units.',
  ],
  [
    [{ ...CAP, 'Service level': 0.98, 'Fill rate': 0.6 }],
    'Keeping 60% and a service level of 98% takes 205 units of safety stock. 60% alone would take nothing.',
  ],
])('the answer for %j is: %s', (items, sentence) => {
  expect(answerSentence(summaryFor(tableWith(items)))).toBe(sentence);
});

test('the sentence under the answer says that its figure is money', () => {
  expect(basisSentence(summaryFor(tableWith([{ ...CAP, 'Unit cost': 10 }])))).toMatch(/^That is money: /);
});

test('figures that stand together have the same decimals', () => {
  const table = tableWith([{ ...CAP, 'Unit cost': 10 }]);
  const { plant, stocked } = summaryFor(table);
  expect([-77.9, -8.24, -0.2, 1234.5].map((level) => showLevel(stocked[0], level))).toEqual([
    '-78',
    '-8',
    '0',
    '1,235',
  ]);
  const { formats } = datedList('List', table, finish(reorderList(plant)), TOP_LEFT);
  const ofMoney = formats.filter(({ area, numberFormat }) => numberFormat && area.column >= 8);
  expect(ofMoney.map(({ numberFormat }) => numberFormat)).toEqual(['#,##0', '#,##0']);
});

test('a bad cell costs one row, which the answer and the snapshot both name', () => {
  const table = tableWith([CAP, lid({ 'Lead time (weeks)': 'ask' })]);
  const summary = summaryFor(table);
  expect(basisSentence(summary)).toMatch('That is for 1 item, with 1 left out. Holding it costs 267 a year.');
  const { patches } = datedList('List', table, finish(reorderList(summary.plant)), TOP_LEFT);
  expect(patches.at(-2).cells).toEqual([['Left out: Lid. The Notes say why.']]);
  expect(
    patches
      .at(-1)
      .cells.slice(1, 3)
      .map((row) => row.slice(4, 6)),
  ).toEqual([
    [expect.closeTo(205.4, 1), expect.closeTo(605.4, 1)],
    ['left out', null],
  ]);
});

test('the view names the items whose own safety stock the run plan keeps', () => {
  const table = tableWith([CAP, lid({ 'Safety stock': 30 })]);
  const summary = summaryFor(table);
  const own = finish(withOwnSafety(summary.stocked, forRuns(table).cases));
  expect(runsSentence(summary, own)).toMatch('but Lid keeps its own.');
});

test('the Runs view gets the history, and keeps the safety stock that the Stock view shows', () => {
  const weeks = Array.from({ length: 12 }, (_, at) => 46_027 + 7 * at);
  const values = [
    ['Item', ...weeks],
    ['Cap', ...weeks.map(() => 100)],
  ];
  const changes = Object.entries({
    'On hand': 0,
    'Working week': 5,
    'Hours per day': 8,
    'Production rate': 1e12,
  });
  const item = {
    Item: 'Cap',
    Demand: 5200,
    'Lead time (weeks)': 2,
    'Fill rate': 0.98,
    'Fixed lot size': 225,
    'Setup cost': 10,
    'Holding cost': 2,
  };
  const table = paneTable(
    tableOf([item]),
    changes,
    {},
    { demandHistory: { name: 'LotItemsDemandHistory', values } },
  );
  const { lines } = finish(readRunPlant(forRuns(table).cases, { startDate: 46_447, weeks: 4 }));
  // The browser test of the Stock view works out these 20 units.
  expect([lines[0].runProblem.items[0], summaryFor(table).stocked[0].stock]).toMatchObject(
    Array(2).fill({ safetyStock: expect.closeTo(20, 2) }),
  );
});

test('it asks for what is lacking, and points at a column that Setup set aside', () => {
  const item = { Item: 'Cap', Demand: 5200, 'Holding cost': 1, 'Lead time': 3 };
  const { cases } = forStock(tableWith([item], [['Ignore', '[Lead time]']]));
  expect(lacksOf(cases)).toMatchObject({
    asked: ['a target', 'a lead time', 'your past sales'],
    needs: [{ input: INPUT.setupCost }],
  });
  expect(unusedColumnFor(cases, INPUT.leadTime)).toBe('Lead time');
});

test.each([
  ['leadTime', '10', { message: expect.stringMatching('Add a unit of time, as in 10 days') }],
  ['leadTime', '8 working days', { name: 'Lead time', value: '8 working days' }],
  ['demandDeviation', '50', { message: expect.stringMatching('50/week') }],
  ['demandDeviation', '50/week', { name: 'Demand deviation per week', value: 50 }],
  ['fillRate', '98', { name: 'Fill rate', value: 0.98 }],
  ['fillRate', '0.98', { message: 'Fill rate is in percent. If you mean 98%, enter 98.' }],
  ['efficiency', '1', { message: 'Efficiency is in percent. If you mean 100%, enter 100.' }],
  ['serviceLevel', '1', { message: expect.stringMatching('in percent. No stock is enough for 100%') }],
  ['fillRate', '1%', { value: 0.01 }],
  ['fillRate', '100', { message: 'No stock is enough for a Fill rate of 100%. Enter less, such as 99.5.' }],
])('the box for %s takes %j as %j', (key, text, change) => {
  expect(typedChange(INPUT[key], text)).toMatchObject(change);
});

describe('the sheet for the ERP', () => {
  /** Demand never varies, so a fill rate of 98% lets it fall short by 2% of each lot. */
  const STEADY = { ...CAP, 'Service level': '', 'Fill rate': 0.98, 'Demand deviation per week': 0.0001 };

  function rowsFor(items, changes = []) {
    const table = tableWith(items, changes);
    const found = finish(lotsToLoad(table.cases, forWheels(table).cases));
    const lots = finish(withStock(found, forStock(table).cases));
    const [{ cells }] = erpSheet({ lots, codeFormats: [], subject: { name: 'LotItems' } }, TOP_LEFT).patches;
    return { lots, cells };
  }

  test('gives the reorder point of the lot that is loaded, and no level below 0', () => {
    const shared = [STEADY, { ...STEADY, Item: 'Lid' }].map((item) => ({ ...item, Line: 'East' }));
    const { cells } = rowsFor(
      [...shared, { ...STEADY, Item: 'Tub' }],
      [
        ['Days per year', 260],
        ['Base period days', 60],
      ],
    );
    expect(cells).toEqual([
      ['Item', 'Current lot size', 'Recommended lot size', 'Safety stock', 'Reorder point', 'Basis'],
      ['Cap', null, 1200, 0, 376, 'Wheel of East'],
      ['Lid', null, 1200, 0, 376, 'Wheel of East'],
      ['Tub', null, 1000, 0, 380, 'Own plan'],
    ]);
  });

  test('rounds up, and says why an item with a target has no reorder point', () => {
    const { cells } = rowsFor([
      CAP,
      lid({ 'Lead time (weeks)': '' }),
      lid({ Item: 'Tub', 'Service level': '' }),
    ]);
    expect(cells.slice(1).map((row) => row.slice(3))).toEqual([
      [206, 606, 'Own plan'],
      [null, null, expect.stringMatching(/^Own plan. No reorder point: .*Lead time/)],
      [null, null, 'Own plan'],
    ]);
  });

  test('is out of date after another target', () => {
    const { cells, lots } = rowsFor([CAP]);
    expect(holdsLots(cells, lots, [])).toBe(true);
    expect(holdsLots(cells, rowsFor([{ ...CAP, 'Service level': 0.95 }]).lots, [])).toBe(false);
  });
});
