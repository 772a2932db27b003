/** The sentences at the top of the run plan's sheets. */
import { shortName } from '../../../inputs/call/identity';
import { serialToIso } from '../../../inputs/cells/dates';
import { sum } from '../../../line/line';
import { inWords, say } from '../../../phrase';
import { plural } from '../../../words';
import { saySome } from '../../line/naming';
import { showClock } from '../clock';
import { doubtNotes, problemNotes, withoutSafetyNotes } from '../notes';
import type { RunPlant } from '../plant';
import { outlookOf } from '../results';
import { lineName, MARKS } from './rows';

/** Text is broken into rows of at most so many characters, since Excel fits no row to a formula's later results. */
const ROW_LENGTH = 140;
const ROWS_OF_TEXT = new RegExp(`\\S.{0,${ROW_LENGTH - 1}}(?=\\s|$)|\\S{${ROW_LENGTH}}`, 'g');
const MORE = 'There is more to say than fits here. See Runs in the Lotwise pane.';

const SPAN = 'The plan runs from';
/** It must not start as `MARKS.noPlan` does, or sheets would colour it. */
const NONE_SHORT = 'Nothing that is planned runs short.';

function spanSentence({ startDate, endDate }: RunPlant): string {
  return `${SPAN} ${serialToIso(startDate)} to ${serialToIso(endDate - 1)}.`;
}

function shortSentence({ lines }: RunPlant): string[] {
  const short = lines
    .map((line) => ({ line, ...outlookOf(line) }))
    .filter(({ itemsShort }) => itemsShort > 0);
  if (short.length === 0) return lines.some(({ plan }) => plan) ? [NONE_SHORT] : [];
  const count = sum(short, ({ itemsShort }) => itemsShort);
  const first = serialToIso(Math.min(...short.map(({ firstShort = Infinity }) => firstShort)));
  const where = lines.length > 1 ? say` on ${saySome(short, ({ line }) => lineName(line))}` : '';
  return [inWords(say`${MARKS.short}: ${plural(count, 'item')}${where}, from ${first}.`)];
}

function gapSentences({ lines }: RunPlant): string[] {
  const failed = lines.filter(({ failure }) => failure);
  const rows = lines.flatMap(({ failure, leftOut }) => (failure ? [] : leftOut));
  const names = saySome(rows, ({ row }) => shortName(row));
  return [
    ...(failed.length > 0 ? [say`${MARKS.noPlan} for ${saySome(failed, lineName)}.`] : []),
    ...(rows.length > 0 ? [say`${MARKS.leftOut}, so the load is higher than it looks: ${names}.`] : []),
  ].map((phrase) => inWords(phrase));
}

function pastSentence({ lines }: RunPlant): string[] {
  const past = lines.flatMap(({ members, runProblem }) =>
    (runProblem?.firmRuns ?? []).flatMap(({ item, isPast }) => (isPast ? [members[item].row] : [])),
  );
  if (past.length === 0) return [];
  const names = saySome([...new Set(past)], shortName);
  return [
    inWords(
      say`${MARKS.past}: a firm run is dated before the start, for ${names}. If it is made, remove it from Firm runs.`,
    ),
  ];
}

function reasons({ lines }: RunPlant): string[] {
  return [...new Set(lines.flatMap(problemNotes))];
}

/** The reasons for a missing safety stock may be long, so they come after the count of what runs short. */
function firstSentences(plant: RunPlant): string[] {
  return [
    ...gapSentences(plant),
    ...pastSentence(plant),
    ...shortSentence(plant),
    ...withoutSafetyNotes(...plant.lines),
    ...doubtNotes(plant),
  ];
}

export function runListNotes(plant: RunPlant, dayStartsAt: number): string[] {
  const span = `${spanSentence(plant)} The working day starts at ${showClock(dayStartsAt)}.`;
  return [...firstSentences(plant), span, ...reasons(plant)];
}

export function scheduleNotes(plant: RunPlant): string[] {
  const key = `${spanSentence(plant)} Each column is the week from its date. Red stock is short, and amber is below safety stock.`;
  return [...firstSentences(plant), key, ...reasons(plant)];
}

export function loadNotes(plant: RunPlant): string[] {
  const ofLines = plant.lines.flatMap((line) => {
    const { notes } = outlookOf({ ...line, withoutSafety: [] });
    return notes ? [`${lineName(line)}: ${notes}`] : [];
  });
  const key = `${spanSentence(plant)} Each column is the week from its date. Times are in hours, and a full week is amber.`;
  return [
    ...shortSentence(plant),
    ...gapSentences(plant),
    ...withoutSafetyNotes(...plant.lines),
    ...doubtNotes(plant),
    key,
    ...ofLines,
    ...plant.notes,
  ];
}

export function brokenIntoRows(notes: readonly string[]): string[] {
  return notes.flatMap((note) => note.replace(/\s+/g, ' ').match(ROWS_OF_TEXT) ?? []);
}

/** Notes that warn of nothing give way first. Others are kept or dropped whole, since a mend comes at a note's end. */
function fitted(notes: readonly string[], count: number): string[] {
  const warnings = notes.filter((note) => note !== NONE_SHORT && !note.startsWith(SPAN));
  const whole = [notes, notes.filter((note) => note !== NONE_SHORT), warnings]
    .map(brokenIntoRows)
    .find((rows) => rows.length <= count);
  if (whole || count === 1) return whole ?? brokenIntoRows(warnings);
  const kept: string[] = [];
  for (const rows of warnings.map((note) => brokenIntoRows([note]))) {
    if (kept.length + rows.length < count) kept.push(...rows);
  }
  return [...(kept.length > 0 ? kept : brokenIntoRows(warnings).slice(0, count - 1)), MORE];
}

/** A column of exactly so many cells. */
export function notesInRows(notes: readonly string[], count: number): string[][] {
  const rows = fitted(notes, count);
  return Array.from({ length: count }, (_, at) => [rows[at] ?? '']);
}
