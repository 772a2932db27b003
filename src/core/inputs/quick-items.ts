/**
 * The items of a large table or grid, with what they share resolved once. It gives what `itemOf(cases.at(…))` gives,
 * and takes that way for any case that is out of the ordinary. A property test holds the two equal.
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
import { itemFrom, itemOf, type Parts, partsApartFrom } from './item';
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

interface Shared {
  readonly lanes: readonly Lane[];
  /** Those of the case that was read last. An item keeps nothing of them, so one list serves every case. */
  readonly values: BareValues & { readonly bySlot: number[] };
  readonly parts: Parts;
  /** The first that any cell has named. */
  currency: string | undefined;
}

export interface QuickItems {
  readonly cases: Cases;
  /** Nothing if every case must be read in full. */
  readonly shared: Shared | undefined;
}

export function quickItems(cases: Cases): QuickItems {
  const varying = cases.fields.filter(varies);
  const values = varying.length > 0 ? sharedValues(cases, varying) : undefined;
  if (!values) return { cases, shared: undefined };
  const { given, context, bySlot, faults } = values;
  const shared: Shared = {
    lanes: varying.map((field) => laneOf(field, values)),
    values: { given, context, bySlot: bySlot.slice(), faults },
    parts: partsApartFrom(
      values,
      varying.map(({ input }) => input),
    ),
    currency: given.entries.find(({ unit }) => unit.currency)?.unit.currency,
  };
  return { cases, shared };
}

export function itemAt({ cases, shared }: QuickItems, row: number, column: number): Item | Problem {
  return shared && readLanes(shared, cases, row, column)
    ? itemFrom(shared.values, shared.parts)
    : itemOf(cases.at(row, column));
}

/** A case's values, for the caller to keep. */
export function valuesAt({ cases, shared }: QuickItems, row: number, column: number): BareValues {
  if (!shared || !readLanes(shared, cases, row, column)) return valuesOf(cases.at(row, column));
  const { given, context, bySlot, faults } = shared.values;
  return { given, context, bySlot: bySlot.slice(), faults };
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

/** Puts one case's cells among the shared values. Returns whether each of them was ordinary. */
function readLanes(shared: Shared, cases: Cases, row: number, column: number): boolean {
  const { bySlot } = shared.values;
  for (const lane of shared.lanes) {
    const cell = lane.cells[lane.top + row * lane.down][lane.left + column * lane.across];
    const value =
      typeof cell === 'number' && lane.factor > 0
        ? (cell / lane.divisor) * lane.factor
        : valueOfEntry(shared, lane, cases, row, column);
    if (!isWithinBounds(lane.input, value)) return false;
    bySlot[lane.input.slot] = value;
  }
  return true;
}

/** The value of a cell that is more than a number. NaN if it bears on other cells, or is wrong. */
function valueOfEntry(shared: Shared, lane: Lane, cases: Cases, row: number, column: number): number {
  const { input, amount, unit, problem } = entryAt(lane.field, row, column, cases.decimalMark);
  if (problem || input !== lane.input) return NaN;
  if (input === INPUT.demand && !isSameUom(unit.uom, shared.values.context.uom)) return NaN;
  shared.currency ??= unit.currency;
  if (unit.currency && unit.currency !== shared.currency) return NaN;
  if (unit !== lane.last.unit) lane.last = { unit, factor: factorIfAny(input, unit, shared.values) };
  return amount && amount * lane.last.factor;
}
