/** The steps that store all that belongs to one item. */
import { type Planner, START } from './planner';

const LOG = [
  ['Lot', 'Units made', 'Units rejected'],
  ...[40, 70, 0, 120, 80, 150].map((rejected, at) => [`L${at + 1}`, 1000, rejected]),
];
const HOLIDAYS = [['Closed'], ["'2027-03-01"], ["'2027-03-26"]];
const RANGES = [
  ['Input', 'Low', 'High'],
  ['Demand', 3000, 4200],
  ['Setup cost', 15000, 24000],
];
const BREAKS = [
  ['From quantity', 'Unit cost'],
  [3500, 98],
  [8000, 95],
];
const OWN_BLOCK = [
  ['Demand', 36000],
  ['Setup cost', 240],
  ['Holding cost', 2],
  ['Max lott', 2500],
];
const CAPS = {
  Item: 'Caps',
  Demand: '40,000 per month',
  'Production rate': '900/hour',
  'Shifts per day': '2',
  'Hours per shift': '8',
  'Days per year': '250',
  'Setup cost': '255',
  'Holding cost': '25%',
  'Unit cost': '0.045',
};
const REORDERING = { 'Lead time': '2 weeks', 'Fill rate': '98', 'Demand deviation': '2,500 per week' };

/** Inputs with every side table, and every output for one item. The model sheet needs no add-in. */
export async function planTheExample(planner: Planner) {
  const { preview } = planner;
  await preview.startExample();
  await planner.enter({ 'Days per year': '250', 'Current lot size': '2000' });
  await planner.paste('Breaks', BREAKS);
  await preview.press('Price breaks');
  await preview.press('Use selected cells as price breaks');
  await planner.paste('Log', LOG);
  await preview.tab('Risk');
  await preview.press('Use selected past lots');
  await preview.press('Simulate');
  await planner.write('Risk', 'Write risk');

  await preview.tab('Plan');
  await preview.choose('Working week', 'Mon to Fri');
  await preview.settled();
  await preview.choose('Whole units', 'Yes');
  await planner.paste('Closed', HOLIDAYS);
  await preview.press('Use selected holidays');
  await preview.field('First run starts').fill(START);
  await planner.write('Plan', 'Write plan');
  await planner.write('Grid', 'Write grid');
  await preview.tab('Tornado');
  await planner.paste('Lows and highs', RANGES);
  await preview.press('Use selected ranges');
  await planner.write('Tornado', 'Write tornado');
  await planner.write('Break-even', 'Write break-even');
  const changes = '"Defect history",LotHistory,"Holidays",LotHolidays,"Price breaks",LotPriceBreaks';
  await preview.put('Sheet1!A1', [[`=LOT.SCHEDULE(LotInputs,"${START}",1,${changes})`]]);
  planner.headings.inputs.LotInputs = await planner.heading(/^Make/);
}

/** A block of the user's own, which gets matches in format version 1. */
export async function planOwnBlock(planner: Planner) {
  const { preview } = planner;
  await preview.tab('Inputs');
  await preview.press('Use other inputs');
  await planner.paste('Own', OWN_BLOCK, 'A1:B4');
  await preview.press('Use selected cells');
  await preview.press('Yes');
  planner.headings.inputs.LotInputs2 = await planner.heading(/^Make 2,500/);
}

/** Inputs from the form, with scenarios that need format version 3. */
export async function saveScenarios(planner: Planner) {
  const { preview, headings } = planner;
  await preview.press('Use other inputs');
  await preview.press('Enter my numbers');
  await preview.pick('To my own stock');
  await preview.pick('No');
  const save = async (name, inputs) => {
    await planner.enter(inputs);
    headings.scenarios[name] = await planner.heading(/^Make/);
    await preview.tab('Scenarios');
    await preview.field('Scenario name').fill(name);
    await preview.press('Save inputs');
    await preview.tab('Inputs');
  };
  await save('As quoted', CAPS);
  await save('=Short life', { 'Setup cost': '900', 'Shelf life': '150 days' });
  await save('Slower', { Efficiency: '80', 'Shelf life': '', ...REORDERING });
  await planner.enter({ 'Setup cost': '90', 'Lot multiple': '6000' });
  await planner.write('Scenarios', 'Write comparison');
  headings.inputs.LotInputs3 = await planner.heading(/^Make/);
}
