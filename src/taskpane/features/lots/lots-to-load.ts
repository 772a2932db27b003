/** The one lot to load into the ERP for each item: the wheel's where items share a line, or else its own. */
import type { Cases } from '../../../core/inputs/call/cases';
import { type Group, plantFrom, type PlantItem, plantOf } from '../../../core/inputs/call/plant';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { choiceIn, type Values } from '../../../core/inputs/item/values';
import { stepOf } from '../../../core/line/job';
import { type Item, withLimits } from '../../../core/model/item';
import type { Plan } from '../../../core/model/plan';
import { leastAtSamePrice } from '../../../core/model/price-tiers';
import { allows, allowsNoPlan, regionOf, roundDown, roundUp } from '../../../core/model/region';
import { type Phrase, say } from '../../../core/phrase';
import { attempt, Problem } from '../../../core/problem';
import { currentLotOf } from '../../../core/reports/item/item-list';
import { checkedLines } from '../../../core/reports/line/lines';
import { hasDemand } from '../../../core/reports/line/reading';
import { repeatsIn, showRepeat } from '../../../core/reports/line/repeats';
import { isPlanned, solveLines } from '../../../core/reports/line/solve';
import { solve } from '../../../core/reports/plan/solution';
import { inSteps, part, type Work } from '../../../core/work';
import { isCounted } from '../../base/amounts';
import { breakMissedBy, type MissedBreak } from './missed-breaks';

/** A lot with where it comes from, or the reason why there is none. */
type Advice =
  | { readonly basis: 'wheel' | 'own'; readonly lot: number; readonly reason?: undefined }
  | { readonly basis: 'none'; readonly lot?: undefined; readonly reason: Phrase };

export type LotToLoad = Advice & {
  readonly item: PlantItem;
  readonly currentLot: number | undefined;
  /** Whether other items are made on its line. */
  readonly sharesLine: boolean;
  readonly missedBreak?: MissedBreak;
};

const none = (reason: Phrase): Advice => ({ basis: 'none', reason });

/** The steps that a lot may be rounded to, the most wanted first. Without a multiple, a tight limit gets a finer step. */
function stepsFor(item: Item, lot: number, values: Values): number[] {
  const isWhole = choiceIn(values, INPUT.wholeUnits) === 'yes';
  const step = stepOf({ item, isWhole, setupTime: 0, isReworkOnLine: false });
  if (step) return [step];
  const threeDigits = Math.min(1, 10 ** (Math.floor(Math.log10(lot)) - 2));
  return [...(isCounted(values) ? [1] : []), threeDigits, 0];
}

/** The nearest lot that is a multiple and keeps the item's limits and its price. */
function rounded(basis: 'wheel' | 'own', item: Item, { lotSize, policy }: Plan, values: Values): Advice {
  if (item.limits.fixedLotSize) return { basis, lot: item.limits.fixedLotSize };
  const minLot = Math.max(item.limits.minLot, leastAtSamePrice(item, lotSize));
  for (const step of stepsFor(item, lotSize, values)) {
    const region = regionOf(withLimits(item, { lotMultiple: step, minLot }), policy);
    if (allowsNoPlan(region)) continue;
    const lot = [roundUp(lotSize, step), roundDown(lotSize, step)]
      .sort((a, b) => Math.abs(a - lotSize) - Math.abs(b - lotSize))
      .find((each) => allows(region, each, region.maxInstallments));
    if (lot) return { basis, lot: Number(lot.toPrecision(12)) };
  }
  return none('Its limits allow no whole lot. Widen them, or set Whole units to no.');
}

function ownAdvice(values: Values): Advice {
  const solution = solve(values);
  return solution instanceof Problem
    ? none(solution.phrase)
    : rounded('own', solution.plan.item, solution.plan, values);
}

/** By the items' indexes. The items of a line without a wheel get no lot, since their own ones may not fit together. */
function* wheelAdvice(lines: readonly Group[]): Work<Map<number, Advice>> {
  const advice = new Map<number, Advice>();
  const fail = ({ name, items }: Group, { phrase }: Problem): void => {
    const failure = none(say`${name} has no wheel. ${phrase}`);
    for (const { index } of items) advice.set(index, failure);
  };
  const checked = attempt(() => checkedLines(plantFrom(lines.flatMap(({ items }) => items))));
  if (checked instanceof Problem) {
    for (const line of lines) fail(line, checked);
    return advice;
  }
  for (const line of yield* solveLines(checked)) {
    if (!isPlanned(line)) fail(line, line.problem);
    else {
      line.inputs.members.forEach(({ row, item, values }, at) =>
        advice.set(row.index, rounded('wheel', item, line.plan.scheduled[at].plan, values)),
      );
    }
  }
  return advice;
}

/** `forWheels` is the same table as `cases`, read as the Wheel view reads it. The lots are in the order of its rows. */
export function* lotsToLoad(cases: Cases, forWheels: Cases): Work<LotToLoad[]> {
  const { items, lines } = yield* part(plantOf(forWheels), 0, 0.1);
  const isMade = ({ values }: PlantItem): boolean => hasDemand(values());
  const shared = lines.filter(({ name, items: own }) => name && own.filter(isMade).length > 1);
  const onWheels = yield* part(wheelAdvice(shared), 0.1, 0.8);
  const repeats = repeatsIn(lines);
  const adviceFor = (item: PlantItem): Advice => {
    const rows = repeats.get(item.key ?? '');
    if (!isMade(item)) return none('It has no demand.');
    if (rows) return none(`${showRepeat(rows)}, and an ERP takes one lot for it. Keep one row.`);
    return onWheels.get(item.index) ?? ownAdvice(cases.valuesAt(item.index, 0));
  };
  const lots: LotToLoad[] = [];
  const listing = inSteps(items.length, (at) => {
    const item = items[at];
    const currentLot = currentLotOf(cases, item.index);
    const advice = adviceFor(item);
    const missedBreak =
      advice.basis === 'wheel' ? breakMissedBy(advice.lot, cases.valuesAt(item.index, 0)) : undefined;
    lots.push({ ...advice, item, currentLot, sharesLine: onWheels.has(item.index), missedBreak });
  });
  yield* part(listing, 0.8, 1);
  return lots;
}
