import { finish } from '../../../../src/core/work';
import { forgetSearches } from '../../../../src/core/shared-search';
import { calendarRowsEdit } from '../../../../src/taskpane/features/runs/edits/calendar-rows';
import {
  daysForLack,
  lackSentence,
  longerDay,
} from '../../../../src/taskpane/features/runs/edits/extra-hours';
import {
  alsoFirmSentence,
  changedRun,
  freedFrom,
} from '../../../../src/taskpane/features/runs/edits/firm-order';
import { firmRowsEdit, pastFirmRows } from '../../../../src/taskpane/features/runs/edits/firm-rows';
import { reasonsFor } from '../../../../src/taskpane/features/runs/missing';
import { KeptPlans } from '../../../../src/taskpane/features/runs/planning/kept-plans';
import { readPlant } from '../../../../src/taskpane/features/runs/planning/reading';
import { forRuns } from '../../../../src/taskpane/table/for-purpose';
import { timesOf } from '../../../../src/taskpane/features/runs/times';
import {
  changeSentence,
  costPartsSentence,
  lotToEdit,
  placeName,
  runSentence,
  shortSentence,
} from '../../../../src/taskpane/features/runs/words';
import { cellEdits } from '../../../../src/taskpane/table/plant-tables/row-edits';
import { LOT } from '../../../support/excel-runtime';
import { paneTable } from '../../../support/pane/table';

const MONDAY = 46447;
const HEADER = [
  'Item',
  'Description',
  'Line',
  'On hand',
  'Demand per day',
  'Production rate per hour',
  'Setup hours',
  'Setup cost',
  'Holding cost',
];
const PRESS = [
  HEADER,
  ['L1', 'Lid', 'Press', 1500, 300, 200, 2, 150, 10],
  ['B1', 'Base', 'Press', 700, 100, 100, 1, 140, 9],
  ['C1', 'Cap', 'Press', 1900, 200, 300, 1, 130, 3],
];
/** 1,000 units in two weeks take 102 hours, and the line has 80. */
const TIGHT = [HEADER, ['T1', 'Tub', 'Press', 0, 100, 10, 2, 50, 4]];
const HOURS = [
  ['Working week', 5],
  ['Hours per day', 8],
];
const NO_FIRM_RUNS = [['Item', 'Lot size', 'Date']];

function tableOf(items, sides = {}, changes = HOURS) {
  const attached = Object.entries(sides).map(([key, values]) => [key, { name: key, values }]);
  return forRuns(paneTable(items, changes, {}, Object.fromEntries(attached)));
}

/** What the view has for the first line. */
function viewOf(items, sides = {}, weeks = 3, changes = HOURS) {
  const table = tableOf(items, sides, changes);
  const plant = finish(readPlant(table.cases, MONDAY, weeks));
  const kept = new KeptPlans();
  finish(kept.planRest(plant, '', () => undefined));
  return { table, plant, line: kept.planned(plant.lines[0]) };
}

/** The cells of Firm runs once the line has these firm runs. */
function stored({ table, plant, line }, held) {
  const { values } = table.sideTables.firmRuns;
  const { header } = table.cases.sideTables.firmRuns;
  const edit = firmRowsEdit(table, plant, line, held);
  const cells = values.map((row) => [...row]);
  for (const { row, column, content } of cellEdits(
    { row: 0, column: 0, values, formulas: values, header },
    edit,
  )) {
    (cells[row] ??= values[0].map(() => ''))[column] = content ?? '';
  }
  return cells;
}

const summary = ({ line }, count) =>
  line.plan.runs
    .slice(0, count)
    .map((run) => [line.members[run.item].row.name, run.lot, run.setupStarts.toFixed(6)]);
const order = (view, count) => summary(view, count).map(([name, lot]) => [name, lot]);

describe('the answer of the Runs view', () => {
  test('is the plan of LOT.RUNS', async () => {
    const [, ...rows] = await LOT.RUNS(PRESS, MONDAY, 3, ...HOURS.flat());
    expect(summary(viewOf(PRESS))).toEqual(rows.map((row) => [row[1], row[2], row[4].toFixed(6)]));
  });

  test('names the item, its shortage and its clock times', () => {
    // The 2 hours of setup leave 25 tubs short. Making 50 an hour against 12.5 used, that is gone 40 minutes later.
    const firmRuns = [...NO_FIRM_RUNS, ['T1', 500, '']];
    const { line } = viewOf([HEADER, ['T1', 'Tub', 'Press', 0, 100, 50, 2, 50, 4]], { firmRuns }, 1);
    expect(runSentence(line)).toBe('Press: run Tub this week.');
    expect(shortSentence(line)).toBe('Tub is short on Monday.');
    expect(timesOf(line, 0.25)(line.plan.runs[0])).toBe(
      'Setup Mon 1 Mar 06:00, run 08:00 to Tue 2 Mar 10:00',
    );
  });

  test('says at once all that is missing', () => {
    const { cases } = tableOf(
      PRESS.map((row) => row.toSpliced(3, 1)),
      {},
      [],
    );
    const reasons = reasonsFor(finish(readPlant(cases, MONDAY)), cases);
    expect(reasons.map((reason) => reason.split(' is missing')[0])).toEqual([
      'On hand',
      'Working week',
      'Hours per day',
    ]);
  });
});

describe('firm runs', () => {
  const free = viewOf(PRESS, { firmRuns: NO_FIRM_RUNS });
  const after = (view, held) => viewOf(PRESS, { firmRuns: stored(view, held) });
  const lotAt = ({ line }, at) => line.plan.runs[at].lot;

  test('the fourth run stays fourth and at its time, and the three before it become firm', () => {
    const held = after(free, changedRun(free.line, 3, lotAt(free, 3), 3));
    expect(summary(held, 4)).toEqual(summary(free, 4));
    expect(held.line.plan.runs.filter(({ isFirm }) => isFirm)).toHaveLength(4);
    expect(shortSentence(held.line)).toBe('Nothing runs short.');
    expect(alsoFirmSentence(free.line, 3, 3)).toBe(
      'Firm runs are made first, so runs 1 to 3 become firm too.',
    );
    expect(alsoFirmSentence(held.line, 3, 3)).toBeUndefined();
    expect(summary(after(held, freedFrom(held.line, 0)))).toEqual(summary(free));
  });

  test('any run can take any place, however many are firm', () => {
    const half = after(free, changedRun(free.line, 1, lotAt(free, 1), 1));
    for (const [from, to] of [
      [0, 1],
      [1, 0],
      [0, 3],
      [3, 0],
      [3, 1],
      [2, 3],
      [3, 2],
    ]) {
      const runs = order(half, 4);
      const wanted = runs.toSpliced(from, 1).toSpliced(to, 0, [runs[from][0], 777]);
      const moved = after(half, changedRun(half.line, from, 777, to));
      expect(order(moved, to + 1)).toEqual(wanted.slice(0, to + 1));
      const first = Math.min(from, to);
      expect(summary(moved, 4)[first][2] >= summary(half, 4)[first][2]).toBe(true);
    }
  });

  test('a row keeps the user’s remark and unit, and the rows of other lines stay', () => {
    const items = [
      HEADER.with(4, 'Demand per day (kg)'),
      ...PRESS.slice(1),
      ['Z1', 'Zip', 'Sewing', 900, 10, 100, 1, 30, 30],
    ];
    const firmRuns = [
      ['Item', 'Lot size (t)', 'Date', 'Remark'],
      ['L1', 2, '', 'rush'],
      ['Z1', 1, '', ''],
      ['B1', 0.5, '', 'trial'],
    ];
    const view = viewOf(items, { firmRuns }, 1);
    expect(stored(view, changedRun(view.line, 1, 750, 0)).slice(1)).toEqual([
      ['B1', 0.75, MONDAY, 'trial'],
      ['Z1', 1, '', ''],
      ['L1', 2, '', 'rush'],
    ]);
  });

  test('only those dated before the start are past', () => {
    const firmRuns = [...NO_FIRM_RUNS, ['L1', 5, MONDAY - 0.5], ['B1', 5, ''], ['C1', 5, MONDAY]];
    expect(pastFirmRows(tableOf(PRESS, { firmRuns }).cases, MONDAY).map(({ item }) => item)).toEqual(['L1']);
  });

  test('a run that comes too late is reported against the plan before', () => {
    const late = viewOf(PRESS, { firmRuns: [...NO_FIRM_RUNS, ['C1', 100, MONDAY + 8]] });
    expect(changeSentence(free.line, late.line)).toMatch(/^Lid.* now short\. The cost/);
    expect(changeSentence(late.line, free.line)).toMatch(/^Lid.* no longer short\./);
    expect(changeSentence(free.line, viewOf(PRESS, {}, 1).line)).toBeUndefined();
  });
});

describe('more hours', () => {
  test('the 22 hours that are lacking fill the last days up to 24 hours each', () => {
    const { table, plant, line } = viewOf(TIGHT, {}, 2);
    const { add } = calendarRowsEdit(table.cases, plant, line, daysForLack(line));
    expect(add).toEqual([
      { from: MONDAY + 10, to: MONDAY + 10, hoursPerDay: 14, line: 'Press' },
      { from: MONDAY + 11, to: MONDAY + 11, hoursPerDay: 24, line: 'Press' },
    ]);
  });

  test('are not offered for a backlog, which is due before any of them', () => {
    // 120 tubs take 2 + 1.2 hours, and Monday has room for those and for its own demand.
    const { line } = viewOf([HEADER, ['T1', 'Tub', 'Press', -120, 100, 100, 2, 50, 4]], {}, 1);
    expect(line.plan.lack.hours).toBeCloseTo(3.2);
    expect(daysForLack(line)).toEqual([]);
    expect(lackSentence(line, [])).toMatch(
      /takes 3.2 hours to make. No added hours can prevent that shortage.$/,
    );
  });

  test('come before the day of a later order, even beside a larger backlog', () => {
    // The backlog takes 2 + 4 hours. With the order, 20 are due by Wednesday morning, and the line has 16.
    const orders = [
      ['Item', 'Date', 'Quantity'],
      ['T1', MONDAY + 2, 140],
    ];
    const items = [HEADER, ['T1', 'Tub', 'Press', -40, '', 10, 2, 50, 4]];
    const { line } = viewOf(items, { orders }, 1);
    expect(line.plan.lack.hours).toBeCloseTo(6);
    expect(daysForLack(line)).toEqual([{ date: MONDAY + 1, added: 4, hours: 12 }]);
    const calendar = [
      ['From', 'To', 'Hours per day'],
      [MONDAY + 1, MONDAY + 1, 12],
    ];
    expect(daysForLack(viewOf(items, { orders, calendar }, 1).line)).toEqual([]);
  });

  test('allow for Max line load', () => {
    // 102 hours at 80% take 127.5, and the line has 80.
    const { line } = viewOf(TIGHT, {}, 2, [...HOURS, ['Max line load', 0.8]]);
    expect(daysForLack(line).map(({ added }) => added)).toEqual([15.5, 16, 16]);
  });

  test('go into the day’s own row, and never past 24 hours or the plan', () => {
    const calendar = [
      ['From', 'To', 'Hours per day', 'Line'],
      [MONDAY, MONDAY, 12, 'Press'],
    ];
    const { table, plant, line } = viewOf(TIGHT, { calendar }, 2);
    expect(calendarRowsEdit(table.cases, plant, line, [longerDay(line, MONDAY, 3)])).toEqual({
      add: [],
      replace: [{ row: 2, hoursPerDay: 15 }],
    });
    expect(longerDay(line, MONDAY, 13).message).toMatch(
      /already works 12 hours on Mon 1 Mar. Add at most 12 hours/,
    );
    expect(longerDay(line, MONDAY + 14, 1).message).toBe(
      'Choose a date of the plan, from Mon 1 Mar to Sun 14 Mar.',
    );
  });
});

describe('2,000 items on 40 lines', () => {
  /** Each item has stock for the whole plan but the first of its line, so the searches are short. */
  const plantWith = (onHand) => {
    const rows = Array.from({ length: 2000 }, (_, at) => [
      `I${at}`,
      '',
      `Line ${10 + (at % 40)}`,
      at === 7 ? onHand : at < 40 ? 45 : 1000,
      10,
      100,
      1,
      50,
      4,
    ]);
    return finish(readPlant(tableOf([HEADER, ...rows]).cases, MONDAY, 1));
  };

  test('come line by line, go on after a stop, and are not searched again when the core has forgotten them', () => {
    const [kept, plant, ready] = [new KeptPlans(), plantWith(45), []];
    const onReady = ({ name }) => ready.push(name);
    const stopped = kept.planRest(plant, 'Line 30', onReady);
    while (ready.length < 2) stopped.next();
    expect(ready).toEqual(['Line 30', 'Line 10']);
    expect(plant.lines.filter((line) => kept.planned(line).plan)).toHaveLength(2);

    const resumed = kept.planRest(plant, 'Line 30', onReady);
    expect(resumed.next().value).toBeCloseTo(2 / 40);
    finish(resumed);
    expect([ready.length, new Set(ready).size]).toEqual([40, 40]);

    forgetSearches();
    ready.length = 0;
    finish(kept.planRest(plantWith(40), 'Line 30', onReady));
    expect(ready).toEqual(['Line 17']);
  });
});

test('a lot opens rounded, a place has its date, and the parts of a cost have the same decimals', () => {
  expect([1389.473684, 12.3456].map(lotToEdit)).toEqual(['1389', '12.3']);
  const firmRuns = [...NO_FIRM_RUNS, ['L1', 100, ''], ['B1', 100, MONDAY + 1]];
  expect(placeName(viewOf(PRESS, { firmRuns }).line, 0, 1)).toBe('2: after Base, Tue 2 Mar');
  expect(costPartsSentence({ cost: 206.2, changeoverCost: 90, holdingCost: 116.2 })).toMatch(
    /206: 90 for changeovers, and 116 for/,
  );
});

test('an item that the forecast lacks is said to use its Demand', () => {
  const forecast = [
    ['Item', '2027-03-01', '2027-03-08'],
    ['L1', 500, 500],
    ['B1', 500, 500],
  ];
  expect(viewOf(PRESS, { forecast }, 2).line.notes).toContain(
    'Forecast has nothing for "C1", so Demand is used instead.',
  );
});
