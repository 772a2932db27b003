import { INPUT } from '../../../../src/core/inputs/catalogue/catalogue';
import { ownUnitOf, reorderInputsIn } from '../../../../src/core/inputs/form/own-units';
import { valueOf } from '../../../../src/core/inputs/item/values';
import { blockAfter } from '../../../../src/taskpane/block/block-change';
import { openInputs } from '../../../../src/taskpane/block/open-inputs';
import { editsToApply } from '../../../../src/taskpane/features/scenarios/apply';
import { compare } from '../../../../src/taskpane/features/scenarios/comparison';
import { keptNote, reorderFault } from '../../../../src/taskpane/features/scenarios/reorder-rows';
import { reverseOf } from '../../../../src/taskpane/features/scenarios/undo';
import storedV2 from '../../../fixtures/stored/scenarios-v2.json';
import { answered, emptySheet, typed } from '../../../support/form';
import { paneInputs } from '../../../support/pane/inputs';
import { savedCells, scenarioOf, storeOf } from '../../../support/pane/scenario-sheet';

const FORM = typed(answered(emptySheet(), 'stock', 'none'), {
  demand: '1000',
  productionRate: '4000',
  setupCost: '500',
  holdingCost: '4',
  daysPerYear: '250',
});
const OWN = [
  ['Demand', 1000],
  ['Setup cost', 500],
  ['Holding cost', 4],
];
const BLOCKS = {
  weeks: typed(FORM, { leadTime: '2 weeks', fillRate: '98', demandDeviation: '5 per week', reviewDays: '7' }),
  'working days': typed(FORM, {
    leadTime: '10 working days',
    leadTimeDeviation: '1 week',
    serviceLevel: '90',
    demandDeviation: '2 per day',
  }),
  zeros: typed(FORM, { leadTime: '0', fillRate: '95', demandDeviation: '0' }),
  'typed on the sheet': paneInputs([
    ...OWN,
    ['Replenishment lead time (days)', 9],
    ['Fill rate %', 97],
    ['Demand std dev per month', 12],
  ]),
};
const NAMES = Object.keys(BLOCKS);
const SAVED = storeOf(savedCells(BLOCKS));

/** Each input that is given, with its value and the unit that it is in. A 0 is the same in any. */
const givenIn = ({ values }) =>
  reorderInputsIn(values).map((input) => [
    input.key,
    valueOf(values, input).toFixed(8),
    valueOf(values, input) && ownUnitOf(values, input).words,
  ]);
const after = (block, edits) => openInputs(blockAfter(block, edits).link);

test('scenarios in different units share their rows, and each keeps its own', () => {
  expect(SAVED.scenarios.map(givenIn)).toEqual(Object.values(BLOCKS).map(givenIn));
  expect(SAVED.version.number).toBe(3);
  expect(SAVED.sheet.values.filter(([label]) => /^Lead time \(/.test(label))).toHaveLength(1);
  expect(givenIn(BLOCKS.zeros).map(([key]) => key)).toEqual(['fillRate', 'leadTime', 'demandDeviation']);
});

test('a wrong cell that a scenario would lose is found, though the block has a plan', () => {
  const block = paneInputs([...OWN, ['Lead time (days)', 'ten']]);
  expect(block.solution.plan.lotSize).toBeCloseTo(500);
  expect(reorderFault(block.values).message).toContain('"ten"');
  expect(reorderFault(BLOCKS.weeks.values)).toBeUndefined();
});

test('a scenario with none of these inputs says which it leaves alone', () => {
  const [block, plain] = [BLOCKS.zeros.values, paneInputs(OWN).values];
  expect(keptNote(block, plain)).toBe(
    'It has no Fill rate, Lead time or Demand deviation, so yours are kept.',
  );
  expect([keptNote(plain, plain), keptNote(block, BLOCKS.weeks.values)]).toEqual([undefined, undefined]);
});

describe.each([...NAMES, 'none'])('a block with %s', (name) => {
  const block = BLOCKS[name] ?? paneInputs(OWN);

  test.each(NAMES)('takes the scenario with %s, and can go back', (other) => {
    const { values } = SAVED.scenarios[NAMES.indexOf(other)];
    const applied = after(block, editsToApply(block, values));
    expect(givenIn(applied)).toEqual(givenIn(BLOCKS[other]));
    expect(editsToApply(applied, values)).toEqual([]);
    expect(givenIn(after(applied, reverseOf(block, applied)))).toEqual(givenIn(block));
  });
});

test('a scenario from before the lead time was entered leaves it alone', () => {
  const applied = after(
    BLOCKS.weeks,
    editsToApply(BLOCKS.weeks, scenarioOf(typed(FORM, { setupCost: '90' })).values),
  );
  expect([givenIn(applied), valueOf(applied.values, INPUT.setupCost)]).toEqual([givenIn(BLOCKS.weeks), 90]);
});

test('a wrong cell of a scenario is not applied, and on a sheet of version 2 it is a note', () => {
  const cells = savedCells({ Weeks: BLOCKS.weeks }).map((row) =>
    /^Lead time/.test(row[0]) ? [row[0], 'soon'] : row,
  );
  const [wrong] = storeOf(cells).scenarios;
  expect(wrong.solution).toBeDefined();
  expect(() => editsToApply(FORM, wrong.values)).toThrow('"soon"');
  expect(storeOf([...storedV2.cells, ['Lead time (days)', 5, 6, 7]]).scenarios.flatMap(givenIn)).toEqual([]);
});

test('a comparison shows them in the units of the base', () => {
  const { inputs } = compare(BLOCKS.weeks, [scenarioOf(typed(BLOCKS.weeks, { leadTime: '3 months' }))]);
  const differing = inputs.filter(({ cells }) => cells[1].differs);
  expect(
    differing.map(({ label, unit, cells }) => [label, unit, ...cells.map(({ value }) => value)]),
  ).toEqual([['Lead time', 'weeks', 2, 13]]);
});

test('a comparison gives the reorder point of each column that has one', () => {
  const half = typed(FORM, { leadTime: '13 weeks', serviceLevel: '50', demandDeviation: '5' });
  const { results } = compare(half, [scenarioOf(typed(half, { leadTime: '26 weeks' })), scenarioOf(FORM)]);
  // At a service level of 50%, it is the demand over the lead time.
  expect(results.find(({ label }) => label === 'Reorder point').cells.map(({ value }) => value)).toEqual([
    expect.closeTo(250, 3),
    expect.closeTo(500, 3),
    '',
  ]);
});
