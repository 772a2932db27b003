/** Signs that an item's data is not what the planner meant, though it gives a reorder point. */
import { INPUT } from '../../inputs/catalogue/catalogue';
import { ownTerms } from '../../inputs/item/own-terms';
import type { Values } from '../../inputs/item/values';
import { inTerms, type Phrase, say } from '../../phrase';
import { type History, lastQuarterOf, rateOf } from '../../reorder/history';
import { plural, showNumber, showPercent } from '../../words';
import type { OwnHistory } from './histories';
import type { UntestedStock } from './plant';
import { lacksWorkingDays } from './working-days';

export type Note = Phrase | false;

const LOWEST_USUAL_TARGET = 0.5;
/** A Demand that is this many times its history's mean, or as far below it, may be in another unit. */
const DOUBTFUL = 2;

const NO_WORKING_DAYS = `Its working days count as calendar days, which is too short unless you work every day. Give ${INPUT.daysPerYear.label}, such as 260.`;

/** An item that has stopped selling looks lumpy, and so gets more stock and not less. */
function silenceNote({ quantities, periodsPerYear, noun }: OwnHistory): Note {
  let [gap, longestBefore] = [0, 0];
  for (const quantity of quantities) {
    if (quantity > 0) longestBefore = Math.max(longestBefore, gap);
    gap = quantity > 0 ? 0 : gap + 1;
  }
  return (
    gap > 2 * (longestBefore + 1) &&
    gap >= periodsPerYear / 12 &&
    `It has had no sale for ${plural(gap, noun)}. If it is discontinued, keep no stock for it.`
  );
}

function outlierNote({ outlier }: OwnHistory): Note {
  if (!outlier) return false;
  const size = `${showNumber(outlier.amount)} is ${showNumber(Math.round(outlier.times))} times its next largest quantity`;
  return say`${outlier.place}, ${size}. If that figure for ${outlier.period} is a slip or a one-off order, correct it or take it out.`;
}

/** `used` is the history after any scaling to the item's Demand. One that is near the latest sales is in their unit. */
function unitNote(history: OwnHistory, used: History): Note {
  const ratio = rateOf(used) / rateOf(history);
  const isFar = (times: number): boolean => Math.max(times, 1 / times) > DOUBTFUL;
  return (
    isFar(ratio) &&
    isFar(rateOf(used) / rateOf(lastQuarterOf(history))) &&
    say`${INPUT.demand} is far ${ratio > 1 ? 'above' : 'below'} its past sales. Check that both are in the same unit.`
  );
}

/** Those of some notes that apply, in the item's own headings and units. */
export function inTermsOf(values: Values, notes: readonly Note[]): Phrase[] {
  return notes
    .filter((note) => note !== false)
    .map((note) => (typeof note === 'string' ? note : inTerms(note, ownTerms(values))));
}

export function doubtsOn(
  { target, problem }: UntestedStock,
  values: Values,
  history: OwnHistory | undefined,
): Phrase[] {
  const lowest = Math.min(target.fillRate || 1, target.serviceLevel || 1);
  const restsOnHistory = history && !problem.normal;
  return inTermsOf(values, [
    ...(restsOnHistory
      ? [outlierNote(history), silenceNote(history), unitNote(history, problem.history)]
      : []),
    lacksWorkingDays(values) && NO_WORKING_DAYS,
    problem.supply.leadTime === 0 &&
      say`${INPUT.leadTime} is 0 or blank, so a run’s first units are taken to come at once.`,
    lowest < LOWEST_USUAL_TARGET && `Its target is only ${showPercent(lowest)}. A usual one is 90% to 99%.`,
  ]);
}
