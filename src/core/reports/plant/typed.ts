/** Totals and scenarios for a program. */
import { type LibraryChanges, pairsOfObject } from '../../inputs/call/library-changes';
import { plantFrom } from '../../inputs/call/plant';
import { FOR_A_RUN_PLAN, FOR_LOT_TOTALS, FOR_WHEEL_TOTALS } from '../../inputs/catalogue/purposes';
import { readInvestment } from '../../inputs/ranges/scenario-layout';
import { attempt, orThrow, Problem, refuse } from '../../problem';
import type { Work } from '../../work';
import { checkedLines } from '../line/lines';
import { readItems } from '../line/listed-items';
import { WHEELS_LEAVE_BREAKS_OUT } from '../plan/notes/price-breaks';
import { checkKeys } from '../plan/options';
import { stockCallOfList } from '../reorder/typed';
import { checkRunOptions, type RunOptions } from '../runs/options';
import { readListedPlant } from '../runs/typed';
import { listChanges, type ListedChange } from './change-list';
import { type Candidate, type Compared, comparisonOf } from './comparison';
import { rowsOfItems } from './lots';
import { type PlantReader, totalOf } from './plant-reader';
import { aimsAtSafety } from './safety';
import { overruledNotes } from './scenario-notes';
import { withScenario } from './scenarios';
import { type ComparedKey, totalNamed } from './totals';
import { notesText } from './warnings';

export interface TotalOptions {
  /** Such as `{ demandFactor: 1.2, 'hoursPerDay @ Press 2': 24 }`. */
  changes?: LibraryChanges;
  /** An AbortSignal that ends the work. */
  signal?: { readonly aborted: boolean };
}

/** Without a `startDate` there is no run plan, and only `changes`, `signal` and the past demand count. */
export type CompareOptions = Partial<RunOptions>;

export interface PlantScenario {
  name: string;
  /** Each replaces the option's change of the same name. */
  changes: LibraryChanges;
  /** What it costs to bring the scenario about. */
  investment?: number;
}

/** A column of LOT.COMPARE. A figure is absent where that cell is empty or an error, and `notes` then says why. */
export type ScenarioResults = Partial<Record<ComparedKey, number>> & {
  name: string;
  /** Whether it has no figures at all. */
  hasFailed: boolean;
  notes: string;
};

function hasPriceBreaks(item: unknown): item is object {
  return typeof item === 'object' && item !== null && 'priceBreaks' in item && item.priceBreaks !== undefined;
}

function readerOfList(list: unknown, options: CompareOptions): PlantReader {
  const { changes, startDate } = options;
  const priced = Array.isArray(list) && list.some(hasPriceBreaks) ? (list as unknown[]) : undefined;
  // A run plan refuses price breaks, which the totals of lots take from the same items.
  const forRuns =
    priced?.map((item) => (hasPriceBreaks(item) ? { ...item, priceBreaks: undefined } : item)) ?? list;
  return {
    *rows() {
      return rowsOfItems(yield* readItems(list, FOR_LOT_TOTALS, changes));
    },
    *lines() {
      return checkedLines(plantFrom(yield* readItems(list, FOR_WHEEL_TOTALS, changes)));
    },
    *safety() {
      const items = yield* readItems(forRuns, FOR_A_RUN_PLAN, changes);
      return { valuesAt: (index) => items[index].values(), readStock: () => stockCallOfList(list, options) };
    },
    runs: startDate === undefined ? undefined : () => readListedPlant(forRuns, { ...options, startDate }),
    notes: () => (priced ? [WHEELS_LEAVE_BREAKS_OUT] : []),
  };
}

export function* totalOfList(list: unknown, result: unknown, options: TotalOptions): Work<number> {
  checkKeys(options, ['changes', 'signal'], 'The options');
  return orThrow(yield* totalOf(readerOfList(list, options), totalNamed(result).key));
}

function listed(changes: unknown): ListedChange[] {
  return listChanges(pairsOfObject(changes));
}

function candidateOf(scenario: PlantScenario, at: number, list: unknown, options: CompareOptions): Candidate {
  checkKeys(scenario, ['name', 'changes', 'investment'], `scenarios[${at}]`);
  const [ofCall, own] = [listed(options.changes ?? {}), attempt(() => listed(scenario.changes))];
  const named = { name: String(scenario.name), investment: readInvestment(scenario.investment) };
  if (own instanceof Problem) return { ...named, plant: own, notes: [] };
  const merged = withScenario(ofCall, own, []).map(({ pair: [name, values] }) => [name, values[0][0]]);
  const changes = Object.fromEntries(merged) as LibraryChanges;
  const plant = readerOfList(list, { ...options, changes });
  return { ...named, plant, aimsAtSafety: aimsAtSafety(own), notes: overruledNotes(ofCall, own) };
}

function resultsOf(column: Compared): ScenarioResults {
  const numbers = Object.entries(column.figures).filter(([, figure]) => typeof figure === 'number');
  const { name, failure } = column;
  return { name, ...Object.fromEntries(numbers), hasFailed: Boolean(failure), notes: notesText(column) };
}

export function* compareList(
  list: unknown,
  scenarios: unknown,
  options: CompareOptions,
): Work<ScenarioResults[]> {
  checkRunOptions(options);
  if (!Array.isArray(scenarios)) {
    refuse("The scenarios must be an array, such as [{ name: 'High', changes: { demandFactor: 1.2 } }].");
  }
  const candidates = (scenarios as PlantScenario[]).map((one, at) => candidateOf(one, at, list, options));
  return (yield* comparisonOf(readerOfList(list, options), candidates)).map(resultsOf);
}
