import type { Item } from './item';
import type { Policy } from './policy';

/** Forgives rounding, so that a Max lot of 0.3 still holds three multiples of 0.1. */
const SLACK = 1e-12;

/** The plans (Q, n) that an item's limits and pins allow under one policy. */
export class Region {
  minLot = 0;
  maxLot = 0;
  /** 0 when any lot size will do. Otherwise `minLot` and `maxLot` are multiples of it. */
  multiple = 0;
  minInstallments = 0;
  maxInstallments = 0;
  /** The most Q/n that keeps an installment within Max shipment size. */
  maxLotPerInstallment = 0;

  fit(item: Item, policy: Policy): this {
    const { fixedLotSize, fixedInstallments, maxShipmentSize } = item;
    let maxLot = fixedLotSize || item.maxLot || Infinity;
    this.multiple = fixedLotSize ? 0 : item.lotMultiple;
    this.minLot = fixedLotSize || this.roundUp(Math.max(item.minLot, this.multiple));
    this.minInstallments = fixedInstallments || 1;
    this.maxInstallments = fixedInstallments || item.maxInstallments || Infinity;
    this.maxLotPerInstallment = Infinity;

    if (maxShipmentSize) {
      // The early shipment is largest at the highest defect rate, and an installment at the lowest.
      const { min, max } = item.defects;
      const laterShare = 1 - item.lossShare * min - policy.earlyShare(item, min);
      maxLot = Math.min(maxLot, maxShipmentSize / policy.earlyShare(item, max));
      this.maxLotPerInstallment = maxShipmentSize / Math.max(0, laterShare);
      const needed = Math.ceil((this.minLot / this.maxLotPerInstallment) * (1 - SLACK));
      this.minInstallments = Math.max(this.minInstallments, needed);
    }
    this.maxLot = this.roundDown(maxLot);
    return this;
  }

  isEmpty(): boolean {
    return this.minLot > this.maxLot * (1 + SLACK) || this.minInstallments > this.maxInstallments;
  }

  /** The lot size nearest to `lot` that n installments allow, whether or not it is a multiple. */
  clampLot(lot: number, n: number): number {
    return Math.max(this.minLot, Math.min(lot, this.maxLot, n * this.maxLotPerInstallment));
  }

  holds(lot: number, n: number): boolean {
    const isWithin = Math.abs(lot - this.clampLot(lot, n)) <= lot * SLACK;
    const isMultiple = this.roundDown(lot) === this.roundUp(lot);
    return isWithin && isMultiple && n >= this.minInstallments && n <= this.maxInstallments;
  }

  roundDown(lot: number): number {
    return this.multiple ? Math.floor((lot / this.multiple) * (1 + SLACK)) * this.multiple : lot;
  }

  roundUp(lot: number): number {
    return this.multiple ? Math.ceil((lot / this.multiple) * (1 - SLACK)) * this.multiple : lot;
  }
}
