/** What a planner should know about one item's reorder point before trusting it. */
import { INPUT } from '../../inputs/catalogue/catalogue';
import type { Values } from '../../inputs/item/values';
import { CALENDAR_DAYS } from '../../model/item';
import type { Plan } from '../../model/plan';
import { inWords, say } from '../../phrase';
import { atTodaysLevel, hasShifted, type History, lastQuarterOf, rateOf } from '../../reorder/history';
import { isTooShortFor } from '../../reorder/stretches';
import { leastForTrial } from '../../reorder/trial';
import { plural, showNumber } from '../../words';
import { doubtsOn, inTermsOf, type Note } from './doubts';
import type { OwnHistory } from './histories';
import type { Remarks, Stock } from './plant';

export function idleNote(isInHistory: boolean | undefined): string {
  const cause = isInHistory === false ? 'No Demand, and no row in Demand history' : 'No demand';
  return `${cause}, so no reorder point.`;
}

/** A level that differs from the history's mean by less than this share is not worth a note. */
const NOTABLE = 0.1;
/** A trial that missed this many times the expected share of demand is more than bad luck. */
const CLEAR_MISS = 2;
/** With a lead time above this share of the history, few of its stretches are independent of each other. */
const FEW_STRETCHES = 1 / 3;

export function notesOnStock(
  stock: Stock,
  values: Values,
  plan: Plan,
  history: OwnHistory | undefined,
): Remarks {
  const others = [
    ...(history ? [trialNote(stock, history), ...historyNotes(stock, history)] : []),
    ...inputNotes(stock, plan),
  ];
  return {
    doubts: doubtsOn(stock, values, history),
    notes: inTermsOf(values, others).map((note) => inWords(note)),
  };
}

function trialNote({ testedFillRate: tested, fillRate, problem }: Stock, history: OwnHistory): Note {
  const { quantities, noun } = history;
  if (tested !== undefined) {
    return (
      1 - tested > CLEAR_MISS * (1 - fillRate) + 0.005 &&
      'Tried on its own past, the method fell well short, since later demand was unlike the earlier. If that can happen again, raise its target.'
    );
  }
  const least = leastForTrial(history, problem.supply);
  return quantities.length < least
    ? `A history of ${plural(quantities.length, noun)} is too short to test: that takes ${showNumber(least)}.`
    : 'The second half of its history has no sale to test on.';
}

function differs(level: number, mean: number): string | false {
  const change = level / mean - 1;
  const size = change > 2 ? `${showNumber(Number((level / mean).toPrecision(2)))} times` : undefined;
  return (
    Math.abs(change) >= NOTABLE &&
    (size ?? `${Math.round(100 * Math.abs(change))}% ${change > 0 ? 'above' : 'below'}`)
  );
}

/** `used` is the history after any scaling to the item's Demand. */
function levelNotes(demand: number, history: OwnHistory, used: History): Note[] {
  const mean = rateOf(history);
  if (rateOf(used) !== mean) {
    const level = differs(demand, mean);
    return [
      level && say`${INPUT.demand} is ${level} the mean of its history, so the history is scaled to match.`,
    ];
  }
  const today = rateOf(atTodaysLevel(history));
  const level = differs(today, mean);
  return [
    level && `Its sales have changed, so demand is taken to be ${level} the mean of its history.`,
    hasShifted(history, today) && shiftNote(history, today),
  ];
}

function shiftNote(history: OwnHistory, level: number): Note {
  const last = lastQuarterOf(history);
  const gap = differs(rateOf(last), level);
  return (
    gap &&
    say`Its last ${plural(last.quantities.length, history.noun)} sold ${gap} the level that is used. If that will last, give the new level as ${INPUT.demand}.`
  );
}

function historyNotes({ problem, demand }: Stock, history: OwnHistory): Note[] {
  if (problem.normal) return [say`${INPUT.demandDeviation} is used, and not the variation in its history.`];
  const { quantities, periodsPerYear, noun, before, netReturns } = history;
  const time = problem.supply.leadTime + problem.supply.reviewTime;
  const isNew = before > quantities.length / 2 && quantities.length < periodsPerYear;
  return [
    ...levelNotes(demand, history, problem.history),
    isNew && `Only the ${plural(quantities.length, noun)} since its first sale count.`,
    netReturns > 0 &&
      `Returns exceed sales in ${plural(netReturns, noun)}, where demand counts as 0. If a return only cancels an earlier entry, take both out.`,
    isTooShortFor(history, time)
      ? 'Its history is hardly longer than the lead time, so a normal curve stands in for it.'
      : time * periodsPerYear > FEW_STRETCHES * quantities.length &&
        'Its history holds only a few lead times, so worse ones may come.',
  ];
}

function inputNotes({ problem, reorderPoint, safetyStock, fillRate, target }: Stock, plan: Plan): Note[] {
  const { item, policy } = plan;
  const { goodUnits } = problem.supply;
  const days = (CALENDAR_DAYS * (safetyStock + goodUnits)) / item.demand;
  return [
    problem.normal?.deviation === 0 &&
      say`${INPUT.demandDeviation} is 0 or blank, so demand is taken never to vary.`,
    target.fillRate > 0 &&
      target.serviceLevel > 0 &&
      fillRate > target.fillRate + 1e-6 &&
      say`${INPUT.serviceLevel} takes more stock than ${INPUT.fillRate} does, so it decides.`,
    reorderPoint < 0
      ? 'The lot is so large that the target is met even if a run starts only once there is a backlog. A reorder point of 0 serves more.'
      : safetyStock < 0 && 'The lot alone covers the target.',
    safetyStock > 0 &&
      item.limits.shelfLifeDays > 0 &&
      days > item.limits.shelfLifeDays &&
      say`With the safety stock, a lot lasts ${showNumber(Math.ceil(days))} days, which is more than ${INPUT.shelfLifeDays} allows. Lower the target, or set a smaller Max lot.`,
    policy.hasBuyer && 'Its stock counts what the buyer holds too.',
  ];
}
