import { compare } from '../../../src/core';
import * as wheels from '../../../src/core/line/plan';
import { comparePlant } from '../../../src/core/reports/plant/compare-table';
import { forgetSearches } from '../../../src/core/shared-search';
import { finish } from '../../../src/core/work';
import { LOT } from '../../support/excel-runtime';
import { expectClose, expectError } from '../../support/expectations';
import { MONDAY } from '../../support/runs/seeded';
import { classic, LISTED, OF_LOTS, SHOP, shopWith, sumOf, WORKING_TIME } from './shop';

const SCENARIOS = [
  ['Change', 'High', 'Quick'],
  ['Demand factor', 1.5, null],
  ['Setup cost factor', null, 0.25],
  ['Investment', 500, 2000],
];
const OF_RUNS = ['Plan cost', 'Changeover hours', 'Items short', 'First short', 'Extra hours'];

/** Each column by its name, and each of its cells by the name of its row. */
async function columnsOf(...values) {
  const [[, ...names], ...rows] = await LOT.COMPARE(...values);
  return Object.fromEntries(
    names.map((name, at) => [name, Object.fromEntries(rows.map((row) => [row[0], row[at + 1]]))]),
  );
}
const withOne = async (rows, ...others) =>
  (await columnsOf(SHOP, [[null, 'One'], ...rows], null, null, ...others)).One;

test('the rows and columns', async () => {
  const cells = await LOT.COMPARE(SHOP, SCENARIOS);
  expect(cells[0]).toEqual(['Result', 'Base', 'High', 'Quick']);
  expect(cells.slice(1).map(([name]) => name)).toEqual([
    ...OF_LOTS,
    ...['Wheel cost', 'Highest load', 'Cost of keeping the lots', 'Payback months'],
    ...OF_RUNS,
    'Notes',
  ]);
});

test.each([null, '', 0])('its figures are the textbook’s, where a blank is %p', async (blank) => {
  const scenarios = SCENARIOS.map((row) => row.map((cell) => cell ?? blank));
  const { Base, High, Quick } = await columnsOf(SHOP, scenarios);
  const [base, high, quick] = [classic(), classic({ demandFactor: 1.5 }), classic({ setupFactor: 0.25 })];
  for (const result of OF_LOTS) {
    expectClose(Base[result], sumOf(base, result));
    expectClose(High[result], sumOf(high, result));
    expectClose(Quick[result], sumOf(quick, result));
  }
  const kept = high.reduce((sum, item, at) => sum + item.costAt(base[at].lot) - item.costAt(item.lot), 0);
  expectClose(High['Cost of keeping the lots'], kept);
  expectClose(Quick['Payback months'], (12 * 2000) / (sumOf(base, 'Cost') - sumOf(quick, 'Cost')));
  expect([Base['Cost of keeping the lots'], Base['Payback months'], High['Payback months']]).toEqual([
    0,
    '',
    '',
  ]);
  // Without Hours per day there is no wheel, and without a start date no run plan.
  expect(['Wheel cost', 'Highest load', ...OF_RUNS].map((result) => Quick[result])).toEqual(
    Array(7).fill(''),
  );
});

test('a 0 is a value beside a blank, and is pointed out where it may be a blank', async () => {
  expectClose((await withOne([['Demand factor @ Clip', 0]])).Cost, sumOf(classic().slice(0, 2), 'Cost'));
  const full = (zero) => [
    ['Change', 'One'],
    ['Demand factor @ Clip', zero],
  ];
  expect((await columnsOf(SHOP, full(0))).One.Notes).toContain('is taken for a blank cell');
  expectClose((await columnsOf(SHOP, full('0'))).One.Cost, sumOf(classic().slice(0, 2), 'Cost'));
});

test('the figures of the run plan are those of OUTLOOK', async () => {
  const stock = [...WORKING_TIME, 'On hand', 600];
  const scenarios = [
    [null, 'Rush'],
    ['Demand factor @ Lid', 4],
  ];
  const { Base, Rush } = await columnsOf(SHOP, scenarios, MONDAY, 3, ...stock);
  for (const [column, more] of [
    [Base, []],
    [Rush, ['Demand factor @ Lid', 4]],
  ]) {
    const [header, ...lines] = await LOT.OUTLOOK(SHOP, MONDAY, 3, ...stock, ...more);
    const added = (name) => lines.reduce((sum, line) => sum + line[header.indexOf(name)], 0);
    expect(OF_RUNS.map((name) => column[name])).toEqual([
      ...['Cost', 'Changeover hours', 'Items short'].map(added),
      lines[0][header.indexOf('First short')],
      added('Extra hours'),
    ]);
  }
  expect(Rush['Extra hours']).toBeGreaterThan(0);
  expect(Rush.Notes).toMatch(/Overloaded.*"Press 1" at 130%.*Short: "(Lid|Base)" from 2027/);
  const in1904 = await columnsOf(SHOP, scenarios, MONDAY - 1462, 3, ...stock, 'Date system', 1904);
  expectClose(in1904.Rush['First short'], Rush['First short'] - 1462);
});

test('a run plan says what it lacks, and leaves out no row in silence', async () => {
  const { Base } = await columnsOf(SHOP, SCENARIOS, MONDAY, 1, ...WORKING_TIME);
  expect([Base['Plan cost'], Base.Notes]).toEqual(['', expect.stringContaining('On hand is missing')]);
  const wrong = await columnsOf(
    SHOP,
    SCENARIOS,
    MONDAY,
    1,
    ...WORKING_TIME,
    'On hand',
    900,
    'On hand @ Clip',
    'some',
  );
  expectError(wrong.Base['Plan cost'], '#VALUE!', '"Clip"');
});

test.each([
  [['Demnd factor', 2], 'Did you mean'],
  [['Demand factor @ Press 9', 2], '"Press 9"'],
  [['Demand factor', 'lots'], '"lots"'],
  [['Demand factor', -1], 'negative'],
  [['Setup cost', -1], '"Lid"'],
  [[null, 7], 'no change beside it'],
])('a scenario with %j fails alone', async ([name, value], words) => {
  const scenarios = [
    [null, 'Wrong', 'Right'],
    [name, value, null],
    ['Setup cost factor', null, 0.25],
  ];
  const { Base, Wrong, Right } = await columnsOf(SHOP, scenarios);
  expectError(Wrong.Cost, '#VALUE!', words);
  expect(Wrong.Notes).toContain(words);
  expectClose(Base.Cost, sumOf(classic(), 'Cost'));
  expectClose(Right.Cost, sumOf(classic({ setupFactor: 0.25 }), 'Cost'));
});

test.each(['soon', -5])('an Investment of %p fails only the payback', async (price) => {
  const one = await withOne([
    ['Setup cost factor', 0.25],
    ['Investment (EUR)', price],
  ]);
  expectError(one['Payback months'], '#VALUE!', 'Investment');
  expectClose(one.Cost, sumOf(classic({ setupFactor: 0.25 }), 'Cost'));
});

test.each(['Capex', 'CAPEX (EUR)', 'Capital expenditure'])('%s is an Investment', async (label) => {
  const one = await withOne([
    ['Setup cost factor', 0.25],
    [label, 2000],
  ]);
  const saving = sumOf(classic(), 'Cost') - sumOf(classic({ setupFactor: 0.25 }), 'Cost');
  expectClose(one['Payback months'], (12 * 2000) / saving);
});

test('a live sheet gets each investment as COMPARE reads it', async () => {
  const cells = [
    ['Change', 'None', '', 'Text', 'Both', 'Wrong'],
    ['Demand factor', 2, '', '', '', ''],
    ['Investment', '', '', '2500 EUR', 100, 'soon'],
    ['Capex', '', '', '', 50, ''],
  ];
  expect(await LOT.CAPTION(cells, 'Investments')).toEqual([[0, 2500, 150, 'See notes']]);
});

test('a scenario called Base fails alone', async () => {
  const rows = await LOT.COMPARE(SHOP, [
    ['Change', 'base', 'High'],
    ['Demand factor', 1.1, 1.5],
  ]);
  const [, base, named, high] = rows[1];
  expectError(named, '#VALUE!', 'another name');
  expect(high).toBeGreaterThan(base);
});

test('a scenario may mend what fails in Base', async () => {
  const { Base, One } = await columnsOf(shopWith('Lid', 'Production rate', 50_000), [
    [null, 'One'],
    ['Production rate factor @ Lid', 4],
  ]);
  expectError(Base.Cost, '#N/A', '"Lid"');
  expectClose(One.Cost, sumOf(classic(), 'Cost'));
});

test('a scenario’s change replaces the call’s for the same input, in any wording', async () => {
  const expected = sumOf(classic({ demandFactor: 1.5 }), 'Cost');
  expectClose((await withOne([['demand  FACTOR', 1.5]], 'Demand factor', 2)).Cost, expected);
  expectClose(
    (await withOne([['Holding rate', 0.25]], 'Vendor holding cost', 9)).Cost,
    sumOf(classic(), 'Cost'),
  );
  const overruled = await withOne(
    [['Hours per day', 16]],
    'Hours per day @ Press 1',
    8,
    'Hours per day @ Press 2',
    8,
  );
  expect(overruled.Notes).toMatch(/changes none of these results.*gives way to "Hours per day @ Press 1"/);
});

test('scenarios may each read a column of their own', async () => {
  const table = SHOP.map((row, at) => [
    ...row,
    ...(at ? [0.5, 1.5].map((factor) => factor * Number(row[2])) : ['Low demand', 'High demand']),
  ]);
  const { Base, Low, High } = await columnsOf(table, [
    [null, 'Low', 'High'],
    ['Demand', '[Low demand]', '[High demand]'],
  ]);
  expect([Low.Cost, Base.Cost, High.Cost]).toEqual(
    [0.5, 1, 1.5].map((demandFactor) => expect.closeTo(sumOf(classic({ demandFactor }), 'Cost'), 5)),
  );
});

test.each([
  [[['Demand', 500]], ['Demand per month', '[Demand]'], 'start the row’s name with "Demand per month"'],
  [
    [
      ['Demand factor', 0.8],
      ['Investment', 900],
    ],
    [],
    'Its demand is not Base’s',
  ],
  [[['Line @ Lid', 'Pres 2']], [], '"Pres 2" is a new line. Did you mean "Press 2"?'],
  [[['Demand factor', '+20%']], [], 'Enter 1.2 for 20% more'],
  [[['Demand factor @ Clip', 4]], WORKING_TIME, 'Load of "Press 2" from 5% to 20%'],
  [
    [
      ['Line @ Clip', 'Press 1'],
      ['Hours per day @ Clip', 8],
      ['Demand factor', 2.2],
      ['Max line load', 0.9],
    ],
    WORKING_TIME,
    'Overloaded',
  ],
  [[['Shifts per day', 3]], WORKING_TIME, 'Give the new hours too'],
  [[['Working week', 6]], ['Days per year', 250], 'Give the new days too'],
  [[['Investment per month', 100]], [], 'one payment'],
])('Notes points out %j', async (rows, changes, words) =>
  expect((await withOne(rows, ...changes)).Notes).toContain(words),
);

test('Notes says that a forecast outlasts a new Demand, and that an item stands twice', async () => {
  const forecast = [
    'Forecast',
    [
      ['Item', 'Week 1'],
      ['Lid', 500],
    ],
    'On hand',
    900,
    ...WORKING_TIME,
  ];
  const scenarios = [
    [null, 'One'],
    ['Demand @ Lid', 9000],
  ];
  expect((await columnsOf(SHOP, scenarios, MONDAY, 1, ...forecast)).One.Notes).toContain(
    'still follows the Forecast',
  );
  expect((await columnsOf([...SHOP, SHOP[3]], SCENARIOS)).Base.Notes).toContain('"Clip" is in rows 4 and 5');
});

test('advice on a line’s hours names those of the items that were moved to it', async () => {
  const hourly = [
    SHOP[0].with(3, 'Production rate per hour'),
    ...SHOP.slice(1).map((row) => row.with(3, 25)),
  ];
  const scenarios = [
    [null, 'One'],
    ['Line @ Press 1', 'Press 2'],
    ['Hours per day @ Press 1', 8],
  ];
  const { One } = await columnsOf(
    hourly,
    scenarios,
    null,
    null,
    'Hours per day',
    16,
    'Hours per day @ Press 2',
    8,
  );
  expect(One.Notes).toMatch(/"Hours per day @ Press 1" to at least.*Give "Hours per day @ Press 2" the same/);
});

test('Base is still asked about a column that only a scenario reads', async () => {
  const table = SHOP.with(0, SHOP[0].with(3, 'Rate (units/hour)'));
  const scenarios = [
    [null, 'One'],
    ['Production rate per hour', '[Rate (units/hour)]'],
  ];
  expectError(
    (await columnsOf(table, scenarios, null, null, ...WORKING_TIME)).Base.Cost,
    '#VALUE!',
    'Rate (units/hour)',
  );
});

test('lots that break a scenario’s limit cannot be kept', async () => {
  expectError((await withOne([['Max lot', 2500]]))['Cost of keeping the lots'], '#N/A', '"Lid"', 'Max lot');
});

test.each([
  [[SHOP, SCENARIOS.slice(1)], 'no names above'],
  [
    [
      SHOP,
      [
        [null, 'Demand factor'],
        ['High', 1.2],
      ],
    ],
    'TRANSPOSE',
  ],
  [[SHOP, SCENARIOS.map(([name]) => [name])], 'no scenarios'],
  [[SHOP, SCENARIOS, 'Hours per day', 8], 'where the start date belongs'],
  [[SHOP, SCENARIOS, null, 'Hours per day', 8], 'where the weeks belong'],
  [[SHOP, SCENARIOS, null, null, 'Min lot', [[1], [2], [3]]], 'several values'],
  [[SHOP.map((row) => row.slice(0, 3)), SCENARIOS], 'Setup cost'],
])('error %#', async (values, words) => expectError((await LOT.COMPARE(...values))[0][0], '#VALUE!', words));

test('a line that a scenario leaves unchanged is not searched again', () => {
  forgetSearches();
  const search = jest.spyOn(wheels, 'planWheel');
  const scenarios = [
    [null, 'A', 'B'],
    ['Demand factor @ Press 2', 2, 3],
  ];
  finish(comparePlant(SHOP, scenarios, undefined, WORKING_TIME));
  expect(search.mock.calls.map(([items]) => items.length)).toEqual([2, 1, 1, 1]);
});

test('the library gives the same, and a wrong scenario fails alone', async () => {
  const items = LISTED.map((item) => ({ ...item, onHand: 900 }));
  const [base, quick, wrong] = await compare(
    items,
    [
      { name: 'Quick', changes: { 'Setup cost factor': 0.25 }, investment: 2000 },
      { name: 'Wrong', changes: { 'demandFactor @ Nobody': 2 } },
    ],
    { startDate: MONDAY, weeks: 2, changes: { hoursPerDay: 8, workingWeek: 5, setupCostFactor: 1 } },
  );
  const { Base, Quick } = await columnsOf(SHOP, SCENARIOS, MONDAY, 2, ...WORKING_TIME, 'On hand', 900);
  expect([base.planCost, quick.wheelCost, quick.paybackMonths]).toEqual([
    Base['Plan cost'],
    Quick['Wheel cost'],
    Quick['Payback months'],
  ]);
  expect(wrong).toEqual({ name: 'Wrong', hasFailed: true, notes: expect.stringContaining('"Nobody"') });
});
