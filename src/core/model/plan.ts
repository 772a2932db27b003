import type { Problem } from '../problem';
import { CostCurve } from './cost-curve';
import { explain, keepsUp, type Obstacle } from './feasibility';
import { Item } from './item';
import { hasLimits } from './limits';
import { Decision, optimise, optimiseFreely } from './optimiser';
import { POLICIES, type PolicyName, policyNamed } from './policies';
import type { Policy } from './policy';
import { Region } from './region';

/**
 * The best lot size and installments for an item.
 * One plan can be solved again and again, so that a table of items allocates nothing per row.
 */
export class Plan extends Decision {
  policy: Policy<PolicyName> = POLICIES[0];
  readonly curve = new CostCurve();
  private readonly region = new Region();

  constructor(readonly item: Item = new Item()) {
    super();
  }

  get cost(): number {
    return this.curve.β1 + this.controllableCost;
  }

  get shipments(): number {
    return this.installments + this.policy.earlyShipments;
  }

  /** Solves for the item as it now stands. Returns the problem if it has no plan. */
  solve(): Problem | undefined {
    const obstacle = this.search();
    return obstacle === undefined ? undefined : explain(obstacle, this.item, this.policy);
  }

  /** As `solve`, for callers that have no use for a message. */
  search(): Obstacle | undefined {
    const { policy } = this.item;
    return policy === 'best' ? this.searchBest() : this.searchUnder(policyNamed(policy));
  }

  private searchUnder(policy: Policy<PolicyName>): Obstacle | undefined {
    this.policy = policy;
    const { item, curve, region } = this;
    if (!keepsUp(item, policy)) return 'too slow';
    curve.fit(item, policy);
    if (!hasLimits(item) && optimiseFreely(curve, this)) return undefined;
    return region.fit(item, policy).isEmpty() ? 'limits clash' : optimise(curve, region, this);
  }

  private searchBest(): Obstacle | undefined {
    let winner: Policy<PolicyName> | undefined;
    let least = Infinity;
    let obstacle: Obstacle | undefined;
    for (const policy of POLICIES) {
      obstacle = this.searchUnder(policy);
      if (obstacle === 'too slow' || obstacle === 'limits clash') continue;
      // A policy whose cost falls without end would beat the others, so there is no best plan.
      if (obstacle) return obstacle;
      if (this.controllableCost < least) {
        winner = policy;
        least = this.controllableCost;
      }
    }
    return winner && winner !== this.policy ? this.searchUnder(winner) : obstacle;
  }
}

/** The item's plan, or why it has none. */
export function planFor(item: Item): Plan | Problem {
  const plan = new Plan(item);
  return plan.solve() ?? plan;
}

/** The item's plan, or nothing if it has none. */
export function planIfAny(item: Item): Plan | undefined {
  const plan = new Plan(item);
  return plan.search() ? undefined : plan;
}
