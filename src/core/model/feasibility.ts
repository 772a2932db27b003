import { CAPS } from '../caps';
import { infeasible, type Problem } from '../problem';
import { list, showAtLeast, showNumber, showPercent } from '../words';
import type { Item } from './item';
import { essentialLimits, type Limit, LIMIT_LABELS } from './limits';
import type { Unbounded } from './optimiser';
import { POLICIES } from './policies';
import type { Policy } from './policy';
import { Region } from './region';

/** Whether the line keeps ahead of the buyer even in the worst lot. */
export function keepsUp(item: Item, policy: Policy): boolean {
  const x = item.defects.max;
  return productionKeepsUp(item) && item.runLoad + item.reworkLoad * x <= policy.coverShare(item, x);
}

function productionKeepsUp(item: Item): boolean {
  return item.productionRate * (1 - item.defects.max) > item.demand;
}

export type Obstacle = 'too slow' | 'limits clash' | Unbounded;

/** Says why there is no plan, and what would give one. */
export function explain(obstacle: Obstacle, item: Item, policy: Policy): Problem {
  switch (obstacle) {
    case 'too slow':
      return productionKeepsUp(item) ? slowRework(item, policy) : slowProduction(item, policy);
    case 'limits clash':
      return clashingLimits(item, policy);
    case 'no fixed cost':
      return infeasible(
        'Setup cost and Shipment cost are both 0, so a smaller lot is always cheaper. Enter one, or a Min lot.',
        'setupCost',
      );
    case 'no holding cost':
      return infeasible(
        'Holding stock costs nothing, so a larger lot is always cheaper. Enter a Vendor holding cost and a Buyer holding cost, or a Max lot.',
        'vendorHoldingCost',
      );
    case 'endless installments':
      return endlessInstallments(item, policy);
  }
}

function slowProduction(item: Item, policy: Policy): Problem {
  const { demand, productionRate } = item;
  const x = item.defects.max;
  const leftAfterRework = policy.coverShare(item, x) - item.reworkLoad * x;
  const room = leftAfterRework > 0 ? Math.min(1 - x, leftAfterRework) : 1 - x;
  return infeasible(
    `Production rate ${showNumber(productionRate)} a year cannot keep up with Demand ${showNumber(demand)}` +
      `${x > 0 ? ` when ${showPercent(x)} is defective` : ''}. Raise it to at least ${showAtLeast(demand / room)}` +
      `${leftAfterRework > 0 ? '' : ', and raise Rework rate too'}.` +
      speedHint('Production rate', productionRate, demand / room, item),
    'productionRate',
  );
}

function slowRework(item: Item, policy: Policy): Problem {
  const { reworkRate } = item;
  const x = item.defects.max;
  const least = (reworkRate * item.reworkLoad * x) / (policy.coverShare(item, x) - item.runLoad);
  const other = POLICIES.find((candidate) => keepsUp(item, candidate));
  return infeasible(
    `Rework rate ${showNumber(reworkRate)} a year is too slow ${policy.tooSlowTo} when ${showPercent(x)} is ` +
      `defective. Raise it to at least ${showAtLeast(least)}${other ? `, or set Policy to "${other.name}"` : ''}.` +
      speedHint('Rework rate', reworkRate, least, item),
    'reworkRate',
  );
}

/** A speed that is far too low was most likely typed in another unit. */
function speedHint(label: string, rate: number, least: number, item: Item): string {
  if (rate <= 1) return ` ${label} is a speed in units a year, not a share.`;
  const couldBeDaily = rate * 5 < least && rate * item.daysPerYear >= least;
  return couldBeDaily ? ` If ${showNumber(rate)} is a daily rate, label it "${label} (per day)".` : '';
}

function clashingLimits(item: Item, policy: Policy): Problem {
  const region = new Region();
  const culprits = essentialLimits(item, (trial) => region.fit(trial, policy).isEmpty());
  const named = culprits.map((limit) => `${LIMIT_LABELS[limit]} ${showNumber(item[limit])}`);
  const ceiling: Limit = culprits.includes('maxShipmentSize') ? 'maxShipmentSize' : 'maxLot';
  return infeasible(
    `No plan meets ${list(named)} at once. ` +
      `Raise ${LIMIT_LABELS[ceiling]} to at least ${leastCeiling(item, policy, ceiling)}, or ease another.`,
    ceiling,
  );
}

/** The least Max lot or Max shipment size that lets the smallest allowed lot through. */
function leastCeiling(item: Item, policy: Policy, ceiling: Limit): string {
  const { minLot, maxInstallments, maxLotPerInstallment } = new Region().fit(item, policy);
  if (ceiling === 'maxLot') return showNumber(minLot);
  const installmentShare = item.maxShipmentSize / maxLotPerInstallment / maxInstallments;
  return showAtLeast(minLot * Math.max(policy.earlyShare(item, item.defects.max), installmentShare));
}

function endlessInstallments(item: Item, policy: Policy): Problem {
  const most = showNumber(CAPS.installments);
  if (new Region().fit(item, policy).minInstallments > CAPS.installments) {
    return infeasible(
      `Max shipment size ${showNumber(item.maxShipmentSize)} needs over ${most} installments a lot. Raise it.`,
      'maxShipmentSize',
    );
  }
  const cause = item.shipmentCost
    ? `the best plan has over ${most} installments`
    : 'no number of installments is best';
  return infeasible(
    `With Shipment cost ${showNumber(item.shipmentCost)}, ${cause}. Raise it, or set Max installments.`,
    'shipmentCost',
  );
}
