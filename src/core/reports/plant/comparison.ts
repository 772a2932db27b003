/** A plant against its scenarios, as one typed value. LOT.COMPARE, the library and the pane are all made from it. */
import { shortName } from '../../inputs/call/identity';
import { inWords, type Phrase, say } from '../../phrase';
import { invalid, orThrow, Problem } from '../../problem';
import { list, quote } from '../../words';
import { part, type Work } from '../../work';
import { type RowProblem, saySome } from '../line/naming';
import { differenceNotes } from './difference-notes';
import { costOfKeepingLots } from './lots';
import { outcomeOf, type Overload, type PlantOutcome, type Shortage } from './outcome';
import type { PlantReader } from './plant-reader';
import { type SafetyChange, safetyChange, safetyChangeNotes } from './safety';
import { COMPARED, type ComparedKey, type Figure, forAll, RUN_TOTALS, TOTALS } from './totals';

export const BASE = 'Base';
const MONTHS = 12;
/** Differences in cost below this share are rounding. */
const NOISE = 1e-12;

const CALLED_BASE = invalid(
  `${quote(BASE)} is the table as it stands, which is always compared. Give this scenario another name, or remove it.`,
);

/** One scenario before it is planned. */
export interface Candidate {
  readonly name: string;
  readonly plant: PlantReader | Problem;
  readonly investment: number | Problem;
  /** Whether it changes an input that only a safety stock uses. */
  readonly aimsAtSafety?: boolean;
  readonly notes: readonly string[];
}

/** One column of the comparison. */
export interface Compared {
  readonly name: string;
  /** 0 if it has none. */
  readonly investment: number | Problem;
  /** A figure is absent if the table lacks its inputs, or if it does not apply. */
  readonly figures: Readonly<Partial<Record<ComparedKey, Figure>>>;
  /** Why it has no figures at all. */
  readonly failure?: Problem;
  readonly overloads: readonly Overload[];
  readonly shortages: readonly Shortage[];
  /** The items that its run plan has no safety stock for, though they should have one. */
  readonly withoutSafety: readonly RowProblem[];
  /** The sentences that question the data. Only Base has them, since every column rests on the same. */
  readonly doubts?: readonly Phrase[];
  /** What it does to the safety stock, which no figure counts. Absent if that is not worth a word. */
  readonly safety?: SafetyChange;
  /** Why figures are missing, and what was assumed. `warningsOn` gives the rest. */
  readonly notes: readonly Phrase[];
}

function isLacking(figure: Figure | undefined): figure is Problem {
  return figure instanceof Problem && figure.code === 'missing inputs';
}

/** Each problem once, after the results that it fails. */
function problemNotes(figures: Compared['figures'], isSaid: (problem: Problem) => boolean): Phrase[] {
  const failed = new Map<string, { problem: Problem; labels: string[] }>();
  for (const { key, label } of COMPARED) {
    const problem = figures[key];
    if (!(problem instanceof Problem) || !isSaid(problem)) continue;
    const entry = failed.get(problem.message) ?? { problem, labels: [] };
    failed.set(problem.message, entry);
    entry.labels.push(label);
  }
  return [...failed.values()].map(({ problem, labels }) =>
    labels.length > 2 ? problem.phrase : say`No ${list(labels, 'or')}. ${problem.phrase}`,
  );
}

function idleNotes({ lots }: PlantOutcome): string[] {
  if (lots instanceof Problem || lots.idle.length === 0) return [];
  return [
    inWords(say`No demand, so no cost: ${saySome(lots.idle, (at) => shortName(lots.rows.rowAt(at)))}.`),
  ];
}

/** The problem that leaves a plant without any figure. One that is more than a lack of inputs comes first. */
function failureOf({ figures }: PlantOutcome): Problem | undefined {
  const all = Object.values(figures);
  if (all.some((figure) => typeof figure === 'number')) return undefined;
  return (all.find((figure) => !isLacking(figure)) ?? all[0]) as Problem;
}

function withoutLacking(figures: Compared['figures']): Compared['figures'] {
  return Object.fromEntries(Object.entries(figures).filter(([, figure]) => !isLacking(figure)));
}

function paybackOf(base: Figure, cost: Figure, investment: number | Problem): Figure | undefined {
  if (investment instanceof Problem) return investment;
  if (investment === 0 || base instanceof Problem || cost instanceof Problem) return undefined;
  return base - cost > NOISE * Math.abs(base) ? (MONTHS * investment) / (base - cost) : undefined;
}

function failed({ name, investment, notes }: Candidate, failure: Problem, hasRuns: boolean): Compared {
  const rows = COMPARED.filter((row) => hasRuns || !(RUN_TOTALS as readonly unknown[]).includes(row));
  return {
    name,
    investment,
    figures: forAll(rows, failure),
    failure,
    overloads: [],
    shortages: [],
    withoutSafety: [],
    notes: [failure.phrase, ...(investment instanceof Problem ? [investment.phrase] : []), ...notes],
  };
}

function baseColumn(plant: PlantReader, outcome: PlantOutcome): Compared {
  const { figures, lots, overloads, shortages, withoutSafety } = outcome;
  const failure = failureOf(outcome);
  if (failure) return failed({ name: BASE, plant, investment: 0, notes: [] }, failure, Boolean(plant.runs));
  // Few tables have the inputs for every total, so only a run plan that was asked for says what it lacks.
  const isSaid = (problem: Problem): boolean => !isLacking(problem) || problem === figures.planCost;
  return {
    name: BASE,
    investment: 0,
    figures: withoutLacking({ ...figures, costOfKeeping: lots instanceof Problem ? lots : 0 }),
    overloads,
    shortages,
    withoutSafety,
    doubts: [...outcome.demandDoubts, ...outcome.safety.doubts],
    notes: [...problemNotes(figures, isSaid), ...idleNotes(outcome), ...plant.notes()],
  };
}

function* scenarioColumn(
  scenario: Candidate,
  base: PlantOutcome,
  said: Compared,
  hasRuns: boolean,
): Work<Compared> {
  const { name, plant, investment } = scenario;
  if (name.trim().toLowerCase() === BASE.toLowerCase()) return failed(scenario, CALLED_BASE, hasRuns);
  if (plant instanceof Problem) return failed(scenario, plant, hasRuns);
  const outcome = yield* outcomeOf(plant);
  const failure = failureOf(outcome);
  if (failure) return failed(scenario, failure, hasRuns);
  const { lots, overloads, shortages, withoutSafety } = outcome;
  const figures = {
    ...outcome.figures,
    costOfKeeping:
      lots instanceof Problem
        ? lots
        : base.lots instanceof Problem
          ? base.lots
          : yield* part(costOfKeepingLots(base.lots, lots), 1, 1),
    paybackMonths: paybackOf(base.figures.cost, outcome.figures.cost, investment),
  };
  // What Base can do without is empty here too. What only this scenario lacks is its own fault.
  const shown = Object.entries(figures).filter(([key, figure]) => !isLacking(figure) || key in said.figures);
  const own: Compared['figures'] = Object.fromEntries(shown);
  const isSame = [...TOTALS, ...RUN_TOTALS].every(({ key }) => isSameFigure(own[key], said.figures[key]));
  const hasLots = !(lots instanceof Problem || base.lots instanceof Problem);
  const safety = hasLots
    ? safetyChange(base.safety, outcome.safety, Boolean(scenario.aimsAtSafety))
    : undefined;
  const notes = [
    ...problemNotes(own, () => true),
    ...(safety ? safetyChangeNotes(safety, hasRuns) : isSame ? ['It changes none of these results.'] : []),
    ...differenceNotes(base, outcome, typeof investment === 'number' && investment > 0),
    ...scenario.notes,
    ...[...idleNotes(outcome), ...plant.notes()].filter((note) => !said.notes.includes(note)),
  ];
  return { name, investment, figures: own, overloads, shortages, withoutSafety, safety, notes };
}

function isSameFigure(a: Figure | undefined, b: Figure | undefined): boolean {
  return a === b || (a instanceof Problem && b instanceof Problem);
}

/** Base comes first. It ends the call if no column has any figure, since the fault then lies in what they share. */
export function* comparisonOf(plant: PlantReader, scenarios: readonly Candidate[]): Work<Compared[]> {
  const count = scenarios.length + 1;
  const base = yield* part(outcomeOf(plant), 0, 1 / count);
  const columns = [baseColumn(plant, base)];
  for (const [at, scenario] of scenarios.entries()) {
    const column = scenarioColumn(scenario, base, columns[0], Boolean(plant.runs));
    columns.push(yield* part(column, (at + 1) / count, (at + 2) / count));
  }
  if (columns.every(({ failure }) => failure)) orThrow(columns[0].failure);
  return columns;
}
