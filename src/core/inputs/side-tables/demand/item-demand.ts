/** Adds up one item's figures by period, in the unit of its plan. */
import { say } from '../../../phrase';
import { invalid, Problem } from '../../../problem';
import { quote, showNumber } from '../../../words';
import type { Input } from '../../catalogue/catalogue';
import { isBlank, showCell } from '../../cells/cell';
import { DATE_MEND, serialToIso } from '../../cells/dates';
import { uomRatio } from '../../cells/uom';
import { ROUNDING } from '../../ranges/running-totals';
import { later, type Period } from './calendar-periods';
import type { Figure } from './figures';
import { lengthIn } from './period-label';

export interface PeriodDemand extends Period {
  readonly quantity: number;
}

/** The smallest first, so that the order of the rows cannot change the last bit. */
function sumOf(amounts: readonly number[]): number {
  return amounts.toSorted((a, b) => a - b).reduce((sum, amount) => sum + amount, 0);
}

/** The amount in `uom`, or else the rest of a sentence on why it cannot be. */
function converted(
  { unit }: Figure,
  amount: number,
  { from, until }: Period,
  uom: string | undefined,
): number | string {
  const foreign = unit.refused ?? unit.currency ?? (unit.percent ? '%' : undefined);
  if (foreign) {
    return `is in ${quote(foreign)}, which cannot be converted. Give plain quantities, and head them so.`;
  }
  const rate = unit.period && lengthIn(unit.period);
  if (unit.period && (!rate || later(from, rate, 1) !== until)) {
    return `is per ${unit.period}, but its period is not one ${unit.period} long. Give each period’s whole quantity, and head it so.`;
  }
  const ratio = unit.uom && uom ? uomRatio(unit.uom, uom) : 1;
  return ratio
    ? amount * ratio
    : `is in ${quote(unit.uom as string)}, which cannot be converted to the item’s ${uom}. Give both in one unit.`;
}

/** The table that the figures are from, and what the item's plan is counted in. */
export interface Counting {
  readonly input: Input;
  readonly uom: string | undefined;
}

function fault({ column, placeOf }: Figure, { key }: Input, rest: string): Problem {
  return invalid(say`${placeOf(column)}, ${rest}`, key);
}

/** The problem of a figure whose cell names no period. */
export function undatedProblem(figure: Figure, input: Input): Problem {
  const cell = isBlank(figure.period) ? 'the date is blank' : `${showCell(figure.period)} is not a date`;
  return fault(figure, input, `${cell}. ${DATE_MEND}`);
}

/** A figure's quantity, in the unit of the plan. */
export function quantityOf(figure: Figure, period: Period, { input, uom }: Counting): number | Problem {
  if (figure.amount instanceof Problem) return figure.amount;
  const amount = converted(figure, figure.amount, period, uom);
  return typeof amount === 'string' ? fault(figure, input, `the quantity ${amount}`) : amount;
}

/** Rows that say Total are left out if they repeat the sum of the others. Otherwise Total is a customer's name. */
export function withTotals(own: number, totals: number): number {
  return Math.abs(totals - own) <= ROUNDING * Math.abs(own) ? own : own + totals;
}

/**
 * The periods with demand, in order of time. Those that end by `since` are left out, with whatever is wrong in them.
 * A negative figure, such as a return, comes off the others of its period.
 */
export function demandByPeriod(
  figures: readonly Figure[],
  periods: ReadonlyMap<unknown, Period>,
  { since, ...counting }: Counting & { readonly since: number },
): PeriodDemand[] | Problem {
  const { input } = counting;
  const groups = new Map<number, Period & { amounts: number[]; totals: number[]; negative?: Figure }>();
  for (const figure of figures) {
    const period = periods.get(figure.period);
    if (!period) return undatedProblem(figure, input);
    if (period.until <= since) continue;
    const amount = quantityOf(figure, period, counting);
    if (amount instanceof Problem) return amount;
    const { from, until } = period;
    const group = groups.get(from) ?? { from, until, amounts: [], totals: [] };
    if (group.until !== period.until) {
      return fault(
        figure,
        input,
        `the period begins on ${serialToIso(period.from)}, as another does. Keep one of them.`,
      );
    }
    groups.set(period.from, group);
    (figure.mayBeTotal ? group.totals : group.amounts).push(amount);
    if (amount < 0) group.negative ??= figure;
  }
  const demand: PeriodDemand[] = [];
  for (const { from, until, amounts, totals, negative } of groups.values()) {
    const quantity = withTotals(sumOf(amounts), sumOf(totals));
    if (negative && quantity < -1e-9) {
      return fault(
        negative,
        input,
        `the quantity ${showNumber(negative.amount as number)} makes demand negative. Enter 0, and add any return to On hand.`,
      );
    }
    if (quantity > 0) demand.push({ from, until, quantity });
  }
  return demand.sort((a, b) => a.from - b.from);
}
