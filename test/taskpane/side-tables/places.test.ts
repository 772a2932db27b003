import { readCases } from '../../../src/core/inputs/call/cases';
import { INPUT } from '../../../src/core/inputs/catalogue/catalogue';
import { FOR_A_RUN_PLAN } from '../../../src/core/inputs/catalogue/purposes';
import { sideTableIn } from '../../../src/core/inputs/side-tables';
import { Problem } from '../../../src/core/problem';
import { address } from '../../../src/taskpane/base/area';
import { cellsNamedIn, withSheetPlaces } from '../../../src/taskpane/side-tables/places';
import { readPlantTable } from '../../../src/taskpane/table/plant-tables/reading';

const BLOCK = [
  ['Demand', 1000],
  ['Setup cost', 50],
  ['Holding cost', 2],
];

/** The problem with a side table, or with its first wrong row. */
function problemIn(key, values) {
  const cases = readCases(BLOCK, [INPUT[key].label, values], key === 'calendar' ? FOR_A_RUN_PLAN : undefined);
  const contents = cases.problems.find(({ input }) => input === key) ?? sideTableIn(cases, key);
  return contents instanceof Problem ? contents : contents.rows.find(({ problem }) => problem).problem;
}

/** Its cells start at C11. */
function attached(key, values) {
  const filled = { row: 10, column: 2, rows: values.length, columns: values[0].length };
  return { [key]: { values, filled, location: { ...filled, sheetId: 'side', sheetName: 'Side' } } };
}

test.each([
  [
    'calendar',
    [
      ['From', 'Hours per day'],
      ['2027-03-01', 8],
      ['2027-03-02', 'lots'],
    ],
    'Row 3 of Calendar:',
    'Row 13 of the sheet Side:',
    'C13:D13',
  ],
  [
    'ranges',
    [
      ['Input', 'Low', 'High'],
      ['Demmmand?', 1, 2],
    ],
    'Row 2 of Ranges:',
    'Row 12 of the sheet Side:',
    'C12:E12',
  ],
  ['holidays', [['2027-03-01'], ['2027-13-45']], 'in row 2.', 'in row 12 of the sheet Side.', 'C12'],
  ['history', [[0.1, 0.2, -3]], 'In column 3 of Defect history,', 'In column E of the sheet Side,', 'E11'],
])('a wrong cell of %s is named by its place on the sheet', (key, values, inFormula, inPane, cells) => {
  const { message, phrase } = problemIn(key === 'history' ? 'defectHistory' : key, values);
  expect(message).toContain(inFormula);
  expect(withSheetPlaces(attached(key, values), phrase)).toContain(inPane);
  expect(address(cellsNamedIn(attached(key, values), phrase))).toBe(cells);
  expect(withSheetPlaces({}, phrase)).toContain(inFormula);
});

test('an item that is called like a row is left as it is', () => {
  const text = '"Row 2 of Price breaks" has no demand.';
  expect(withSheetPlaces(attached('priceBreaks', BLOCK), text)).toBe(text);
});

test('a wrong figure of a forecast is named by its cell', () => {
  const values = [
    ['Item', '2027-03-01', '2027-03-08'],
    ['Lid', 5, 'many'],
  ];
  const { amount } = readPlantTable('forecast', values).forecast.figuresIn(0).at(-1);
  expect(amount.message).toContain('In row 2, column 3 of Forecast,');
  expect(withSheetPlaces(attached('forecast', values), amount.phrase)).toContain(
    'In cell E12 of the sheet Side,',
  );
});
