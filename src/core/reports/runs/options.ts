/** The side tables of a run plan as a program gives them. */
import type { LibraryChanges } from '../../inputs/call/library-changes';
import { INPUT } from '../../inputs/catalogue/catalogue';
import { checkKeys, DATED, type Day, type Name, tableChange } from '../plan/options';
import { HISTORY_KEYS, historyChanges, type HistoryOptions } from '../reorder/options';

export interface RunOptions extends HistoryOptions {
  /** The plan starts at the start of this day. */
  startDate: Day;
  /** If absent, the plan runs to the last forecast period or order, or else for 13 weeks. */
  weeks?: number;
  /** Each `date` is the first day of a period. */
  forecast?: readonly { item: Name; date: Day; quantity: number }[];
  /** The length of the forecast's periods, where their dates don't show it. */
  forecastPeriod?: 'day' | 'week' | 'month';
  orders?: readonly { item: Name; date: Day; quantity: number }[];
  /** They are made first on their line, in this order. */
  firmRuns?: readonly { item: Name; lotSize: number; date?: Day }[];
  /** `from` and `to` each name an item or a family, or are "*" for any. */
  changeovers?: readonly { from: Name; to: Name; hours?: number; cost?: number; line?: string }[];
  /** Other hours from one date to another, both included. */
  calendar?: readonly { from: Day; to: Day; hoursPerDay: number; line?: string }[];
  /** The item that each line is set up for. */
  runningNow?: readonly Name[];
  /** Such as `{ demandFactor: 1.2, 'hoursPerDay @ Press 2': 24 }`. */
  changes?: LibraryChanges;
  /** An AbortSignal that ends the search. */
  signal?: { readonly aborted: boolean };
}

/** For each table, the heading of each key. */
const HEADINGS = {
  forecast: DATED,
  orders: DATED,
  firmRuns: { item: 'Item', lotSize: 'Lot size', date: 'Date' },
  changeovers: { from: 'From', to: 'To', hours: 'Setup time (hours)', cost: 'Setup cost', line: 'Line' },
  calendar: { from: 'From', to: 'To', hoursPerDay: 'Hours per day', line: 'Line' },
};
type TableKey = keyof typeof HEADINGS;

const TABLES = Object.keys(HEADINGS) as TableKey[];
const OPTIONS = [
  'startDate',
  'weeks',
  ...TABLES,
  'forecastPeriod',
  'runningNow',
  ...HISTORY_KEYS,
  'changes',
  'signal',
];

export function checkRunOptions(options: unknown): void {
  checkKeys(options, OPTIONS, 'The options');
}

/** The options as a formula's changes: a name, its value, and so on. An empty list is no table. */
export function changesOf(options: RunOptions): unknown[] {
  checkRunOptions(options);
  const { forecastPeriod, runningNow } = options;
  const names = [runningNow ?? []].flat().map((name) => [name]);
  return [
    ...TABLES.flatMap((key) => tableChange(INPUT[key], HEADINGS[key], options[key] ?? [])),
    ...(forecastPeriod ? [`${INPUT.forecast.label}: Period`, forecastPeriod] : []),
    ...(names.length > 0 ? [INPUT.runningNow.label, names] : []),
    ...historyChanges(options),
  ];
}
