/**
 * What a call is for. Each function declares its purpose, and so the inputs that it uses. Any other input may stand in
 * its range or among its changes, so that one list of matches serves every function. But such an input can neither
 * change the answer nor refuse it: OPTQ gives the same lot whatever stands under Max line load.
 */
import { type Input, INPUTS, REORDER_INPUTS } from './catalogue';

export type Purpose = ReadonlySet<Input>;

function purposeOf(uses: (input: Input) => boolean, ...others: Purpose[]): Purpose {
  return new Set(INPUTS.filter((input) => uses(input) || others.some((other) => other.has(input))));
}

/** An item's best lot, and all that follows from it. */
export const FOR_A_LOT = purposeOf(
  ({ bearsOn, role }) => (!bearsOn || bearsOn === 'shipping' || bearsOn === 'names') && role !== 'current',
);

/** The same with today's plan, for the Saving, and with the Rework place, for the note on the time between runs. */
export const FOR_A_SAVING = purposeOf(
  ({ role, key }) => role === 'current' || key === 'reworkPlace',
  FOR_A_LOT,
);

export const FOR_A_TORNADO = purposeOf(({ bearsOn }) => bearsOn === 'tornado', FOR_A_SAVING);

export const FOR_A_SCHEDULE = purposeOf(({ bearsOn }) => bearsOn === 'schedule', FOR_A_LOT);

export const FOR_A_WHEEL = purposeOf(({ bearsOn }) => bearsOn === 'line', FOR_A_SCHEDULE);

/** A safety stock depends on the item's own best lot. A working week says how long a lead time in working days is. */
export const FOR_A_REORDER_POINT = purposeOf(
  ({ bearsOn, key }) => bearsOn === 'reorder' || key === 'workingWeek',
  FOR_A_LOT,
);

/** A run plan makes every item to stock, and has no base period. An item's target may give it its safety stock. */
export const FOR_A_RUN_PLAN = purposeOf(
  (input) =>
    input.bearsOn === 'runs' ||
    input.bearsOn === 'reorder' ||
    (FOR_A_WHEEL.has(input) &&
      input.bearsOn !== 'shipping' &&
      !['policy', 'deliveryCost', 'basePeriodDays'].includes(input.key)),
);

/** Delivery terms count only setups, holding and freight, at the mean defect rate. */
export const FOR_TERMS = purposeOf(
  (input) =>
    input.bearsOn === 'deliveries' ||
    (FOR_A_LOT.has(input) && !['method', 'deliveryCost', 'reworkCost'].includes(input.key)),
);

/** All that a lot, a schedule or a wheel uses. CHECK and the pane read a range for this, since they speak for all three. */
export const FOR_ANY_PLAN = purposeOf(() => false, FOR_A_TORNADO, FOR_A_WHEEL);

/** The views of one item also show the inputs of its reorder point. */
export const FOR_ONE_ITEM = purposeOf((input) => REORDER_INPUTS.includes(input), FOR_ANY_PLAN);

/** TOTAL and COMPARE use the same inputs as the functions whose results they add up, but read all of them from columns. */
export const FOR_LOT_TOTALS = purposeOf(() => false, FOR_A_SAVING);
export const FOR_WHEEL_TOTALS = purposeOf(() => false, FOR_A_WHEEL);

export function isForAWheel(purpose: Purpose): boolean {
  return purpose === FOR_A_WHEEL || purpose === FOR_WHEEL_TOTALS;
}

/** A wheel can do with the time of a setup, since the line's spare time then decides how often an item runs. */
export function needsSetupCost(purpose: Purpose): boolean {
  return !isForAWheel(purpose);
}

/** Functions that came after release 1.1 have no older workbooks to respect, so they read every input from its column. */
export function readsLaterColumns(purpose: Purpose): boolean {
  return [FOR_A_RUN_PLAN, FOR_LOT_TOTALS, FOR_WHEEL_TOTALS, FOR_TERMS, FOR_A_REORDER_POINT].includes(purpose);
}

/** Whether the answer is for a line or a plant as a whole, and so has no meaning for one item picked out of it. */
export function plansItemsTogether(purpose: Purpose): boolean {
  return [FOR_A_WHEEL, FOR_A_RUN_PLAN, FOR_LOT_TOTALS, FOR_WHEEL_TOTALS].includes(purpose);
}

/** What sets the lots of a purpose that has no choice of price, and so refuses Price breaks. */
export function lotSetterOf(purpose: Purpose): string | undefined {
  if (purpose === FOR_A_WHEEL) return 'A wheel fits its lots to the line’s cycle';
  if (purpose === FOR_TERMS) return 'A plan of deliveries fits its lots to the customer’s rhythm';
  return purpose === FOR_A_RUN_PLAN ? 'A run plan fits its lots to dated demand' : undefined;
}
