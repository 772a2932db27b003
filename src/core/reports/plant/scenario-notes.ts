/** Where a scenario's change does something other than its author may expect. */
import type { Cases } from '../../inputs/call/cases';
import { INPUT, labelPer, takesPeriod } from '../../inputs/catalogue/catalogue';
import { showCell } from '../../inputs/cells/cell';
import { tokenise } from '../../inputs/cells/tokens';
import { parseUnit } from '../../inputs/cells/units';
import { periodOf } from '../../inputs/labels/unit-fit';
import { inWords } from '../../phrase';
import { quote } from '../../words';
import { saySome } from '../line/naming';
import type { ListedChange } from './change-list';
import { keptOf } from './scenarios';

/** Says where the call's change for a group or an item wins over the scenario's change for all. */
export function overruledNotes(ofCall: readonly ListedChange[], own: readonly ListedChange[]): string[] {
  const kept = keptOf(ofCall, own);
  return own.flatMap(({ input, isFactor, target, pair: [name] }) => {
    const winners = kept.filter((other) => other.input === input && other.target && !other.isFactor);
    if (!input || isFactor || target || winners.length === 0) return [];
    const names = inWords(saySome(winners, ({ pair }) => showCell(pair[0])));
    return [`${showCell(name)} gives way to ${names}. To change those too, give each a row of that name.`];
  });
}

/** A rate without a period is yearly, even in place of a column that is monthly. */
function periodNote({ input, pair: [name, [[value]]] }: ListedChange, { fields }: Cases): string | undefined {
  const replaced = fields.find((field) => field.input === input && takesPeriod(field.input));
  const period = replaced && periodOf(replaced.unit);
  const texts = [String(name).split('@')[0], String(value)];
  if (!period || period === 'year' || texts.some((text) => periodOf(parseUnit(tokenise(text))))) {
    return undefined;
  }
  const cause = `${showCell(name)} is read per year, but ${quote(replaced.label)} is per ${period}`;
  return `${cause}. If both are, start the row’s name with ${quote(labelPer(replaced.input, period))}.`;
}

/**
 * `base` is the table with the call's changes. `hasForecast` says whether a run plan is compared that takes its demand
 * from a forecast.
 */
export function notesOnChanges(own: readonly ListedChange[], base: Cases, hasForecast: boolean): string[] {
  const values = own.filter(({ isFactor }) => !isFactor);
  const sets = (key: keyof typeof INPUT): boolean => values.some(({ input }) => input === INPUT[key]);
  const has = (key: keyof typeof INPUT): boolean =>
    [...base.fields, ...base.aimed.map(({ field }) => field)].some(({ input }) => input === INPUT[key]);
  const keepsHours = has('hoursPerDay') && !sets('hoursPerDay') && !sets('hoursPerShift');
  return [
    ...values.map((change) => periodNote(change, base)),
    hasForecast &&
      sets('demand') &&
      'The run plan still follows the Forecast. To change that too, use "Demand factor".',
    sets('shiftsPerDay') &&
      keepsHours &&
      'Shifts per day leaves Hours per day as it is. Give the new hours too.',
    sets('workingWeek') &&
      !sets('daysPerYear') &&
      has('daysPerYear') &&
      'Working week leaves Days per year as it is. Give the new days too.',
  ].filter((note) => typeof note === 'string');
}
