import { CELL_INPUTS, INPUT } from '../../../src/core/inputs/catalogue/catalogue';
import { inWords } from '../../../src/core/phrase';
import { itemPlans } from '../../../src/core/reports/item/item-plans';
import { Problem } from '../../../src/core/problem';
import { finish } from '../../../src/core/work';
import { paneWords } from '../../../src/taskpane/base/problem-words';
import { itemList } from '../../../src/core/reports/item/item-list';
import { summaryOf } from '../../../src/taskpane/features/lots/item-summary';
import { openPointsOf } from '../../../src/taskpane/matches/open-points';
import { isSettled } from '../../../src/taskpane/table/item-table';
import { problemWords } from '../../../src/taskpane/table/row-problems';
import { typedChange } from '../../../src/taskpane/table/shared-inputs';
import { paneTable } from '../../support/pane/table';

const FORMULA_ADVICE = /\b(the|a|with) change\b|\bin changes\b|", "\[|the formula/i;

const HEADER = ['Item', 'Demand', 'Setup cost', 'Holding cost'];
const ROWS = [
  ['Cap', 48000, 300, 1],
  ['Lid', 24000, 200, 2],
];
const HEADINGS = [
  ...CELL_INPUTS.map(({ label }) => label),
  ...[
    'Scrap %',
    'Loss rate %',
    'Defect rate %',
    'Changeover',
    'Pieces per hour',
    'Units per shift',
    'Max lott',
  ],
  ...[
    'Daily demand',
    'Avg demand',
    'OEE %',
    'Cleaning',
    'Shelf life',
    'MOQ (pallets)',
    'Cycle time',
    'Rate',
    '',
  ],
];
const COLUMNS = [
  [0.3, 0.6],
  [3, 250],
  [-5, 'ask'],
  [192, 96],
  ['history', '9 kg/hour'],
];

/** Each sound table with one more column, and with the same values in place of its demand. */
const TABLES = HEADINGS.flatMap((label) =>
  COLUMNS.flatMap((cells) => [
    [[[...HEADER, label], ...ROWS.map((row, at) => [...row, cells[at]])], []],
    [[HEADER.with(1, label), ...ROWS.map((row, at) => row.with(1, cells[at]))], []],
    [[HEADER, ...ROWS], [[label || 'Line', cells[1]]]],
  ]),
);

/** The problems of a table, and all that the Items view and the dated sheet say of it. */
function saidOf([values, changes]) {
  const table = paneTable(values, changes);
  const { cases } = table;
  if (cases instanceof Problem) return { problems: [cases], texts: [paneWords(cases)] };
  if (!isSettled(table)) {
    const { questions, others } = openPointsOf(cases);
    const shown = [
      ...questions.flatMap(({ suggestion, problem }) => (suggestion ? [] : [problem])),
      ...others,
    ];
    return { problems: shown, texts: shown.map(paneWords) };
  }
  const { failed, needs, sharedNotes, notes } = summaryOf(cases, finish(itemPlans(cases)));
  const problems = failed.map(({ problem }) => problem);
  const onSheet = finish(itemList(cases)).rows.map((row) => row.at(-1));
  const inView = [
    ...problems.map((problem) => problemWords(table, problem)),
    ...needs.map(({ reason }) => reason),
  ];
  return { problems, texts: [...inView, ...sharedNotes, ...notes, ...onSheet] };
}

test('the pane gives no advice for formulas on any of many wrong tables, though the formulas do', () => {
  const said = TABLES.map(saidOf);
  const forFormulas = said
    .flatMap(({ problems }) => problems)
    .filter(({ message }) => FORMULA_ADVICE.test(message));
  expect(forFormulas.length).toBeGreaterThan(20);
  expect(
    [...new Set(said.flatMap(({ texts }) => texts))].filter((text) => FORMULA_ADVICE.test(text)),
  ).toEqual([]);
});

describe('beside the box of a shared value', () => {
  const slip = (input, text, name?) => inWords(typedChange(input, text, name).phrase, 'box');

  test('a share that is too large is quoted in percent, and the mend can be typed as it stands', () => {
    expect(slip(INPUT.efficiency, '1200')).toMatch(/is 1,200%.*If you mean 12%, enter 12\.$/);
    expect(typedChange(INPUT.efficiency, '12').value).toBe(0.12);
  });

  test('a wrong value is quoted in the unit in which it was typed', () => {
    expect(slip(INPUT.cleanupHours, '-5 min')).toContain('"-5 min"');
    expect(slip(INPUT.setupHours, '-5', 'Setup hours (minutes)')).toContain('-5 minutes');
    expect(slip(INPUT.productionRate, '-900/hour')).toContain('-900 per hour');
    expect(slip(INPUT.efficiency, '5 kg')).toBe(
      'The unit of "5 kg" does not fit. Enter Efficiency in percent.',
    );
  });

  test('a wrong share that was typed on the sheet of matches gets the mend for its box', () => {
    const { texts } = saidOf([[HEADER, ...ROWS], [['Defect rate', 2.5]]]);
    expect(texts[0]).toMatch(/is 250%.*enter 2\.5\.$/);
  });
});
