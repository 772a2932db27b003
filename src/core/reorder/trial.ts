/** Runs a reorder point against past demand, a day at a time. */
import { CALENDAR_DAYS } from '../model/item';
import type { History } from './history';
import type { Replenishment } from './problem';

/**
 * The share of the history's demand that would have been served from stock, or nothing if it has none. Demand that is
 * not served waits. The stock starts half a lot above the reorder point, and each lot has its mean yield and lead time.
 */
export function fillRateOn(
  { quantities, periodsPerYear }: History,
  reorderPoint: number,
  { leadTime, reviewTime, goodUnits, goodRate }: Replenishment,
): number | undefined {
  const stepsPerPeriod = Math.round(CALENDAR_DAYS / periodsPerYear);
  const stepsPerYear = stepsPerPeriod * periodsPerYear;
  const [lead, review] = [Math.round(leadTime * stepsPerYear), Math.round(reviewTime * stepsPerYear) || 1];
  const released: { readonly due: number; readonly units: number }[] = [];
  let stock = reorderPoint + goodUnits / 2;
  let position = stock;
  let [step, nextLook, started, toMake, wanted, served] = [0, 0, 0, 0, 0, 0];
  for (const quantity of quantities) {
    const demand = quantity / stepsPerPeriod;
    for (const end = step + stepsPerPeriod; step < end; step++) {
      if (step === nextLook && position <= reorderPoint) {
        const units = goodUnits * (Math.floor((reorderPoint - position) / goodUnits) + 1);
        released.push({ due: step + lead, units });
        position += units;
      }
      if (step === nextLook) nextLook += review;
      if (started < released.length && released[started].due === step) toMake += released[started++].units;
      const made = Math.min(toMake, goodRate / stepsPerYear);
      toMake -= made;
      served += Math.min(demand, Math.max(0, stock + made));
      stock += made - demand;
      position -= demand;
    }
    wanted += quantity;
  }
  return wanted > 0 ? Math.min(1, served / wanted) : undefined;
}
