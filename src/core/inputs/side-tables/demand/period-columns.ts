/** Which columns of a wide table are its periods, and what becomes of the figures in the others. */
import { quote } from '../../../words';
import { showCell } from '../../cells/cell';
import { DATE_MEND } from '../../cells/dates';
import { isNumber } from '../../cells/numbers';
import { hasConcept } from '../../labels/concepts';
import { textOf } from '../headings';
import { listSome } from '../lots';
import { type Reader, refuseTable } from './asking';
import { bestOf, type Grid, holds, isTotalName, YEAR } from './columns';
import { isDated, periodLabelOf } from './period-label';

/** The columns whose headings are periods. Where some have a year, a bare number or a "P50" among them is none. */
export function periodColumns({ header }: Grid): number[] {
  const labels = header.map(periodLabelOf);
  const hasMonths = labels.some((label) => label && label.length !== 'quarter');
  return bestOf(
    labels.map((label) =>
      label && !(hasMonths && label.length === 'quarter') ? 1 + Number(isDated(label)) : 0,
    ),
  );
}

/** A period that cannot be read would pass for one without demand, so it ends the reading. */
export function checkOtherColumns(
  grid: Grid,
  item: number,
  periods: readonly number[],
  { input, notes }: Reader,
): void {
  const unread: string[] = [];
  grid.header.forEach((cell, column) => {
    const text = textOf(cell);
    const isKnown =
      YEAR.test(grid.words[column]) ||
      isTotalName(cell) ||
      hasConcept(text, 'total', 'average') ||
      /^(fy ?\d+|20\d\d|\d+ ?\p{L}+s)$/iu.test(text);
    if (column === item || periods.includes(column) || isKnown || !holds(grid, column, isNumber)) return;
    const isAmong = column > periods[0] && column < Math.max(...periods);
    if ((isAmong || /^\d+\W\w+/.test(text)) && periodLabelOf(cell)?.length !== 'quarter') {
      refuseTable(
        input,
        `has ${text ? showCell(cell) : 'a blank'} among its periods, which is not a date. ${DATE_MEND}`,
      );
    }
    if (text || column > periods[0]) unread.push(text ? quote(text) : 'no heading');
  });
  if (unread.length > 0) {
    notes.push(`${input.label} has figures under ${listSome(unread)}, which are not read as demand.`);
  }
}
