import { invalid, type Problem } from '../problem';
import type { Field } from './field';
import { readNumberText } from './text/numbers';

/**
 * A file with decimal commas, opened by a spreadsheet that expects points, keeps "0,3" as text but turns "3.100"
 * into 3.1. So does the reverse. The sign is a small, broken yearly rate in a case whose decimals are all text.
 */
export function lostThousands(fields: readonly Field[], row: number, column: number): Problem | undefined {
  const own = fields
    .filter((field) => field.line >= 0)
    .map((field) => ({ field, cell: field.cellAt(row, column) }));
  const suspect = own.find(
    ({ field, cell }) =>
      field.input.measure === 'speed' && (field.unit.period ?? 'year') === 'year' && couldBeThousands(cell),
  );
  const hasTextDecimals =
    suspect && own.some(({ cell }) => typeof cell === 'string' && readNumberText(cell)?.proves);
  if (!hasTextDecimals || own.some(({ cell }) => typeof cell === 'number' && cell > 0 && cell < 1)) {
    return undefined;
  }
  const { label, key } = suspect.field.input;
  const value = suspect.cell as number;
  return invalid(
    `${label} is ${value}, beside decimals that are text. If it should be ${Math.round(value * 1000)}, the file was opened ` +
      'with the wrong decimal separator: import it again. If not, turn the text into numbers.',
    key,
  );
}

function couldBeThousands(cell: unknown): boolean {
  return typeof cell === 'number' && /^[1-9]\d{0,2}\.\d{1,3}$/.test(String(cell));
}
