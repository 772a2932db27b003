/** The rows of a range of past lots, once each has been read. */
import { type Phrase, say } from '../../phrase';
import { invalid, type Problem } from '../../problem';
import { list, showNumber } from '../../words';
import { INPUT } from '../catalogue/catalogue';

const MOST_NAMED = 5;

/** Whether each lot has a row or a column of the range. */
export type Direction = 'row' | 'column';

export interface Lot {
  /** Its row or column in the range, counted from 1. */
  readonly place: number;
  /** The name of its item, if the log has a column for that. */
  readonly item?: string;
  /** Its defect rate, or else why it is left out, or else what is wrong with it. */
  readonly outcome: number | string | Problem;
}

/** "row 4", or "rows 2, 4 and 7". */
function showPlaces(direction: Direction, places: readonly number[]): string {
  return `${direction}${places.length > 1 ? 's' : ''} ${listSome(places.map(showNumber))}`;
}

/** "a, b, c, d, e and 7 more" */
export function listSome(words: readonly string[], most = MOST_NAMED): string {
  const rest = words.length - most;
  return list(rest > 1 ? [...words.slice(0, most), `${showNumber(rest)} more`] : words);
}

export function lotProblem(direction: Direction, place: number, fault: Phrase): Problem {
  const table = INPUT.defectHistory;
  const lot = { table, [direction]: place, inRange: `${showPlaces(direction, [place])} of ${table.label}` };
  return invalid(say`In ${lot}, ${fault}`, table.key);
}

/** Names the rows that are left out, by their reason. Nothing if there are none. */
export function leftOutSentence(lots: readonly Lot[], direction: Direction): string | undefined {
  const byReason = new Map<string, number[]>();
  for (const { outcome, place } of lots) {
    if (typeof outcome !== 'string') continue;
    const places = byReason.get(outcome) ?? [];
    if (places.push(place) === 1) byReason.set(outcome, places);
  }
  const groups = [...byReason].map(([reason, places]) => `${showPlaces(direction, places)} (${reason})`);
  return groups.length > 0 ? `Defect history leaves out ${listSome(groups)}.` : undefined;
}
