import type { Cases } from '../inputs/cases';
import { INPUT, INPUTS, isCost, isRequired } from '../inputs/catalogue';
import { isBlank } from '../inputs/cell';
import type { Field } from '../inputs/field';
import type { Item } from '../model/item';
import { type Plan, planIfAny } from '../model/plan';
import { list, plural, showNumber } from '../words';
import { hasCurrentPlan, isCheaper, otherPolicyPlan } from './comparisons';
import { type Outcome, Solver } from './solver';

/** The methods' lot sizes may differ by this share before it is worth a note. */
const LOT_TOLERANCE = 0.01;
const REQUIRED_COSTS = INPUTS.filter((input) => isRequired(input) && isCost(input));

/** What a planner should know before acting on the plan. */
export function notesOn(outcome: Outcome): string[] {
  const { plan } = outcome;
  const reading =
    outcome instanceof Solver ? fractionNote(outcome.cases, outcome.row, outcome.column) : undefined;
  const notes = [
    methodNote(plan),
    policyNote(plan),
    zeroCostNote(plan),
    historyNote(plan),
    currentPlanNote(plan),
    reading,
  ];
  return notes.filter((note) => note !== undefined);
}

function methodNote(plan: Plan): string | undefined {
  const method = plan.item.method === 'exact' ? 'published' : 'exact';
  const other = planIfAny(plan.item.with({ method }));
  if (!other) return undefined;
  const isClose = Math.abs(other.lotSize / plan.lotSize - 1) <= LOT_TOLERANCE;
  if (isClose && other.installments === plan.installments) return undefined;
  return `The ${method} method gives a lot of ${showNumber(other.lotSize)} in ${plural(other.installments, 'installment')}.`;
}

function policyNote(plan: Plan): string | undefined {
  const other = plan.item.policy === 'best' ? undefined : otherPolicyPlan(plan);
  if (!other || !isCheaper(other, plan)) return undefined;
  return `Policy "${other.policy.name}" is cheaper by ${showNumber(plan.cost - other.cost)} a year.`;
}

function zeroCostNote({ item }: Plan): string | undefined {
  const zeros = REQUIRED_COSTS.filter(({ key }) => item[key as keyof Item] === 0).map(({ label }) => label);
  return zeros.length ? `${list(zeros)}: blank or 0, so counted as free.` : undefined;
}

function historyNote({ item: { defects } }: Plan): string | undefined {
  if (defects.distribution !== 'history' || defects.min > 0) return undefined;
  return 'Each 0 in Defect history counts as a lot without defects. Excel may pass a blank cell as 0, so select only filled cells.';
}

function currentPlanNote({ item }: Plan): string | undefined {
  if (!hasCurrentPlan(item) || (item.currentLotSize && item.currentInstallments)) return undefined;
  const missing = item.currentLotSize ? INPUT.currentInstallments : INPUT.currentLotSize;
  return `${missing.label} is blank, so Saving assumes the best value for it.`;
}

/** Whether a cell is a bare number under a % label that was taken as a fraction. */
function isTakenAsFraction(field: Field, cell: unknown): boolean {
  const hasOwnSign = typeof cell === 'string' && cell.includes('%');
  return field.unit.percent && !field.inPercentPoints && !isBlank(cell) && !hasOwnSign;
}

function fractionNote(cases: Cases, row: number, column: number): string | undefined {
  const labels = cases.fields
    .filter((field) => field.unit.percent && isTakenAsFraction(field, field.cellAt(row, column)))
    .map((field) => field.input.label);
  if (labels.length === 0) return undefined;
  return `${list(labels)}: no value under the % label is above 1, so they are read as fractions (0.3 is 30%).`;
}
