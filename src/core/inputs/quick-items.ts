/**
 * The cases of a large table or grid, with what they share resolved once. It gives what `valuesOf` and `itemOf` give
 * for `cases.at(…)`, and takes that way for any case that is out of the ordinary. A property test holds the two equal.
 */
import type { Item } from '../model/item';
import type { Problem } from '../problem';
import { isWithinBounds } from './bounds';
import type { Cases } from './cases';
import { INPUT, type Input } from './catalogue';
import type { Cells } from './cell';
import { isContext } from './context';
import { factorOf } from './conversion';
import { entryAt, type Field } from './field';
import { itemFrom, partsApartFrom } from './item';
import { varies } from './series';
import type { Unit } from './text/units';
import { isSameUom } from './uom';
import { type BareValues, type Values, valuesOf } from './values';

/** A field that varies, with all that it takes to read a plain number from it. */
interface Lane {
  readonly field: Field;
  readonly input: Input;
  readonly cells: Cells;
  readonly top: number;
  readonly left: number;
  /** 1 if its cells vary that way, and 0 if one serves all. */
  readonly down: number;
  readonly across: number;
  /** 100 for percent points. */
  readonly divisor: number;
  /** NaN if a number alone does not give the value. */
  readonly factor: number;
  /** The last unit that a cell had, which the next most likely has too. */
  last: { readonly unit: Unit; readonly factor: number };
}

export interface QuickItems {
  readonly valuesAt: (row: number, column: number) => BareValues;
  readonly itemAt: (row: number, column: number) => Item | Problem;
}

export function quickItems(cases: Cases): QuickItems {
  const inFull = (row: number, column: number): Values => valuesOf(cases.at(row, column));
  const varying = cases.fields.filter(varies);
  const shared = varying.length > 0 ? sharedValues(cases, varying) : undefined;
  if (!shared) return { valuesAt: inFull, itemAt: (row, column) => itemFrom(inFull(row, column)) };

  const { given, history, context, faults } = shared;
  const lanes = varying.map((field) => laneOf(field, shared));
  const known = partsApartFrom(
    shared,
    varying.map(({ input }) => input),
  );
  let currency = given.entries.find(({ unit }) => unit.currency)?.unit.currency;

  /** The value of a cell that is more than a number. NaN if it bears on other cells, or is wrong. */
  const valueOfEntry = (lane: Lane, row: number, column: number): number => {
    const { input, amount, unit, problem } = entryAt(lane.field, row, column, cases.decimalMark);
    if (problem || input !== lane.input) return NaN;
    if (input === INPUT.demand && !isSameUom(unit.uom, context.uom)) return NaN;
    currency ??= unit.currency;
    if (unit.currency && unit.currency !== currency) return NaN;
    if (unit !== lane.last.unit) lane.last = { unit, factor: factorIfAny(input, unit, shared) };
    return amount && amount * lane.last.factor;
  };

  const readInto = (bySlot: number[], row: number, column: number): BareValues =>
    readLanes(lanes, bySlot, row, column, valueOfEntry)
      ? { given, history, context, bySlot, faults, known }
      : inFull(row, column);

  // An item keeps nothing of the values that it was built from, so one list serves them all.
  const spare = shared.bySlot.slice();
  return {
    valuesAt: (row, column) => readInto(shared.bySlot.slice(), row, column),
    itemAt: (row, column) => itemFrom(readInto(spare, row, column)),
  };
}

/** Puts a case's own cells into a list of the shared values. Returns whether each of them was ordinary. */
function readLanes(
  lanes: readonly Lane[],
  bySlot: number[],
  row: number,
  column: number,
  valueOfEntry: (lane: Lane, row: number, column: number) => number,
): boolean {
  for (const lane of lanes) {
    const cell = lane.cells[lane.top + row * lane.down][lane.left + column * lane.across];
    const isPlain = typeof cell === 'number' && lane.factor > 0;
    const value = isPlain ? (cell / lane.divisor) * lane.factor : valueOfEntry(lane, row, column);
    if (!isWithinBounds(lane.input, value)) return false;
    bySlot[lane.input.slot] = value;
  }
  return true;
}

/** The values that all cases share. Nothing if a cell that varies could bear on how another is read. */
function sharedValues(cases: Cases, varying: readonly Field[]): Values | undefined {
  const given = cases.shared();
  const values = valuesOf(given);
  const currencies = new Set(given.entries.map(({ unit }) => unit.currency).filter(Boolean));
  const standsAlone = ({ input, doubt }: Field): boolean =>
    (input !== INPUT.defectDistribution || cases.replacement.distributions === undefined) &&
    !isContext(input) &&
    !doubt &&
    given.entries.filter((entry) => entry.input === input).length === 1;
  const isUomShared = !cases.replaced.some((field) => field.input === INPUT.demand && varies(field));
  return values.faults.length === 0 && currencies.size <= 1 && isUomShared && varying.every(standsAlone)
    ? values
    : undefined;
}

function laneOf(field: Field, values: Values): Lane {
  const { input, cells, top, left, rows, columns, unit, unitColumn, inPercentPoints } = field;
  const factor = factorIfAny(input, unit, values);
  return {
    field,
    input,
    cells,
    top,
    left,
    down: rows > 1 ? 1 : 0,
    across: columns > 1 ? 1 : 0,
    divisor: inPercentPoints ? 100 : 1,
    factor: unitColumn < 0 && !input.choices ? factor : NaN,
    last: { unit, factor },
  };
}

function factorIfAny(input: Input, unit: Unit, { context }: BareValues): number {
  const factor = factorOf(input, unit, context);
  return typeof factor === 'number' ? factor : NaN;
}
