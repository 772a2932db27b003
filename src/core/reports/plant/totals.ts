/** The results for a whole plant, by name. */
import type { Problem } from '../../problem';
import { list, quote } from '../../words';
import { resultFinder } from '../plan/result-names';
import { RESULT } from '../plan/results';

interface Row {
  readonly label: string;
  readonly aliases?: readonly string[];
  /** How it is shown. */
  readonly kind: 'money' | 'decimal' | 'share' | 'count' | 'date';
}

/** Each is a sum over the items, with every item at its own best lot. */
const OF_LOTS = {
  cost: { label: 'Cost', aliases: RESULT.cost.aliases, kind: 'money' },
  controllableCost: { label: 'Controllable cost', kind: 'money' },
  saving: { label: 'Saving', kind: 'money' },
  runsPerYear: { label: 'Runs per year', kind: 'decimal' },
  setupHours: { label: 'Setup hours', kind: 'decimal' },
  stockValue: { label: 'Stock value', kind: 'money' },
} as const satisfies Record<string, Row>;

const OF_WHEELS = {
  wheelCost: { label: 'Wheel cost', kind: 'money' },
  highestLoad: { label: 'Highest load', kind: 'share' },
} as const satisfies Record<string, Row>;

const AGAINST_BASE = {
  costOfKeeping: { label: 'Cost of keeping the lots', kind: 'money' },
  paybackMonths: { label: 'Payback months', kind: 'decimal' },
} as const satisfies Record<string, Row>;

const OF_RUNS = {
  planCost: { label: 'Plan cost', kind: 'money' },
  changeoverHours: { label: 'Changeover hours', kind: 'decimal' },
  itemsShort: { label: 'Items short', kind: 'count' },
  firstShort: { label: 'First short', kind: 'date' },
  extraHours: { label: 'Extra hours', kind: 'decimal' },
} as const satisfies Record<string, Row>;

export type LotKey = keyof typeof OF_LOTS;
export type WheelKey = keyof typeof OF_WHEELS;
export type RunKey = keyof typeof OF_RUNS;
export type TotalKey = LotKey | WheelKey;
export type ComparedKey = TotalKey | keyof typeof AGAINST_BASE | RunKey;

export interface Total<Key extends ComparedKey = TotalKey> extends Row {
  readonly key: Key;
}

/** A number, or why there is none. A problem with the code `missing inputs` means that the table lacks what it takes. */
export type Figure = number | Problem;

function listOf<Key extends ComparedKey>(rows: Readonly<Record<Key, Row>>): readonly Total<Key>[] {
  return (Object.keys(rows) as Key[]).map((key) => ({ key, ...rows[key] }));
}

export const LOT_TOTALS = listOf(OF_LOTS);
export const WHEEL_TOTALS = listOf(OF_WHEELS);
export const RUN_TOTALS = listOf(OF_RUNS);

/** The results of TOTAL. */
export const TOTALS: readonly Total[] = [...LOT_TOTALS, ...WHEEL_TOTALS];

/** The rows of COMPARE between its header and Notes. Workbooks rely on their number and order. */
export const COMPARED: readonly Total<ComparedKey>[] = [...TOTALS, ...listOf(AGAINST_BASE), ...RUN_TOTALS];

export function isOfWheels(key: TotalKey): key is WheelKey {
  return key in OF_WHEELS;
}

/** The same figure under each of some keys, as when one problem fails them all. */
export function forAll<Key extends ComparedKey, T>(totals: readonly Total<Key>[], figure: T): Record<Key, T> {
  return Object.fromEntries(totals.map(({ key }) => [key, figure])) as Record<Key, T>;
}

export const totalNamed = resultFinder(
  TOTALS,
  'one for a whole table',
  `Use ${list(
    TOTALS.map(({ label }) => quote(label)),
    'or',
  )}.`,
);
