/** How a message points at a row of a side table. */
import { type Mention, type Phrase, say, type TablePlace } from './phrase';
import { invalid, type Problem } from './problem';
import { showNumber } from './words';

/** "row 5 of Price breaks". Rows count from 1, at the top of the range. */
export function rowIn(table: Mention, row: number, word: 'row' | 'Row' = 'row'): TablePlace {
  return { table, row, inRange: `${word} ${showNumber(row)} of ${table.label}` };
}

/** "row 5, column 3 of Forecast" */
export function cellIn(table: Mention, row: number, column: number): TablePlace {
  return { table, row, column, inRange: `row ${showNumber(row)}, column ${column} of ${table.label}` };
}

export function rowProblem(table: Mention, row: number, fault: Phrase): Problem {
  return invalid(say`${rowIn(table, row, 'Row')}: ${fault}`, table.key);
}
