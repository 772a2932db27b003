/** What a comparison comes to, in a planner's words. */
import { inWords, type Phrase } from '../../../../core/phrase';
import { Problem } from '../../../../core/problem';
import type { Compared } from '../../../../core/reports/plant/comparison';
import { warningsOn } from '../../../../core/reports/plant/warnings';
import { list, plural } from '../../../../core/words';
import { show, TENTHS } from '../../../base/format';

/** Differences in cost below this share are rounding. */
const NOISE = 1e-9;

/** How much less than Base a scenario costs a year. Nothing if either has no cost. */
export function savingOf(
  { figures: { cost: base } }: Compared,
  { figures: { cost } }: Compared,
): number | undefined {
  if (typeof base !== 'number' || typeof cost !== 'number') return undefined;
  return Math.abs(base - cost) <= NOISE * Math.abs(base) ? 0 : base - cost;
}

/** Scenarios that change only the safety stock would make a chart without a bar. */
export function hasAnySaving([base, ...scenarios]: readonly Compared[]): boolean {
  return scenarios.some((scenario) => savingOf(base, scenario));
}

function moreOrLess(extraCost: number): string {
  return `${show(Math.abs(extraCost))} ${extraCost > 0 ? 'more' : 'less'} a year`;
}

/** "Inspection saves 133,638 a year, and pays back in 5.4 months." Cost leaves safety stock out, so that is said apart. */
export function verdictOn(base: Compared, scenario: Compared): string {
  const { name, safety } = scenario;
  const ofCost = costVerdict(base, scenario);
  if (!safety) return ofCost;
  const { extraCost, unknown } = safety;
  const isOnlySafety = savingOf(base, scenario) === 0;
  if (extraCost === 0) {
    if (unknown.length === 0) return ofCost;
    return isOnlySafety
      ? `${name} cannot be judged, since the safety stock of ${plural(unknown.length, 'item')} is not known.`
      : `${ofCost.slice(0, -1)}, not counting safety stock.`;
  }
  return isOnlySafety
    ? `${name} costs ${moreOrLess(extraCost)} in safety stock.`
    : `${ofCost} That leaves out safety stock, which costs ${moreOrLess(extraCost)}.`;
}

/** Only an investment saves: lower demand just costs less. */
function costVerdict(base: Compared, scenario: Compared): string {
  const { name, investment, figures } = scenario;
  const isBought = typeof investment === 'number' && investment > 0;
  const saving = savingOf(base, scenario);
  if (saving === undefined) return `${name} has no cost to compare.`;
  const effect =
    saving > 0 && isBought
      ? `saves ${show(saving)} a year`
      : saving !== 0
        ? `costs ${moreOrLess(-saving)}`
        : 'leaves the yearly cost as it is';
  const months = figures.paybackMonths;
  if (typeof months === 'number') {
    return `${name} ${effect}, and pays back in ${show(months, TENTHS)} months.`;
  }
  return `${name} ${effect}${isBought ? ', so that does not pay it back' : ''}.`;
}

/** The scenario that pays back soonest, or else the cheapest. Those that leave a line without a wheel come last. */
export function bestOf([base, ...scenarios]: readonly Compared[]): Compared {
  const monthsOf = ({ figures: { paybackMonths } }: Compared): number =>
    typeof paybackMonths === 'number' ? paybackMonths : Number.MAX_VALUE;
  const savedBy = (scenario: Compared): number => savingOf(base, scenario) ?? -Number.MAX_VALUE;
  const lacksWheel = (scenario: Compared): number =>
    Number(scenario.figures.wheelCost instanceof Problem || savingOf(base, scenario) === undefined);
  return scenarios.toSorted(
    (a, b) => lacksWheel(a) - lacksWheel(b) || monthsOf(a) - monthsOf(b) || savedBy(b) - savedBy(a),
  )[0];
}

export function keepingSentence({ figures: { costOfKeeping: cost } }: Compared): string | undefined {
  if (typeof cost !== 'number') return undefined;
  return cost < 0.005
    ? 'Keeping today’s best lots would cost nothing extra.'
    : `Keeping today’s best lots would cost ${show(cost)} a year more than new ones.`;
}

/** The problems that leave a column without some of its figures, each once. */
export function problemsOf({ figures }: Compared): Problem[] {
  const all = Object.values(figures).filter((figure) => figure instanceof Problem);
  return [...new Map(all.map((problem) => [problem.message, problem])).values()];
}

/** Whether a note says what one of some problems does. */
export function tellsOf(note: Phrase, problems: readonly Problem[]): boolean {
  return problems.some(({ message }) => inWords(note).includes(message));
}

/** A column's notes: those that a planner must not miss, and the rest. */
export function notesOf(column: Compared): { warnings: Phrase[]; others: Phrase[] } {
  const problems = problemsOf(column);
  return {
    warnings: [...warningsOn(column), ...column.notes.filter((note) => tellsOf(note, problems))],
    others: column.notes.filter((note) => !tellsOf(note, problems)),
  };
}

/** What must be said in one breath with the best scenario's saving. */
export function reservationOn(base: Compared, scenario: Compared): string | undefined {
  const [own, today] = [faultsOf(scenario), faultsOf(base)];
  if (own === undefined) return undefined;
  return own === today ? `As today, ${own}.` : `But ${own}.`;
}

function faultsOf({ overloads, shortages, withoutSafety, figures }: Compared): string | undefined {
  const faults = [
    overloads.length > 0
      ? 'a line would be overloaded'
      : figures.wheelCost instanceof Problem && 'a line would have no wheel',
    shortages.length > 0 &&
      `${shortages.length > 1 ? `${shortages.length} items` : 'an item'} would run short`,
    withoutSafety.length > 0 && 'the run plan would lack some safety stock',
  ].filter((fault) => fault !== false);
  return faults.length > 0 ? list(faults) : undefined;
}
