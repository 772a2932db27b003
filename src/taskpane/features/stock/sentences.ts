/** The answer of the Stock view in words. */
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { comesWhole } from '../../../core/inputs/cells/uom';
import { HISTORY } from '../../../core/reorder/tuning';
import { plural } from '../../../core/words';
import { MANY_UNITS } from '../../base/amounts';
import { shareFormat, show, WHOLE } from '../../base/format';
import { type StockedItem, type StockSummary, USUAL_TARGETS } from './summary';

/** Without any cost, the quantities are added up though the items count different things. */
export const MIXED_UNITS = 'mixed units';

export function showTarget(target: number): string {
  return show(target, shareFormat([target]));
}

/** One format for amounts of money that stand together. They have cents only if all of them are small. */
export function moneyFormat(amounts: readonly number[]): string {
  return amounts.some((amount) => amount >= 1000) ? WHOLE : '#,##0.00';
}

/** A stock of an item. It has decimals only where a fraction of a unit counts. */
export function showLevel({ unit, lotSize = 0, stock }: StockedItem, amount: number): string {
  const isWhole = lotSize >= MANY_UNITS || (comesWhole(unit) && Math.abs(stock.reorderPoint) >= 10);
  if (Math.abs(amount) < (isWhole ? 0.5 : 1e-6)) return '0';
  return isWhole ? show(amount, WHOLE) : show(amount);
}

/** An estimate deserves no more than three digits: 41,237 is 41,200. */
function roughly(amount: number): string {
  return amount > 0 ? show(Number(amount.toPrecision(3))) : '0';
}

/** The usual target next below the plant's, or next above it if there is none. Mixed targets are held against 95%. */
function rivalOf(target: number | undefined): number {
  if (!target) return USUAL_TARGETS[1];
  return (
    USUAL_TARGETS.findLast((usual) => usual < target) ?? USUAL_TARGETS.filter((usual) => usual > target)[0]
  );
}

/** "Keeping 98% takes 41,000 in safety stock. 95% would take 26,000." */
export function answerSentence({ kind, target, both, measure, unit, totals, points }: StockSummary): string {
  const named = (share: number): string =>
    `${kind === 'fillRate' ? '' : 'a service level of '}${showTarget(share)}`;
  const amount = roughly(totals[measure]);
  const takes = {
    value: `takes ${amount} in safety stock`,
    units: `takes ${amount} ${unit ?? MIXED_UNITS} of safety stock`,
    cost: `costs ${amount} a year in safety stock`,
  };
  const [{ target: rival, [measure]: other }] = points.filter(
    (point) => point.target === (both?.fillRate ?? rivalOf(target)),
  );
  const isNone = totals.units === 0;
  const kept = both
    ? `${showTarget(both.fillRate)} and a service level of ${showTarget(both.serviceLevel)}`
    : target
      ? named(target)
      : 'each item’s target';
  const first = `Keeping ${kept} ${isNone ? 'takes no safety stock' : takes[measure]}.`;
  if (isNone && other === 0) return first;
  const who = both
    ? `${showTarget(rival)} alone`
    : target
      ? showTarget(rival)
      : `${named(rival).replace(/^a/, 'A')} for all`;
  // The first sentence has said what the figure counts, unless it has no figure.
  const counts = { value: '', units: ` ${unit ?? MIXED_UNITS}`, cost: ' a year' }[measure];
  const figure = other > 0 ? roughly(other) + (isNone ? counts : '') : 'nothing';
  return `${first} ${who} would ${measure === 'cost' ? 'cost' : 'take'} ${figure}.`;
}

/** What the answer's figure is, and which items it covers. */
export function basisSentence({ stocked, leftOut, measure, totals }: StockSummary): string {
  const items = `${plural(stocked.length, 'item')}${leftOut.length > 0 ? `, with ${show(leftOut.length, '#,##0')} left out` : ''}`;
  if (totals.units === 0) return `That is for ${items}.`;
  const hasCost = measure !== 'cost' && stocked.every(({ stock }) => stock.holdingCost > 0);
  const holding = hasCost ? ` Holding it costs ${roughly(totals.cost)} a year.` : '';
  if (measure === 'value') {
    return `That is money: the stock’s value at ${INPUT.unitCost.label}, for ${items}.${holding}`;
  }
  return `That is for ${items}.${holding} Give each item a ${INPUT.unitCost.label} to see the value.`;
}

export const WHAT_THE_TEST_IS =
  'The test sets a reorder point from the first half of an item’s history, and runs it on the second half.';

export const IF_SHORT =
  'In these items, later sales were higher or lumpier than earlier ones. Take one-off orders out of the history. If such sales will come again, raise the item’s own target until Tested is high enough, or put the known peaks into the Forecast.';

/** How many items were tested, and how they did. */
export function testSentence({ stocked, short }: StockSummary): string {
  const tested = stocked.filter(({ stock }) => stock.testedFillRate !== undefined).length;
  if (tested === 0) {
    return `No fill rate is tested, since that takes a Demand history of ${HISTORY.leastForTrial} periods, and of more than two lead times.`;
  }
  const rest = stocked.length - tested;
  const untested = rest > 0 ? ` Too little history to test: ${plural(rest, 'item')}.` : '';
  if (short.length === 0) return `Tested on past sales, no item falls short.${untested}`;
  const count = `${show(short.length, '#,##0')} of ${plural(tested, 'item')}`;
  return `Tested on past sales, ${count} ${short.length === 1 ? 'falls' : 'fall'} short.${untested}`;
}
