/** Reads the side table Ranges, which gives inputs a low and a high value for the tornado. */
import { say } from '../../phrase';
import { invalid, Problem } from '../../problem';
import { rowIn, rowProblem } from '../../table-rows';
import { plural } from '../../words';
import { CELL_INPUTS, type Input, INPUT, isShare } from '../catalogue/catalogue';
import { type Cells, isBlank } from '../cells/cell';
import { isValue } from '../cells/numbers';
import type { MarkFinder } from '../cells/quantity';
import { cellsIn, seriesOf } from '../cells/series';
import { combineUnits, isUnitHeading, NO_UNIT, readUnitCell } from '../cells/units';
import type { Entry } from '../item/case';
import { shareABox } from '../item/rivals';
import { readInputName, soleInput } from '../labels/labels';
import { unknownName } from '../ranges/changes';
import { entryAt, type Field, fieldOf, labelled } from '../ranges/field';
import { withScaleSettled } from '../ranges/percent-points';
import type { SideTable } from './side-table';

const LOW = /^(low|lower|lowest|min|minimum|from)\b/i;
const HIGH = /^(high|higher|highest|upper|max|maximum|to)\b/i;
const MEND = 'Give it the columns Input, Low and High.';

export interface InputRange {
  readonly input: Input;
  /** Its row in the range, from 0. */
  readonly row: number;
  /** An end whose cell is empty is left to the swing. */
  readonly ends: readonly [low: Entry, high: Entry];
}

export interface Ranges {
  readonly rows: readonly InputRange[];
  readonly columns: {
    readonly name: number;
    readonly low: number;
    readonly high: number;
    readonly unit: number;
  };
}

export const RANGES: SideTable<Ranges> = {
  read: readRanges,
  describe: ({ rows }) => ({ summary: `a low and a high for ${plural(rows.length, 'input')}`, details: [] }),
};

/** Whether one range serves two inputs. It does for Holding cost and Vendor holding cost, but not for a cost and its rate. */
export function shareARange(a: Input, b: Input): boolean {
  return shareABox(a, b) && a.measure === b.measure && isShare(a) === isShare(b);
}

/** Without a header, the first three columns are the input, its low and its high, and a fourth is its unit. */
function layoutOf(cells: Cells): { top: number; columns: Ranges['columns'] } {
  const placeIn = (row: readonly unknown[], heading: RegExp): number =>
    row.findIndex((cell) => typeof cell === 'string' && heading.test(cell.trim()));
  const at = cells.findIndex((row) => placeIn(row, LOW) > 0 && placeIn(row, HIGH) > 0);
  if (at < 0) return { top: 0, columns: { name: 0, low: 1, high: 2, unit: 3 } };
  const header = cells[at];
  const name = Math.max(0, placeIn(header, /^(input|name|parameter|variable)/i));
  const columns = {
    name,
    low: placeIn(header, LOW),
    high: placeIn(header, HIGH),
    unit: header.findIndex(isUnitHeading),
  };
  return { top: at + 1, columns };
}

export function readRanges(field: Field, mark: MarkFinder): Ranges | Problem {
  const cells = cellsIn(field);
  if (cells[0].length < 3) {
    return invalid(`Ranges has ${plural(cells[0].length, 'column')}. ${MEND}`, INPUT.ranges.key);
  }
  const { top, columns } = layoutOf(cells);
  const rows: InputRange[] = [];
  for (let row = top; row < cells.length; row++) {
    const ends = [cells[row][columns.low], cells[row][columns.high]];
    // A title, a heading or a header in other words has no figures.
    const isText = ends.every((cell) => isBlank(cell) || (row === 0 && !isValue(cell)));
    if (isText) continue;
    const range = rangeOf(cells[row][columns.name], ends, cells[row][columns.unit], mark);
    if (range instanceof Problem) return rangeProblem(row, range);
    const twin = rows.find(({ input }) => shareARange(input, range.input));
    if (twin) {
      return rangeProblem(
        row,
        invalid(say`${range.input.label} has a range in ${rowIn(INPUT.ranges, twin.row + 1)} too. Keep one.`),
      );
    }
    rows.push({ ...range, row });
  }
  return { rows, columns };
}

function rangeOf(
  name: unknown,
  ends: readonly unknown[],
  unitCell: unknown,
  mark: MarkFinder,
): Omit<InputRange, 'row'> | Problem {
  const label = typeof name === 'string' ? readInputName(name) : null;
  const named = soleInput(label);
  if (!label || !named) return unknownName(name, 'Its first cell');
  if (!CELL_INPUTS.includes(named) || named.choices) {
    return invalid(`${named.label} is not a number. Remove that row.`);
  }
  const beside = (typeof unitCell === 'string' && readUnitCell(unitCell)) || NO_UNIT;
  const series = labelled(seriesOf(name as string, [ends]));
  const field = withScaleSettled(
    fieldOf(series, named, combineUnits(label.unit, beside), 'change'),
    () => true,
    mark,
  );
  const [low, high] = [0, 1].map((column) => entryAt(field, 0, column, mark));
  const { input } = isBlank(low.cell) ? high : low;
  if (!isBlank(high.cell) && high.input !== input) {
    return invalid(`The two ends of ${named.label} are in different kinds of unit. Use one.`);
  }
  return {
    input,
    ends: [
      { ...low, input },
      { ...high, input },
    ],
  };
}

/** `row` counts from 0, as that of an `InputRange` does. */
export function rangeProblem(row: number, { phrase }: Problem): Problem {
  return rowProblem(INPUT.ranges, row + 1, phrase);
}
