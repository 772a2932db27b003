import { INPUT } from '../../../../src/core/inputs/catalogue/catalogue';
import { reorderList } from '../../../../src/core/reports/captions/reorder-list';
import { finish } from '../../../../src/core/work';
import { TOP_LEFT } from '../../../../src/taskpane/base/area';
import { datedList } from '../../../../src/taskpane/features/stock/list-sheet';
import { byReason, leftOutSentence, remarksOf } from '../../../../src/taskpane/features/stock/notices';
import {
  inputToMend,
  OWN_INPUTS,
  ownValueDecision,
  showException,
} from '../../../../src/taskpane/features/stock/own-values';
import { summaryOf } from '../../../../src/taskpane/features/stock/summary';
import { exceptionsTo, unusedHistory } from '../../../../src/taskpane/features/stock/values';
import { namedItems } from '../../../../src/taskpane/matches/aimed-values';
import { rowsAfter } from '../../../../src/taskpane/matches/matches';
import { forStock } from '../../../../src/taskpane/table/for-purpose';
import { typedChange } from '../../../../src/taskpane/table/shared-inputs';
import { paneTable } from '../../../support/pane/table';

/** The history lacks Jar, which shares its name with a line. */
const ITEMS = [
  ['Item', 'Line', 'Demand per week', 'Setup cost', 'Holding cost', 'Lead time (weeks)'],
  ['Cap', 'Jar', 100, 125, 1.3, 4],
  [4711, 'Jar', 100, 125, 1.3, 4],
  ['Jar', 'West', 100, 125, 1.3, 4],
];
const WEEKS = Array.from({ length: 30 }, (_, at) => 46_027 + 7 * at);
const USUAL = WEEKS.map((_, at) => (at % 2 ? 80 : 120));
const TARGET = [['Fill rate', 0.98]];

function tableWith(changes = TARGET, items = ITEMS, ofCap = USUAL) {
  const values = [
    ['Item', ...WEEKS],
    ['Cap', ...ofCap],
    [4711, ...USUAL],
  ];
  // The history starts at C11.
  const filled = { row: 10, column: 2, rows: values.length, columns: values[0].length };
  const location = { ...filled, sheetId: 'sales', sheetName: 'Sales' };
  const demandHistory = { name: 'LotItemsDemandHistory', values, filled, location };
  return forStock(paneTable(items, changes, {}, { demandHistory }));
}

const withColumn = (...cells) => ITEMS.map((row, at) => [...row, cells[at]]);
const summaryFor = (table) => finish(summaryOf(table.cases));
const pointsOf = (table) => summaryFor(table).plant.items.map(({ stock }) => stock.reorderPoint);

function typed(table, item, key, text) {
  const change = text ? typedChange(INPUT[key], text) : undefined;
  return tableWith(rowsAfter(table.matches, finish(ownValueDecision(table, item, INPUT[key], change))));
}

test('an item that the history lacks gets a deviation, and the others keep their history', () => {
  const before = tableWith();
  expect([...namedItems(before.cases).keys()]).toEqual(['Cap', '4711', 'Jar']);
  expect(inputToMend(summaryFor(before).leftOut[0].stock, () => false)).toBe(INPUT.demandDeviation);
  const after = typed(before, 'Jar', 'demandDeviation', '50/week');
  expect(pointsOf(after)).toEqual([...pointsOf(before).slice(0, 2), expect.any(Number)]);
  expect(unusedHistory(after)).toBeUndefined();
});

test.each([
  ['serviceLevel', '90', '4711: Service level 90%'],
  ['fillRate', '99.99', '4711: Fill rate 99.99%'],
  ['leadTime', '8 days', '4711: Lead time 8 days'],
  ['demandDeviation', '90/week', '4711: Demand deviation per week 90'],
])('a %s of %s moves one item, is listed, and can be removed', (key, text, words) => {
  const [cap, other] = pointsOf(tableWith());
  const after = typed(typed(tableWith(), '4711', key, text), '4711', key, text);
  expect(pointsOf(after).slice(0, 2)).toEqual([cap, expect.not.closeTo(other, 0)]);
  expect(exceptionsTo(after.matches, OWN_INPUTS).map(showException)).toEqual([words]);
  expect(typed(after, '4711', key, '').matches.values).toEqual(tableWith().matches.values);
});

test('a deviation for every item beside a history gets a warning', () => {
  const withDeviations = (...cells) => tableWith(TARGET, withColumn('Demand deviation per week', ...cells));
  expect(unusedHistory(tableWith([...TARGET, ['Demand deviation per week', 50]]))).toMatch('only test');
  expect(unusedHistory(withDeviations(50, 50, 50))).toMatch('is filled for every item');
  expect(unusedHistory(withDeviations('', '', 50))).toBeUndefined();
});

test('a column of targets that is filled for one item leads to the values for one item', () => {
  const table = tableWith([], withColumn('Fill rate', 0.99, '', ''));
  const sentences = byReason(table, summaryFor(table).leftOut).map((group) =>
    leftOutSentence(table, ...group),
  );
  expect(sentences).toContainEqual(expect.stringMatching(/no target.*use Values for one item/));
});

test('a doubt about the data names its cell, stands apart from the notes, and is marked on the sheet', () => {
  const table = tableWith(TARGET, ITEMS, USUAL.with(9, 90_000));
  const { plant } = summaryFor(table);
  expect(remarksOf(table, plant, 'doubts')).toContainEqual(
    expect.stringContaining('Cap: In cell M12 of the sheet Sales, 90,000 is 750 times'),
  );
  expect(remarksOf(table, plant, 'notes').join()).not.toContain('90,000');
  const rows = finish(reorderList(plant));
  expect(rows.slice(1, 3).map((row) => row.at(-1).includes('Check the data. '))).toEqual([true, false]);
  expect(datedList('List', table, rows, TOP_LEFT).patches.at(-2).cells).toEqual([
    [expect.stringMatching(/^Check the data of the amber rows.*Left out: Jar/)],
  ]);
});
