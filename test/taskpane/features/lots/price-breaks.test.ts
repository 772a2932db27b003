import { itemPlans } from '../../../../src/core/reports/item/item-plans';
import { finish } from '../../../../src/core/work';
import { TOP_LEFT } from '../../../../src/taskpane/base/area';
import { erpSheet } from '../../../../src/taskpane/features/lots/erp-sheet';
import { headlineOf, summaryOf } from '../../../../src/taskpane/features/lots/item-summary';
import { breakWarnings } from '../../../../src/taskpane/features/lots/load-summary';
import { lotsWithoutBreaks } from '../../../../src/taskpane/features/lots/load-view';
import { lotsToLoad } from '../../../../src/taskpane/features/lots/lots-to-load';
import { cellsNamedIn } from '../../../../src/taskpane/side-tables/places';
import { forWheels } from '../../../../src/taskpane/table/for-purpose';
import { withSheetRows } from '../../../../src/taskpane/table/sheet-rows';
import { paneTable } from '../../../support/pane/table';

/** Lid costs 1000 × C + 50,000/Q + Q a year: 9,600 at its break, 10,448 at the wheel's 240 and 10,600 today. */
function plant(breaks, minLot = 0) {
  const header = [
    'Item',
    'Line',
    'Demand',
    'Setup cost',
    'Unit cost',
    'Holding cost',
    'Current lot size',
    'Min lot',
  ];
  const rows = [
    ['Cap', 'A', 1000, 50, 10, 2, '', ''],
    ['Lid', 'A', 1000, 50, 10, 2, 100, minLot || ''],
  ];
  const values = [['Item', 'From quantity', 'Unit cost'], ...breaks];
  const filled = { row: 3, column: 0, rows: values.length, columns: 3 };
  const location = { ...filled, row: 2, sheetId: 'prices', sheetName: 'Prices' };
  const changes = [
    ['Days per year', 250],
    ['Base period days', 60],
  ];
  const table = paneTable(
    [header, ...rows],
    changes,
    {},
    { priceBreaks: { name: 'Breaks', values, filled, location } },
  );
  const lots = finish(lotsToLoad(table.cases, forWheels(table).cases));
  const plans = finish(itemPlans(table.cases));
  const summary = summaryOf(table.cases, plans);
  return { table, lots, summary, ...headlineOf(plans, summary, lotsWithoutBreaks(table, { value: lots })) };
}

test('a wheel’s lot that misses a break is named in the view, the heading and the sheet for the ERP', () => {
  const { lots, detail } = plant([['Lid', 500, 9]]);
  expect(breakWarnings(lots)).toEqual([
    expect.stringMatching(
      /^Lid’s 240 misses the break at 500 units, which costs 848 a year.*Min lot of 500 units/,
    ),
  ]);
  expect(detail).toBe(
    'With a line to itself for each, that would save 1,000 a year on 1 of them. The lots to load miss 1 price break, which costs 848 a year.',
  );
  const { patches } = erpSheet({ lots, codeFormats: [], subject: { name: 'LotItems' } }, TOP_LEFT);
  expect(patches[0].cells.map((row) => row.at(-1))).toEqual([
    'Basis',
    'Wheel of A',
    'Wheel of A. The lot misses the break at 500 units, which costs 848 a year.',
  ]);
});

test('a Min lot at the break keeps the price', () => {
  const { lots } = plant([['Lid', 500, 9]], 500);
  expect(lots[1].lot).toBeGreaterThanOrEqual(500);
  expect(breakWarnings(lots)).toEqual([]);
});

test.each([[['Lid', 230, 9]], [['Lid', 5000, 9.9]]])(
  'the break %j is reached or not worth it, and gets no warning',
  (row) => {
    expect(breakWarnings(plant([row]).lots)).toEqual([]);
  },
);

test.each([
  [['Lid', 900, 9.5], 'Row 6 of the sheet Prices: one unit costs 9.5'],
  [['Lid', 900, ''], 'Row 6 of the sheet Prices: "Unit cost" is blank'],
  [['Lid', 500, 8], 'Row 6 of the sheet Prices: row 5 of the sheet Prices has the same quantity'],
])('the wrong break %j is named by its row on the sheet', (row, words) => {
  const { table, summary } = plant([['Lid', 500, 9], row]);
  const { phrase } = summary.failed[0].problem;
  expect(withSheetRows(table, phrase)).toContain(words);
  expect(cellsNamedIn(table.sideTables, phrase)).toMatchObject({ sheetId: 'prices', row: 5, rows: 1 });
});
