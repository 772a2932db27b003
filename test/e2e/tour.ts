import { saucePlant } from '../support/setup';

const PAST_LOTS = [4, 7, 9, 6, 12, 8, 15, 5, 9, 11, 7, 22, 10, 6, 8, 13, 9, 7, 18, 10].map((points) => [
  points / 100,
]);

const CAPS = {
  Item: 'Caps',
  Demand: '480,000',
  'Production rate': '900/hour',
  'Shifts per day': '2',
  'Hours per shift': '8',
  'Days per year': '250',
  'Setup cost': '85/hour',
  'Setup time': '3',
  'Holding cost': '25%',
  'Unit cost': '4.5 cents',
};

/** Goes through every view and writes every sheet. `stop(name)` is called wherever there is something to look at. */
export async function tour(preview, stop) {
  await tourOneItem(preview, stop);
  await preview.reload();
  await tourPlant(preview, stop);
}

function stepsOf(preview, stop) {
  const scrollTo = (share) =>
    preview.pane
      .getByRole('main')
      .evaluate((main, down) => main.scrollTo(0, main.scrollHeight * down), share);
  const write = async (button, name, share = 0) => {
    await preview.press(button);
    await preview.sees(/^Written to/);
    await preview.press('Close');
    await scrollTo(share);
    await stop(name);
  };

  return { scrollTo, write };
}

async function tourOneItem(preview, stop) {
  const { scrollTo, write } = stepsOf(preview, stop);
  await stop('start');
  await preview.press('Enter my numbers');
  await preview.pick('To a buyer');
  await preview.pick('Yes, and some are reworked');
  await preview.sees('Defect rate and Rework rate.');
  await stop('still-needed');
  await preview.pick('To my own stock');
  await preview.pick('No');
  for (const [label, text] of Object.entries(CAPS)) await preview.type(label, text);
  await preview.sees('Make 158,454 units');
  await scrollTo(0);
  await stop('inputs');
  await preview.format(await preview.cellFor('Inputs', 'Demand'), '#,##0 "per month"');
  await preview.insert('Inputs!6:6');
  await preview.put('Inputs!A6', [['Max lott', 90000]]);
  await preview.sees('"Max lott"');
  await stop('input-questions');
  await preview.press('Clear the format');
  await preview.press('Yes');
  await preview.press('How the rows are read');
  await scrollTo(1);
  await stop('input-rows');

  await preview.reload();
  await preview.startExample();
  await stop('example');
  await preview.type('Production rate', '3000');
  await preview.sees('No plan yet');
  await stop('no-plan');
  await preview.type('Production rate', '60000');
  await preview.press('Today');
  await preview.type('Current lot size', '2000');
  await preview.type('Current installments', '2');

  await preview.tab('Plan');
  await preview.sees('It saves');
  await write('Write plan', 'plan');
  await scrollTo(1);
  await preview.onHost((_, { Worksheet }) => void Worksheet.sheet.scrollToCell?.(36, 0), 'Plan!A1');
  await stop('plan-schedule');

  await preview.tab('What-if');
  await write('Write grid', 'grid', 1);
  await preview.choose('Result', 'Installments');
  await preview.choose('Input', 'Rework rate', preview.pane.getByRole('group', { name: 'Rows' }));
  await preview.type('Down and up by', '75', preview.pane.getByRole('group', { name: 'Rows' }));
  await preview.pane.getByLabel('Plain values').check();
  await write('Write grid', 'installments', 1);
  await preview.choose('Input', 'None', preview.pane.getByRole('group', { name: 'Columns' }));
  await preview.choose('Result', 'Cost');
  await write('Write grid', 'one-way');
  await preview.tab('Tornado');
  await write('Write tornado', 'tornado');
  await preview.tab('Break-even');
  await write('Write break-even', 'break-even');

  await preview.tab('Scenarios');
  for (const [name, label, value] of [
    ['Demand up a third', 'Demand', 4100],
    ['Quick changeover', 'Setup cost', 12000],
  ]) {
    const cell = await preview.cellFor('Inputs', label);
    const old = await preview.values(cell);
    await preview.put(cell, [[value]]);
    await preview.field('Scenario name').fill(name);
    await preview.press('Save inputs');
    await preview.put(cell, old);
  }
  await preview.press('Close');
  await stop('saved-scenarios');
  await write('Write comparison', 'scenarios', 1);

  await preview.tab('Risk');
  await preview.put('Sheet1!A1', [['Past lots'], ...PAST_LOTS]);
  await preview.select('Sheet1!A1:A21');
  await preview.press('Use selected past lots');
  await preview.press('Simulate');
  await write('Write risk', 'risk');

  await preview.tab('Model');
  await write('Write model sheet', 'model');
}

async function tourPlant(preview, stop) {
  const { scrollTo, write } = stepsOf(preview, stop);
  await preview.tab('Setup');
  await stop('no-table');
  await preview.press('Example plant');
  await preview.tab('Runs');
  await preview.sees(/^Press 1: /);
  await write('Write live sheets', 'runs');
  await preview.choose('Runs of', 'All weeks');
  await preview.pane.getByRole('button', { name: /^Change run 2,/ }).click();
  await stop('run-editor');
  await preview.tab('Lots');
  await preview.sees(/items planned/);
  await write('Write plans', 'items');
  await preview.put('Item plans!C8', [['Ask Sam']]);
  await preview.button('Write plans').click();
  await preview.sees('Cells are in the way');
  await stop('question');
  await preview.answer('Replace them');
  await preview.press('BI-20');
  await preview.sees('This is the item alone');
  await stop('one-row');
  await preview.press('Typed inputs');
  await preview.tab('Wheel');
  await preview.sees(/^Run these/);
  await write('Write all wheels', 'line');
  await preview.press('What if');
  await preview.type('Hours a day', '6');
  await preview.sees('This line cannot keep up.');
  await stop('overloaded-line');

  await preview.tab('Stock');
  await preview.press('98%');
  await preview.sees(/^Keeping 98% takes/);
  await write('Write a live sheet', 'stock');
  await scrollTo(1);
  await preview.select('Stock trade-off!A1');
  await stop('stock-inputs');
  await preview.type('Fill rate', '');
  await preview.sees('No safety stock yet');

  await preview.tab('Customers');
  await preview.sees(/leaves both better off/);
  await write('Write both sheets', 'customers');

  await preview.tab('Compare');
  await preview.press('New scenario');
  await preview.choose('Change', 'Quicker changeovers');
  await preview.choose('For', 'A line');
  await preview.field('What it costs to buy').fill('9000');
  await stop('plant-scenario');
  await preview.press('Save scenario');
  await preview.sees(/pays back in/);
  await write('Write a snapshot', 'plant-comparison');
  await preview.tab('Plant grid');
  await write('Write a snapshot', 'plant-grid', 1);
  await preview.tab('Plant tornado');
  await write('Write a snapshot', 'plant-tornado');

  await preview.onHost(({ workbook }) => workbook.Worksheets.Add('Export').Activate());
  await preview.put('Export!A1', saucePlant());
  await preview.select('Export!A3');
  await preview.tab('Setup');
  await preview.press('Another table');
  await preview.press('Use selection');
  await preview.sees('Tank Size (L)');
  await scrollTo(0);
  await stop('setup');

  await preview.tab('Help');
  await stop('help');
}
