import { randomLcg } from 'd3-random';

/** Seeded items of every distribution, policy and method, most with some limits. A few have no plan. */
export function randomItem(seed) {
  const random = randomLcg((Math.imul(seed + 1, 2654435761) >>> 0) / 2 ** 32);
  const between = (low, high) => Number((low + (high - low) * random()).toPrecision(4));
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const sometimes = (chance, entry) => (random() < chance ? entry : {});

  const demand = Math.round(10 ** between(3, 5));
  const [min, max] = [between(0, 0.08), between(0.09, 0.35)];
  const range = { 'Defect min': min, 'Defect max': max };
  const peaked = (kind) => ({
    ...range,
    'Defect most likely': between(min, max),
    'Defect distribution': kind,
  });
  const history = { 'Defect history': Array.from({ length: 8 }, () => between(0, max)) };
  const setup = between(300, 30000);
  const lot = Math.sqrt((2 * setup * demand) / 40);
  const units = (low, high) => Math.ceil(lot * between(low, high));
  return {
    Demand: demand,
    'Production rate': Math.round(demand * between(1.8, 20)),
    'Rework rate': Math.round(demand * between(0.4, 6)),
    ...pick({ 'Defect rate': max }, range, peaked('triangular'), peaked('pert'), history),
    'Scrap share': between(0, 0.5),
    'Rework failure share': between(0, 0.3),
    'Setup cost': setup,
    'Unit cost': between(10, 200),
    'Rework cost': between(0, 60),
    'Scrap cost': between(-5, 20),
    'Vendor holding cost': between(5, 30),
    'Rework holding cost': between(5, 60),
    'Buyer holding cost': between(8, 100),
    'Shipment cost': between(100, 3000),
    'Delivery cost': between(0, 1),
    Policy: pick('early', 'after rework', 'best'),
    Method: pick('published', 'exact'),
    ...sometimes(0.25, { 'Min lot': units(0.5, 1.6) }),
    ...sometimes(0.25, { 'Max lot': units(0.6, 2) }),
    ...sometimes(0.4, { 'Lot multiple': units(0.02, 0.5) }),
    ...sometimes(0.25, { 'Max installments': Math.ceil(between(0.1, 8)) }),
    ...sometimes(0.4, { 'Max shipment size': units(0.08, 0.8) }),
    ...sometimes(0.08, { 'Fixed lot size': units(0.5, 1.5) }),
    ...sometimes(0.08, { 'Fixed installments': Math.ceil(between(0.1, 8)) }),
  };
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
