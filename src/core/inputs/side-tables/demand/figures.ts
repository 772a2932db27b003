/** Reads the quantities in the rows of a table of demand, each with its unit. */
import { type Phrase, say } from '../../../phrase';
import { invalid, Problem } from '../../../problem';
import { cellIn, rowIn } from '../../../table-rows';
import { quote } from '../../../words';
import { INPUT } from '../../catalogue/catalogue';
import { type Cells, isBlank } from '../../cells/cell';
import { isValue, provenMark } from '../../cells/numbers';
import { type MarkFinder, readQuantity } from '../../cells/quantity';
import { keyOf } from '../../cells/tokens';
import {
  combineUnits,
  subjectOfUnits,
  NO_UNIT,
  overruleUnit,
  readUnitCell,
  type Unit,
  unitWith,
} from '../../cells/units';
import { unitInLabel } from '../../labels/labels';
import type { Field } from '../../ranges/field';
import { textOf } from '../headings';
import { isDateHeading, isTotalName } from './columns';
import type { Layout } from './layout';

/** One cell of demand that is not 0. */
export interface Figure {
  /** The cell that names its period. */
  readonly period: unknown;
  readonly amount: number | Problem;
  readonly unit: Unit;
  /** Another cell of its row says Total. That may be a subtotal of the item, or the name of a customer. */
  readonly mayBeTotal: boolean;
  readonly column: number;
  /** For that column of its row: "In row 4, column 7 of Forecast" */
  readonly placeOf: (column: number) => Phrase;
}

/** The unit that a title or a period's heading ends in, as in "Forecast in thousands" and "Jan-25 (kg)". */
export function unitAtEnd(cell: unknown): Unit {
  const [, words] = /(?:\(|\bin |: )([^()]+)\)?\s*$/i.exec(textOf(cell)) ?? [];
  const unit = words ? readUnitCell(words) : null;
  return unit?.unknown.length === 0 ? unit : NO_UNIT;
}

/** A Period holds dates here, and a Business unit or a Price unit says nothing of the quantities. */
function headsUnits(heading: string): boolean {
  const subject = subjectOfUnits(heading);
  return (
    subject !== null &&
    /^($|base|sales|order|q|forecast|demand)/.test(subject) &&
    !isDateHeading(keyOf(heading))
  );
}

/** The unit in a column headed Unit. One that is not known, such as "BAG", is still a unit of measure. */
function unitInCell(cell: unknown): Unit {
  if (isValue(cell) || isBlank(cell)) return NO_UNIT;
  return readUnitCell(cell as string) ?? unitWith({ uom: keyOf(cell as string) });
}

/** The unit of each column of quantities, from the titles, its heading and a row of units under that. */
function columnUnits(
  { form, header, rows, item, quantities }: Layout,
  titles: Cells,
  ofChange: Unit,
): Unit[] {
  const ofTitles = titles.flat().map(unitAtEnd).reduce(overruleUnit, NO_UNIT);
  return quantities.map((column) => {
    const heading = textOf(header[column]);
    const own =
      form === 'long'
        ? unitInLabel(heading, INPUT.demand)
        : combineUnits(unitAtEnd(heading), unitAtEnd(heading.replace(/[ _](?=\p{L}+$)/u, '(')));
    const under = rows.length > 0 && isBlank(rows[0][item]) ? unitInCell(rows[0][column]) : NO_UNIT;
    const unit = [own, under].reduce(overruleUnit, ofTitles);
    return ofChange.uom ? ofChange : unit;
  });
}

/** Gives the figures in a row, by its place under the header. */
export function figureReader(
  layout: Layout,
  titles: Cells,
  field: Field,
  markOfCall: MarkFinder,
): (row: number) => Figure[] {
  const { form, header, rows, top, item, quantities, periodCell } = layout;
  const { input } = field;
  const units = columnUnits(layout, titles, field.unit);
  const others = header.flatMap((_, column) =>
    column === item || quantities.includes(column) ? [] : [column],
  );
  const unitColumn = others.find((column) => headsUnits(textOf(header[column]))) ?? -1;
  let found: [ReturnType<MarkFinder>] | undefined;
  const mark: MarkFinder = () =>
    (found ??= [
      provenMark(rows.flatMap((row) => quantities.map((column) => row[column]))) ?? markOfCall(),
    ])[0];

  const what = form === 'long' ? quote(textOf(header[quantities[0]])) : 'the quantity';
  // Each row of a wide table has the same periods, so their headings are judged once.
  const isTotalColumn = quantities.map((column) => form !== 'long' && isTotalName(header[column]));

  return (at) => {
    const row = rows[at];
    const ofRow = form === 'turned' ? unitAtEnd(row[item]) : unitInCell(row[unitColumn]);
    const mayBeTotal = form !== 'turned' && others.some((column) => isTotalName(row[column]));
    const placeOf = (column: number): Phrase => {
      const [down, across] = form === 'turned' ? [top + column, at] : [top + at + 1, column];
      return say`In ${form === 'long' ? rowIn(input, down + 1) : cellIn(input, down + 1, across + 1)}`;
    };
    const figures: Figure[] = [];
    quantities.forEach((column, index) => {
      const period = periodCell(row, column);
      const isTotal = form === 'long' ? isTotalName(period) : isTotalColumn[index];
      if (isBlank(row[column]) || isTotal || (mayBeTotal && isBlank(period))) return;
      const quantity = readQuantity(row[column], what, mark);
      if (quantity instanceof Problem) {
        const amount = invalid(say`${placeOf(column)}, ${quantity.phrase}`, input.key);
        figures.push({ period, amount, unit: NO_UNIT, mayBeTotal, column, placeOf });
      } else if (quantity.value !== 0) {
        const unit = combineUnits(combineUnits(units[index], ofRow), quantity.unit);
        figures.push({ period, amount: quantity.value, unit, mayBeTotal, column, placeOf });
      }
    });
    return figures;
  };
}
