import { refuse } from './problem';
import { showNumber } from './words';

/** The most that one call takes on. Each is checked before anything is allocated. */
export const CAPS = {
  items: 250_000,
  itemsOnALine: 500,
  itemsOnLines: 20_000,
  itemsOfACustomer: 2000,
  itemsOfCustomers: 20_000,
  offers: 1000,
  trucksAYear: 1_000_000,
  weeksOfRuns: 104,
  periodsOfHistory: 4000,
  runsOnALine: 20_000,
  resultCells: 5_000_000,
  totals: 20_000,
  /** The rows of a table, times the cells of a grid of its totals. */
  plansForTotals: 25_000_000,
  scenarios: 100,
  simulatedCycles: 10_000_000,
  simulatedShipments: 200_000_000,
  reportRows: 100_000,
  pastLots: 250_000,
  /** The failed cells of one result that each get a message of their own. */
  messages: 250_000,
  textLength: 255,
  sheetRows: 1_048_576,
  sheetColumns: 16_384,
  /** With no input above this, a product of several cannot overflow. */
  largestNumber: 1e30,
} as const;

export function checkCap(count: number, cap: number, what: string, mend: string): void {
  if (count > cap) refuse(`${showNumber(count)} ${what} are over the limit of ${showNumber(cap)}. ${mend}`);
}

export function checkResultSize(rows: number, columns: number): void {
  checkCap(rows * columns, CAPS.resultCells, 'result cells', 'Split the work over several formulas.');
}
