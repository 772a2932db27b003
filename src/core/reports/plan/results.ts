/** Every result of a plan, by name. */
import { exactCost } from '../../analysis/comparisons';
import { inOwnTerms } from '../../inputs/item/own-terms';
import { earlyUnits, installmentSize, meanRun } from '../../model/cycle';
import type { Plan } from '../../model/plan';
import { Problem, refuse } from '../../problem';
import { bindingLimitLabels, NO_CURRENT_PLAN, saving } from './comparisons';
import { notesOn, textsOf } from './notes';
import { resultFinder } from './result-names';
import { finite, type Solution, type Value } from './solution';

interface Named {
  readonly label: string;
  readonly aliases?: readonly string[];
  /** Whether it makes sense to add it up over items. */
  readonly adds?: boolean;
}

/** Its kind says how it is shown. */
interface NumberRow extends Named {
  readonly kind: 'units' | 'count' | 'money' | 'decimal';
  of(plan: Plan): number | Problem;
}

interface TextRow extends Named {
  readonly kind: 'text';
  of(solution: Solution): string;
}

/** In the order of PLAN, whose size workbooks rely on. A new result must stay out of that spill. */
const ROWS = {
  lotSize: {
    label: 'Lot size',
    aliases: ['Q', 'Lot'],
    kind: 'units',
    of: (plan: Plan): number => plan.lotSize,
  },
  installments: {
    label: 'Installments',
    aliases: ['n'],
    kind: 'count',
    of: (plan: Plan): number => plan.installments,
  },
  shipments: {
    label: 'Shipments',
    kind: 'count',
    of: (plan: Plan): number => plan.shipments,
  },
  cost: {
    label: 'Cost',
    aliases: ['Total cost', 'Expected cost', 'Yearly cost', 'Annual cost', 'Cost per year'],
    kind: 'money',
    adds: true,
    of: (plan: Plan): number => plan.cost,
  },
  controllableCost: {
    label: 'Controllable cost',
    kind: 'money',
    adds: true,
    of: (plan: Plan): number => plan.controllableCost,
  },
  cycleDays: {
    label: 'Cycle days',
    kind: 'decimal',
    of: (plan: Plan): number => meanRun(plan).end * plan.item.daysPerYear,
  },
  runsPerYear: {
    label: 'Runs per year',
    kind: 'decimal',
    adds: true,
    of: (plan: Plan): number => 1 / meanRun(plan).end,
  },
  runDays: {
    label: 'Run days',
    kind: 'decimal',
    of: (plan: Plan): number => meanRun(plan).runEnd * plan.item.daysPerYear,
  },
  reworkDays: {
    label: 'Rework days',
    kind: 'decimal',
    of: (plan: Plan): number => {
      const { runEnd, reworkEnd } = meanRun(plan);
      return (reworkEnd - runEnd) * plan.item.daysPerYear;
    },
  },
  goodUnits: {
    label: 'Good units',
    kind: 'units',
    of: (plan: Plan): number => meanRun(plan).goodUnits,
  },
  scrapUnits: {
    label: 'Scrap units',
    kind: 'units',
    of: (plan: Plan): number => meanRun(plan).scrapUnits,
  },
  firstShipment: {
    label: 'First shipment',
    kind: 'units',
    of: (plan: Plan): number => earlyUnits(plan) || installmentSize(plan),
  },
  installmentSize: {
    label: 'Installment size',
    kind: 'units',
    of: installmentSize,
  },
  policy: {
    label: 'Policy',
    kind: 'text',
    of: ({ plan }: Solution): string => plan.policy.name,
  },
  bindingLimit: {
    label: 'Binding limit',
    kind: 'text',
    of: ({ plan }: Solution): string => bindingLimitLabels(plan).join(', ') || 'none',
  },
  exactCost: {
    label: 'Exact cost',
    kind: 'money',
    adds: true,
    of: exactCost,
  },
  saving: {
    label: 'Saving',
    kind: 'money',
    adds: true,
    of: saving,
  },
  notes: {
    label: 'Notes',
    kind: 'text',
    of: (solution: Solution): string => textsOf(notesOn(solution)).join(' '),
  },
} as const satisfies Record<string, NumberRow | TextRow>;

export type ResultKey = keyof typeof ROWS;
export type NumberResult = NumberRow & { readonly key: ResultKey };
export type Result = NumberResult | (TextRow & { readonly key: ResultKey });

export const RESULTS: readonly Result[] = (Object.keys(ROWS) as ResultKey[]).map((key) => ({
  key,
  ...ROWS[key],
}));

export const RESULT = Object.fromEntries(RESULTS.map((result) => [result.key, result])) as {
  readonly [Key in ResultKey]: (typeof ROWS)[Key]['kind'] extends 'text' ? Result : NumberResult;
};

export const NUMERIC_RESULTS = RESULTS.filter((result) => result.kind !== 'text');

export function numberOf(result: NumberResult, plan: Plan): number | Problem {
  return finite(result.of(plan));
}

export function resultOf(result: Result, solution: Solution): Value {
  if (result.kind === 'text') return result.of(solution);
  // A wrong cell in today's plan stops no plan, but it leaves nothing to compare with.
  const wrong =
    result === RESULT.saving && solution.values.faults.find(({ entry }) => entry.input.role === 'current');
  const value = wrong ? wrong.problem : numberOf(result, solution.plan);
  // PLAN asks for every item's Saving, so the commonest problem is not worded again for each.
  return value instanceof Problem && value !== NO_CURRENT_PLAN ? inOwnTerms(value, solution.values) : value;
}

export const resultNamed = resultFinder(
  RESULTS,
  'the name of one',
  'Use a name that LOT.PLAN shows, such as "Cost" or "Cycle days".',
);

export function numericResultNamed(cell: unknown): NumberResult {
  const result = resultNamed(cell);
  if (result.kind === 'text') {
    refuse(`${result.label} is text. Choose a result that is a number, such as "Cost".`);
  }
  return result;
}
