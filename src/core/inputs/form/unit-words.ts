/** How a unit is written beside a value. The reader understands each such text. */
import { INPUT, type Input, isQuantity, isShare } from '../catalogue/catalogue';
import type { Unit } from '../cells/units';
import { isCount, singular } from '../cells/uom';
import { inputMeant, periodOf } from '../labels/unit-fit';

export interface UnitWording {
  readonly unit: Unit;
  /** As it stands on the sheet. Two units with the same text mean the same. */
  readonly text: string;
  /** Short enough for a drop-down. */
  readonly name: string;
}

const PARTS: Readonly<Record<number, string>> = { 1000: '‰', 1_000_000: 'ppm' };

const WHOLES = new Map([
  [INPUT.scrapShare, 'defects'],
  [INPUT.reworkFailureShare, 'reworked units'],
  [INPUT.efficiency, 'the rate'],
  [INPUT.remainingShelfLifeShare, 'shelf life'],
  [INPUT.fillRate, 'demand'],
  [INPUT.serviceLevel, 'cycles'],
]);

const words = (...parts: (string | number | false | undefined)[]): string => parts.filter(Boolean).join(' ');

/** The first unit of measure, such as kg, among some. Nothing if they all count pieces. */
export function measuredIn(...uoms: (string | undefined)[]): string | undefined {
  return uoms.find((uom) => !isCount(uom));
}

/** The text of a unit. For a holding cost it lacks the ending, such as "per year", which `describeUnit` adds. */
function stemOf(input: Input, unit: Unit): string {
  const money = words(unit.currency, unit.inCents && 'cents', 'per');
  const measure = measuredIn(unit.perUom, unit.uom) ?? 'units';
  const priced = unit.perCount ? `${unit.perCount} ${measure}` : singular(measure);
  const counted = measuredIn(unit.uom) ?? 'units';
  switch (input.measure) {
    case 'speed':
      return `${counted} per ${periodOf(unit) ?? 'year'}`;
    case 'deviation':
      return periodOf(unit) ? `${counted} per ${periodOf(unit)}` : '';
    case 'frequency':
      return `per ${periodOf(unit) ?? 'year'}`;
    case 'units':
      return counted;
    case 'money':
    case 'holding cost':
      return words(money, input.per ?? priced);
    case 'hourly cost':
      return words(money, unit.period ?? 'hour', 'of setup');
    case 'duration':
      if ((unit.needsSpan || input.needsUnit) && !unit.span) return '';
      return words(
        unit.isWorkingTime && input.bearsOn === 'reorder' && unit.span !== 'week' && 'working',
        `${unit.span ?? input.span}s`,
        input === INPUT.secondsPerUnit && `per ${priced}`,
      );
    default:
      return PARTS[unit.parts ?? 0] ?? input.unit;
  }
}

function wholeOf(share: Input): string {
  if (share.measure === 'holding rate') return 'unit cost';
  return WHOLES.get(share) ?? 'a lot';
}

export function describeUnit(named: Input, unit: Unit): UnitWording {
  const input = inputMeant(named, unit);
  // A share is typed in percent, and its cell holds the fraction.
  const [text, name] =
    isShare(input) && !unit.parts
      ? [input.unit === 'share' ? input.unit : `share of ${wholeOf(input)}`, `% of ${wholeOf(input)}`]
      : [stemOf(input, unit), stemOf(input, unit)];
  if (input.measure === 'duration' && input.standsInFor && input.role) {
    return { unit, text, name: `${name} of running` };
  }
  if (input.measure !== 'holding cost' && input.measure !== 'holding rate') return { unit, text, name };
  const period = periodOf(unit) ?? 'year';
  return { unit, text: `${text} per ${period}`, name: `${name}/${period}` };
}

/** Gives a quantity the measure of Demand, such as kg, unless its unit names a measure of its own. */
export function countedAs(demandUom: string | undefined, input: Input, unit: Unit): Unit {
  const uom = measuredIn(unit.uom, demandUom);
  return isQuantity(inputMeant(input, unit)) && uom ? { ...unit, uom } : unit;
}
