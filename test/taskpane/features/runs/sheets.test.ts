import { readCases } from '../../../../src/core/inputs/call/cases';
import { FOR_A_RUN_PLAN } from '../../../../src/core/inputs/catalogue/purposes';
import { setDateSystem } from '../../../../src/core/inputs/cells/date-system';
import { readRunPlant } from '../../../../src/core/reports/runs/reading';
import { planPlant } from '../../../../src/core/reports/runs/search';
import { runSheetPart } from '../../../../src/core/reports/runs/sheets/parts';
import { notesInRows } from '../../../../src/core/reports/runs/sheets/top-notes';
import { andThen, finish } from '../../../../src/core/work';
import { datedSheet, liveSheet } from '../../../../src/taskpane/features/runs/sheets/run-sheets';
import { withStandingChanges } from '../../../../src/taskpane/side-tables/standing-changes';
import { changeArguments } from '../../../../src/taskpane/table/item-table';
import { paneTable } from '../../../support/pane/table';

/** 1 March 2027. */
const MONDAY = 46447;
const ITEMS = [
  [
    'Item',
    'Description',
    'Line',
    'On hand',
    'Demand (kg per day)',
    'Production rate per hour',
    'Setup hours',
    'Setup cost',
    'Holding cost',
    'Safety stock',
  ],
  ['A', 'Ketchup', 'Filler', 500, 100, 100, 2, 100, 4, 200],
  ['B', 'Mayo', 'Mixer', 0, 100, 100, 1, 100, 4, 0],
  ['C', 'Relish', 'Mixer', 900, 100, 'fast', 1, 100, 4, 0],
];
/** A takes 2 + 20 hours: 8 on Monday, and 14 of Tuesday's 16. */
const CHANGES = [
  ...['Working week', 5, 'Hours per day', 8],
  ...[
    'Firm runs',
    [
      ['Item', 'Lot size'],
      ['A', 2000],
    ],
  ],
  ...[
    'Calendar',
    [
      ['From', 'To', 'Hours per day', 'Line'],
      ['2027-03-02', '2027-03-02', 16, 'Filler'],
    ],
  ],
];
const cases = () => readCases(ITEMS, CHANGES, FOR_A_RUN_PLAN);
const part = (name, dayStart = '06:00', start = '2027-03-01') =>
  finish(runSheetPart(cases(), start, 2, dayStart, name));
const at = (days, hour) => expect.closeTo(MONDAY + days + hour / 24, 8);
const planned = () => ({
  table: paneTable(ITEMS),
  plant: finish(andThen(readRunPlant(cases(), { startDate: MONDAY, weeks: 2 }), planPlant)),
  dayStartsAt: 0.25,
});

afterEach(() => setDateSystem(1900));

test('a run has its description, its unit, and clock times that follow a day with other hours', () => {
  expect(part('Run list')[1]).toEqual([
    'Filler',
    'A',
    'Ketchup',
    2000,
    2000,
    'kg',
    at(0, 6),
    at(0, 8),
    at(1, 20),
    'Firm.',
  ]);
});

test('a long day that starts late ends on the next date', () => {
  expect(part('Run list', '14:00')[1][8]).toEqual(at(2, 4));
});

test('in a workbook of 1904, all dates count from then', () => {
  setDateSystem(1904);
  expect(part('Run list')[1][6]).toEqual(at(-1462, 6));
  expect(part('Load')[0].slice(4)).toEqual([MONDAY - 1462, MONDAY - 1455]);
});

test('each line starts at a page break, live and in a snapshot', () => {
  const rows = part('Run list');
  const first = rows.findIndex(([line]) => line === 'Mixer');
  const live = liveSheet('Run list', planned());
  expect(live.printing.breaks.rows[0]).toBe(live.patches.at(-1).row + first);
  expect(rows[first][9]).toMatch(/^Short from 2027-03-01/);

  const dated = datedSheet('Run list', planned());
  const { row, cells } = dated.patches.at(-1);
  expect(cells).toEqual(rows.filter(([line]) => line));
  expect(dated.printing.breaks.rows).toEqual([row + 2]);
});

test('the master schedule has the safety stock, and a row for an item that is left out', () => {
  const rows = part('Master schedule');
  expect(rows.slice(1, 4)).toEqual([
    ['Filler', 'A', 'Ketchup', 'kg', 200, 'Demand', 500, 500],
    ['Filler', 'A', 'Ketchup', 'kg', 200, 'Made', 2000, 0],
    ['Filler', 'A', 'Ketchup', 'kg', 200, 'Closing stock', 2000, 1500],
  ]);
  expect(rows.at(-1)).toEqual(['Mixer', 'C', 'Relish', '', '', 'Left out', '', '']);
});

test('the load has each line’s outlook before its hours', () => {
  const rows = part('Load');
  expect(rows[1]).toEqual(['Filler', 'Nothing runs short', 'Hours', 88, 48, 40]);
  expect(rows[4].slice(2, 4)).toEqual(['Load (%)', 25]);
  expect(rows[5][1]).toBe('Short: 1 item, from 2027-03-01');
});

test('the notes start with what is left out, and say why where there is no plan', () => {
  expect(part('Run list notes in 5 rows')[0][0]).toMatch(/^Left out.*"C"/);
  expect(part('Load notes in 2 rows', '06:00', '')).toEqual([
    [expect.stringMatching(/^No plan: The start date is blank/)],
    [''],
  ]);
  expect(() => part('Load', '06:00', '')).toThrow(/start date is blank/);
  expect(() => part('Wheel')).toThrow(/Use "Run list"/);
});

test('notes are broken between words, and say so if they do not fit', () => {
  const long = 'word '.repeat(70).trim();
  expect(notesInRows([long], 3).join(' ')).toBe(long);
  expect(notesInRows([long], 2)[1][0]).toMatch(/more to say/);
});

test('attaching a side table keeps the settings and the date system in a live formula', () => {
  const [[formula]] = liveSheet('Load', planned()).patches.at(-1).cells;
  const changes = [['Forecast', 'LotItemsForecast'], ...changeArguments(planned().table)];
  expect(withStandingChanges(formula, 'LotItems', changes).text).toBe(
    formula.text.replace('YEAR(100)', 'YEAR(100),"Forecast",LotItemsForecast'),
  );
});

test('a firm run that is dated before the start is marked, and named at the top', () => {
  const changes = CHANGES.with(5, [
    ['Item', 'Lot size', 'Date'],
    ['A', 2000, MONDAY - 3],
  ]);
  const past = (name) =>
    finish(runSheetPart(readCases(ITEMS, changes, FOR_A_RUN_PLAN), MONDAY, 2, '06:00', name));
  expect(past('Run list')[1][9]).toBe('Firm, date is past.');
  expect(past('Run list notes in 5 rows')[1][0]).toMatch(/^May count twice.*"A".*remove it from Firm runs.$/);
});

test('a long note keeps its mend, or else is dropped whole', () => {
  const long = `${'word '.repeat(60)}Mend it.`;
  const notes = ['Left out: A.', 'Nothing that is planned runs short.', 'The plan runs from a to b.', long];
  expect(notesInRows(notes, 4).join(' ')).toBe(`Left out: A. ${long}`);
  expect(notesInRows(notes, 3).flat()).toEqual(['Left out: A.', expect.stringMatching(/more to say/), '']);
});
