import { readCases } from '../../../../src/core/inputs/call/cases';
import { INPUT, REORDER_INPUTS } from '../../../../src/core/inputs/catalogue/catalogue';
import { FOR_A_REORDER_POINT } from '../../../../src/core/inputs/catalogue/purposes';
import { valueOf } from '../../../../src/core/inputs/item/values';
import { textIn } from '../../../../src/taskpane/block/form/typing';
import { laterRows } from '../../../../src/taskpane/block/open-inputs';
import { extrasOf } from '../../../../src/taskpane/features/inputs/extras';
import { errorBeside, warningBeside } from '../../../../src/taskpane/features/inputs/messages';
import { openPointsOf } from '../../../../src/taskpane/matches/open-points';
import { answered, emptySheet, labelsOf, matchesOf, rowOf, typed, withUnit } from '../../../support/form';
import { paneInputs } from '../../../support/pane/inputs';

const OWN = [
  ['Demand', 1000],
  ['Setup cost', 500],
  ['Holding cost', 4],
  ['Days per year', 250],
];
const LOT = 500;
const FORM = typed(answered(emptySheet(), 'stock', 'none'), {
  demand: '1000',
  productionRate: '1000000000',
  setupCost: '500',
  holdingCost: '4',
  daysPerYear: '250',
});

/** An input as LOT.REORDER reads it from the same cells and matches. */
const asFormula = ({ cells, changes }, key) =>
  valueOf(readCases(cells, changes, FOR_A_REORDER_POINT).valuesAt(0, 0), INPUT[key]);

test('the form offers every input of a reorder point', () => {
  const offered = extrasOf(FORM).flatMap(({ inputs }) => inputs);
  expect(offered).toEqual(expect.arrayContaining(REORDER_INPUTS));
});

describe.each([
  ['Lotwise’s own sheet', FORM],
  ['a block without a column of units', paneInputs(OWN)],
])('on %s', (_, start) => {
  test.each([
    ['leadTime', '14', 14],
    ['leadTime', '2 weeks', (2 * 365) / 52],
    ['leadTime', '10 working days', (10 * 365) / 250],
    ['leadTime', '1.5 months', (1.5 * 365) / 12],
    ['leadTimeDeviation', '3', 3],
    ['fillRate', '98', 0.98],
    ['serviceLevel', '92.5%', 0.925],
    ['demandDeviation', '50', 50 * Math.sqrt(52)],
    ['demandDeviation', '50 per month', 50 * Math.sqrt(12)],
    ['reviewDays', '7', 7],
  ])('%s takes %p', (key, text, value) => {
    const inputs = typed(start, { [key]: text });
    expect(asFormula(inputs, key)).toBeCloseTo(value, 9);
    expect(textIn(inputs, INPUT[key])).toBe(String(parseFloat(text)));
    expect(inputs.solution.plan.lotSize).toBeCloseTo(LOT, 2);
  });

  test('a new unit keeps the number', () => {
    let inputs = typed(start, { leadTime: '10' });
    for (const [unit, days] of [
      ['working days', 14.6],
      ['weeks', 3650 / 52],
      ['working days', 14.6],
      ['days', 10],
    ]) {
      inputs = withUnit(inputs, 'leadTime', unit);
      expect([unit, asFormula(inputs, 'leadTime')]).toEqual([unit, expect.closeTo(days, 9)]);
    }
    expect(
      asFormula(typed(withUnit(inputs, 'leadTime', 'working days'), { leadTime: '3 days' }), 'leadTime'),
    ).toBe(3);
  });
});

test('a new unit goes into the label, so that a formula without the matches reads the same', () => {
  const inputs = withUnit(typed(paneInputs(OWN), { leadTime: '2' }), 'leadTime', 'weeks');
  expect(labelsOf(inputs).at(-1)).toBe('Lead time (weeks)');
  expect(matchesOf(inputs)).toEqual([['Lead time (weeks)', '[Lead time (weeks)]']]);
});

test('Review days takes no weeks, which its label would contradict', () => {
  expect(() => typed(FORM, { reviewDays: '1 week' })).toThrow('7 for a week');
  expect(asFormula(typed(FORM, { reviewDays: '7 days' }), 'reviewDays')).toBe(7);
});

test('a row that is emptied goes, with its match', () => {
  const given = typed(FORM, { leadTime: '2 weeks' });
  expect(rowOf(given, 'Lead time')).toEqual([2, expect.stringContaining('weeks')]);
  const emptied = typed(given, { leadTime: '' });
  expect([labelsOf(emptied), matchesOf(emptied)]).toEqual([labelsOf(FORM), []]);
});

test.each([
  ['Production lead time (weeks)', 2, 'leadTime', '2'],
  ['Fill rate', 95, 'fillRate', '95'],
  ['Demand deviation per week', 30, 'demandDeviation', '30'],
])('a row %p that was typed on the sheet is in its box, and is edited in place', (label, cell, key, text) => {
  const inputs = paneInputs([...OWN, [label, cell]]);
  expect([textIn(inputs, INPUT[key]), inputs.solution.plan.lotSize]).toEqual([text, LOT]);
  const edited = typed(inputs, { [key]: '90' });
  expect([labelsOf(edited), textIn(edited, INPUT[key])]).toEqual([labelsOf(inputs), '90']);
});

test.each([
  ['Lead time', 14, 'leadTime', 'no unit of time'],
  ['Lead time (days)', 'ask Sam', 'leadTime', 'not a number'],
  ['Lead time (days)', -1, 'leadTime', '-1'],
  ['Fill rate', 1, 'fillRate', 'at most'],
  ['Demand deviation', 30, 'demandDeviation', 'no period'],
])('%p of %p is wrong by its box, and the lot stands', (label, cell, key, words) => {
  const inputs = paneInputs([...OWN, [label, cell]]);
  expect(errorBeside(inputs, INPUT[key])).toContain(words);
  expect(inputs.solution.plan.lotSize).toBe(LOT);
});

test('neither a lost match, a misleading format nor a row under the block holds up the lot', () => {
  const lost = paneInputs(OWN, {
    matches: { name: 'LotInputsMatches', values: [['Lead time', '[Lead time]']] },
  });
  expect(openPointsOf(lost.cases).lost).toHaveLength(1);
  const numberFormats = [...OWN.map(() => ['General', 'General']), ['General', '0 "weeks"']];
  const formatted = paneInputs([...OWN, ['Lead time (days)', 2]], { numberFormats });
  expect(warningBeside(formatted, INPUT.leadTime)).toContain('is read as 2 days');
  const values = [['Lead time (days)', 14]];
  const above = paneInputs(OWN, { below: { values, formulas: values } });
  expect(laterRows(above).map(({ input }) => input)).toEqual([INPUT.leadTime]);
  expect([lost, formatted, above].map(({ solution }) => solution.plan.lotSize)).toEqual([LOT, LOT, LOT]);
});
