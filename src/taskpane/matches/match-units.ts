/** How a matched row or column is shown: a sample of its values, its unit, and the other units that it could have. */
import type { Cases } from '../../core/inputs/call/cases';
import {
  INPUT,
  type Input,
  isShare,
  isWait,
  labelPer,
  takesPeriod,
} from '../../core/inputs/catalogue/catalogue';
import type { Period } from '../../core/inputs/catalogue/description';
import { isBlank } from '../../core/inputs/cells/cell';
import { isNumber } from '../../core/inputs/cells/numbers';
import { cellAt, type Series, someCell } from '../../core/inputs/cells/series';
import { tokenise } from '../../core/inputs/cells/tokens';
import { NO_UNIT, parseUnit, type Unit } from '../../core/inputs/cells/units';
import { isCount, uomName } from '../../core/inputs/cells/uom';
import { changeInWords, type NamedValue, percentIn } from '../../core/inputs/form/listed-changes';
import { besideSellingPrice } from '../../core/inputs/form/own-units';
import { readInputName } from '../../core/inputs/labels/labels';
import {
  inputMeant,
  inputMeantBy,
  isUnderADay,
  periodOf,
  unitProblem,
} from '../../core/inputs/labels/unit-fit';
import { nameForChange } from '../../core/inputs/questions/suggestions';
import { entryAt, type Field, type Labelled } from '../../core/inputs/ranges/field';
import { type Mapping, unitWhenMapped } from '../../core/inputs/ranges/mappings';
import { givenFormat, shareFormat, show, showEditable } from '../base/format';
import { usersSeparators } from '../base/separators';

const LONGEST_SAMPLE = 30;
const LONG_TIMES: readonly Period[] = ['year', 'quarter', 'month', 'week', 'day'];
const SHORT_TIMES: readonly Period[] = ['shift', 'hour', 'minute'];
const SPANS: readonly Period[] = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];

/** The units of a lead time or a review time, whose days may be of two kinds. */
const WAITS = ['hours', 'calendar days', 'working days', 'weeks', 'months'];

interface MatchUnit {
  readonly words: string;
  /** The input that the field gives in this unit. A Max lot in hours gives Max run hours. */
  readonly input: Input;
  /** The name of the change that reads the field in this unit. */
  readonly name: string;
}

/** Inputs that differ only in their unit, so that the list of units switches between them. */
const SAME_BUT_FOR_UNIT: readonly (readonly Input[])[] = [
  [INPUT.minLot, INPUT.minRunHours],
  [INPUT.maxLot, INPUT.maxRunHours],
  [INPUT.remainingShelfLife, INPUT.remainingShelfLifeShare],
];

function spansOf(input: Input): readonly Period[] {
  if (input === INPUT.remainingShelfLife) return SPANS.filter((span) => !isUnderADay(span));
  return input.role && input.per === 'run' ? ['minute', 'hour'] : SPANS;
}

function unitsOf(input: Input): MatchUnit[] {
  const choice = (words: string, suffix = words): MatchUnit => ({
    words,
    input,
    name: `${input.label} ${suffix}`.trim(),
  });
  if (isShare(input)) {
    return [choice('fractions', '(fraction)'), choice('percent', '(% points)'), choice('ppm', '(ppm)')];
  }
  if (takesPeriod(input)) {
    const isLong = input.measure === 'frequency' || input.measure === 'deviation';
    const periods = isLong ? LONG_TIMES : [...LONG_TIMES, ...SHORT_TIMES];
    return periods.map((period) => ({ words: `per ${period}`, input, name: labelPer(input, period) }));
  }
  if (isWait(input)) return WAITS.map((words) => choice(words, `(${words.replace('calendar ', '')})`));
  if (input.measure === 'duration') return spansOf(input).map((span) => choice(`${span}s`, `(${span}s)`));
  if (input.asTime) return [choice('units', '')];
  const isPrice = input.measure === 'money' && !input.per;
  const prices = ['per unit', 'per 100', 'per 1000'].map((words) => choice(words));
  return isPrice ? [...prices, choice('cents', '(cents)')] : [];
}

function ownUnit({ name }: MatchUnit): Unit {
  return readInputName(name)?.unit ?? NO_UNIT;
}

/** A key that is equal for two units if they have the same scale, such as "per week" or "per 100". */
function scaleOf(input: Input, unit: Unit): string {
  if (isShare(input)) return `${unit.percent && unit.points} ${unit.parts}`;
  if (input.needsUnit && !periodOf(unit)) return 'none';
  if (takesPeriod(input)) return periodOf(unit) ?? 'year';
  if (isWait(input) && unit.isWorkingTime && unit.span !== 'week') return `working ${unit.span}`;
  if (input.measure === 'duration') return `${unit.span ?? (unit.needsSpan || input.span)}`;
  return `${unit.perCount} ${unit.inCents}`;
}

interface MatchUnits {
  readonly choices: MatchUnit[];
  readonly current?: MatchUnit;
  /** Whether the field's values decide its unit, so that other values could change it. */
  readonly isGuessed: boolean;
}

/** The units that a field can be given, and the one that it has. What its own label says may rule some out. */
export function matchUnitsOf(field: Field): MatchUnits {
  const { label, besideUnit, unitColumn, unit } = field;
  const takesEffect = (choice: MatchUnit): boolean => {
    const { input } = choice;
    const mapped = unitWhenMapped(label, besideUnit, input, ownUnit(choice));
    return (
      inputMeant(input, mapped) === input &&
      !unitProblem(input, mapped) &&
      !(input.asTime && !isCount(mapped.uom)) &&
      scaleOf(input, mapped) === scaleOf(input, ownUnit(choice))
    );
  };
  const inputs = SAME_BUT_FOR_UNIT.find((same) => same.includes(field.input)) ?? [field.input];
  const choices = unitColumn < 0 ? inputs.flatMap(unitsOf).filter(takesEffect) : [];
  // A bare 0.75 under Remaining shelf life is a share, where a bare 75 is days.
  const isShareOfLife =
    field.input === INPUT.remainingShelfLife &&
    someCell(field, (cell) => inputMeantBy(field.input, unit, Number(cell)) !== field.input);
  const input = isShareOfLife ? INPUT.remainingShelfLifeShare : field.input;
  const scale = scaleOf(input, field.inPercentPoints ? { ...unit, percent: true, points: true } : unit);
  return {
    choices,
    current: choices.find((choice) => choice.input === input && scaleOf(input, ownUnit(choice)) === scale),
    isGuessed: isShareOfLife || Boolean(isShare(input) && unit.percent && !unit.points && !unit.share),
  };
}

/** Whether a row or column has bare numbers for an input that has no usual unit, such as a lead time. */
export function lacksUnit(field: Field): boolean {
  const { input, unit, position, unitColumn } = field;
  return (
    Boolean(input.needsUnit) &&
    position >= 0 &&
    unitColumn < 0 &&
    !periodOf(unit) &&
    someCell(field, isNumber)
  );
}

/** The name of the change when a match moves to another row or column. It keeps its unit unless the label has one. */
export function nameForMoved({ input, unit }: Mapping & { readonly input: Input }, series: Labelled): string {
  const stated = unitWhenMapped(series.label, series.besideUnit, input, NO_UNIT);
  const isStated = periodOf(stated) ?? stated.parts ?? stated.perCount ?? (stated.percent || stated.inCents);
  const kept = unitsOf(input).find((choice) => scaleOf(input, ownUnit(choice)) === scaleOf(input, unit));
  // Under a plain "%" the values decide between fractions and percent, so there is no unit to keep.
  const isOpen = unit.percent && !unit.points;
  return kept && !isStated && !isOpen ? kept.name : nameForChange(series, input);
}

/** Where the first filled cell of an item stands in a series. */
function firstFilled(cases: Cases, series: Series): [row: number, column: number] | undefined {
  let found: [number, number] | undefined;
  someCell(series, (cell, row, column) => {
    if (!isBlank(cell) && (series.position < 0 || !cases.skipped(row, column))) found = [row, column];
    return found !== undefined;
  });
  return found;
}

function showSample(cell: unknown): string {
  if (typeof cell === 'number') return show(cell, givenFormat([cell]));
  const text = String(cell).trim();
  return text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE)}…` : text;
}

/** The first value, as the cell holds it. */
export function sampleOf(cases: Cases, series: Series): string {
  const place = firstFilled(cases, series);
  return place ? showSample(cellAt(series, ...place)) : 'empty';
}

function unitWords(input: Input, unit: Unit): string {
  const counted = uomName(unit.uom);
  const perUom = unit.perCount ? unit.perUom : unit.perUom?.replace(/([^s])s$/, '$1');
  const per = [unit.perCount, isCount(unit.perUom) ? unit.perCount && 'units' : perUom].filter(Boolean);
  const perUnit = `per ${per.join(' ') || 'unit'}`;
  const perPeriod = `per ${periodOf(unit) ?? 'year'}`;
  switch (input.measure) {
    case 'speed':
      return `${counted} ${perPeriod}`;
    case 'deviation':
      return periodOf(unit) ? `${counted} ${perPeriod}` : 'with no period';
    case 'frequency':
      return perPeriod;
    case 'units':
      return `${counted}`;
    case 'holding cost':
      return `${perUnit} ${perPeriod}`;
    case 'holding rate':
      return `of unit cost ${perPeriod}`;
    case 'share':
      return input === INPUT.remainingShelfLifeShare ? 'of the shelf life' : '';
    case 'duration':
      if (unit.span) return `${isWait(input) && unit.isWorkingTime ? 'working ' : ''}${unit.span}s`;
      return unit.needsSpan || input.needsUnit ? 'with no unit' : input.unit;
    default:
      return per.length > 0 ? perUnit : input.unit;
  }
}

/** Whether another column says, row by row, for how many units this price is. */
export function isPerPriceUnit({ fields }: Cases, { input, unit }: Field): boolean {
  return (
    input === INPUT.unitCost && !unit.perCount && fields.some((field) => field.input === INPUT.priceUnit)
  );
}

/** The first value as it is understood, with its unit: "14,400 units per day", "8%". */
export function readingOf(cases: Cases, field: Field): string {
  const place = firstFilled(cases, field);
  if (place && field.input.measure === 'text') return showSample(String(cellAt(field, ...place)));
  const entry = place && !field.input.choices ? entryAt(field, ...place, cases.decimalMark) : undefined;
  if (!entry || entry.problem) return sampleOf(cases, field);
  const { input, amount, unit } = entry;
  const share = amount / (unit.parts ?? 1);
  const number = isShare(input) ? show(share, shareFormat([share])) : showSample(amount);
  // The reader skips a lone letter such as the L of "L/hr", but the user knows the column by it.
  const uom = unit.uom ?? (input.measure === 'speed' ? parseUnit(tokenise(field.label)).uom : undefined);
  const words = isPerPriceUnit(cases, field)
    ? `per ${INPUT.priceUnit.label}`
    : unitWords(input, { ...unit, uom });
  const isPriced = cases.fields.some((other) => other.input === INPUT.sellingPrice);
  return `${number}${unit.inCents ? ' cents' : ''} ${isPriced ? besideSellingPrice(input, words) : words}`.trim();
}

/** A listed value, as it stands in a box that can be edited. */
export function editableText(change: NamedValue): string {
  const { value } = change;
  const percent = percentIn(change);
  if (percent !== undefined) return `${showEditable(percent)}%`;
  return typeof value === 'number' ? showEditable(value) : String(value);
}

export function showChange(change: NamedValue): string {
  return changeInWords(change, usersSeparators());
}
