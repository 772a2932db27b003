/** What a column of a comparison has to say. */
import { shortName } from '../../inputs/call/identity';
import { serialToIso } from '../../inputs/cells/dates';
import { inWords, type Phrase, say } from '../../phrase';
import { quote, showPercent } from '../../words';
import { saySome } from '../line/naming';
import { safetyWarning } from '../runs/safety-stocks';
import type { Compared } from './comparison';

function asOne(sentences: readonly Phrase[]): Phrase[] {
  return sentences.length > 0 ? [sentences.flatMap((each, at) => (at > 0 ? [' ', each] : [each]))] : [];
}

/** The lines that would be overloaded, the items that would run short or lack their safety stock, and doubtful data. */
export function warningsOn({ overloads, shortages, withoutSafety, doubts = [] }: Compared): Phrase[] {
  const lines = saySome(
    overloads,
    ({ line, load }) => `${line ? quote(line) : 'the line'} at ${showPercent(load)}`,
  );
  const items = saySome(shortages, ({ item, from }) => `${shortName(item)} from ${serialToIso(from)}`);
  return [
    ...(overloads.length > 0 ? [say`Overloaded, even without setups: ${lines}.`] : []),
    ...(shortages.length > 0 ? [say`Short: ${items}.`] : []),
    ...asOne(safetyWarning(withoutSafety)),
    ...asOne(doubts),
  ];
}

/** All that a column has to say, as one text. */
export function notesText(column: Compared): string {
  return [...warningsOn(column), ...column.notes].map((note) => inWords(note)).join(' ');
}
