/** What the Lots view says of the lots to load. */
import { inWords, type Phrase } from '../../../core/phrase';
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { plural } from '../../../core/words';
import { show } from '../../base/format';
import type { LotToLoad } from './lots-to-load';
import { missedBreakWarning } from './missed-breaks';

export function loadSentence(lots: readonly LotToLoad[]): string {
  const [wheel, own, without] = ['wheel', 'own', 'none'].map(
    (wanted) => lots.filter(({ basis }) => basis === wanted).length,
  );
  return [
    wheel > 0 && `Load the wheel’s lot for ${plural(wheel, 'item')}, since they take turns on a line.`,
    own > 0 &&
      `Load each item’s own lot for ${wheel > 0 ? `the other ${plural(own, 'item')}` : plural(own, 'item')}.`,
    without > 0 && `There is no lot to load for ${plural(without, 'item')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The items that have a lot, by how many times larger or smaller it is than today's. */
export function largestChangesFirst(lots: readonly LotToLoad[]): LotToLoad[] {
  const changeOf = ({ lot, currentLot }: LotToLoad): number =>
    lot && currentLot ? Math.abs(Math.log(lot / currentLot)) : -1;
  return lots.filter(({ lot }) => lot).sort((a, b) => changeOf(b) - changeOf(a));
}

/** Why items that share a line have no lot, each reason once. */
export function reasonsOnLines(lots: readonly LotToLoad[]): Phrase[] {
  const reasons = lots.flatMap(({ sharesLine, reason }) => (sharesLine && reason ? [reason] : []));
  return [...new Map(reasons.map((reason) => [inWords(reason), reason])).values()];
}

const MOST_WARNINGS = 3;

/** The lots that miss a price break, the dearest first. The last warning counts those that are not named. */
export function breakWarnings(lots: readonly LotToLoad[]): string[] {
  const named = lots
    .flatMap(({ item, missedBreak }) => (missedBreak ? { item, missedBreak } : []))
    .sort((a, b) => b.missedBreak.extraCost - a.missedBreak.extraCost)
    .map(({ item, missedBreak }) =>
      missedBreakWarning(String(item.name ?? `${INPUT.item.label} ${item.index + 1}`), missedBreak),
    );
  const rest = named.length - MOST_WARNINGS;
  return rest > 0
    ? [
        ...named.slice(0, MOST_WARNINGS),
        `The sheet for the ERP marks ${plural(rest, 'more lot')} below a break.`,
      ]
    : named;
}

/** For the pane's heading. It is empty if no lot misses a break. */
export function missedBreaksSentence(lots: readonly LotToLoad[]): string {
  const costs = lots.flatMap(({ missedBreak }) => missedBreak?.extraCost ?? []);
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  return costs.length > 0
    ? `The lots to load miss ${plural(costs.length, 'price break')}, which costs ${show(total)} a year.`
    : '';
}
