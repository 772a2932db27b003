/** What Runs, What-if and Lots make of a safety stock. */
import { compare } from '../../../../src/core';
import { INPUT } from '../../../../src/core/inputs/catalogue/catalogue';
import { comparePlant } from '../../../../src/core/reports/plant/compare-table';
import { TOTALS } from '../../../../src/core/reports/plant/totals';
import { notesText } from '../../../../src/core/reports/plant/warnings';
import { readRunPlant } from '../../../../src/core/reports/runs/reading';
import { planPlant } from '../../../../src/core/reports/runs/search';
import { runSheetPart } from '../../../../src/core/reports/runs/sheets/parts';
import { andThen, finish } from '../../../../src/core/work';
import { TOP_LEFT } from '../../../../src/taskpane/base/area';
import { erpSheet, holdsLots } from '../../../../src/taskpane/features/lots/erp-sheet';
import { lotsToLoad } from '../../../../src/taskpane/features/lots/lots-to-load';
import { withStock } from '../../../../src/taskpane/features/lots/stock-to-load';
import { dataWarning, lackWarning, sourceNotes } from '../../../../src/taskpane/features/lots/stock-words';
import { notesOf, verdictOn } from '../../../../src/taskpane/features/plant-what-if/compare/sentences';
import { scalableForStock, scalableInputs } from '../../../../src/taskpane/features/plant-what-if/levers';
import { plantOfTable } from '../../../../src/taskpane/features/plant-what-if/plant';
import { chosen, usualChoice } from '../../../../src/taskpane/features/plant-what-if/scenarios/choices';
import { plantTornadoSheet } from '../../../../src/taskpane/features/plant-what-if/totals/sheets';
import { plantTornado } from '../../../../src/taskpane/features/plant-what-if/totals/tornado';
import { datedSheet, SHEET_NAMES } from '../../../../src/taskpane/features/runs/sheets/run-sheets';
import {
  changeSentence,
  shortSentence,
  verdictOn as lineVerdict,
} from '../../../../src/taskpane/features/runs/words';
import { forRuns, forStock, forWheels } from '../../../../src/taskpane/table/for-purpose';
import { withSheetRows } from '../../../../src/taskpane/table/sheet-rows';
import { tableOf } from '../../../support/line/seeded';
import { paneTable } from '../../../support/pane/table';

const SPAN = { startDate: 46_447, weeks: 4 };
/**
 * Over four weeks its demand is 400 with a deviation of 100. So a service level of 98% takes 205.4 units, and one of
 * 95% takes 164.5.
 */
const CAP = {
  Item: 'Cap',
  'Demand per week': 100,
  'Demand deviation per week': 50,
  'Lead time (weeks)': 4,
  'Service level': 0.98,
  'Setup cost': 125,
  'Holding cost': 2,
  'Unit cost': 10,
  'On hand': 300,
  'Production rate': 1e9,
  'Working week': 5,
  'Hours per day': 8,
};
const BOTH = [CAP, { ...CAP, Item: 'Lid' }];
const SALES = [
  ['Date', 'Item', 'Quantity'],
  ...Array.from({ length: 24 }, (_, at) => [46_027 + 7 * (at >> 1), BOTH[at % 2].Item, 90 + at]),
];
/** One sale has a mistyped year. */
const BROKEN = SALES.with(5, [46_041 - 3640, 'Cap', 90]);

/** The sales stand on the sheet Sales, from its row 3. Null says that their cells were deleted. */
function tableWith(items, sales = undefined) {
  const blank = Object.fromEntries(items.flatMap(Object.keys).map((key) => [key, '']));
  const filled = { row: 2, column: 0, rows: SALES.length, columns: 3 };
  const demandHistory = {
    name: 'LotItemsDemandHistory',
    values: sales,
    filled,
    location: { ...filled, sheetName: 'Sales' },
  };
  return paneTable(
    tableOf(items.map((item) => ({ ...blank, ...item }))),
    [],
    {},
    sales === undefined ? {} : { demandHistory },
  );
}

const textOf = ({ patches }) => patches.flatMap(({ cells }) => cells.flat()).join(' ');

function compared(table, change, span = undefined) {
  const { cells, changes } = plantOfTable(table);
  const columns = finish(comparePlant(cells, [['Change', 'Tried'], change], span, changes));
  return { verdict: verdictOn(columns[0], columns[1]), notes: columns.map(notesText) };
}

const plantOf = (table) => finish(andThen(readRunPlant(forRuns(table).cases, SPAN), planPlant));
const liveNotes = (table, name) =>
  finish(
    runSheetPart(forRuns(table).cases, SPAN.startDate, SPAN.weeks, '06:00', `${name} notes in 4 rows`),
  ).join(' ');

describe('a run plan that has lost its safety stocks', () => {
  const WARNING = '2 items are planned without their safety stock: "Cap" and "Lid".';

  test('says so in the pane, and does not pass for a saving', () => {
    const [before, now] = [SALES, BROKEN].map((sales) => plantOf(tableWith(BOTH, sales)).lines[0]);
    expect(before.withoutSafety).toEqual([]);
    expect(shortSentence(now)).toBe(
      'Nothing runs short. On this line, 2 items are planned without their safety stock.',
    );
    expect(lineVerdict(now).needsAttention).toBe(true);
    expect(changeSentence(before, now)).toBeUndefined();
  });

  test.each(SHEET_NAMES)('warns at the top of %s', (name) => {
    const table = tableWith(BOTH, BROKEN);
    expect(liveNotes(table, name)).toMatch(new RegExp(`${WARNING} .*ow 6 of Demand history`));
    expect(liveNotes(tableWith(BOTH, null), name)).toMatch(new RegExp(`${WARNING} .*Demand history`));
    expect(textOf(datedSheet(name, { table, plant: plantOf(table), dayStartsAt: 0.25 }))).toMatch(
      new RegExp(`${WARNING} .*8 of the sheet Sales`),
    );
  });

  test('warns in every column of a comparison', () => {
    const { notes } = compared(tableWith(BOTH, BROKEN), ['Demand factor', 1.1], SPAN);
    expect(notes).toEqual(Array(2).fill(expect.stringContaining(WARNING)));
  });

  test('raises no alarm if no item was given a lead time', () => {
    const untimed = { ...CAP, 'Lead time (weeks)': '' };
    expect(liveNotes(tableWith([untimed]), 'Run list')).not.toMatch('safety stock');
    expect(compared(tableWith([untimed]), ['Demand factor', 1.1], SPAN).notes.join()).not.toMatch('safety');
    expect(liveNotes(tableWith([untimed, BOTH[1]]), 'Run list')).toMatch('1 item is planned without its');
  });
});

describe('a doubt about the past sales', () => {
  const fromSales = BOTH.map((item) => ({ ...item, 'Demand deviation per week': '' }));
  const [sound, slipped] = [SALES, SALES.with(5, [46_041, 'Cap', 9400])].map((sales) =>
    tableWith(fromSales, sales),
  );
  const WARNING = 'Check the data behind the safety stocks. For "Cap": In row';
  const rowsToLoad = (table) =>
    finish(
      andThen(lotsToLoad(table.cases, forWheels(table).cases), (lots) =>
        withStock(lots, forStock(table).cases),
      ),
    );

  test.each(SHEET_NAMES)('stands at the top of %s', (name) => {
    expect(liveNotes(slipped, name)).toContain(`${WARNING} 6 of Demand history, 9,400 is`);
    expect(liveNotes(sound, name)).not.toContain('Check the data');
    const dated = datedSheet(name, { table: slipped, plant: plantOf(slipped), dayStartsAt: 0.25 });
    expect(textOf(dated)).toContain(`${WARNING} 8 of the sheet Sales`);
  });

  test('is in Lots, and marks its row of the sheet for the ERP', () => {
    const lots = rowsToLoad(slipped);
    expect(
      dataWarning(lots)
        .map((each) => withSheetRows(slipped, each))
        .join(' '),
    ).toContain(`${WARNING} 8 of the sheet Sales`);
    const [{ cells }] = erpSheet({ lots, codeFormats: [], subject: { name: 'LotItems' } }, TOP_LEFT).patches;
    expect(cells.slice(1).map((row) => row.at(-1).includes('Check the data'))).toEqual([true, false]);
    expect(dataWarning(rowsToLoad(sound))).toEqual([]);
  });

  test('is in a comparison', () => {
    const { cells, changes } = plantOfTable(slipped);
    const [base] = finish(
      comparePlant(
        cells,
        [
          ['Change', 'Tried'],
          ['Service level', 0.9],
        ],
        undefined,
        changes,
      ),
    );
    expect(notesOf(base).warnings.map((warning) => withSheetRows(slipped, warning))).toEqual([
      expect.stringContaining(WARNING),
    ]);
  });
});

describe('a scenario', () => {
  test.each([
    [
      ['Service level', 0.95],
      'costs 81.8 less a year in safety stock',
      'falls from 2,054 to 1,645, and holding it costs 81.8 less a year',
    ],
    [['Lead time (weeks)', 16], 'costs 411 more a year in safety stock', 'rises from 2,054 to 4,107'],
    [['Safety stock', 1000], 'costs 1,589 more a year in safety stock', 'rises from 2,054 to 10,000'],
    [['Safety stock', 0], 'costs 411 less a year in safety stock', 'falls from 2,054 to 0'],
    [
      ['Holding cost factor', 2],
      'That leaves out safety stock, which costs 411 more a year',
      'Holding it costs 411 more',
    ],
    [
      ['Lead time (weeks)', -1],
      'cannot be judged, since the safety stock of 1 item is not known',
      'not known for 1 item',
    ],
  ])('with %j says what it does to the safety stock', (change, sentence, note) => {
    const { cells, changes } = plantOfTable(tableWith([CAP]));
    const scenarios = [['Change', 'Tried'], ['Investment', ''], change];
    const [base, tried] = finish(comparePlant(cells, scenarios, undefined, changes));
    expect(verdictOn(base, tried)).toMatch(sentence);
    expect(notesText(tried)).toMatch(new RegExp(`^Cost and Stock value leave safety stock out.*${note}`));
  });

  test('says nothing of a safety stock that it leaves alone, and says why a target does not move one', () => {
    expect(compared(tableWith([CAP]), ['Setup cost factor', 0.5]).notes.join()).not.toMatch('safety');
    expect(compared(tableWith([{ ...CAP, 'Safety stock': 50 }]), ['Service level', 0.9]).notes[1]).toMatch(
      'It stays as it is. The table’s own safety stock holds for 1 item',
    );
  });

  test('says that a Safety stock of 0 keeps its target out of the run plan', () => {
    const table = tableWith([{ ...CAP, 'Safety stock': 0 }]);
    const note = 'The run plan keeps none for 1 item whose Safety stock is 0';
    expect(compared(table, ['Service level', 0.9], SPAN).notes[1]).toMatch(note);
    expect(compared(table, ['Service level', 0.9]).notes[1]).not.toMatch(note);
  });

  test.each([
    ['value', INPUT.leadTime, '16', 'Lead time (weeks) 16'],
    ['value', INPUT.leadTime, '112.31 days', 'Lead time: 112.31 days'],
    ['value', INPUT.demandDeviation, '100', 'Demand deviation (units per week) 100'],
    ['factor', INPUT.leadTime, '300', 'Lead time up 300%'],
  ])('made in the form, as a %s, doubles it: %#', (kind, input, amount, words) => {
    const table = tableWith([CAP]);
    const made = chosen(plantOfTable(table), { ...usualChoice(kind), input, amount });
    const [{ name, value }] = made.rows;
    expect(made.words).toBe(words);
    expect(compared(table, [name, value]).verdict).toMatch('costs 411 more a year in safety stock');
    expect(scalableForStock(plantOfTable(table))).toContain(input);
  });

  test.each([
    [INPUT.fillRate, '0.95', 'If you mean 95%, enter 95'],
    [INPUT.leadTimeDeviation, '2', 'Add a unit of time'],
    [INPUT.leadTime, '-1', 'negative'],
    [INPUT.demand, '2 t/month', 'The table counts Demand in units per week'],
  ])('with a slip is refused in the form: %#', (input, amount, words) => {
    expect(
      chosen(plantOfTable(tableWith([CAP])), { ...usualChoice('value'), input, amount }).message,
    ).toMatch(words);
  });

  test('says it in the library too', async () => {
    const cap = {
      demand: 5200,
      setupCost: 125,
      holdingCost: 2,
      leadTimeWeeks: 4,
      demandDeviationPerWeek: 50,
    };
    const [, tried] = await compare([cap], [{ name: 'Tried', changes: { serviceLevel: 0.98 } }]);
    expect(tried.notes).toMatch('Holding it costs 411 more a year.');
  });

  test('is the place for a target, since a tornado moves none and says so', () => {
    const table = tableWith([CAP]);
    const plant = plantOfTable(table);
    expect(scalableInputs(plant)).not.toContain(INPUT.leadTime);
    const found = finish(plantTornado(plant, TOTALS[0], '10'));
    for (const isLive of [true, false]) {
      expect(textOf(plantTornadoSheet(table, found, isLive))).toMatch('Cost leaves safety stock out.');
    }
  });
});

describe('the sheet for the ERP', () => {
  function written(table) {
    const found = finish(lotsToLoad(table.cases, forWheels(table).cases));
    const lots = finish(withStock(found, forStock(table).cases));
    const [{ cells }] = erpSheet({ lots, codeFormats: [], subject: { name: 'LotItems' } }, TOP_LEFT).patches;
    const warning = lackWarning(lots)
      .map((sentence) => withSheetRows(table, sentence))
      .join(' ');
    return { lots, cells, warning };
  }

  test.each([
    [{ 'Safety stock': 1000 }, 1000, 1400, 'Its own safety stock is kept. The target would take 206.'],
    [{ 'Safety days': 3 }, 60, 460, 'Its own safety stock is kept.'],
    [{ 'Safety stock': 0 }, 206, 606, 'replaces the table’s 0'],
    [{ 'Safety stock': 1000, 'Service level': '' }, 1000, null, 'Its own safety stock is kept.'],
    [{ 'Safety stock': 1000, 'Lead time (weeks)': '' }, 1000, null, 'kept. No reorder point'],
    [{ 'Safety stock': 'ask' }, null, null, '"ask"'],
  ])('gives an item with %j a safety stock of %p and a reorder point of %p', (own, safety, point, basis) => {
    const { cells } = written(tableWith([{ ...CAP, ...own }, BOTH[1]]));
    expect(cells[1].slice(3)).toEqual([safety, point, expect.stringContaining(basis)]);
  });

  test('is announced with the figures that it keeps and those that it replaces', () => {
    const { lots } = written(tableWith(BOTH.map((item, at) => ({ ...item, 'Safety stock': 50 * at }))));
    expect(sourceNotes(lots)).toEqual([
      expect.stringContaining('own safety stock for Lid'),
      expect.stringContaining('target’s figure for Cap'),
    ]);
  });

  test('is announced as lacking its two columns if the history is broken', () => {
    const { lots, cells, warning } = written(tableWith([{ ...CAP, 'Safety stock': 50 }, BOTH[1]], BROKEN));
    expect(warning).toMatch(/will have no safety stocks or reorder points.*8 of the sheet Sales/);
    expect(cells[1].slice(3)).toEqual(['Own plan. No reorder point: the Lots view of Lotwise says why.']);
    expect(holdsLots(cells, lots, [])).toBe(true);
    expect(written(tableWith([{ ...CAP, 'Lead time (weeks)': '' }])).warning).toBe('');
  });
});
