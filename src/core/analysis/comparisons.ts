/** A plan against its alternatives: without a limit, under another policy or method, and as run today. */
import { CostCurve } from '../model/cost-curve';
import type { Item } from '../model/item';
import { essentialLimits, keepLimits, type Limit, LIMIT_LABELS, limitsInForce } from '../model/limits';
import { type Plan, planFor, planIfAny } from '../model/plan';
import { POLICIES } from '../model/policies';
import { Region } from '../model/region';
import { infeasible, Problem } from '../problem';

/** Differences in cost below this share are rounding. */
const NOISE = 1e-12;

export function isCheaper(a: Plan, b: Plan): boolean {
  return a.cost < b.cost - NOISE * b.controllableCost;
}

/** What dropping some limits would save. It is infinite where the cost would then fall without end. */
function gain(plan: Plan, freer: Item): number {
  const other = planIfAny(freer);
  if (!other) return Infinity;
  return isCheaper(other, plan) ? plan.cost - other.cost : 0;
}

/** The limits that each cost something, dearest first. If they only do so together, enough of them to explain it. */
function bindingLimits(plan: Plan): Limit[] {
  const { item } = plan;
  const limits = limitsInForce(item);
  if (limits.length === 0 || gain(plan, keepLimits(item, [])) === 0) return [];
  const binding = limits
    .map((limit) => ({
      limit,
      cost: gain(
        plan,
        keepLimits(
          item,
          limits.filter((other) => other !== limit),
        ),
      ),
    }))
    .filter(({ cost }) => cost > 0)
    .sort((a, b) => (a.cost === b.cost ? 0 : b.cost - a.cost));
  return binding.length
    ? binding.map(({ limit }) => limit)
    : essentialLimits(item, (trial) => gain(plan, trial) === 0);
}

export function bindingLimitLabels(plan: Plan): string[] {
  return bindingLimits(plan).map((limit) => LIMIT_LABELS[limit]);
}

/** The cheapest plan under any other policy. */
export function otherPolicyPlan(plan: Plan): Plan | undefined {
  return POLICIES.filter((policy) => policy !== plan.policy)
    .flatMap((policy) => planIfAny(plan.item.with({ policy: policy.name })) ?? [])
    .sort((a, b) => a.cost - b.cost)[0];
}

/** The cost of this very plan by the exact method. */
export function exactCost({ item, policy, lotSize, installments }: Plan): number {
  return new CostCurve().fit(item.with({ method: 'exact' }), policy).cost(lotSize, installments);
}

export function hasCurrentPlan(item: Item): boolean {
  return item.currentLotSize > 0 || item.currentInstallments > 0;
}

/** Today's plan is a fact, so it is costed even if it breaks a limit. A half that is not given is optimised. */
function currentPlan(item: Item): Plan | Problem {
  if (!hasCurrentPlan(item)) {
    return infeasible(
      'Saving needs today’s plan. Enter Current lot size and Current installments.',
      'currentLotSize',
    );
  }
  const pins = {
    fixedLotSize: item.currentLotSize || item.fixedLotSize,
    fixedInstallments: item.currentInstallments || item.fixedInstallments,
  };
  const today = item.with({ ...pins, maxShipmentSize: item.currentLotSize ? 0 : item.maxShipmentSize });
  const withinLimits = item.currentInstallments ? undefined : planIfAny(item.with(pins));
  return withinLimits ?? planFor(today);
}

/** What the plan saves a year against today's. */
export function saving(plan: Plan): number | Problem {
  const today = currentPlan(plan.item);
  return today instanceof Problem ? today : today.cost - plan.cost;
}

/** How much more a year `base` costs than `best`, if it is kept when the item of `best` comes true. */
export function costOfKeeping(base: Plan, best: Plan): number | Problem {
  const { lotSize, installments, policy } = base;
  const kept = planFor(
    best.item.with({ fixedLotSize: lotSize, fixedInstallments: installments, policy: policy.name }),
  );
  if (kept instanceof Problem) return kept;
  return new Region().fit(best.item, policy).holds(lotSize, installments)
    ? kept.cost - best.cost
    : infeasible('The base plan breaks a limit of this scenario.');
}
