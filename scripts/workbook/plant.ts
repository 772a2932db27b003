/** The steps that store all that belongs to a table of items. */
import { type Planner, START } from './planner';

const EXPORT = [
  [
    'Material',
    'Line',
    'Customer',
    'Demand per month',
    'KOSTEN_R',
    'Std cost',
    'Units per hour',
    'Setup hours',
    'On hand',
    'Planner',
  ],
  ['Cap', 'Press', 'Northfield', 40000, 255, 0.45, 900, 3, 30000, 'Ann'],
  ['Lid', 'Press', 'Northfield', 16000, 340, 3.1, 400, 4, 9000, 'Ann'],
  ['Tub', 'Press', 'Harbour', 2500, 425, 1.2, 120, 6, 1500, 'Sam'],
];
const SETUP = {
  meanings: { KOSTEN_R: 'Setup cost' },
  values: { 'Holding cost': '25%', 'Hours per day': 16, 'Base period days': 10 },
};
/** Thirty weeks of sales up to the start date, each under the serial number of its Monday. */
const SALES = EXPORT.slice(1).flatMap(([item, , , monthly]) =>
  Array.from({ length: 30 }, (_, week) => [
    item,
    46_237 + 7 * week,
    (Number(monthly) * (18 + ((7 * week) % 11))) / 100,
  ]),
);
const SIDE_TABLES = {
  Forecast: [
    ['Item', "'2027-03-01", "'2027-03-08", "'2027-03-15", "'2027-03-22"],
    ['Cap', 9000, 12000, 0, 10000],
  ],
  Orders: [
    ['Item', 'Due date', 'Quantity'],
    ['Tub', "'2027-03-17", 900],
  ],
  'Demand history': [['Item', 'Week', 'Quantity'], ...SALES],
  Changeovers: [
    ['From', 'To', 'Setup time (hours)', 'Setup cost'],
    ['Cap', 'Lid', 1, 90],
  ],
  Calendar: [
    ['From', 'To', 'Hours per day'],
    ["'2027-03-11", "'2027-03-12", 8],
  ],
  Holidays: [['Closed'], ["'2027-03-08"], ["'2027-04-02"]],
  'Firm runs': [
    ['Item', 'Lot size'],
    ['Lid', 12000],
  ],
  'Running now': [
    ['Line', 'Item'],
    ['Press', 'Lid'],
  ],
  'Price breaks': [
    ['Item', 'From quantity', 'Unit cost'],
    ['Tub', 12000, 1.15],
  ],
};
const PLAIN_RANGE = [
  ['Part', 'Annual usage', 'Order cost'],
  ['Bolt', 144000, 40],
  ['Nut', 90000, 55],
];

/** An Excel table with confirmed matches, every side table, run settings and a scenario. */
export async function setUpTable(planner: Planner) {
  const { preview, steps } = planner;
  await planner.paste('Export', EXPORT);
  await steps.setUpPlant(preview, { at: 'Export!A2', ...SETUP });
  await preview.tab('Setup');
  await preview.press('Make the items an Excel table');
  for (const [name, cells] of Object.entries(SIDE_TABLES)) {
    await planner.paste(`Plant ${name.toLowerCase()}`, cells);
    await preview.press(`Use selected cells as ${name}`);
  }

  await preview.tab('Runs');
  await preview.field('Start date').fill(START);
  await preview.settled();
  await preview.type('Weeks', '4');
  await preview.tab('Stock');
  await planner.enter({ 'Lead time': '7 days', 'Fill rate': '98' });
  await preview.tab('Customers');
  await planner.enter({ 'Shipment cost': '240', 'Buyer holding cost': '30%' });
  await preview.tab('Compare');
  await preview.press('New scenario');
  await preview.choose('Change', 'Quicker changeovers');
  await preview.field('What it costs to buy').fill('9000');
  await preview.press('Save scenario');
}

/** Every output of that table, live where it can be. */
export async function writeTable(planner: Planner) {
  const { preview, headings } = planner;
  await planner.write('Runs', 'Write live sheets');
  await planner.write('Runs', 'Write a snapshot');
  await planner.write('Customers', 'Write both sheets');
  for (const view of ['Stock', 'Compare', 'Plant grid', 'Plant tornado'])
    await planner.write(view, 'Write a live sheet');

  await preview.tab('Wheel');
  await preview.field('The wheel starts').fill(START);
  await planner.write('Wheel', 'Write wheel');
  const lists = 'INDEX(LotItemsMatches,0,1),INDEX(LotItemsMatches,0,2)';
  await preview.put('Sheet1!H1', [
    [`=LOT.LINESCHEDULE(LotItems,"${START}",0,${lists},"Holidays",LotItemsHolidays)`],
  ]);
  headings.wheels.LotItems = await planner.heading(/^Run these/);
  await planner.write('Lots', 'Write for ERP');
  await planner.write('Lots', 'Write plans');
  headings.tables.LotItems = await planner.heading(/^3 items planned/);
}

/** A table that stays a plain range, with its plans as plain values. */
export async function planPlainRange(planner: Planner) {
  const { preview, steps } = planner;
  await planner.paste('Bought', PLAIN_RANGE);
  await steps.setUpPlant(preview, { at: 'Bought!A2', values: { 'Holding cost': '0.8' } });
  await preview.tab('Lots');
  await preview.pane.getByLabel('Plain values').check();
  await planner.write('Lots', 'Write plans');
  planner.headings.tables.LotItems2 = await planner.heading(/^2 items planned/);
}
