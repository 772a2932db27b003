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
  const due = new Float64Array(quantities.length * stepsPerPeriod);
  let stock = reorderPoint + goodUnits / 2;
  let [position, toMake, wanted, served] = [stock, 0, 0, 0];
  for (let step = 0; step < due.length; step++) {
    if (step % review === 0 && position <= reorderPoint) {
      const units = goodUnits * (Math.floor((reorderPoint - position) / goodUnits) + 1);
      position += units;
      if (step + lead < due.length) due[step + lead] = units;
    }
    toMake += due[step];
    const made = Math.min(toMake, goodRate / stepsPerYear);
    const demand = quantities[Math.floor(step / stepsPerPeriod)] / stepsPerPeriod;
    toMake -= made;
    wanted += demand;
    served += Math.min(demand, Math.max(0, stock + made));
    stock += made - demand;
    position -= demand;
  }
  return wanted > 0 ? served / wanted : undefined;
}
