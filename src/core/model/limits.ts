import type { Item } from './item';

/** The limits and pins that can hold a plan back, with the names that messages give them. */
export const LIMIT_LABELS = {
  minLot: 'Min lot',
  maxLot: 'Max lot',
  lotMultiple: 'Lot multiple',
  maxInstallments: 'Max installments',
  maxShipmentSize: 'Max shipment size',
  fixedLotSize: 'Fixed lot size',
  fixedInstallments: 'Fixed installments',
} as const;

export type Limit = keyof typeof LIMIT_LABELS;

const LIMITS = Object.keys(LIMIT_LABELS) as Limit[];

export function hasLimits(item: Item): boolean {
  const onLots = item.minLot + item.maxLot + item.lotMultiple + item.fixedLotSize;
  return onLots + item.maxInstallments + item.maxShipmentSize + item.fixedInstallments > 0;
}

/** The limits that are set, less those that a pin overrides. */
export function limitsInForce(item: Item): Limit[] {
  const overridden: Limit[] = item.fixedLotSize ? ['minLot', 'maxLot', 'lotMultiple'] : [];
  if (item.fixedInstallments) overridden.push('maxInstallments');
  return LIMITS.filter((limit) => item[limit] > 0 && !overridden.includes(limit));
}

/** A copy of the item that keeps only the given limits. */
export function keepLimits(item: Item, kept: readonly Limit[]): Item {
  const copy = item.with({});
  for (const limit of LIMITS) if (!kept.includes(limit)) copy[limit] = 0;
  return copy;
}

/** Drops limits one by one for as long as `holds` stays true. What is left is enough, with none to spare. */
export function essentialLimits(item: Item, holds: (trial: Item) => boolean): Limit[] {
  let kept = limitsInForce(item);
  for (const limit of kept) {
    const others = kept.filter((other) => other !== limit);
    if (holds(keepLimits(item, others))) kept = others;
  }
  return kept;
}
