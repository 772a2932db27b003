/** Gives each item of a plant its forecast and its orders, from the side tables. */
import { shortName } from '../../inputs/call/identity';
import type { PlantItem } from '../../inputs/call/plant';
import { INPUT } from '../../inputs/catalogue/catalogue';
import type { SideTables } from '../../inputs/item/case';
import { factorOn } from '../../inputs/item/factors';
import { sideTableIn } from '../../inputs/side-tables';
import type { Period } from '../../inputs/side-tables/demand/calendar-periods';
import type { PeriodDemand } from '../../inputs/side-tables/demand/item-demand';
import { listSome } from '../../inputs/side-tables/lots';
import type { Phrase } from '../../phrase';
import { Problem } from '../../problem';
import type { Demand, ForecastPeriod } from '../../runs/problem';
import { hasDemand } from '../line/reading';
import { type Joined, joined } from './demand-join';

export interface DatedDemand extends Pick<Demand, 'forecast' | 'orders'> {
  /** What they are counted in, if their tables say so. */
  readonly uom: string | undefined;
}

export interface PlantDemand {
  /** A wrong cell is a problem for its own item only. */
  of(item: PlantItem): DatedDemand | Problem;
  /** The first day after the last forecast period or order of any item. Nothing if all of them are past. */
  readonly endDate: number | undefined;
  /** Why the rows of either table may be counted wrongly. */
  readonly doubts: readonly Phrase[];
  /** For the whole call: the names that only a side table has, and what was assumed. */
  readonly notes: readonly string[];
  /** Names those of these items that a side table lacks where that matters, and those whose orders add to Demand. */
  notesOn(items: readonly PlantItem[]): string[];
}

export function demandOfPlant(
  sideTables: SideTables,
  items: readonly PlantItem[],
  startDate: number,
): PlantDemand | Problem {
  const join = (key: 'forecast' | 'orders', earlier?: Joined): Joined | Problem | undefined => {
    const table = sideTableIn({ sideTables }, key);
    return table && !(table instanceof Problem)
      ? joined(table, INPUT[key], items, startDate, earlier)
      : table;
  };
  const forecast = join('forecast');
  if (forecast instanceof Problem) return forecast;
  const orders = join('orders', forecast);
  if (orders instanceof Problem) return orders;
  const tables = [forecast, orders].filter((table) => table !== undefined);
  const endDate = Math.max(...tables.map((table) => table.endDate));
  return {
    of({ index, values }) {
      const [periods, due = []] = [forecast?.byItem.get(index), orders?.byItem.get(index)];
      if (periods instanceof Problem) return periods;
      if (due instanceof Problem) return due;
      // Orders are already placed, so a factor on Demand leaves them as they are.
      const factor = periods ? factorOn(values().given, INPUT.demand) : 1;
      if (factor instanceof Problem) return factor;
      return {
        forecast: forecast && periods ? withoutGaps(periods, forecast.span, factor) : [],
        orders: due.map(({ from, quantity }) => ({ date: from, quantity })),
        uom: forecast?.uoms.get(index) ?? orders?.uoms.get(index),
      };
    },
    endDate: endDate > startDate ? endDate : undefined,
    doubts: tables.flatMap(({ doubts }) => doubts),
    notes: tables.flatMap(({ notes }) => notes),
    notesOn(some) {
      const note = (which: readonly PlantItem[], words: (names: string) => string): string[] =>
        which.length > 0 ? [words(listSome(which.map(shortName).sort()))] : [];
      const unforecast = some.filter(({ index }) => !forecast?.byItem.has(index));
      const withNothing = unforecast.filter(
        (item) => orders && !orders.byItem.has(item.index) && !hasDemand(item.values()),
      );
      const [onDemand, withoutDemand] = [true, false].map((has) =>
        forecast ? unforecast.filter((item) => hasDemand(item.values()) === has) : [],
      );
      const withBoth = unforecast.filter(
        (item) => orders?.byItem.has(item.index) && hasDemand(item.values()),
      );
      return [
        ...note(onDemand, (names) => `Forecast has nothing for ${names}, so Demand is used instead.`),
        ...note(withoutDemand, (names) => `Forecast has nothing for ${names}.`),
        ...note(withNothing, (names) => `Orders has nothing for ${names}.`),
        ...note(
          withBoth,
          (names) =>
            `Orders are added to Demand for ${names}, since there is no forecast to count them against.`,
        ),
      ];
    },
  };
}

/** Within a forecast, a missing period is 0. Where two periods overlap, the earlier gives way. */
function withoutGaps(periods: readonly PeriodDemand[], span: Period, factor: number): ForecastPeriod[] {
  const all: ForecastPeriod[] = [];
  let reached = span.from;
  periods.forEach(({ from, until, quantity }, at) => {
    if (from > reached) all.push({ from: reached, until: from, quantity: 0 });
    reached = Math.min(until, periods[at + 1]?.from ?? until);
    all.push({ from, until: reached, quantity: quantity * factor });
  });
  if (reached < span.until) all.push({ from: reached, until: span.until, quantity: 0 });
  return all;
}
