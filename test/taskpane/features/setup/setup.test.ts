import { boxesOf } from '../../../../src/taskpane/features/setup/draft';
import { changesOf, checkVersion } from '../../../../src/taskpane/matches/matches';
import { findMeanings } from '../../../../src/taskpane/table/columns/meanings';
import { isSettled } from '../../../../src/taskpane/table/item-table';
import STORED from '../../../fixtures/stored/matches-v2.json';
import { LOT } from '../../../support/excel-runtime';
import { paneTable } from '../../../support/pane/table';
import { confirm, confirmedTable, draftFor, guessesOf, newTable, saucePlant } from '../../../support/setup';

const SAUCE_VALUES = { 'Setup cost': '120/hour', 'Holding cost': '25%', 'Hours per day': '16' };
const BASE = [
  ['Item', 'Demand', 'Setup cost', 'Holding cost'],
  ['Cap', 1000, 5, 0.25],
  ['Lid', 4000, 5, 0.25],
];
const withColumn = (...column) => BASE.map((row, at) => [...row, column[at]]);
const lotsOf = async (values, rows) => (await LOT.OPTQ(values, ...changesOf({ values: rows }))).flat();
const texts = (draft) => Object.fromEntries(boxesOf(draft).map(({ key, text }) => [key, text]));

describe('the sauce plant', () => {
  test('has every column guessed, and stored with its unit and scale', () => {
    const rows = confirm(newTable(saucePlant()), SAUCE_VALUES);
    expect(rows).toEqual([
      ['Item', '[SKU]'],
      ['Description', '[Description]'],
      ['Line', '[Filling Line]'],
      ['Demand per month', '[Avg Mthly Sales (L)]'],
      ['Production rate per hour', '[Fill Speed L/hr]'],
      ['Setup hours (minutes)', '[C/O mins]'],
      ['Yield (% points)', '[Yield %]'],
      ['Max lot', '[Tank Size (L)]'],
      ['Shelf life days (days)', '[Shelf Life (days)]'],
      ['On hand', '[SOH (L)]'],
      ['Unit cost', '[Std Cost £/L]'],
      ['Current lot size', '[Current Batch (L)]'],
      ['Setup cost per hour', 120],
      ['Holding rate', 0.25],
      ['Working week', 5],
      ['Hours per day', 16],
      ['Days per year', 260],
    ]);
    const table = confirmedTable(saucePlant(), rows);
    expect(isSettled(table)).toBe(true);
    expect(table.cases.itemAt(0, 0)).toMatchObject({
      demand: 96000 * 12,
      productionRate: 2400 * 16 * 260,
      setupCost: 120,
    });
    expect(confirm(table)).toEqual([...rows.slice(12), ...rows.slice(0, 12)]);
  });

  test('cannot be confirmed without what it lacks', () => {
    const { draft } = draftFor(newTable(saucePlant()));
    const empty = boxesOf(draft).filter(({ isRequired, text }) => isRequired && !text);
    expect(empty.map(({ key }) => key)).toEqual(['Holding cost', 'Hours per day']);
    expect(() => confirm(newTable(saucePlant()), { ...SAUCE_VALUES, 'Hours per day': '25' })).toThrow('24');
  });

  test('stores a line’s own working time, and lets it go again', () => {
    const own = { 'Working week @ Line 2': '6', 'Hours per day @ Line 2': '24' };
    const rows = confirm(newTable(saucePlant()), { ...SAUCE_VALUES, ...own });
    expect(rows.slice(-3)).toEqual([
      ['Working week @ Line 2', 6],
      ['Hours per day @ Line 2', 24],
      ['Days per year @ Line 2', 312],
    ]);
    const table = confirmedTable(saucePlant(), rows);
    expect(table.cases.itemAt(9, 0).productionRate).toBe(2800 * 24 * 312);
    const later = confirm(table, { 'Working week @ Line 2': '', 'Hours per day': '8' });
    expect(later.filter(([name]) => /day|week/i.test(name) && !name.startsWith('Shelf')).sort()).toEqual([
      ['Days per year', 260],
      ['Hours per day @ Line 2', 24],
      ['Hours per day', 8],
      ['Working week', 5],
    ]);
  });
});

describe('a guess', () => {
  test.each([
    ['Scrap %', 2, 3, 'Loss rate (% points)'],
    ['Scrap %', 0.2, 0.3, 'Loss rate (% points)'],
    ['Scrap %', 0.02, 0.03, 'Loss rate (fraction)'],
    ['Changeover', 45, 90, 'Setup hours (minutes)'],
    ['Setup time', 1.5, 2, 'Setup hours (hours)'],
    ['Setup hours', 16, 24, 'Setup hours (hours)'],
    ['Rework per hour', 40, 50, 'Rework rate per hour'],
    ['Speed', 40, 50, 'Production rate per hour'],
    ['OEE %', 85, 70, 'Efficiency (% points)'],
    ['MOQ', '2,200 pcs', '1,500 pcs', 'Min lot (decimal point)'],
    ['Stock value', 500, 900, 'Ignore'],
    ['Planner', 'Sam', 'Kim', 'Ignore'],
    ['Supplier lead time', 5, 9, 'Ignore'],
  ])('reads %s with %s and %s as %s', (heading, first, second, name) => {
    expect(guessesOf(newTable(withColumn(heading, first, second)))[heading]).toBe(name);
  });

  test('goes by a percent format', () => {
    const table = { ...newTable(withColumn('Scrap %', 0.2, 0.3)), percentColumns: [3, 4] };
    expect(guessesOf(table)).toMatchObject({
      'Scrap %': 'Loss rate (fraction)',
      'Holding cost': 'Holding rate (fraction)',
    });
  });

  test('does not take a customer’s order cost for Setup cost', () => {
    const values = BASE.with(0, BASE[0].with(2, 'Customer order cost'));
    expect(guessesOf(newTable(values))['Customer order cost']).toBe('Ignore');
    expect(newTable(values).cases.questions).toEqual([]);
  });

  test('can be changed from a short list', () => {
    expect(findMeanings('tank', 'X', [])[0].label).toBe('Max lot');
    expect(findMeanings('stock', 'X', [])[0].label).toBe('On hand');
    expect(findMeanings('', 'X', [])).toHaveLength(6);
  });
});

describe('what is confirmed', () => {
  test('settles a whole column of "2,200 pcs" for formulas too', async () => {
    const values = withColumn('MOQ', '2,200 pcs', '1,500 pcs');
    expect(await lotsOf(values, confirm(newTable(values)))).toEqual([2200, 1500]);
    expect(await lotsOf(values, confirm(newTable(values), {}, { MOQ: 'Min lot (decimal comma)' }))).toEqual([
      200, 400,
    ]);
  });

  test('still lets "none" stand in an ERP’s column of limits', async () => {
    const values = withColumn('BSTMI', 'none', 500);
    expect(await lotsOf(values, confirm(newTable(values)))).toEqual([200, 500]);
  });

  test('leaves the plans of a released table as they were', async () => {
    const values = withColumn('Production rate per hour', 2, 3);
    const stored = [['Hours per day', 8]];
    const table = paneTable(values, stored);
    expect(isSettled(table)).toBe(true);
    expect(texts(draftFor(table).draft)).toMatchObject({ 'Working week': '', 'Days per year': '' });
    expect(await lotsOf(values, confirm(table))).toEqual(await lotsOf(values, stored));
  });

  test('opens in format version 2', async () => {
    const [head, rows] = [STORED.sheet.slice(0, 5), STORED.sheet.slice(5)];
    checkVersion(head, 'Matches');
    expect(isSettled(confirmedTable(STORED.table, rows))).toBe(true);
    expect(await lotsOf(STORED.table, rows)).toEqual(STORED.lots.map((lot) => expect.closeTo(lot, 6)));
  });
});
