/** The units that the form offers. */
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import type { Period } from '../../../core/inputs/catalogue/description';
import { NO_UNIT, readUnitCell, type Unit, unitWith } from '../../../core/inputs/cells/units';
import { describeUnit, measuredIn, type UnitWording } from '../../../core/inputs/form/unit-words';

const per = (...periods: Period[]): Partial<Unit>[] => periods.map((period) => ({ period }));
const spans = (...all: Period[]): Partial<Unit>[] => all.map((span) => ({ span }));

function offered(input: Input, uom: string | undefined): Partial<Unit>[] {
  const rates = per('hour', 'shift', 'day', 'week', 'month', 'year').map((rate) => ({ ...rate, uom }));
  const each = { basis: 'unit', perUom: uom } as const;
  const prices = [{}, { inCents: true }, { perCount: 100 }, { perCount: 1000 }].map((scale) => ({
    ...each,
    ...scale,
  }));
  if (input === INPUT.productionRate) {
    return [...rates, ...spans('second', 'minute', 'hour').map((time) => ({ ...time, ...each }))];
  }
  if (input === INPUT.setupCost) return [{}, ...per('hour')];
  if (input === INPUT.setupHours || input === INPUT.cleanupHours) return spans('minute', 'hour');
  if (input === INPUT.shelfLifeDays) return spans('hour', 'day', 'week', 'month');
  if (input === INPUT.remainingShelfLife) return [...spans('day', 'week', 'month'), { share: true }];
  if (input === INPUT.leadTime || input === INPUT.leadTimeDeviation) {
    return [...spans('day'), { span: 'day', isWorkingTime: true }, ...spans('week', 'month')];
  }
  if (input.measure === 'deviation') return per('day', 'week', 'month').map((rate) => ({ ...rate, uom }));
  if (input.asTime) return [{ uom }, ...spans('hour')];
  if (input.measure === 'speed') return rates;
  if (input.measure === 'money' && !input.per) return prices;
  if (input.measure !== 'holding cost') return [];
  return [...prices, { ...each, period: 'month' }, { share: true }, { share: true, period: 'month' }];
}

/** The units to choose from. `uom` is that of Demand, and costs keep their `currency`. */
export function unitChoices(input: Input, uom?: string, currency?: string): UnitWording[] {
  return offered(input, measuredIn(uom)).map((parts) =>
    describeUnit(input, unitWith({ currency: parts.share ? undefined : currency, ...parts })),
  );
}

/** The unit that the box of an input without a row starts with. Most have the model's, which needs no words. */
export function firstUnitOf(input: Input): Unit {
  return (input.needsUnit && readUnitCell(input.unit)) || NO_UNIT;
}

/** The unit of a typed number: what was typed with it, or else the field's. */
export function withTypedUnit(current: Unit, typed: Unit): Unit {
  if (typed === NO_UNIT) return current;
  const { period, span, perCount, percent, parts, inCents, basis, refused } = typed;
  // A typed "$" is dropped unless the row already has a currency, since it matters only when two currencies differ.
  const currency = percent ? undefined : current.currency && (typed.currency ?? current.currency);
  // After "40 seconds per kg", "900/hour" is kg per hour, so the measure moves to the other side.
  const held =
    period && current.span && !current.period
      ? { uom: current.perUom ?? current.uom, perUom: undefined }
      : current;
  const counted = { uom: typed.uom ?? held.uom, perUom: typed.perUom ?? held.perUom, currency };
  const isWhole = [period, span, perCount, percent, parts, inCents, basis, refused].some(Boolean);
  if (percent) return { ...typed, currency, period: period ?? current.period };
  // "30 seconds" in a box of minutes per unit is still a time per unit.
  if (span && current.span && !period && !basis && !perCount && !refused) {
    return { ...current, ...counted, span, isWorkingTime: typed.isWorkingTime };
  }
  return { ...(isWhole ? typed : current), ...counted };
}
