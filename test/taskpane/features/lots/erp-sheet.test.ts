import { finish } from '../../../../src/core/work';
import { TOP_LEFT } from '../../../../src/taskpane/base/area';
import { erpSheet, holdsLots } from '../../../../src/taskpane/features/lots/erp-sheet';
import { loadSentence } from '../../../../src/taskpane/features/lots/load-summary';
import { lotsToLoad } from '../../../../src/taskpane/features/lots/lots-to-load';
import { forWheels } from '../../../../src/taskpane/table/for-purpose';
import { tableOf } from '../../../support/line/seeded';
import { paneTable } from '../../../support/pane/table';

function lotsOf(items, changes = []) {
  const blank = Object.fromEntries(items.flatMap(Object.keys).map((key) => [key, '']));
  const table = paneTable(tableOf(items.map((item) => ({ ...blank, ...item }))), changes);
  return finish(lotsToLoad(table.cases, forWheels(table).cases));
}

function rowsOf(items, changes, codeFormats = []) {
  const { patches } = erpSheet(
    { lots: lotsOf(items, changes), codeFormats, subject: { name: 'LotItems' } },
    TOP_LEFT,
  );
  expect(patches).toMatchObject([TOP_LEFT]);
  return patches[0].cells;
}

/** Its classic lot is 1,000. On a wheel with a base period of 30 days of 250, it is 1,200. */
const CAP = { Item: 'Cap', Demand: 10_000, 'Setup cost': 50, 'Holding cost': 1 };
const MONTHLY = [
  ['Days per year', 250],
  ['Base period days', 30],
];
const onEast = (Item, more) => ({ ...CAP, Item, Line: 'East', ...more });

test('items that share a line get the wheel’s lot, and the others their own', () => {
  const items = [
    onEast('007', { 'Current lot size': 500 }),
    onEast('Lid'),
    { ...CAP, Line: 'West' },
    { ...CAP, Item: 'Tub' },
    { ...CAP, Item: 'Pot' },
  ];
  expect(rowsOf(items, MONTHLY)).toEqual([
    ['Item', 'Current lot size', 'Recommended lot size', 'Basis'],
    ['007', 500, 1200, 'Wheel of East'],
    ['Lid', null, 1200, 'Wheel of East'],
    ['Cap', null, 1000, 'Own plan'],
    ['Tub', null, 1000, 'Own plan'],
    ['Pot', null, 1000, 'Own plan'],
  ]);
  expect(loadSentence(lotsOf(items, MONTHLY))).toBe(
    'Load the wheel’s lot for 2 items, since they take turns on a line. Load each item’s own lot for the other 3 items.',
  );
});

test.each([
  [{ 'Lot multiple': 500 }, 1000],
  [{ 'Lot multiple': 250 }, 1250],
  [{ 'Fixed lot size': 1200, 'Lot multiple': 500 }, 1200],
])('a wheel’s average of 1,200 with %j is loaded as %p', (limits, lot) => {
  expect(lotsOf([onEast('Cap', limits), onEast('Lid')], MONTHLY)[0].lot).toBe(lot);
});

test.each([
  [{ 'Max lot': 800.7 }, 800],
  [{ 'Min lot': 1200.2 }, 1201],
  [{ 'Min lot': 10.2, 'Max lot': 10.8 }, 10.8],
  [{ Demand: '2 kg' }, 14.1],
  [{ Demand: 2 }, 14],
])('an own lot with %j is loaded as %p', (more, lot) => {
  expect(lotsOf([{ ...CAP, ...more }])[0].lot).toBe(lot);
});

test('a wheel needs no setup cost, where an own plan does', () => {
  const timed = { Demand: 10_000, 'Holding cost': 1, 'Setup hours': 1, 'Hours per day': 8 };
  const items = ['East', 'East', 'West'].map((Line, at) => ({ Item: `P${at}`, Line, ...timed }));
  expect(lotsOf(items, MONTHLY).map(({ lot }) => lot)).toEqual([1200, 1200, undefined]);
});

test('an item without a lot keeps its row, and the last column says why', () => {
  const full = { 'Production rate': 15_000 };
  const items = [
    onEast('A', full),
    onEast('B', full),
    { ...CAP, Demand: 0 },
    { ...CAP, Item: 'D', Demand: 'ask' },
    { ...CAP, Item: 'E' },
    { ...CAP, Item: 'E' },
  ];
  const reasons = [
    'East has no wheel',
    'East has no wheel',
    'It has no demand',
    '"ask"',
    'rows 6 and 7',
    'rows 6 and 7',
  ];
  expect(
    rowsOf(items)
      .slice(1)
      .map((row) => row.slice(2)),
  ).toEqual(reasons.map((reason) => [null, expect.stringMatching(new RegExp(`^None: .*${reason}`))]));
});

test('a code that is a number becomes text, with the zeros that its cell shows', () => {
  const items = [123, 45, 1234567, 89].map((Item) => ({ ...CAP, Item }));
  const formats = [['000000'], ['00\\-000'], ['00000'], ['General']];
  expect(rowsOf(items, [], formats).map(([code]) => code)).toEqual([
    'Item',
    '000123',
    '00-045',
    '1234567',
    '89',
  ]);
});

test('a written sheet is out of date after another rhythm, but not after a sort', () => {
  const items = [onEast('007'), onEast('Lid')];
  const [header, ...rows] = rowsOf(items, MONTHLY);
  const written = [header, ...rows.toReversed()];
  expect(holdsLots(written, lotsOf(items, MONTHLY), [])).toBe(true);
  expect(holdsLots(written, lotsOf(items, MONTHLY.with(1, ['Base period days', 20])), [])).toBe(false);
  expect(holdsLots(written, lotsOf([...items, CAP], MONTHLY), [])).toBe(false);
});
