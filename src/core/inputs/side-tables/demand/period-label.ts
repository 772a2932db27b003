/** Reads one cell that names a period: a date, or text such as Jan-25, 2027-W03 or Period 1. */
import { datesIn, monthOf } from '../../cells/dates';
import { remember } from '../../cells/remember';
import { tidy, wordsOf } from '../../cells/tokens';
import { readUnitCell } from '../../cells/units';
import { fold } from '../../cells/word-lists';
import { hasConcept } from '../../labels/concepts';
import { type DayOrder, orderProvedBy } from '../day-order';
import type { Length } from './calendar-periods';

export interface PeriodLabel {
  /** What a date could mean, with the day first and then with the month first. A numbered period has none. */
  readonly dates?: readonly number[];
  /** The order that text such as 13/01/2027 proves. */
  readonly proves?: DayOrder;
  /** The number of a period that is no date, such as 3 for W03 or March. */
  readonly number: number;
  readonly year?: number;
  readonly length?: Length;
  /** It is a month that is called by its name. */
  readonly isNamed?: boolean;
}

/** A number is taken for a date only from 1990 to 2099. Any other is a quantity, a code or a mistake. */
const [FIRST_DATE, LAST_DATE] = [32_874, 73_050];
const SHORT_LENGTHS: Readonly<Record<Length, RegExp>> = {
  day: /^d$/,
  week: /^(w|wk|cw|kw|sem|kalenderwoche)$/,
  month: /^(m|mo|mth)$/,
  quarter: /^(q|qtr)$/,
};
const ANY_PERIOD = /^(p|t|per|period[eo]?|bucket)$/;
/** Words before a date, as in "Week ending 07.10.2025", "w/c 4 Jan 2027" and "Mon 04/01/27". */
const BEFORE_DATE =
  /^(w\/?[bce]|(week|wk|month) ?(of|(end|start|beginn?|commenc)(ing)?)?|(mon|tue|wed|thu|fri|sat|sun)[a-z]*)[ .,:]+/;

/** The length that a heading such as "Week no" or "Weekly demand" speaks of. */
export function lengthIn(text: string): Length | undefined {
  const words = wordsOf(text.replace(/\bw\/[bce]\b/i, 'week'));
  const spans = words.map((word) => readUnitCell(word)).flatMap((unit) => [unit?.span, unit?.period]);
  return (Object.keys(SHORT_LENGTHS) as Length[]).find(
    (length) => spans.includes(length) || SHORT_LENGTHS[length].test(words[0]),
  );
}

/** Whether text says that dates are the last days of their weeks. */
export function saysEnding(text: string): boolean {
  return /(week|wk|period)[ _]?end|^end[ _]|^w\/?e\b/i.test(text);
}

export function saysWorkingDay(text: string): boolean {
  return /(work(ing)?|business|week) ?day|(arbeits|werk)tag/i.test(text);
}

/** Gives null for a cell that names no period. */
export function periodLabelOf(cell: unknown): PeriodLabel | null {
  if (typeof cell === 'number') return readPeriodText(String(Math.floor(cell) || ''));
  return typeof cell === 'string' ? readPeriodText(cell) : null;
}

const readPeriodText = remember((cell: string): PeriodLabel | null => {
  const text = fold(tidy(cell))
    .replace(/\(.*\)|[ t]\d\d?:\d\d.*/g, '')
    .replaceAll('_', ' ')
    .replace(/\p{L}{3,}|kg/gu, (word) => (isOfQuantity(word) ? '' : word))
    .trim();
  return dateLabel(text.replace(BEFORE_DATE, '')) ?? numberedLabel(text);
}, null);

/** A word that may stand beside the period in a heading, as in "Forecast Jan-25" and "qty_m1". */
function isOfQuantity(word: string): boolean {
  if (monthOf(word) || lengthIn(word)) return false;
  return hasConcept(word, 'demand', 'count') || Boolean(readUnitCell(word)?.uom);
}

function dateLabel(text: string): PeriodLabel | null {
  const inFull = text
    .replace(/^(20\d\d) ?(\d\d) ?(\d\d)$/, '$1-$2-$3')
    .replace(/^((?:\d\d?|\p{L}+)[-/. ]+(?:\d\d?|\p{L}+)[-/., ]+)(\d\d)$/u, '$120$2');
  const dates = datesIn(inFull)
    .map(Math.floor)
    .filter((date) => date >= FIRST_DATE && date <= LAST_DATE);
  return dates.length > 0 ? { dates, proves: orderProvedBy(inFull), number: 0 } : null;
}

function numberedLabel(text: string): PeriodLabel | null {
  const pieces = text.replace(/^(20\d\d)(\d\d)$/, '$1 $2').match(/\p{L}+|\d+/gu) ?? [];
  const [word, ...otherWords] = pieces.filter((piece) => !/\d/.test(piece));
  const numbers = pieces.filter((piece) => /\d/.test(piece)).map(Number);
  const at = numbers.findIndex((number) => number >= 1990 && number < 2100);
  let year = at < 0 ? undefined : numbers.splice(at, 1)[0];
  const month = word?.length > 2 ? monthOf(word) : NaN;
  // The last two digits of Jan-25 and W03-27 are the year.
  if (word && /^\p{L}.*\D\d\d$/u.test(text) && !year && numbers.length === (month ? 1 : 2)) {
    year = 2000 + Number(numbers.pop());
  }
  if (month) numbers.push(month);
  const [number] = numbers;
  const length = month ? 'month' : word ? lengthIn(word) : undefined;
  const isKnown = !word || length !== undefined || ANY_PERIOD.test(word);
  const most = year ? { day: 366, week: 53, month: 12, quarter: 4 }[length ?? 'week'] : 999;
  const fits = numbers.length === 1 && number <= most && (number > 0 || !year);
  // "12 months" heads a total.
  const isCount = /^\d{1,3} ?\p{L}+s$/u.test(text);
  return isKnown && fits && !isCount && otherWords.length === 0
    ? { number, year, length, isNamed: month > 0 }
    : null;
}

/** Whether a label has its own place on the calendar, so that it needs no start date. */
export function isDated(label: PeriodLabel | null): boolean {
  return Boolean(label?.dates ?? label?.year);
}
