import * as lotwise from '../../lib';
import { expectClose } from '../support/expectations';
import { PAPER_LOT } from '../support/inputs';
import { CAPS } from '../../src/core/caps';

const { eoq, epq, example, LotwiseError, plan, planLine } = lotwise;

test('its exports are the promised few', () => {
  expect(
    Object.keys(lotwise)
      .filter((name) => name !== 'default')
      .sort(),
  ).toEqual([
    'LotwiseError',
    'compare',
    'eoq',
    'epq',
    'example',
    'plan',
    'planDeliveries',
    'planLine',
    'planReorder',
    'planRuns',
    'total',
  ]);
});

test('it plans the paper’s example', () => {
  const best = plan(example);
  expectClose(best.lotSize, PAPER_LOT);
  expect(best).toMatchObject({
    installments: 5,
    shipments: 6,
    policy: 'early',
    bindingLimit: 'none',
    notes: expect.stringContaining('steady'),
  });
  expect(best).not.toHaveProperty('saving');
  expect(plan({ ...example, lotMultiple: 250, maxShipmentSize: 500, maxLot: undefined }).lotSize).toBe(1750);
  expect(plan({ ...example, defectHistory: [0.1, 0.1] }).cost).toBeCloseTo(
    plan({ ...example, defectMax: 0, defectRate: 0.1 }).cost,
    6,
  );
});

test('it gives the classic lots of stockpyl’s tests', () => {
  expectClose(eoq(1300, 8, 0.225, 5), 310.8125551589646);
  expectClose(epq(1300, 2000, 8, 0.225), 513.9328595516969);
});

test.each([
  [{ demand: -1 }, { kind: 'invalid', input: 'demand' }],
  [{ demand: NaN }, { kind: 'invalid', input: 'demand' }],
  [{ demand: [1, 2] }, { kind: 'invalid' }],
  [{ maxLott: 5 }, { kind: 'invalid', message: expect.stringContaining('Max lot') }],
  [{ reworkRate: 1100 }, { kind: 'infeasible', input: 'reworkRate' }],
])('it throws for %j', (changes, expected) => {
  expect(() => plan({ ...example, ...changes })).toThrow(LotwiseError);
  expect(() => plan({ ...example, ...changes })).toThrow(expect.objectContaining(expected));
});

test('it plans an item whose current plan cannot be run, as PLAN does', () => {
  const best = plan({ ...example, minLot: 2000, maxShipmentSize: 600, currentInstallments: 2 });
  expect(Math.round(best.lotSize)).toBe(2111);
  expect(best).not.toHaveProperty('saving');
  expect(best.notes).toContain('no Saving');
});

test('it takes a history as it is given', () => {
  expect(Math.round(plan({ ...example, defectHistory: [0] }).lotSize)).toBe(3164);
  expect(() => plan({ ...example, defectHistory: [] })).toThrow(LotwiseError);
});

test.each([[null], [undefined], [5], [[]]])('it throws its own error for the inputs %j', (inputs) => {
  expect(() => plan(inputs)).toThrow(LotwiseError);
});

test('it plans to stock from three numbers', () => {
  const best = plan({ demand: 1300, setupCost: 8, holdingCost: 0.225 });
  expect(best).toMatchObject({ lotSize: expect.closeTo(304.04678003), shipments: 0, policy: 'to stock' });
});

describe('planLine', () => {
  const shop = { productionRate: 100_000, holdingCost: 1, setupCost: 100, setupHours: 4, daysPerYear: 250 };
  const lid = { ...shop, item: 'Lid', demand: 20_000, fixedLotSize: 800, hoursPerDay: 8 };
  const base = { ...shop, demand: 5000, fixedLotSize: 400 };

  test('gives the wheel, its items and its runs', async () => {
    const wheel = await planLine([lid, base], { days: 25 });
    expect(wheel).toMatchObject({ basePeriodDays: 10, wheelDays: 20, cost: expect.closeTo(4260) });
    expect(wheel.items).toMatchObject([
      { item: 'Lid', cycleDays: 10 },
      { item: 2, firstDay: 2.5 },
    ]);
    expect(wheel.runs.map((run) => run.setupStarts)).toEqual([0, 2.5, 10, 20, 22.5]);
  });

  test.each([
    [[], { kind: 'invalid' }],
    [[lid, 7], { message: expect.stringContaining('Item 2') }],
    [[lid, { ...base, demand: -1 }], { input: 'demand', message: expect.stringContaining('Item 2') }],
    [[lid, { ...base, demand: 90_000 }], { kind: 'infeasible', message: expect.stringContaining('110%') }],
    [
      [
        { ...lid, line: 'A' },
        { ...base, line: 'B' },
      ],
      { message: expect.stringContaining('"A" and "B"') },
    ],
  ])('rejects %j', async (items, expected) => {
    await expect(planLine(items)).rejects.toMatchObject({ name: 'LotwiseError', ...expected });
  });

  test('rejects if its signal is already aborted, however short the search', () =>
    expect(planLine([lid, base], { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'Cancelled',
    }));

  test('takes null for no options', async () =>
    expect(await planLine([lid, base], null)).toEqual(await planLine([lid, base])));

  test.each([[60], ['60'], [[60]]])('rejects %j as its options', (options) =>
    expect(planLine([lid, base], options)).rejects.toMatchObject({
      name: 'LotwiseError',
      message: expect.stringContaining('{ days: 60 }'),
    }),
  );

  test('does not advise a Line column, since it plans one line', async () => {
    const crowd = Array.from({ length: CAPS.itemsOnALine + 1 }, () => lid);
    await expect(planLine(crowd)).rejects.toThrow(/Plan its rarest items apart, or split the line\.$/);
    expect((await planLine([lid, base])).notes).not.toMatch(/column/i);
  });

  test('ends when its signal is aborted', async () => {
    const items = Array.from({ length: 500 }, (_, at) => ({ ...shop, hoursPerDay: 8, demand: 10 + at / 2 }));
    const controller = new AbortController();
    const search = planLine(items, { signal: controller.signal });
    controller.abort();
    await expect(search).rejects.toMatchObject({ name: 'Cancelled' });
  });
});
