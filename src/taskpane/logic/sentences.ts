/** The pane's answers in a planner's words. */
import { bindingLimitLabels, hasCurrentPlan, otherPolicyPlan, saving } from '../../core/analysis/comparisons';
import { lotsWithin } from '../../core/analysis/lot-range';
import { RESULT } from '../../core/analysis/results';
import { INPUT } from '../../core/inputs/catalogue';
import { Cycle } from '../../core/model/cycle';
import type { Plan } from '../../core/model/plan';
import { Problem } from '../../core/problem';
import { list, plural } from '../../core/words';
import { resultFormat, show, showInput } from './format';
import type { BreakEven } from './sensitivity';

export const NEAR_BEST = 0.01;

const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
  'tenth',
];

export function answerSentence(plan: Plan): string {
  const { days } = new Cycle(plan);
  return `Make ${show(plan.lotSize)} units every ${show(days)} days and send them in ${plural(plan.shipments, 'shipment')}.`;
}

export function costSentence(plan: Plan): string {
  return `Expected cost: ${show(plan.cost)} a year.`;
}

function againstToday(plan: Plan): string {
  const saved = saving(plan);
  if (saved instanceof Problem) return `Today’s plan cannot be costed. ${saved.message}`;
  return saved >= 0
    ? `It saves ${show(saved)} a year against today’s plan.`
    : `It costs ${show(-saved)} a year more than today’s plan, which breaks a limit or a pin.`;
}

function againstOtherPolicy(plan: Plan): string {
  const other = otherPolicyPlan(plan);
  if (!other) return `Only the policy “${plan.policy.name}” has a plan.`;
  const gap = other.cost - plan.cost;
  return gap >= 0
    ? `The policy “${plan.policy.name}” saves ${show(gap)} a year against “${other.policy.name}”.`
    : `The policy “${other.policy.name}” would save another ${show(-gap)} a year.`;
}

function onLimits(plan: Plan): string {
  const limits = bindingLimitLabels(plan);
  return limits.length ? `The plan is held back by ${list(limits)}.` : 'No limit holds the plan back.';
}

function onRoom(plan: Plan): string[] {
  const [low, high] = lotsWithin(plan, NEAR_BEST);
  if (high - low < 1e-9 * high) return [];
  return [`Any lot from ${show(low)} to ${show(high)} is within 1% of the best controllable cost.`];
}

export function planFindings(plan: Plan): string[] {
  const today = hasCurrentPlan(plan.item) ? [againstToday(plan)] : [];
  return [...today, againstOtherPolicy(plan), onLimits(plan), ...onRoom(plan)];
}

export function breakEvenSentence({
  input,
  result,
  target,
  inputToday,
  resultToday,
  value,
}: BreakEven): string {
  const goal = show(target, resultFormat(result, [target]));
  if (value === inputToday) return `${result.label} is already ${goal}.`;
  const side = value < inputToday || (inputToday === 0 && input.group === 'Limits') ? 'less' : 'more';
  const amount = showInput(input, value);
  const subject = input === INPUT.shipmentCost ? 'a shipment costs' : `${input.label} is`;
  const condition = input.measure === 'count' ? `${subject} ${amount}` : `${subject} ${side} than ${amount}`;
  const today = inputToday ? ` Today it is ${showInput(input, inputToday)}.` : '';
  if (result !== RESULT.installments) {
    return `${result.label} ${target > resultToday ? 'rises' : 'falls'} to ${goal} once ${condition}.${today}`;
  }
  const ordinal = ORDINALS[target - 1];
  if (target > resultToday && ordinal) {
    return `${ordinal === 'eighth' ? 'An' : 'A'} ${ordinal} installment pays once ${condition}.${today}`;
  }
  return `The best plan has ${plural(target, 'installment')} once ${condition}.${today}`;
}
