/** All the figures of one plant: with each item at its own best lot, with a wheel on each line, and with a run plan. */
import type { Identity } from '../../inputs/call/identity';
import { INPUT } from '../../inputs/catalogue/catalogue';
import type { Phrase } from '../../phrase';
import { sum } from '../../line/line';
import { Problem } from '../../problem';
import { andThen, attemptWork, part, type Work } from '../../work';
import { RowProblem } from '../line/naming';
import type { RunPlant } from '../runs/plant';
import { outlookOf } from '../runs/results';
import { planPlant } from '../runs/search';
import { type Lots, lotsOf, lotTotal } from './lots';
import type { PlantReader } from './plant-reader';
import { NO_SAFETY, type PlantSafety, safetyOf } from './safety';
import {
  type Figure,
  forAll,
  LOT_TOTALS,
  type LotKey,
  RUN_TOTALS,
  type RunKey,
  type TotalKey,
  WHEEL_TOTALS,
  type WheelKey,
} from './totals';
import { type LineTotals, wheelsOf, wheelTotals } from './wheels';

/** A line that cannot make its demand. Its load counts running and rework, and no setups. */
export interface Overload {
  readonly line: string;
  readonly load: number;
}

export interface Shortage {
  readonly item: Identity;
  /** When it first runs short, as one of Excel's serial numbers. */
  readonly from: number;
}

export interface PlantOutcome {
  /** First short is absent if nothing runs short, and all figures of the run plan are without a start date. */
  readonly figures: Readonly<Record<TotalKey, Figure> & Partial<Record<RunKey, Figure>>>;
  readonly lots: Lots | Problem;
  /** Empty if they could not be read. */
  readonly lines: readonly LineTotals[];
  readonly overloads: readonly Overload[];
  /** The earliest first. */
  readonly shortages: readonly Shortage[];
  /** The items that its run plan has no safety stock for, though they should have one. */
  readonly withoutSafety: readonly RowProblem[];
  /** The sentences that question the forecast or the orders of its run plan. */
  readonly demandDoubts: readonly Phrase[];
  readonly safety: PlantSafety;
}

function* lotFigures(lots: Lots | Problem): Work<Record<LotKey, Figure>> {
  const figures = forAll<LotKey, Figure>(LOT_TOTALS, lots instanceof Problem ? lots : 0);
  if (lots instanceof Problem) return figures;
  for (const { key } of LOT_TOTALS) figures[key] = yield* part(lotTotal(lots, key), 1, 1);
  return figures;
}

function* safetyIn(plant: PlantReader, lots: Lots | Problem): Work<PlantSafety> {
  if (lots instanceof Problem) return NO_SAFETY;
  const call = yield* attemptWork(plant.safety());
  return !call || call instanceof Problem ? NO_SAFETY : yield* safetyOf(lots, call);
}

/** Setup hours without Hours per day serve a lot, but are too little for a wheel. */
function asLacking(figure: Figure): Figure {
  const lacksHours = figure instanceof RowProblem && figure.code === 'no working hours';
  return lacksHours
    ? new Problem('invalid', figure.inner.phrase, INPUT.hoursPerDay.key, 'missing inputs')
    : figure;
}

function* wheelFigures(plant: PlantReader): Work<[Record<WheelKey, Figure>, readonly LineTotals[]]> {
  const lines = yield* attemptWork(andThen(plant.lines(), wheelsOf));
  if (lines instanceof Problem) return [forAll(WHEEL_TOTALS, lines), []];
  const totals = yield* part(wheelTotals(lines, ['wheelCost', 'highestLoad']), 1, 1);
  const [wheelCost, highestLoad] = totals.map(asLacking);
  return [{ wheelCost, highestLoad }, lines];
}

/** A plan that leaves out a row or a line would look cheaper for it, so it gives no figures. */
function* wholeRunPlan(plant: RunPlant): Work<RunPlant | Problem> {
  const problem = plant.lines.flatMap(({ failure, leftOut }) => failure ?? leftOut).at(0);
  return problem ?? (yield* planPlant(plant));
}

type OfRuns = Pick<PlantOutcome, 'shortages' | 'withoutSafety' | 'demandDoubts'> & {
  readonly figures: Partial<Record<RunKey, Figure>>;
};

const NO_RUNS: OfRuns = { figures: {}, shortages: [], withoutSafety: [], demandDoubts: [] };

function* runFigures({ runs }: PlantReader): Work<OfRuns> {
  const plant = runs && (yield* attemptWork(andThen(runs(), wholeRunPlan)));
  if (!plant) return NO_RUNS;
  if (plant instanceof Problem) return { ...NO_RUNS, figures: forAll(RUN_TOTALS, plant) };
  const outlooks = plant.lines.map(outlookOf);
  const shortages = plant.lines
    .flatMap(({ members, plan }) =>
      members.flatMap(({ row }, at) =>
        plan!.items[at].short.slice(0, 1).map(({ from }) => ({ item: row, from })),
      ),
    )
    .sort((a, b) => a.from - b.from);
  const figures = {
    planCost: sum(outlooks, ({ cost }) => cost),
    changeoverHours: sum(outlooks, ({ changeoverHours }) => changeoverHours),
    itemsShort: shortages.length,
    firstShort: shortages.at(0)?.from,
    extraHours: sum(outlooks, ({ extraHours }) => extraHours),
  };
  const withoutSafety = plant.lines.flatMap((line) => line.withoutSafety);
  return { figures, shortages, withoutSafety, demandDoubts: plant.doubts.demand };
}

export function* outcomeOf(plant: PlantReader): Work<PlantOutcome> {
  // For the progress bar: a run plan takes far longer than the wheels, and those far longer than the lots.
  const [afterLots, afterWheels] = plant.runs ? [0.02, 0.2] : [0.1, 1];
  const lots = yield* part(attemptWork(andThen(plant.rows(), lotsOf)), 0, afterLots);
  const ofLots = yield* part(lotFigures(lots), afterLots, afterLots);
  const safety = yield* part(safetyIn(plant, lots), afterLots, afterLots);
  const [ofWheels, lines] = yield* part(wheelFigures(plant), afterLots, afterWheels);
  const ofRuns = yield* part(runFigures(plant), afterWheels, 1);
  return {
    ...ofRuns,
    figures: { ...ofLots, ...ofWheels, ...ofRuns.figures },
    lots,
    lines,
    overloads: lines.flatMap(({ line, load = 0, isOverloaded }) =>
      isOverloaded ? [{ line: line.name, load }] : [],
    ),
    safety,
  };
}
