import { showCell, unwrap } from '../inputs/cell';
import { spelling } from '../inputs/text/names';
import { misspeltFrom } from '../inputs/text/near-miss';
import { remember } from '../inputs/text/remember';
import { wordsOf } from '../inputs/text/tokens';
import { type Problem, refuse } from '../problem';
import { bindingLimitLabels, exactCost, saving } from './comparisons';
import { notesOn } from './notes';
import type { Outcome, Value } from './solver';

/** How a result is shown. */
type ResultKind = 'units' | 'count' | 'money' | 'decimal' | 'text';

interface Row {
  readonly label: string;
  readonly aliases?: readonly string[];
  readonly kind: ResultKind;
  readonly help: string;
  /** Whether it makes sense to add it up over items. */
  readonly adds?: boolean;
  of(outcome: Outcome): Value;
}

/** In the order of PLAN, which workbooks rely on: add new results at the end. */
const ROWS = {
  lotSize: {
    label: 'Lot size',
    aliases: ['Q', 'Lot'],
    kind: 'units',
    help: 'Units to make per run, good or not.',
    of: ({ plan }: Outcome): number => plan.lotSize,
  },
  installments: {
    label: 'Installments',
    aliases: ['n'],
    kind: 'count',
    help: 'Equal shipments after rework.',
    of: ({ plan }: Outcome): number => plan.installments,
  },
  shipments: {
    label: 'Shipments',
    kind: 'count',
    help: 'The installments, and the early shipment if there is one.',
    of: ({ plan }: Outcome): number => plan.shipments,
  },
  cost: {
    label: 'Cost',
    aliases: ['Total cost', 'Expected cost', 'Yearly cost', 'Annual cost', 'Cost per year'],
    kind: 'money',
    adds: true,
    help: 'Expected cost per year, for vendor and buyer together.',
    of: ({ plan }: Outcome): number => plan.cost,
  },
  controllableCost: {
    label: 'Controllable cost',
    kind: 'money',
    adds: true,
    help: 'The part of the cost that the plan can change: setups, shipments and holding.',
    of: ({ plan }: Outcome): number => plan.controllableCost,
  },
  cycleDays: {
    label: 'Cycle days',
    kind: 'decimal',
    help: 'Days from one run to the next.',
    of: ({ cycle }: Outcome): number => cycle.days,
  },
  runsPerYear: {
    label: 'Runs per year',
    kind: 'decimal',
    adds: true,
    help: 'How often the line is set up.',
    of: ({ cycle }: Outcome): number => 1 / cycle.end,
  },
  runDays: {
    label: 'Run days',
    kind: 'decimal',
    help: 'How long one run takes.',
    of: ({ cycle }: Outcome): number => cycle.runEnd * cycle.item.daysPerYear,
  },
  reworkDays: {
    label: 'Rework days',
    kind: 'decimal',
    help: 'How long the rework of one lot takes.',
    of: ({ cycle }: Outcome): number => (cycle.reworkEnd - cycle.runEnd) * cycle.item.daysPerYear,
  },
  goodUnits: {
    label: 'Good units',
    kind: 'units',
    help: 'Units of one lot that reach the buyer.',
    of: ({ cycle }: Outcome): number => cycle.goodUnits,
  },
  scrapUnits: {
    label: 'Scrap units',
    kind: 'units',
    help: 'Units of one lot that are scrapped.',
    of: ({ cycle }: Outcome): number => cycle.scrapUnits,
  },
  firstShipment: {
    label: 'First shipment',
    kind: 'units',
    help: 'Units in the early shipment, or else in the first installment.',
    of: ({ cycle }: Outcome): number => cycle.shipmentSize(0),
  },
  installmentSize: {
    label: 'Installment size',
    kind: 'units',
    help: 'Units in each installment.',
    of: ({ cycle }: Outcome): number => cycle.installmentSize,
  },
  policy: {
    label: 'Policy',
    kind: 'text',
    help: 'The policy used: early or after rework.',
    of: ({ plan }: Outcome): string => plan.policy.name,
  },
  bindingLimit: {
    label: 'Binding limit',
    kind: 'text',
    help: 'The limits that make the plan dearer, the dearest first; or "none".',
    of: ({ plan }: Outcome): string => bindingLimitLabels(plan).join(', ') || 'none',
  },
  exactCost: {
    label: 'Exact cost',
    kind: 'money',
    adds: true,
    help: 'The cost of this same plan by the exact method.',
    of: ({ plan }: Outcome): number => exactCost(plan),
  },
  saving: {
    label: 'Saving',
    kind: 'money',
    adds: true,
    help: 'The cost of today’s plan less the cost of this one. PLAN leaves it empty if no current plan is given.',
    of: ({ plan }: Outcome): number | Problem => saving(plan),
  },
  notes: {
    label: 'Notes',
    kind: 'text',
    help: 'What to know before acting on the plan, or why there is none.',
    of: (outcome: Outcome): string => notesOn(outcome).join(' '),
  },
} as const satisfies Record<string, Row>;

export type ResultKey = keyof typeof ROWS;

export interface Result extends Row {
  readonly key: ResultKey;
}

export const RESULTS: readonly Result[] = (Object.keys(ROWS) as ResultKey[]).map((key) => ({
  key,
  aliases: [],
  adds: false,
  ...ROWS[key],
}));

export const RESULT = Object.fromEntries(RESULTS.map((result) => [result.key, result])) as Readonly<
  Record<ResultKey, Result>
>;

export const NUMERIC_RESULTS = RESULTS.filter((result) => result.kind !== 'text');

const spell = remember((text: string): [string] => [spelling(wordsOf(text))], ['']);

const BY_SPELLING = new Map(
  RESULTS.flatMap((result) =>
    [result.label, ...(result.aliases ?? [])].map((name) => [spell(name)[0], result] as const),
  ),
);

export function resultNamed(cell: unknown): Result {
  const name = unwrap(cell);
  const [typed] = typeof name === 'string' ? spell(name) : [''];
  const result = BY_SPELLING.get(typed);
  if (result) return result;
  const meant = BY_SPELLING.get(misspeltFrom(typed, BY_SPELLING.keys()) ?? '');
  const mend = meant
    ? `Did you mean ${meant.label}?`
    : 'Use a name that LOT.PLAN shows, such as "Cost" or "Cycle days".';
  return refuse(`The result is ${showCell(name)}, which is not the name of one. ${mend}`);
}

export function numericResultNamed(cell: unknown): Result {
  const result = resultNamed(cell);
  if (result.kind === 'text') {
    refuse(`${result.label} is text. Choose a result that is a number, such as "Cost".`);
  }
  return result;
}
