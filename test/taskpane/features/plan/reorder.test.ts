import { finish } from '../../../../src/core/work';
import { TOP_LEFT } from '../../../../src/taskpane/base/area';
import { planSheet } from '../../../../src/taskpane/features/plan/plan-sheet';
import { reorderWordsOf } from '../../../../src/taskpane/features/plan/reorder-words';
import { scheduleOf } from '../../../../src/taskpane/features/plan/schedule';
import { rowInputs } from '../../../../src/taskpane/table/row/row-inputs';
import { LOT } from '../../../support/excel-runtime';
import { paneInputs } from '../../../support/pane/inputs';
import { paneTable } from '../../../support/pane/table';

/** Chopra and Meindl's item. Its best lot is 10,000. */
const ITEM = { 'Demand per week': 2500, 'Setup cost': 1000, 'Holding cost': 2.6 };
const LEAD = { 'Lead time (weeks)': 2 };
const VARYING = { ...LEAD, 'Demand deviation per week': 500 };

const inputsWith = (more) => paneInputs(Object.entries({ ...ITEM, ...more }));
const wordsOf = (inputs) => finish(reorderWordsOf(inputs));
const figuresOf = (inputs) =>
  Object.fromEntries(wordsOf(inputs).figures.map(({ label, value }) => [label, value]));

async function expectFormula(inputs) {
  const [header, row] = await LOT.REORDER(inputs.cells, ...inputs.changes);
  const figures = figuresOf(inputs);
  expect(Object.keys(figures).length).toBeGreaterThanOrEqual(4);
  expect(Object.fromEntries(header.map((label, at) => [label, row[at]]))).toMatchObject(figures);
}

test('without a lead time there is nothing to say', () => {
  expect(wordsOf(inputsWith({ 'Fill rate': 0.9 }))).toMatchObject({ answer: '', warnings: [] });
});

test.each([
  [LEAD, 'add a Fill rate and a Demand deviation under Inputs'],
  [VARYING, 'add a Fill rate under Inputs'],
  [{ ...LEAD, 'Service level': 0.9 }, 'add a Demand deviation under Inputs'],
])('%j gives the demand over the lead time, and says what to add', (more, advice) => {
  const { answer, details, figures } = wordsOf(inputsWith(more));
  expect(answer).toBe('Start a run when the stock, with what is under way, falls to 5,000 units.');
  expect(details).toEqual([
    expect.stringContaining('nothing against chance'),
    expect.stringContaining(advice),
  ]);
  expect(figures).toEqual([]);
});

test('a target and a deviation give the textbook’s safety stock, as the formula does', async () => {
  const inputs = inputsWith({ ...VARYING, 'Service level': 0.92135 });
  const { answer, details } = wordsOf(inputs);
  expect([answer, ...details]).toEqual([
    'Start a run when the stock, with what is under way, falls to 6,000 units.',
    'Keeping a service level of 92.135% takes 1,000 units of safety stock, at 2,600 a year.',
  ]);
  await expectFormula(inputs);
});

test.each([
  [
    { 'Fill rate': 0.8, 'Lead time (weeks)': 0.2 },
    /has run out, and 1,[\d]{3} units are owed.*takes no safety stock/,
  ],
  [
    { 'Fill rate': 0.9 },
    /over the lead time, which is 5,000 units.*The lot is so large.*add a Service level under Inputs/,
  ],
  [{ 'Service level': 0.3 }, /over the lead time, which is 5,000 units.*So low a Service level/],
  [
    { 'Fill rate': 0.975, Efficiency: 0.5, 'Production rate per week': 10_000 },
    /It is for lots of 14,142 units/,
  ],
])('%j is put in words', async (more, words) => {
  const inputs = inputsWith({ ...VARYING, ...more });
  const { answer, details } = wordsOf(inputs);
  expect([answer, ...details].join(' ')).toMatch(words);
  await expectFormula(inputs);
});

test('a wrong target is named, and leaves the demand over the lead time', () => {
  const { answer, warnings, figures } = wordsOf(inputsWith({ ...VARYING, 'Fill rate': 'high' }));
  expect([answer, warnings, figures]).toEqual([
    expect.stringContaining('5,000'),
    [expect.stringContaining('"high"')],
    [],
  ]);
});

test('working days call for a working time', () => {
  const lead = { 'Lead time (working days)': 10 };
  expect(wordsOf(inputsWith(lead)).notes).toEqual([expect.stringContaining('enter Days per year')]);
  expect(wordsOf(inputsWith({ ...lead, 'Working week': 5 }))).toMatchObject({
    answer: expect.stringContaining('5,000 units'),
    notes: [],
  });
});

test('the sheet has the figures, and the inputs that they come from', () => {
  const inputs = inputsWith({ ...VARYING, 'Fill rate': 0.975 });
  const { patches } = planSheet(inputs, scheduleOf(inputs.solution, '2027-03-01', '1'), TOP_LEFT);
  const rows = patches.flatMap(({ cells }) => cells.map((row) => row.slice(0, 3)));
  expect(rows).toEqual(
    expect.arrayContaining([
      ['Safety stock', expect.closeTo(67, 0), ' units'],
      ['Lead time', 2, ' weeks'],
      ['Demand deviation', 500, ' units per week'],
    ]),
  );
});

describe('a row of a table', () => {
  const ROWS = [
    ['Item', ...Object.keys(ITEM), 'Wait'],
    ['Cap', 10, 1000, 2.6, 1],
    ['Lid', ...Object.values(ITEM), 2],
  ];
  const MATCHES = [
    ['Lead time (weeks)', '[Wait]'],
    ['Fill rate', 0.5],
    ['Fill rate @ Lid', 0.975],
  ];

  test('takes the table’s matches', async () => {
    const inputs = rowInputs(paneTable(ROWS, [...MATCHES, ['Demand deviation per week', 500]]), 'Lid');
    expect(figuresOf(inputs)['Safety stock']).toBeCloseTo(67, 0);
    await expectFormula(inputs);
  });

  describe('with a Demand history', () => {
    const sold = [2400, 2900, 2100, 2600, 3300, 1900, 2500, 2300];
    const withWeeks = (count, wrong = {}) => {
      const weeks = Array.from({ length: count }, (_, at) => [
        'Lid',
        46_027 + 7 * at,
        wrong[at] ?? sold[at % sold.length],
      ]);
      const values = [['Item', 'Week', 'Quantity'], ...weeks];
      const filled = { row: 3, column: 0, rows: values.length, columns: 3 };
      const demandHistory = { name: 'Sales', values, filled, location: { ...filled, sheetName: 'Sales' } };
      return rowInputs(paneTable(ROWS, MATCHES, {}, { demandHistory }), 'Lid');
    };

    test('has a tested fill rate', async () => {
      expect(figuresOf(withWeeks(40))).toHaveProperty('Tested fill rate');
      await expectFormula(withWeeks(40));
    });

    test.each([
      [5, {}, 'has only 5 weeks'],
      [40, { 2: 'many' }, 'row 7 of the sheet Sales'],
    ])('of %i weeks and %j says what is wrong, and keeps its lot', (count, wrong, words) => {
      const { answer, warnings } = wordsOf(withWeeks(count, wrong));
      expect([answer, ...warnings]).toEqual([
        expect.stringContaining('5,000'),
        expect.stringContaining(words),
      ]);
    });
  });

  test('asks for a deviation or a history', () => {
    const { details } = wordsOf(rowInputs(paneTable(ROWS, MATCHES), 'Lid'));
    expect(details[1]).toContain('a Demand deviation or a Demand history');
  });
});

test('a daily demand beside a Working week asks for Days per year, since the plan counts other days', () => {
  const daily = { 'Demand per week': null, 'Demand per day': 100, 'Lead time (weeks)': 2, 'Working week': 5 };
  expect(wordsOf(inputsWith(daily)).warnings).toEqual([
    expect.stringContaining('Enter 260 or 365 as Days per year'),
  ]);
  for (const [days, point] of [
    [260, '1,000'],
    [365, '1,404'],
  ]) {
    expect(wordsOf(inputsWith({ ...daily, 'Days per year': days }))).toMatchObject({
      answer: expect.stringContaining(point),
      warnings: [],
    });
  }
});
