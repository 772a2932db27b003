import { Defects, type Distribution, DISTRIBUTIONS } from '../model/defects';
import { Item, METHODS } from '../model/item';
import { POLICY_CHOICES } from '../model/policies';
import { invalid, type Problem } from '../problem';
import { showNumber } from '../words';
import { INPUT, type Input, INPUTS, SLOT } from './catalogue';
import { boundsProblem, DEFAULT_DAYS_PER_YEAR } from './conversion';
import { isUsedBy, replacementFor } from './replacement';

/** Made from fractions, so that the engine stores its copies as unboxed doubles. A typed array is slow to make. */
const NO_VALUES = INPUTS.map(() => 0.5).fill(0);
const HOLDING_COSTS = INPUTS.filter((input) => input.asRate);

/** Whether it is one of the rates, shares and costs, as against the choices, the limits and the days. */
export function isAmount({ measure }: Input): boolean {
  return measure === 'speed' || measure === 'share' || measure === 'money' || measure.startsWith('holding');
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.abs(a);
}

/** One value for each input, and the item that they make. */
export class Scenario {
  /** By slot, in the model's units. 0 is absent, and a choice is its number from 1. */
  values = NO_VALUES.slice();
  readonly item = new Item();
  history: Defects | undefined = undefined;
  /** A named distribution holds only if it is one of these. Absent: any. */
  distributions: readonly Distribution[] | undefined = undefined;
  private readonly range: Defects = this.item.defects;

  /** Starts a new set of values, all absent. The old set may belong to someone else, and is left as it is. */
  clear(): number[] {
    return (this.values = NO_VALUES.slice());
  }

  /** A copy with one input changed, or the reason that the value is out of bounds. */
  with(input: Input, value: number): Scenario | Problem {
    const copy = new Scenario();
    const { dropped, distributions } = replacementFor([input.key]);
    copy.values = this.values.slice();
    for (const key of dropped) copy.values[SLOT[key]] = 0;
    copy.values[input.slot] = value;
    copy.history = distributions ? undefined : this.history;
    copy.distributions = distributions ?? this.distributions;
    return boundsProblem(input, value) ?? copy.build() ?? copy;
  }

  /** A copy that names the distribution in use, so that it holds whether or not a history is at hand. */
  withNamedDistribution(): Scenario {
    const named = this.with(
      INPUT.defectDistribution,
      DISTRIBUTIONS.indexOf(this.item.defects.distribution) + 1,
    );
    return named instanceof Scenario ? named : this;
  }

  /** Whether the input has a bearing on the item, given its distribution. Call after `build`. */
  uses(input: Input): boolean {
    return isUsedBy(this.item.defects.distribution, input);
  }

  /** Fills the item from the values, and checks the rules that tie inputs together. */
  build(): Problem | undefined {
    const { values, item } = this;
    item.policy = POLICY_CHOICES[(values[SLOT.policy] || 1) - 1];
    item.method = METHODS[(values[SLOT.method] || 1) - 1];
    item.daysPerYear = values[SLOT.daysPerYear] || DEFAULT_DAYS_PER_YEAR;
    item.minLot = values[SLOT.minLot];
    item.maxLot = values[SLOT.maxLot];
    item.lotMultiple = values[SLOT.lotMultiple];
    item.maxInstallments = values[SLOT.maxInstallments];
    item.maxShipmentSize = values[SLOT.maxShipmentSize];
    item.fixedLotSize = values[SLOT.fixedLotSize];
    item.fixedInstallments = values[SLOT.fixedInstallments];
    item.currentLotSize = values[SLOT.currentLotSize];
    item.currentInstallments = values[SLOT.currentInstallments];
    return this.buildAmounts();
  }

  /** The second half of `build`. It is enough if only amounts have changed since the last whole one. */
  buildAmounts(): Problem | undefined {
    const { values, item } = this;
    item.demand = values[SLOT.demand];
    item.productionRate = values[SLOT.productionRate];
    item.reworkRate = values[SLOT.reworkRate];
    item.scrapShare = values[SLOT.scrapShare];
    item.reworkFailureShare = values[SLOT.reworkFailureShare];
    item.setupCost = values[SLOT.setupCost];
    item.shipmentCost = values[SLOT.shipmentCost];
    item.unitCost = values[SLOT.unitCost];
    item.deliveryCost = values[SLOT.deliveryCost];
    item.reworkCost = values[SLOT.reworkCost];
    item.scrapCost = values[SLOT.scrapCost];
    item.vendorHoldingCost = values[SLOT.vendorHoldingCost];
    item.reworkHoldingCost = values[SLOT.reworkHoldingCost];
    item.buyerHoldingCost = values[SLOT.buyerHoldingCost];

    if (item.demand === 0) return needed(INPUT.demand);
    if (item.productionRate === 0) return needed(INPUT.productionRate);
    const hasRates =
      values[SLOT.vendorHoldingRate] + values[SLOT.buyerHoldingRate] + values[SLOT.reworkHoldingRate] > 0;
    const problem = (hasRates ? this.applyHoldingRates() : undefined) ?? this.buildDefects();
    if (problem !== undefined) return problem;
    item.derive();
    return item.reworkRate === 0 && item.scrapShare < 1 && item.defects.max > 0 ? noReworkRate() : undefined;
  }

  private applyHoldingRates(): Problem | undefined {
    const { values, item } = this;
    for (const cost of HOLDING_COSTS) {
      const rate = INPUT[cost.asRate ?? cost.key];
      if (values[rate.slot] === 0) continue;
      if (item.unitCost === 0) {
        return invalid(
          `${rate.label} is a share of Unit cost, which is blank or 0. Enter Unit cost.`,
          'unitCost',
        );
      }
      const amount = values[rate.slot] * item.unitCost;
      if (values[cost.slot] !== 0 && !nearlyEqual(values[cost.slot], amount)) {
        const both = `${cost.label} is ${showNumber(values[cost.slot])}, but ${rate.label} makes it ${showNumber(amount)}`;
        return invalid(`${both}. Clear one of them.`, rate.key);
      }
      Object.assign(item, { [cost.key]: amount });
    }
    return undefined;
  }

  private buildDefects(): Problem | undefined {
    const { values, item } = this;
    const rate = values[SLOT.defectRate];
    const min = values[SLOT.defectMin];
    const max = values[SLOT.defectMax];
    const peak = values[SLOT.defectMostLikely];
    const hasRange = min + max + peak > 0;
    const named = values[SLOT.defectDistribution] ? this.namedDistribution() : undefined;
    const distribution =
      named ??
      (this.history !== undefined ? 'history' : peak ? 'triangular' : hasRange ? 'uniform' : 'fixed');

    if (distribution === 'history') {
      item.defects = this.history ?? this.range;
      return this.history ? undefined : noHistory();
    }
    item.defects = this.range;
    if (distribution === 'fixed') {
      this.range.setRange(distribution, rate, rate, 0);
      return rate === 0 && hasRange ? wrongKind(distribution, INPUT.defectRate) : undefined;
    }
    if (rate > 0 && !named) return rateAndRange(rate);
    if (rate > 0 && !hasRange) return wrongKind(distribution, INPUT.defectMax);
    if (min > max) return outOfOrder(INPUT.defectMin, min, INPUT.defectMax, max);
    if (distribution !== 'uniform') {
      if (peak < min) return outOfOrder(INPUT.defectMin, min, INPUT.defectMostLikely, peak);
      if (peak > max) return outOfOrder(INPUT.defectMostLikely, peak, INPUT.defectMax, max);
    }
    this.range.setRange(distribution, min, max, peak);
    return undefined;
  }

  private namedDistribution(): Distribution | undefined {
    const named = DISTRIBUTIONS[this.values[SLOT.defectDistribution] - 1];
    return (this.distributions?.includes(named) ?? true) ? named : undefined;
  }
}

function needed(input: Input): Problem {
  return invalid(`${input.label} is blank or 0. Enter it in ${input.unit}.`, input.key);
}

function noReworkRate(): Problem {
  return invalid(
    'Rework rate is missing or 0, but some defects are reworked. Enter it in units per year, or set Scrap share to 100%.',
    'reworkRate',
  );
}

function noHistory(): Problem {
  return invalid(
    'Defect distribution is "history", but no Defect history is given. Add the change "Defect history" with its range, or choose another distribution.',
    'defectDistribution',
  );
}

function wrongKind(distribution: Distribution, missing: Input): Problem {
  return invalid(
    `Defect distribution is "${distribution}", but ${missing.label} is blank or 0. Enter it, or choose another distribution.`,
    missing.key,
  );
}

function rateAndRange(rate: number): Problem {
  return invalid(
    `Defect rate ${showNumber(rate)} stands beside a range (Defect min, Defect max). Clear one of them, or name a Defect distribution.`,
    'defectRate',
  );
}

function outOfOrder(low: Input, lowValue: number, high: Input, highValue: number): Problem {
  return invalid(
    `${low.label} ${showNumber(lowValue)} is above ${high.label} ${showNumber(highValue)}. Lower the first or raise the second.`,
    high.key,
  );
}
