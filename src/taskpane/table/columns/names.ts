/** The name of the change that reads a column. It holds the unit and the scale, so that new values cannot alter them. */
import type { Cases } from '../../../core/inputs/call/cases';
import { INPUT, type Input, isShare } from '../../../core/inputs/catalogue/catalogue';
import { isBlank } from '../../../core/inputs/cells/cell';
import type { DecimalMark } from '../../../core/inputs/cells/digits';
import { readNumberText } from '../../../core/inputs/cells/numbers';
import { sampleOf, someCell } from '../../../core/inputs/cells/series';
import { inputSetBy } from '../../../core/inputs/form/listed-changes';
import { DECIMAL_MARK_IN_NAME, readInputName, readLaterLabel } from '../../../core/inputs/labels/labels';
import { nameForChange, unitAs } from '../../../core/inputs/questions/suggestions';
import { type Field, fieldOf, type Labelled } from '../../../core/inputs/ranges/field';
import { laterInputOf } from '../../../core/inputs/ranges/later-labels';
import { withScaleSettled } from '../../../core/inputs/ranges/percent-points';
import { decimalMark } from '../../base/format';
import { matchUnitsOf } from '../../matches/match-units';
import type { ColumnSource } from './stored';

const SAMPLE = 200;
/** A changeover of more than so many is more likely in minutes than in hours. */
const LONGEST_IN_HOURS = 12;
/** Under a % heading and without a percent format, a loss of 0.2 is more likely 0.2% than a fifth of each lot. */
const LEAST_LOSS_IN_POINTS = 0.2;

/** A sample of a column's numbers other than 0, in rising order. */
export function numbersIn(series: Labelled): number[] {
  return sampleOf(series, SAMPLE)
    .map((cell) => (typeof cell === 'string' && !isBlank(cell) ? readNumberText(cell)?.value : cell))
    .filter((cell): cell is number => typeof cell === 'number' && cell !== 0)
    .sort((a, b) => a - b);
}

export function middleOf(series: Labelled): number {
  const numbers = numbersIn(series);
  return numbers.at(numbers.length >> 1) ?? 0;
}

/** The column as the change `name` would read it. Nothing for Ignore. */
export function fieldAs(cases: Cases, series: Labelled, name: string): Field | undefined {
  const input = inputSetBy(name);
  if (!input) return undefined;
  const field = fieldOf(series, input, unitAs(series, input, name), 'change');
  return withScaleSettled(field, (_, row, column) => !cases.skipped(row, column), cases.decimalMark);
}

/** The first text such as "2,200 pcs" that could be two numbers, if no other cell of the table settles which. */
export function ambiguousText(cases: Cases, field: Field): string | undefined {
  if (field.input.measure === 'text' || field.input.measure === 'date') return undefined;
  let found: string | undefined;
  someCell(field, (cell, row) => {
    if (typeof cell === 'string' && readNumberText(cell)?.ambiguous && !cases.skipped(row, 0)) found = cell;
    return found !== undefined;
  });
  return found !== undefined && (field.unit.decimalMark ?? !cases.decimalMark()) ? found : undefined;
}

export function withMark(name: string, mark: DecimalMark | undefined): string {
  const bare = name.replace(DECIMAL_MARK_IN_NAME, '');
  return mark ? `${bare} (decimal ${mark === '.' ? 'point' : 'comma'})` : bare;
}

/** The unit of measure that the name of a change states. */
export function uomIn(name: string): string | undefined {
  return readInputName(name)?.unit.uom;
}

/** The name with another unit of measure, or with none. */
export function withUom(name: string, uom: string | undefined): string {
  const bare = withMark(name, undefined).replace(` (${uomIn(name)})`, '');
  return withMark(uom ? `${bare} (${uom})` : bare, readInputName(name)?.unit.decimalMark);
}

function isInPoints({ percentColumns }: ColumnSource, field: Field, isInUse: boolean): boolean {
  const { input, unit, position } = field;
  if (field.inPercentPoints && isInUse) return true;
  if (percentColumns?.includes(position)) return false;
  if (field.inPercentPoints || field.doubt) return true;
  const isLoss = input === INPUT.lossRate || input === INPUT.defectRate;
  return !isInUse && isLoss && unit.percent && (numbersIn(field).at(-1) ?? 0) >= LEAST_LOSS_IN_POINTS;
}

function withSpan(field: Field, name: string, isInUse: boolean): string {
  const { input, unit, label } = field;
  if (readInputName(name)?.unit.span) return name;
  // SAP's DZEIT is in working days, though its heading does not say so.
  const known = input.needsUnit && !unit.span && laterInputOf(label) === input && readLaterLabel(label)?.unit;
  if (known) return matchUnitsOf({ ...field, unit: known }).current?.name ?? name;
  const isChangeover = input === INPUT.setupHours || input === INPUT.cleanupHours;
  const own = readInputName(label);
  const isStated = Boolean(unit.span ?? (own?.meanings.includes(input) && !own.unit.needsSpan));
  if (isChangeover && !isStated && !isInUse && middleOf(field) > LONGEST_IN_HOURS) {
    return `${input.label} (minutes)`;
  }
  return matchUnitsOf(field).current?.name ?? name;
}

/** Adds to a name what the column's values would otherwise decide. A column that `isInUse` is read as it is today. */
export function pinned(table: ColumnSource, series: Labelled, name: string, isInUse = false): string {
  const field = fieldAs(table.cases, series, name);
  if (!field) return name;
  const { input, unit, unitColumn } = field;
  let full = withMark(name, undefined);
  if (isShare(input) && !unit.parts && !/points|fraction/.test(full)) {
    const scale = isInPoints(table, field, isInUse) ? '% points' : 'fraction';
    full = `${full.replace(' (%)', '')} (${scale})`;
  } else if (input.measure === 'duration' && unitColumn < 0) full = withSpan(field, full, isInUse);
  return withMark(full, unit.decimalMark ?? (ambiguousText(table.cases, field) ? decimalMark() : undefined));
}

/** The name under which a column gives an input, with the unit that its heading and its values suggest. */
export function nameFor(table: ColumnSource, series: Labelled, input: Input, isInUse = false): string {
  const isRate = input.measure === 'holding cost' && table.percentColumns?.includes(series.position);
  const meant = isRate && input.asRate && isAllFractions(series) ? INPUT[input.asRate] : input;
  // Where another column holds each row's unit, the name must not give one.
  const hasNoUnit = series.unitColumn >= 0 || meant.measure === 'text';
  return pinned(table, series, hasNoUnit ? meant.label : nameForChange(series, meant), isInUse);
}

function isAllFractions(series: Labelled): boolean {
  return !someCell(series, (cell) => Number(cell) > INPUT.holdingRate.max);
}
