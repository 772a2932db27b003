import { LOT } from './excel-runtime';

/** Section 4 of the paper, typed here so that tests do not lean on the product's copy. */
export const PAPER = {
  Demand: 3100,
  'Production rate': 60000,
  'Rework rate': 3600,
  'Defect min': 0,
  'Defect max': 0.3,
  'Scrap share': 0.1,
  'Rework failure share': 1 / 9,
  'Setup cost': 35000,
  'Unit cost': 100,
  'Rework cost': 60,
  'Scrap cost': 20,
  'Vendor holding cost': 25,
  'Rework holding cost': 60,
  'Buyer holding cost': 80,
  'Shipment cost': 2500,
  'Delivery cost': 0.1,
};

/** From typed-inputs.json. */
export const PAPER_LOT = 3049.0624058;

/** The example as a block. A value of `undefined` drops its row. */
export const block = (changes = {}) =>
  Object.entries({ ...PAPER, ...changes }).filter(([, value]) => value !== undefined);

/** The example with one row swapped for another. */
export const swapped = (label, row, changes = {}) =>
  block(changes).map((old) => (old[0] === label ? row : old));

/** A table with a SKU column, and one row for each set of changes to the example. */
export function table(...items) {
  const labels = [...new Set([PAPER, ...items].flatMap(Object.keys))];
  const rows = items.map((item, at) => [
    `A-${at + 1}`,
    ...labels.map((label) => ({ ...PAPER, ...item })[label] ?? null),
  ]);
  return [['SKU', ...labels], ...rows];
}

/** The block for some inputs, followed by the change that carries their history. */
export function withHistory({ 'Defect history': history, ...inputs }) {
  return [Object.entries(inputs), history ? ['Defect history', history.map((rate) => [rate])] : []];
}

export async function planOf(inputs) {
  const [cells, changes] = withHistory(inputs);
  return Object.fromEntries(await LOT.PLAN(cells, ...changes));
}

export const only = async (cells) => (await cells)[0][0];

/** So few a year that whole units matter. */
export const PUMPS = {
  Demand: 40,
  'Production rate': 200,
  'Setup cost': 400,
  'Vendor holding cost': 500,
  'Buyer holding cost': 900,
  'Shipment cost': 100,
};
