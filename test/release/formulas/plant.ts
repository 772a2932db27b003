/**
 * Formulas on a whole plant: run plans, totals, delivery terms and reorder points. Each line of a run plan has one item
 * and each history is level, so that a better search or method has nothing else to find.
 */
import { each } from './calls';
import { MONDAY, PRESS, tableOf } from './samples';

const plantWith = (...changes) => tableOf(...PRESS.map((item, at) => ({ ...item, ...changes[at] })));
const weeksOf = (count, first) => Array.from({ length: count }, (_, week) => first + 7 * week);

const STOCKED = plantWith(
  { Line: 'A', 'On hand': 1500 },
  { Line: 'B', 'On hand': 0 },
  { Line: 'C', 'On hand': 900 },
);
const WEEK = ['Working week', 5, 'Hours per day', 8];
const TARGET = ['Fill rate', 0.995, 'Lead time (days)', 10, 'Demand deviation per week', 200];

const runPlans = each(
  {
    'from stock': [],
    'a safety stock': ['Safety stock @ Lid', 400],
    'a target': TARGET,
    'a forecast': [
      'Forecast',
      [
        ['Item', ...weeksOf(2, MONDAY)],
        ['Lid', 900, 1600],
      ],
    ],
    orders: [
      'Orders',
      [
        ['Item', 'Due', 'Qty'],
        ['Clip', MONDAY + 8, 1200],
      ],
    ],
    'a wrong row': ['On hand @ Base', 'none yet'],
  },
  (title, changes) =>
    ['RUNS', 'MPS', 'LOADS', 'OUTLOOK'].map((id) => [title, id, STOCKED, MONDAY, 2, ...WEEK, ...changes]),
);

const runSheets = ['Run list', 'Master schedule', 'Load'].map((part) => [
  part,
  'RUNSHEET',
  STOCKED,
  part,
  MONDAY,
  2,
  '06:00',
  ...WEEK,
]);

const SCENARIOS = [
  ['Change', 'More demand', 'Quicker setups'],
  ['Investment', '', 900],
  ['Demand factor', 1.2, ''],
  ['Setup cost factor @ Lid', '', 0.5],
];

const totals = [
  ...['Cost', 'Stock value', 'Wheel cost'].map((result) => [
    result,
    'TOTAL',
    STOCKED,
    result,
    'Unit cost',
    3,
    ...WEEK,
  ]),
  ['a grid', 'TOTAL', STOCKED, 'Cost', 'Demand factor', [[0.8], [1.2]], 'Setup cost factor', [[0.5, 1]]],
  ['lots', 'COMPARE', STOCKED, SCENARIOS, null, null, ...WEEK],
  ['with run plans', 'COMPARE', STOCKED, SCENARIOS, MONDAY, 2, ...WEEK],
];

const SOLD = plantWith({ Customer: 'North' }, { Customer: 'North' }, { Customer: 'South' });
const FREIGHT = ['Buyer holding cost', 6, 'Shipment cost', 150, 'Buyer order cost', 30];

const terms = each({ 'no terms yet': [], monthly: ['Deliveries per month', 1] }, (title, changes) => [
  [title, 'TERMS', SOLD, 52, ...FREIGHT, ...changes],
  [title, 'DELIVERIES', SOLD, ...FREIGHT, ...changes],
]);

const HISTORY = [
  ['Item', ...weeksOf(26, MONDAY - 182)],
  ...PRESS.map(({ Item, Demand }) => [Item, ...Array(26).fill(Demand / 52)]),
];

const reorderPoints = each(
  {
    'a fill rate': TARGET,
    'a service level': ['Service level', 0.95, ...TARGET.slice(2)],
    'a weekly look': [...TARGET, 'Review days', 7],
    'a lead time that varies': [...TARGET, 'Lead time deviation (days)', 3],
    'a history': [...TARGET.slice(0, 4), 'Demand history', HISTORY],
    'no target': TARGET.slice(2),
  },
  (title, changes) => [[title, 'REORDER', plantWith(), ...changes]],
);

export const PLANT = {
  'run plans': [...runPlans, ...runSheets],
  'totals and scenarios': totals,
  'delivery terms': terms,
  'reorder points': reorderPoints,
};
