/** From one row's values to an item of the run plan. */
import { INPUT } from '../../inputs/catalogue/catalogue';
import { isCount } from '../../inputs/cells/uom';
import { withValue } from '../../inputs/item/change';
import { inOwnTerms } from '../../inputs/item/own-terms';
import { setupCostOf, setupHoursOf, setupScrapCostOf } from '../../inputs/item/stand-ins';
import { valueOf, valueOrProblem, type Values, valuesOf } from '../../inputs/item/values';
import { type LineItem, stepOf, timePerUnit } from '../../line/job';
import { goodShare, withLimits } from '../../model/item';
import { POLICIES_CONSIDERED } from '../../model/policies';
import { allowsNoPlan, regionOf, roundUp } from '../../model/region';
import { say } from '../../phrase';
import { invalid, Problem } from '../../problem';
import type { Changeover, Demand, RunItem } from '../../runs/problem';
import { memberOf } from '../line/reading';
import type { Row } from '../line/settings';
import { explain } from '../plan/advice';
import { OUT_OF_RANGE, soundPlan } from '../plan/solution';
import type { RunMember } from './plant';
import type { DatedDemand } from './demand';
import type { SafetyFinder, SafetySource } from './safety-stocks';

/** An item before its line's changeovers are known. */
export interface ReadItem extends RunMember {
  readonly item: Omit<RunItem, 'firstChangeover'>;
  /** Its own setup and cleanup, and what its Setup scrap adds to every start. */
  readonly setup: Changeover;
  readonly scrap: Changeover;
  readonly costPerHour: number;
  readonly safetySource: SafetySource;
}

/** What an item must know of its line. */
export interface ItemSetting {
  readonly hoursPerDay: number;
  readonly meanDemandOf: (demand: Demand) => number;
  readonly hasChangeovers: boolean;
  readonly safetyOf: SafetyFinder;
}

/** A wrong cell in one of these leaves its row out. `memberOf` checks the others. */
const CHECKED_HERE = [
  INPUT.demand,
  INPUT.onHand,
  INPUT.safetyStock,
  INPUT.safetyDays,
  INPUT.earliestStart,
  INPUT.setupCostPerHour,
];

const NO_RATE = invalid(
  say`${INPUT.productionRate} is missing, so a run has no length. Enter it.`,
  INPUT.productionRate.key,
);
const NO_HOLDING_COST = invalid(
  say`${INPUT.holdingCost} is blank or 0, so neither stock nor a shortage has any weight. Enter it.`,
  INPUT.holdingCost.key,
);

export function readItem({ row, values }: Row, dated: DatedDemand, line: ItemSetting): ReadItem | Problem {
  const wrong = CHECKED_HERE.map((input) => valueOrProblem(values, input)).find(
    (value) => value instanceof Problem,
  );
  if (wrong) return wrong;
  const { daysPerYear, uom } = values.context;
  const hoursPerYear = daysPerYear * line.hoursPerDay;
  const demand = {
    forecast: dated.forecast,
    orders: dated.orders,
    perDay: valueOf(values, INPUT.demand) / daysPerYear,
  };
  const yearlyDemand = line.meanDemandOf(demand) * daysPerYear;
  const steady = atSteadyDemand(values, yearlyDemand, line);
  const member = memberOf({ row, values: steady }, hoursPerYear);
  if (member instanceof Problem) {
    // The row's own fault still knows the heading of its Demand.
    return values.faults.find(({ entry }) => entry.input.key === member.input)?.problem ?? member;
  }
  const { item } = member;
  if (item.productionRate === Infinity) return NO_RATE;
  if (item.vendorHoldingCost === 0) return inOwnTerms(NO_HOLDING_COST, values);
  const limits = limitsOf(member);
  if (limits instanceof Problem) return inOwnTerms(limits, values);
  const hoursPerUnit = timePerUnit(member) * hoursPerYear;
  if (!(hoursPerUnit > 0 && Number.isFinite(hoursPerUnit))) return OUT_OF_RANGE;

  const usual = yearlyDemand > 0 && soundPlan(withLimits(item, { lotMultiple: stepOf(member) }));
  const { safetyStock, safetySource } = line.safetyOf(row, values, {
    demand: yearlyDemand,
    uom: uom ?? dated.uom,
  });
  return {
    row,
    unit: isCount(uom) ? undefined : uom,
    item: {
      demand,
      onHand: valueOf(values, INPUT.onHand),
      safetyStock,
      safetyDays: valueOf(values, INPUT.safetyDays),
      holdingCost: item.vendorHoldingCost / daysPerYear,
      goodShare: goodShare(item, item.defects.mean),
      hoursPerUnit,
      ...limits,
      usualLot: usual ? Math.max(limits.minLot, usual.lotSize) : 0,
      earliestStart: valueOf(values, INPUT.earliestStart),
      shelfLifeDays: item.limits.shelfLifeDays,
    },
    // `memberOf` has already refused a row in which any of these is a problem.
    setup: { hours: Number(setupHoursOf(steady)), cost: Number(setupCostOf(steady)) },
    scrap: {
      hours: (valueOf(values, INPUT.setupScrap) / item.productionRate) * hoursPerYear,
      cost: Number(setupScrapCostOf(steady, item.unitCost)),
    },
    costPerHour: valueOf(values, INPUT.setupCostPerHour),
    safetySource,
  };
}

/**
 * The row as the one-item model takes it. That model needs some demand, which an item with only a firm run lacks. It
 * also needs Setup hours beside a cost per hour, but here the hours may all stand in Changeovers.
 */
function atSteadyDemand(values: Values, yearlyDemand: number, { hasChangeovers }: ItemSetting): Values {
  const isUntimed = hasChangeovers && setupHoursOf(values) === 0;
  const entries = values.given.entries.filter(({ input }) => !isUntimed || input !== INPUT.setupCostPerHour);
  return valuesOf(withValue({ ...values.given, entries }, INPUT.demand, yearlyDemand || 1));
}

/** Shelf life is left to the search, since how long a lot lasts depends on its date. */
function limitsOf(member: LineItem): Pick<RunItem, 'minLot' | 'maxLot' | 'lotMultiple'> | Problem {
  const step = stepOf(member);
  const fixedLotSize = roundUp(member.item.limits.fixedLotSize, step);
  const item = withLimits(member.item, { lotMultiple: step, fixedLotSize, shelfLifeDays: 0 });
  const [policy] = POLICIES_CONSIDERED['to stock'];
  const region = regionOf(item, policy);
  if (allowsNoPlan(region)) return explain({ reason: 'limits clash', item, policy });
  const { minLot, maxLot, multiple } = region;
  return { minLot, maxLot: maxLot < Infinity ? Math.max(minLot, maxLot) : 0, lotMultiple: multiple };
}
