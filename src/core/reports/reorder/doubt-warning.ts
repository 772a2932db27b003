/** The doubts about a plant's data, for the plans and sheets that use its safety stocks without showing their notes. */
import { groupBy } from '../../groups';
import { shortName } from '../../inputs/call/identity';
import { inWords, type Phrase, say } from '../../phrase';
import { plural } from '../../words';
import { saySome } from '../line/naming';
import type { StockItem } from './plant';

/** Sheets look for these words to colour a warning, so they may not change. */
export const CHECK_THE_DATA = 'Check the data';
const MOST_TOLD = 3;

export type Doubted = Pick<StockItem, 'row' | 'doubts'>;

export function markedAsDoubt(doubt: Phrase): Phrase {
  return say`${CHECK_THE_DATA}. ${doubt}`;
}

/** A sentence that asks for a look, and then the first few doubts. It is empty if there are none. */
export function doubtWarning(ofTable: readonly Phrase[], items: readonly Doubted[]): Phrase[] {
  const ofItems = items.flatMap(({ row, doubts }) => doubts.map((doubt) => ({ row, doubt })));
  const alike = [...groupBy(ofItems, ({ doubt }) => inWords(doubt)).values()];
  const count = ofTable.length + alike.length;
  if (count === 0) return [];
  const named = alike
    .slice(0, MOST_TOLD)
    .map((same) => say`For ${saySome(same, ({ row }) => shortName(row))}: ${same[0].doubt}`);
  const more = { formula: 'REORDER has', pane: 'The Stock view has' };
  return [
    `${CHECK_THE_DATA} behind the safety stocks.`,
    ...[...ofTable, ...named].slice(0, MOST_TOLD),
    ...(count > MOST_TOLD ? [say`${more} ${plural(count - MOST_TOLD, 'more warning')}.`] : []),
  ];
}
