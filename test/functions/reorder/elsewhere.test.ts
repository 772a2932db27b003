/** The run plan, the library and the manual give the safety stocks of LOT.REORDER. */
import { planReorder, planRuns } from '../../../src/core';
import { LOT } from '../../support/excel-runtime';
import { expectClose } from '../../support/expectations';
import { recordsOf } from '../../support/line/seeded';
import { manualPage } from '../../support/manual';
import { weeklyTable } from '../../support/reorder/histories';

const START = '2027-03-01';
const LINE = [
  'Working week',
  5,
  'Hours per day',
  8,
  'Production rate',
  500_000,
  'Setup cost',
  100,
  'Holding cost',
  2,
];
/** A service level of 95%, over four weeks of lead time. */
const TARGET = ['Service level', 0.95, 'Lead time (weeks)', 4, 'Demand deviation per week', 50];
const SAFETY = 1.6448536 * 100;
const SALES = Array.from({ length: 40 }, (_, week) => [40, 220, 0, 140, 100][week % 5]);
const plant = (safetyStock) => [
  ['Item', 'Demand', 'On hand', 'Safety stock'],
  ['Lid', 5200, 600, safetyStock],
];
/** With no demand after the plan, the last run leaves just the safety stock. */
const leftAtEnd = async (items, ...changes) =>
  (await LOT.MPS(items, START, 12, ...LINE, ...changes)).find((row) => row.includes('Closing stock')).at(-1);
const notesOn = async (items, ...changes) =>
  recordsOf(await LOT.OUTLOOK(items, START, 12, ...LINE, ...changes))[0].Notes;

describe('the run plan', () => {
  test('keeps the safety stock of an item’s target', async () => {
    expectClose(await leftAtEnd(plant(null), ...TARGET), SAFETY, 1e-5);
    expect(await notesOn(plant(null), ...TARGET)).toContain('comes from the target for "Lid"');
  });

  test('takes it from a history, at the lot that suits the item’s buyer', async () => {
    const changes = [
      'Fill rate',
      0.999,
      'Lead time (days)',
      10,
      'Demand history',
      weeklyTable({ Lid: SALES }),
    ];
    const buyer = ['Shipment cost', 200, 'Buyer holding cost', 3];
    const [row] = recordsOf(await LOT.REORDER(plant(null), ...LINE, ...changes, ...buyer));
    expect(row['Safety stock']).toBeGreaterThan(10);
    expectClose(await leftAtEnd(plant(null), ...changes, ...buyer), row['Safety stock'], 1e-5);
  });

  test.each([
    ['On hand (kg)', 't', 't'],
    ['On hand', 'kg', 't'],
  ])(
    'with %s and a forecast in %s, counts a history in %s in kg too',
    async (onHand, ofForecast, ofHistory) => {
      const table = (unit, quantities) => [
        ['Item', 'Date', `Qty (${unit})`],
        ...quantities.map((kg, week) => ['Lid', 46_447 + 7 * week, unit === 't' ? kg / 1000 : kg]),
      ];
      const items = [
        ['Item', onHand],
        ['Lid', 600],
      ];
      const forecast = ['Forecast', table(ofForecast, Array(12).fill(100))];
      const target = (unit) => [
        'Fill rate',
        0.999,
        'Lead time (days)',
        14,
        'Demand history',
        table(unit, SALES),
      ];
      const [row] = recordsOf(await LOT.REORDER(items, ...LINE, ...target('kg')));
      expect(row['Safety stock']).toBeGreaterThan(10);
      expectClose(await leftAtEnd(items, ...forecast, ...target(ofHistory)), row['Safety stock'], 1e-5);
    },
  );

  test('counts orders in the unit of the forecast, if the item has none', async () => {
    const [forecast, orders] = [
      ['Qty (kg)', 100, 100],
      ['Qty (t)', 0.3, 0],
    ].map(([heading, ...weeks]) => [
      ['Item', 'Date', heading],
      ...weeks.map((quantity, at) => ['Lid', 46_447 + 7 * at, quantity]),
    ]);
    const items = [
      ['Item', 'On hand'],
      ['Lid', 600],
    ];
    const plan = await LOT.MPS(items, START, 2, ...LINE, 'Forecast', forecast, 'Orders', orders);
    expectClose(plan.find((row) => row.includes('Closing stock')).at(-1), 600 - 300 - 100);
  });

  test('uses the forecast where an item has no other demand', async () => {
    const forecast = [
      ['Item', ...SALES.map((_, at) => `Week ${at + 1}`)],
      ['Lid', ...SALES.map(() => 100)],
    ];
    const items = [
      ['Item', 'On hand'],
      ['Lid', 600],
    ];
    expectClose(await leftAtEnd(items, 'Forecast', forecast, ...TARGET), SAFETY, 1e-5);
    expect(await notesOn(items, 'Forecast', forecast, ...TARGET, 'Demand', 1000)).toContain(
      'far from this plan’s',
    );
  });

  test.each([
    [40, 'own safety stock is kept for "Lid"'],
    [0, 'To use it, clear that cell'],
  ])('keeps an own safety stock of %s', async (own, note) => {
    expect(await leftAtEnd(plant(own), ...TARGET)).toBeCloseTo(own, 4);
    expect(await notesOn(plant(own), ...TARGET)).toContain(note);
  });

  test('still plans an item whose target gives none, and says why', async () => {
    expect(await leftAtEnd(plant(null), 'Fill rate', 0.95)).toBeCloseTo(0, 4);
    expect(await notesOn(plant(null), 'Fill rate', 0.95)).toMatch(
      /No safety stock is kept for "Lid".*Lead time is/,
    );
  });
});

describe('the library', () => {
  const LID = { item: 'Lid', setupCost: 100, holdingCost: 2, serviceLevel: 0.95, leadTimeWeeks: 4 };

  test('plans from a deviation, and one wrong item fails alone', async () => {
    const lid = { ...LID, demand: 5200, demandDeviationPerWeek: 50 };
    const { items } = await planReorder([lid, { ...lid, item: 'Cap', leadTimeWeeks: -1 }]);
    expectClose(items[0].safetyStock, SAFETY);
    expectClose(items[0].safetyCost, 2 * SAFETY);
    expect(items[1]).toEqual({
      item: 'Cap',
      lotSize: expect.any(Number),
      problem: expect.stringContaining('negative'),
      notes: '',
    });
  });

  test.each([
    [[{ item: 'Lid', quantities: SALES }], 'week'],
    [SALES.map((quantity, week) => ({ item: 'Lid', date: 45_663 + 7 * week, quantity })), undefined],
  ])('reads a history as the formula does: %#', async (demandHistory, historyPeriod) => {
    const block = [
      ['Setup cost', 100],
      ['Holding cost', 2],
      ['Service level', 0.95],
      ['Lead time (weeks)', 4],
    ];
    const [row] = recordsOf(await LOT.REORDER(block, 'Demand history', weeklyTable({ Lid: SALES })));
    const [lid] = (await planReorder([LID], { demandHistory, historyPeriod })).items;
    expectClose(lid.reorderPoint, row['Reorder point']);
    expectClose(lid.testedFillRate, row['Tested fill rate']);
  });

  test.each([
    [[LID], { history: [] }, 'cannot have "history"'],
    [[LID], { demandHistory: [{ item: 'Lid', quantities: SALES }] }, 'need a historyPeriod'],
    [[{ ...LID, demandHistory: SALES }], {}, 'belongs in the options'],
    [[{ ...LID, demand: 5200 }], {}, 'Demand deviation is blank'],
  ])('refuses a call that is wrong as a whole: %#', (items, options, message) =>
    expect(planReorder(items, options)).rejects.toThrow(message),
  );

  test('planRuns keeps the safety stock of a target', async () => {
    const time = { workingWeek: 5, hoursPerDay: 8, productionRate: 500_000 };
    const lid = { ...LID, ...time, demand: 5200, onHand: 600, demandDeviationPerWeek: 50 };
    const { lines } = await planRuns([lid], { startDate: START, weeks: 12 });
    expectClose(lines[0].items[0].weeks.at(-1).closingStock, SAFETY, 1e-5);
  });
});

test('the worked example in the manual shows what the function gives', async () => {
  const { tableWith } = manualPage('reorder.md');
  const [header, ...shown] = tableWith('Reorder point', 'Safety cost');
  const rows = recordsOf(await LOT.REORDER(tableWith('Setup cost'), 'Fill rate', 0.99));
  const asShown = (value, name) =>
    typeof value !== 'number'
      ? value
      : name === 'Fill rate'
        ? `${Math.round(100 * value)}%`
        : Math.round(value).toLocaleString('en-US');
  expect(shown).toEqual(rows.map((row) => header.map((name) => asShown(row[name], name))));
});
