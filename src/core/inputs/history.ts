import { CAPS, checkCap } from '../caps';
import { Defects } from '../model/defects';
import { invalid, Problem } from '../problem';
import { unwrap } from './cell';
import type { Context, Field } from './field';
import { isValue } from './text/numbers';

/**
 * Reads past lots' defect rates. A 0 counts as a lot without defects: leaving those out would overstate the rate.
 * Cells that arrive empty are skipped, and so is a heading.
 */
export function readHistory(field: Field, context: Context): Defects | Problem {
  const rates: number[] = [];
  let isFirst = true;
  for (let row = 0; row < field.rows; row++) {
    for (let column = 0; column < field.columns; column++) {
      const cell = unwrap(field.cellAt(row, column));
      if (cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '')) continue;
      const isHeading = isFirst && typeof cell === 'string' && !isValue(cell) && !cell.startsWith('#');
      isFirst = false;
      if (isHeading) continue;
      const reading = field.read(row, column, context);
      if (reading instanceof Problem) return reading;
      rates.push(reading.value);
      checkCap(rates.length, CAPS.pastLots, 'past lots', 'Select only the filled cells of Defect history.');
    }
  }
  return rates.length
    ? Defects.fromHistory(rates)
    : invalid('Defect history has no values. Select the defect rates of past lots.', 'defectHistory');
}
