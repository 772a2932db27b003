/** A range of scenarios has the names of changes down its first column, and a named column of values for each. */
import { invalid, Problem } from '../../problem';
import { quote, showNumber } from '../../words';
import { type Cells, isBlank } from '../cells/cell';
import { readPlainNumber } from '../cells/quantity';
import { tokenise, wordsOf } from '../cells/tokens';
import { isScale, parseUnit } from '../cells/units';

export const INVESTMENT = 'Investment';

interface ScenarioLayout {
  /** The row of the names. A title, or an empty row, may stand above it. It is 0 if there are no scenarios. */
  readonly top: number;
  readonly columns: readonly { readonly column: number; readonly name: string }[];
}

export function scenarioLayoutOf(cells: Cells): ScenarioLayout {
  const top = Math.max(
    0,
    cells.findIndex((row) => row.slice(1).some((cell) => !isBlank(cell))),
  );
  const columns = cells[top].flatMap((heading, column) =>
    column > 0 && cells.some((row) => !isBlank(row[column]))
      ? { column, name: isBlank(heading) ? `Scenario ${column}` : String(heading).trim() }
      : [],
  );
  return { top, columns };
}

/** "Investment (EUR)" and "Capex" are that row too. */
export function isInvestment(name: unknown): name is string {
  return typeof name === 'string' && /^\s*(investments?|capex|capital expenditures?)\b/i.test(name);
}

export function readInvestment(cell: unknown, name = INVESTMENT): number | Problem {
  if (wordsOf(name).some(isScale) || parseUnit(tokenise(name)).period) {
    const mend = `Call it ${quote(INVESTMENT)}, and enter the whole amount`;
    return invalid(
      `${quote(name)} cannot be repaid as it stands, since a payback is for one payment. ${mend}.`,
    );
  }
  const amount = readPlainNumber(cell, name);
  return amount instanceof Problem || amount >= 0
    ? amount
    : invalid(`${name} is ${showNumber(amount)}. Enter what the scenario costs, as a positive amount.`);
}

/** What the scenario in a column costs to bring about. `rows` are those under the names. */
export function investmentIn(rows: Cells, column: number): number | Problem {
  let total = 0;
  for (const row of rows) {
    const amount =
      isInvestment(row[0]) && !isBlank(row[column]) ? readInvestment(row[column], row[0].trim()) : 0;
    if (amount instanceof Problem) return amount;
    total += amount;
  }
  return total;
}

/** An investment as a sheet shows it. The scenario's notes say what is wrong with one that cannot be read. */
export function investmentOnSheet(investment: number | Problem): number | string {
  return investment instanceof Problem ? 'See notes' : investment;
}
