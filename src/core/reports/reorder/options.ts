/** Past demand as a program gives it. */
import { INPUT } from '../../inputs/catalogue/catalogue';
import { refuse } from '../../problem';
import { checkKeys, DATED, type Day, type Name, tableChange } from '../plan/options';

const TABLE = INPUT.demandHistory;

interface Series {
  item: Name;
  /** One for each period, the oldest first. All items' lists end with the same period. */
  quantities: readonly number[];
}

export interface HistoryOptions {
  /** Dated sales, or a list of quantities for each item. A list needs a `historyPeriod`. */
  demandHistory?: readonly { item: Name; date: Day; quantity: number }[] | readonly Series[];
  /** The length of the history's periods. Dated sales are added up by it. */
  historyPeriod?: 'day' | 'week' | 'month';
}

export const HISTORY_KEYS = ['demandHistory', 'historyPeriod'];

/** The options as a formula's changes. */
export function historyChanges({ demandHistory = [], historyPeriod }: HistoryOptions): unknown[] {
  const isByItem = Array.isArray(demandHistory) && 'quantities' in Object(demandHistory[0]);
  if (isByItem && !historyPeriod) refuse("Lists of quantities need a historyPeriod, such as 'week'.");
  const table = isByItem
    ? [TABLE.label, wideTable(demandHistory as Series[])]
    : tableChange(TABLE, DATED, demandHistory);
  return table.length > 0 && historyPeriod ? [...table, `${TABLE.label}: Period`, historyPeriod] : table;
}

function wideTable(series: readonly Series[]): unknown[][] {
  series.forEach((one, at) => {
    checkKeys(one, ['item', 'quantities'], `${TABLE.key}[${at}]`);
    if (!Array.isArray(one.quantities)) refuse(`${TABLE.key}[${at}].quantities must be an array of numbers.`);
  });
  const count = series.reduce((most, { quantities }) => Math.max(most, quantities.length), 1);
  return [
    [INPUT.item.label, ...Array.from({ length: count }, (_, at) => `Period ${at + 1}`)],
    ...series.map(({ item, quantities }) => [
      item,
      ...Array<number>(count - quantities.length).fill(0),
      ...quantities,
    ]),
  ];
}
