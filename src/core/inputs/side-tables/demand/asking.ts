/** The table that is being read, and the way to ask its owner about it. */
import { invalid, orThrow, type Problem } from '../../../problem';
import type { Input } from '../../catalogue/catalogue';
import type { Parts } from '../side-table';

/** What sets one table of demand apart from another. */
export interface DemandKind {
  readonly input: Input;
  /** Whether a quantity is for a whole period, as a forecast is. Otherwise it is for a date, as an order is. */
  readonly isByPeriod: boolean;
  /** Whether it holds past demand. Its dates may then be those of single sales, and a period may have net returns. */
  readonly isPast?: boolean;
  /** The words of the headings that win where several columns hold dates, or quantities. */
  readonly bestDate: RegExp;
  readonly bestQuantity: RegExp;
}

export interface Reader extends DemandKind {
  readonly parts: Parts;
  /** What was assumed on the way. Each step of the reading adds its own. */
  readonly notes: string[];
}

/** A problem whose sentence starts with the table's name. */
export function tableProblem({ label, key }: Input, rest: string): Problem {
  return invalid(`${label} ${rest}`, key);
}

/** Ends the reading of the table with such a problem. */
export function refuseTable(input: Input, rest: string): never {
  return orThrow<never>(tableProblem(input, rest));
}
