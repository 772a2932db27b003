/** The boxes for when the plant works, and for each line that differs. */
import { type Cases, textAt } from '../../../core/inputs/call/cases';
import { commonestSpelling } from '../../../core/inputs/call/plant';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { daysInWeek } from '../../../core/inputs/cells/dates';
import { keyOf } from '../../../core/inputs/cells/tokens';
import { isUnderADay, periodOf } from '../../../core/inputs/labels/unit-fit';
import { isGiven } from '../../../core/inputs/questions/coverage';
import type { Field } from '../../../core/inputs/ranges/field';
import { DAYS_IN_WEEK, openDaysIn, WEEKS_IN_A_YEAR } from '../../../core/model/calendar';
import { CALENDAR_DAYS } from '../../../core/model/item';
import type { ListedChange } from '../../matches/matches';
import { type Box, boxFor, storedText, type Typed } from './boxes';

const USUAL_WEEK = 5;
/** A Line column with more names than this is most likely something else, and would fill the view with boxes. */
const MOST_LINES = 100;

export interface LineTime {
  readonly line: string;
  readonly boxes: readonly Box[];
}

export interface WorkingTime {
  readonly ofPlant: readonly Box[];
  readonly lines: readonly LineTime[];
}

function linesOf(cases: Cases): string[] {
  const lines = new Map<string, string[]>();
  for (let row = 0; row < cases.rows && lines.size < MOST_LINES; row++) {
    const line = cases.skipped(row, 0) ? undefined : textAt(cases, INPUT.line, row, 0);
    if (line === undefined) continue;
    const spellings = lines.get(keyOf(line)) ?? [];
    if (spellings.push(line) === 1) lines.set(keyOf(line), spellings);
  }
  return [...lines.values()].map(commonestSpelling);
}

function weekIn(text: string | undefined): number {
  return Number(text) || (daysInWeek(text ?? '') ?? DAYS_IN_WEEK);
}

function isByTheClock({ input, unit }: Field): boolean {
  const isRate = input.measure === 'speed' && isUnderADay(periodOf(unit)) && periodOf(unit) !== 'shift';
  return isRate || [INPUT.secondsPerUnit, INPUT.minRunHours, INPUT.maxRunHours].includes(input);
}

/** `cases` is the table with its columns as they are chosen, and `shared` are the stored values. */
export function workingTimeOf(
  cases: Cases,
  shared: readonly ListedChange[],
  typed: Typed,
  plansRuns: boolean,
): WorkingTime {
  const { fields, source } = cases;
  const isInTable = (input: Input): boolean => isGiven(source.fields, input);
  const isTimed = isGiven(fields, INPUT.productionRate) && isGiven(fields, INPUT.setupHours);
  const needsHours = plansRuns || fields.some(isByTheClock);
  const hasShifts = fields.some(({ input }) => input === INPUT.hoursPerShift);
  const hours = boxFor(INPUT.hoursPerDay, hasShifts ? [] : shared, typed, { isRequired: needsHours });
  const storedDays = boxFor(INPUT.daysPerYear, shared, new Map()).stored;

  // The week that is offered must not change the plans of a table that already has its days or hours.
  const plannedDays = Number(storedDays?.value) || (hours.stored ? CALENDAR_DAYS : openDaysIn(USUAL_WEEK));
  const likelyWeek = Math.min(DAYS_IN_WEEK, Math.max(USUAL_WEEK, Math.round(plannedDays / WEEKS_IN_A_YEAR)));
  const offersWeek = plansRuns || (!storedDays && !hours.stored && (needsHours || isTimed));
  const week = boxFor(INPUT.workingWeek, shared, typed, {
    isRequired: plansRuns,
    fallback: offersWeek ? String(likelyWeek) : '',
    placeholder: String(DAYS_IN_WEEK),
  });
  const plantDays = boxFor(INPUT.daysPerYear, shared, typed, { placeholder: String(CALENDAR_DAYS) });
  const hasNewWeek = week.text !== (storedText(week.stored) ?? '');
  const followsWeek =
    hasNewWeek &&
    !typed.has(plantDays.key) &&
    (!storedDays || storedDays.value === openDaysIn(weekIn(storedText(week.stored))));
  const days = followsWeek ? { ...plantDays, text: String(openDaysIn(weekIn(week.text))) } : plantDays;
  const ofPlant = [week, ...(hasShifts ? [] : [hours]), days].filter(({ input }) => !isInTable(input));

  const lineTime = (line: string): LineTime => {
    const boxes = ofPlant.map(({ input, text, placeholder }) =>
      boxFor(input, shared, typed, { target: line, placeholder: text || placeholder }),
    );
    const ownWeek = boxes.find(({ input }) => input === INPUT.workingWeek);
    const withDays = (box: Box): Box => {
      if (box.input !== INPUT.daysPerYear || typed.has(box.key) || !ownWeek || !typed.has(ownWeek.key)) {
        return box;
      }
      const isOwn = ownWeek.text.trim() !== '' && weekIn(ownWeek.text) !== weekIn(week.text);
      return { ...box, text: isOwn ? String(openDaysIn(weekIn(ownWeek.text))) : '' };
    };
    return { line, boxes: boxes.map(withDays) };
  };
  const lines = linesOf(cases);
  return { ofPlant, lines: lines.length > 1 && ofPlant.length > 0 ? lines.map(lineTime) : [] };
}
