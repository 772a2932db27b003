/** A made-up plant with two moulding presses, for all the views of a plant. */
import { textOf } from '../../../core/inputs/side-tables/headings';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { WEEKS_IN_A_YEAR } from '../../../core/model/calendar';
import type { Content } from '../../base/content';
import type { Sheet } from '../../base/sheet/description';
import { comingWeeks, sideTableSheet } from '../plant-tables/blank-tables';
import { madeUpSales } from './sales';
import { exampleTableSheet } from './table';

const COLUMNS = [
  INPUT.item,
  INPUT.description,
  INPUT.line,
  INPUT.family,
  INPUT.onHand,
  INPUT.demand,
  INPUT.productionRate,
  INPUT.setupHours,
  INPUT.setupCost,
  INPUT.unitCost,
  INPUT.holdingRate,
  INPUT.defectMax,
  INPUT.scrapShare,
  INPUT.reworkRate,
  INPUT.lotMultiple,
  INPUT.currentLotSize,
  INPUT.hoursPerDay,
  INPUT.daysPerYear,
  INPUT.workingWeek,
];
const UNITS = new Map([
  [INPUT.demand, 'per year'],
  [INPUT.productionRate, 'per hour'],
  [INPUT.reworkRate, 'per hour'],
  [INPUT.leadTime, '(working days)'],
]);

/** The second press has little time to spare. Orders for its bucket already wait, so that is short at first. */
// prettier-ignore
const ITEMS: Content[][] = [
  ['CR-10', 'Small crate', 'Press 1', 'Black', 3400, 210000, 220, 3, 260, 3.4, 0.25, 0.06, 0.4, 150, 120, 24000, 16, 250, 5],
  ['CR-20', 'Large crate', 'Press 1', 'Black', 4200, 96000, 160, 4, 340, 5.9, 0.25, 0.08, 0.4, 100, 80, 12000, 16, 250, 5],
  ['CR-30', 'Crate lid', 'Press 1', 'Black', 9000, 150000, 360, 2, 180, 1.3, 0.25, 0.04, 0.5, 240, 300, 6000, 16, 250, 5],
  ['TO-10', 'Tote', 'Press 1', 'Blue', 1500, 54000, 180, 4, 340, 4.6, 0.25, 0.1, 0.3, 90, 60, 3000, 16, 250, 5],
  ['TR-10', 'Tray', 'Press 1', 'White', 5200, 60000, 300, 2.5, 220, 1.1, 0.25, 0.05, 0.6, 200, 200, 10000, 16, 250, 5],
  ['BI-10', 'Bin', 'Press 1', 'Blue', 1100, 14000, 90, 6, 520, 8.2, 0.25, 0.12, 0.3, 45, 20, 1000, 16, 250, 5],
  ['BI-20', 'Bin lid', 'Press 1', 'Blue', 1300, 14000, 200, 3, 260, 1.9, 0.25, 0.06, 0.5, 120, 100, 1000, 16, 250, 5],
  ['DI-10', 'Divider', 'Press 1', 'White', 4000, 36000, 480, 2, 180, 0.35, 0.25, 0.03, 0.8, 300, 500, 5000, 16, 250, 5],
  ['PA-10', 'Pail', 'Press 2', 'White', 7000, 380000, 420, 4, 120, 1.2, 0.25, 0.14, 0.5, 300, 400, 40000, 14, 250, 5],
  ['BU-10', 'Bucket', 'Press 2', 'Black', -2000, 190000, 320, 5, 150, 2.1, 0.25, 0.16, 0.5, 220, 200, 20000, 14, 250, 5],
  ['BU-20', 'Bucket lid', 'Press 2', 'Black', 26000, 420000, 900, 3, 90, 0.4, 0.25, 0.06, 0.7, 600, 1000, 30000, 14, 250, 5],
  ['HA-10', 'Handle', 'Press 2', 'White', 24000, 240000, 1800, 3, 90, 0.12, 0.25, 0.04, 0.9, 900, 2000, 20000, 14, 250, 5],
  ['SC-10', 'Scoop', 'Press 2', 'Blue', 3000, 30000, 600, 4, 120, 0.5, 0.25, 0.08, 0.6, 400, 250, 5000, 14, 250, 5],
];

/** What delivery terms need. The Policy keeps these costs out of the lots and the wheels, which are made to stock. */
const FOR_TERMS = [
  INPUT.sellingPrice,
  INPUT.buyerHoldingRate,
  INPUT.deliveriesPerYear,
  INPUT.shipmentCost,
  INPUT.maxShipmentSize,
  INPUT.buyerOrderCost,
  INPUT.freightPaidBy,
  INPUT.policy,
];

/** Northfield would gain from more deliveries, and Harbour Foods gets more than are worth their trucks. */
const CUSTOMERS: readonly { name: string; prices: Record<string, number>; terms: Content[] }[] = [
  {
    name: 'Northfield',
    prices: { 'CR-10': 5.2, 'CR-20': 8.9, 'CR-30': 2.1, 'DI-10': 0.6 },
    terms: [0.3, 12, 240, 10000, 35, 'vendor'],
  },
  {
    name: 'Harbour Foods',
    prices: { 'PA-10': 1.8, 'BU-10': 3.1, 'BU-20': 0.65, 'HA-10': 0.2, 'SC-10': 0.85 },
    terms: [0.25, 104, 310, 50000, 20, 'vendor'],
  },
  {
    name: 'Cityside',
    prices: { 'TO-10': 7.2, 'TR-10': 1.75, 'BI-10': 12.5, 'BI-20': 2.9 },
    terms: [0.2, 12, 420, 12000, 45, 'buyer'],
  },
];

/** Each week's demand as a share of the usual. The crates have a busy month ahead. */
const SEASON = [1, 1, 1.1, 1.3, 1.4, 1.3, 1.1, 1];
const STEADY = [1, 0.95, 1.05, 1, 0.9, 1, 1.1, 1];
const WORKING_WEEKS = 50;

/** Going to a lighter colour takes longer, since the dark one must be purged. */
const CHANGEOVERS: Content[][] = [
  ['White', 'White', 2, 120],
  ['White', 'Blue', 2.5, 160],
  ['White', 'Black', 2.5, 160],
  ['Blue', 'White', 5, 380],
  ['Blue', 'Blue', 2, 120],
  ['Blue', 'Black', 2.5, 160],
  ['Black', 'White', 6, 460],
  ['Black', 'Blue', 4, 300],
  ['Black', 'Black', 2, 120],
];

/** The second press is the busier, so a run waits longer for it. */
const LEAD_DAYS: Readonly<Record<string, number>> = { 'Press 1': 5, 'Press 2': 10 };

export function examplePlantSheet(): Sheet {
  const rows = ITEMS.map((item) => {
    const key = textOf(item[0]);
    const [{ name, prices, terms }] = CUSTOMERS.filter((customer) => key in customer.prices);
    return [
      ...item,
      name,
      prices[key],
      ...terms,
      'to stock',
      LEAD_DAYS[textOf(item[COLUMNS.indexOf(INPUT.line)])],
    ];
  });
  const columns = [...COLUMNS, INPUT.customer, ...FOR_TERMS, INPUT.leadTime];
  return exampleTableSheet({ title: 'Plant', columns, units: UNITS, rows });
}

export function exampleForecastSheet(): Sheet {
  const rows = ITEMS.map((item) => {
    const weekly = Number(item[COLUMNS.indexOf(INPUT.demand)]) / WORKING_WEEKS;
    const shares = textOf(item[0]).startsWith('CR') ? SEASON : STEADY;
    return [item[0], ...shares.map((share) => 10 * Math.round((weekly * share) / 10))];
  });
  const help = 'Each week’s demand stands under its Monday.';
  return sideTableSheet('forecast', { help, header: ['Item', ...comingWeeks(SEASON.length)], rows });
}

export function exampleHistorySheet(): Sheet {
  const rows = ITEMS.map((item, at) => [
    item[0],
    ...madeUpSales(Number(item[COLUMNS.indexOf(INPUT.demand)]), at + 1, item[0] === 'TO-10'),
  ]);
  const help = 'Each week’s sales stand under its Monday. They are made up.';
  const header = ['Item', ...comingWeeks(WEEKS_IN_A_YEAR, -WEEKS_IN_A_YEAR)];
  return sideTableSheet('demandHistory', { help, header, rows });
}

export function exampleChangeoversSheet(): Sheet {
  return sideTableSheet('changeovers', {
    help: 'From and To are the families on the sheet of items.',
    header: ['From', 'To', 'Setup time (hours)', 'Setup cost'],
    rows: CHANGEOVERS,
  });
}
