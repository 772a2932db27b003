/** Places the forecast or the orders of each item on the calendar of a run plan. */
import { figureJoiner, matchNames, noMatchProblem } from '../plan/demand-join';
import type { PlantItem } from '../../inputs/call/plant';
import { type Input, INPUT } from '../../inputs/catalogue/catalogue';
import { serialToIso } from '../../inputs/cells/dates';
import { type Period, spanOf } from '../../inputs/side-tables/demand/calendar-periods';
import type { DemandTable } from '../../inputs/side-tables/demand/demand-table';
import { demandByPeriod, type PeriodDemand } from '../../inputs/side-tables/demand/item-demand';
import type { Phrase } from '../../phrase';
import type { Problem } from '../../problem';

/** One side table, joined to the items. */
export interface Joined {
  readonly input: Input;
  /** By each item's index. An item that the table lacks is not in it. */
  readonly byItem: ReadonlyMap<number, readonly PeriodDemand[] | Problem>;
  /** What each item's quantities count, if the table has a unit for them. */
  readonly uoms: ReadonlyMap<number, string>;
  /** From the table's first period to its last. */
  readonly span: Period;
  readonly endDate: number;
  readonly doubts: readonly Phrase[];
  readonly notes: readonly string[];
}

/** Nothing if the table has no rows yet. An item without a unit of its own keeps the one that it has in `earlier`. */
export function joined(
  table: DemandTable,
  input: Input,
  items: readonly PlantItem[],
  startDate: number,
  earlier?: Joined,
): Joined | Problem | undefined {
  const { label } = input;
  const { rows, quantities, periodCell } = table.layout;
  const matched = matchNames(table, items);
  if (matched.matches.size === 0) return noMatchProblem(table, input, matched);
  const joiner = figureJoiner(table, input, matched);
  const { byCell, notes: onPeriods } = table.periods.from(startDate);
  // An overdue order is still due, but a past forecast is not.
  const isForecast = input === INPUT.forecast;
  const since = isForecast ? startDate : 0;
  const byItem = new Map<number, PeriodDemand[] | Problem>();
  const uoms = new Map<number, string>();
  let endDate = 0;
  for (const item of matched.matches.keys()) {
    const otherUom = earlier?.uoms.get(item.index);
    const { rows: own, figures, uom, problem } = joiner.figuresOf(item, { otherUom });
    if (uom) uoms.set(item.index, uom);
    byItem.set(item.index, problem ?? demandByPeriod(figures, byCell, { input, uom, since }));
    // A forecast of 0 still reaches to the end of its period, but an order of 0 is none.
    const cells = isForecast
      ? own.flatMap((at) => quantities.map((column) => periodCell(rows[at], column)))
      : figures.map(({ period }) => period);
    for (const cell of cells) endDate = Math.max(endDate, byCell.get(cell)?.until ?? 0);
  }
  const current = spanOf([...byCell.values()].filter(({ until }) => until > since));
  const first = spanOf(byCell.values()).from;
  const span = { from: Math.min(current.from, Math.max(first, startDate)), until: current.until };
  const isPlaced = isForecast && byCell.size > 0;
  const notes = [
    ...table.notes,
    ...onPeriods,
    ...joiner.notes(),
    isPlaced &&
      current.until === 0 &&
      `${label} ends before the start date, so only Demand and Orders count.`,
    isPlaced &&
      first > startDate &&
      `${label} begins on ${serialToIso(first)}. Until then, only Demand and Orders count.`,
  ].filter((note) => note !== false);
  return { input, byItem, uoms, span, endDate, doubts: table.doubts, notes };
}
