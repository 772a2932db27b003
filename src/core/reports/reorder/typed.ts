/** Safety stocks and reorder points for a program. */
import { checkCall, readCasesInSteps } from '../../inputs/call/cases';
import { nameOrNumber } from '../../inputs/call/identity';
import type { LibraryChanges } from '../../inputs/call/library-changes';
import { FOR_A_REORDER_POINT } from '../../inputs/catalogue/purposes';
import { orThrow, Problem, refuse } from '../../problem';
import type { Work } from '../../work';
import { readItems } from '../line/listed-items';
import { RowProblem } from '../line/naming';
import { checkKeys } from '../plan/options';
import { historiesOf } from './histories';
import { HISTORY_KEYS, historyChanges, type HistoryOptions } from './options';
import { remarksInWords, type StockItem } from './plant';
import { type StockCall, stockOfCall } from './reading';
import { type ReorderResults, resultsOf } from './table';

type Span = 'Days' | 'WorkingDays' | 'Weeks' | 'Months';

/** The inputs of a reorder point. A time and a deviation carry their unit in their key, as in `leadTimeDays`. */
export type TargetInputs = Partial<
  Record<
    | 'fillRate'
    | 'serviceLevel'
    | `leadTime${Span}`
    | `leadTimeDeviation${Span}`
    | `demandDeviationPer${'Day' | 'Week' | 'Month' | 'Year'}`
    | 'reviewDays',
    number
  >
>;

export interface ReorderOptions extends HistoryOptions {
  /** Such as `{ fillRate: 0.98, 'leadTimeDays @ Press 2': 12 }`. */
  changes?: LibraryChanges;
  /** An AbortSignal that ends the work. */
  signal?: { readonly aborted: boolean };
}

/** A row of LOT.REORDER. An item without demand has no figures, and one with a `problem` has at most its lot. */
export interface ItemReorder extends Partial<ReorderResults> {
  /** One without a name has its number, from 1. */
  item: string | number;
  lotSize?: number;
  /** Why it has no reorder point. */
  problem?: string;
  notes: string;
}

export interface PlantReorder {
  /** In the order given. */
  items: ItemReorder[];
  /** What was assumed in reading the history. */
  notes: string;
}

export function* stockCallOfList(list: unknown, options: Omit<ReorderOptions, 'signal'>): Work<StockCall> {
  const tables = yield* readCasesInSteps(null, historyChanges(options), FOR_A_REORDER_POINT);
  checkCall(tables);
  const rows = yield* readItems(list, FOR_A_REORDER_POINT, options.changes);
  if ((list as HistoryOptions[]).some(({ demandHistory }) => demandHistory)) {
    refuse("demandHistory belongs in the options, as in [{ item: 'Lid', quantities: [40, 52, 38] }].");
  }
  return { rows, histories: historiesOf(tables.sideTables, rows) };
}

function itemReorderOf(item: StockItem): ItemReorder {
  const { row, lotSize, stock } = item;
  return {
    item: nameOrNumber(row),
    ...(lotSize !== undefined && { lotSize }),
    ...(stock instanceof Problem ? { problem: stock.message } : stock && resultsOf(stock)),
    notes: remarksInWords(item).join(' '),
  };
}

export function* reorderOfList(list: unknown, options: ReorderOptions): Work<PlantReorder> {
  checkKeys(options, [...HISTORY_KEYS, 'changes', 'signal'], 'The options');
  const plant = yield* stockOfCall(yield* stockCallOfList(list, options));
  const { items } = plant;
  const [{ row, stock }] = items;
  if (stock instanceof Problem && items.every((item) => item.stock instanceof Problem)) {
    orThrow(new RowProblem(row, stock));
  }
  return { items: items.map(itemReorderOf), notes: remarksInWords(plant).join(' ') };
}
