/** From one row's values and its history to the problem that its reorder point solves. */
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT, type Input } from '../../inputs/catalogue/catalogue';
import { unitWith } from '../../inputs/cells/units';
import { changed, setTo } from '../../inputs/item/change';
import { factorOn } from '../../inputs/item/factors';
import { withUnitOfPlan } from '../../inputs/item/unit-of-plan';
import { hasValue, valueOf, valueOrProblem, type Values, valuesOf } from '../../inputs/item/values';
import { CALENDAR_DAYS, goodShare, lossShare } from '../../model/item';
import type { Plan } from '../../model/plan';
import { say } from '../../phrase';
import { attempt, infeasible, invalid, orThrow, Problem } from '../../problem';
import type { ReorderProblem } from '../../reorder';
import { atTodaysLevel, rateOf, scaledBy } from '../../reorder/history';
import type { Replenishment } from '../../reorder/problem';
import { HISTORY } from '../../reorder/tuning';
import { plural } from '../../words';
import { hasDemand } from '../line/reading';
import { solve } from '../plan/solution';
import type { Histories, OwnHistory } from './histories';
import { withWorkingDays, wrongWeekIn } from './working-days';

const NO_LEAD_TIME = invalid(
  say`${INPUT.leadTime} is blank. Enter the time from the decision to start a run to its first good units.`,
  INPUT.leadTime.key,
);

export type ItemProblem = {
  /** They have a Demand if the item has one from anywhere. */
  readonly values: Values;
  readonly uom: string | undefined;
  /** Its history, if that has any sale. */
  readonly sold: OwnHistory | undefined;
} & (
  | { readonly plan: Plan; readonly problem: ReorderProblem | Problem }
  /** Without a lot: `problem` says why, unless the item simply has no demand. */
  | { readonly plan?: undefined; readonly problem?: Problem }
);

/** What a run plan knows of an item, from inputs that a reorder point does not read. */
export interface AsPlanned {
  /** Its mean demand in the plan, per year. That counts where neither a cell nor the history gives a Demand. */
  readonly demand: number;
  /** What the plan counts it in, such as the unit of On hand or of its forecast. */
  readonly uom: string | undefined;
}

export function itemProblemOf(
  row: PlantItem,
  histories: Histories | undefined,
  planned?: AsPlanned,
): ItemProblem {
  const given = withWorkingDays(withUnitOfPlan(row.values(), planned?.uom));
  const history = withDemandFactor(histories?.of(row, given, planned?.uom), given);
  const sold = history instanceof Problem || !history?.quantities.length ? undefined : history;
  const demand = hasDemand(given) ? 0 : sold ? rateOf(sold) : planned?.demand;
  const uom = given.context.uom ?? sold?.uom;
  const values = demand
    ? valuesOf(changed(given.given, [setTo(INPUT.demand, demand, unitWith({ uom }))]))
    : given;
  if (!hasDemand(values)) {
    return { values, uom, sold, problem: history instanceof Problem ? history : undefined };
  }
  const solution = solve(values);
  if (solution instanceof Problem) return { values, uom, sold, problem: solution };
  const { plan } = solution;
  const problem = attempt(() => problemOf(values, plan, orThrow(history), Boolean(histories)));
  return { values, uom, sold, plan, problem };
}

/** A factor on Demand scales the history too, as it does a forecast. */
function withDemandFactor(
  history: ReturnType<Histories['of']>,
  { given }: Values,
): ReturnType<Histories['of']> {
  if (!history || history instanceof Problem) return history;
  const factor = factorOn(given, INPUT.demand);
  if (factor instanceof Problem) return factor;
  return factor === 0 ? { ...history, quantities: new Float64Array() } : scaledBy(history, factor);
}

function supplyOf(values: Values, { item, lotSize }: Plan, history: OwnHistory | undefined): Replenishment {
  const years = (input: Input): number => orThrow(valueOrProblem(values, input)) / CALENDAR_DAYS;
  const leadTime = years(INPUT.leadTime);
  if (!hasValue(values, INPUT.leadTime)) orThrow(NO_LEAD_TIME);
  const { mean, meanSquare } = item.defects;
  const variance = Math.max(0, meanSquare - mean * mean);
  return {
    leadTime,
    leadTimeDeviation: years(INPUT.leadTimeDeviation),
    reviewTime: years(INPUT.reviewDays) || (history ? 1 / history.periodsPerYear : 0),
    goodUnits: lotSize * goodShare(item, mean),
    goodUnitsVariance: (lotSize * lossShare(item)) ** 2 * variance,
    goodRate: item.productionRate * (1 - mean),
    goodRateVariance: item.productionRate < Infinity ? item.productionRate ** 2 * variance : 0,
  };
}

/**
 * A Demand that is given says where demand stands now, unless the history itself explains it. It may be the history's
 * mean, or its latest level, or an export's mean that also counts the time before a new item's first sale.
 */
function atDemand(history: OwnHistory, demand: number): OwnHistory {
  const mean = rateOf(history);
  if (demand === mean) return history;
  const { quantities, before } = history;
  const levels = [
    mean,
    rateOf(atTodaysLevel(history)),
    (mean * quantities.length) / (quantities.length + before),
  ];
  return scaledBy(history, demand / Math.min(Math.max(...levels), Math.max(Math.min(...levels), demand)));
}

/** It throws the problem of an input that is wrong or blank. */
function problemOf(
  values: Values,
  plan: Plan,
  own: OwnHistory | undefined,
  hasTable: boolean,
): ReorderProblem {
  orThrow(wrongWeekIn(values));
  const supply = supplyOf(values, plan, own);
  const deviation = orThrow(valueOrProblem(values, INPUT.demandDeviation));
  const rate = valueOf(values, INPUT.demand);
  const history = own && own.quantities.length >= HISTORY.leastPeriods ? atDemand(own, rate) : undefined;
  // Beside a history, a deviation of 0 is more likely a blank cell than demand that never varies.
  if (deviation > 0 || (!hasTable && hasValue(values, INPUT.demandDeviation))) {
    return { supply, normal: { rate, deviation }, history };
  }
  return history ? { supply, history } : orThrow<never>(whyNoDeviation(own, hasTable));
}

function whyNoDeviation(history: OwnHistory | undefined, hasTable: boolean): Problem {
  const { demandHistory: table, demandDeviation: deviation } = INPUT;
  if (!hasTable) {
    return invalid(
      say`${deviation} is blank. Enter it, or give past sales as ${table.label}.`,
      deviation.key,
    );
  }
  const instead = 'give this item alone a Demand deviation per week';
  if (!history?.quantities.length) {
    const cause = `${table.label} has no ${history ? 'sale of' : 'row for'} this item`;
    return infeasible(
      `${cause}, so nothing says how much its demand varies. Add its sales, or ${instead}.`,
      table.key,
    );
  }
  const { quantities, noun, before } = history;
  const cause = `${table.label} has only ${plural(quantities.length, noun)}${before > 0 ? ' since this item’s first sale' : ''}`;
  return infeasible(
    `${cause}, and a reorder point needs ${HISTORY.leastPeriods}. Until there are more, ${instead}, such as that of a similar item.`,
    table.key,
  );
}
