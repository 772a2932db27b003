/** What holds for a whole range, and is said once: numbers that are not used, and doubts about how it was read. */
import { accountsOf } from '../../inputs/call/accounts';
import type { Cases } from '../../inputs/call/cases';
import { INPUT, isQuantity, labelPer, takesPeriod } from '../../inputs/catalogue/catalogue';
import { FOR_A_REORDER_POINT, FOR_A_RUN_PLAN, isForAWheel } from '../../inputs/catalogue/purposes';
import { isAbsent, isBlank } from '../../inputs/cells/cell';
import { bracketed, toReadAs } from '../../inputs/cells/change-text';
import { isNumber } from '../../inputs/cells/numbers';
import { cellAt, sampleOf, someCell } from '../../inputs/cells/series';
import { tokenise } from '../../inputs/cells/tokens';
import { parseUnit } from '../../inputs/cells/units';
import { isCount } from '../../inputs/cells/uom';
import { headingOf } from '../../inputs/item/cell-terms';
import { givesDefects, setSameThing } from '../../inputs/item/rivals';
import { isUnderADay, periodOf } from '../../inputs/labels/unit-fit';
import {
  averageDemand,
  demandByMonth,
  hasUnreadWords,
  lacksPeriod,
  periodInColumn,
  periodInRemark,
  unreadUnit,
} from '../../inputs/questions/remarks';
import { type Field, isFilled } from '../../inputs/ranges/field';
import { isMappedBy } from '../../inputs/ranges/mappings';
import { type Audience, inWords, type Phrase, say } from '../../phrase';
import { list, quote, showNumber } from '../../words';
import { type LaterColumn, laterColumnNote, laterColumnsThatMatter } from './later-columns';
import { aimedNotes } from './notes/aimed-changes';
import { hasBareNumber, readingNotes } from './reading-notes';
import { droppedNotes } from './dropped-notes';

const MOST_NAMED = 8;
/** So few working days are those of a month or a week. */
const DAYS_IN_A_MONTH = 31;
const DAYS_OF_THE_WEEK =
  'With no Days per year, figures per day or hour count here on the days of the Working week. A best lot on its own counts all 365, so give Days per year to make the two agree.';

export function rangeNotes(cases: Cases, audience?: Audience): string[] {
  const { fields } = cases;
  const later = laterColumnsThatMatter(cases);
  return [
    ...aimedNotes(cases),
    ...later.map(laterColumnNote),
    unusedNote(cases, later),
    ...droppedNotes(cases),
    headlessNote(cases),
    ...(cases.source.notes ?? []),
    ...fields.map((field) => timeNote(field, cases)),
    ...fields.map((field) => standInNote(field, fields)),
    ...fields.map((field) => remarkNote(field, cases)),
    ...fields.map(packNote),
    holdingPeriodNote(fields),
    fewDaysNote(fields),
    demandNote(cases),
    ...readingNotes(cases),
    uomNote(fields),
    workingDaysNote(cases),
    ...idleIgnores(cases),
  ].flatMap((note) => (note === undefined ? [] : [inWords(note, audience)]));
}

function unusedNote(cases: Cases, namedAlready: readonly LaterColumn[]): string | undefined {
  const labels = accountsOf(cases).flatMap(({ status, series }) =>
    status === 'unused' && !namedAlready.some((column) => column.series === series)
      ? [quote(series.label)]
      : [],
  );
  if (labels.length === 0) return undefined;
  const rest = labels.length - MOST_NAMED;
  return `Not used: ${list(rest > 1 ? [...labels.slice(0, MOST_NAMED), `${showNumber(rest)} more that CHECK lists`] : labels)}.`;
}

/**
 * Names the columns of numbers that have no heading, as a list beside the table gives. The first may just number the
 * rows.
 */
function headlessNote({ source }: Cases): Phrase | undefined {
  const first = source.fields.find(({ position }) => position >= 0);
  if (source.layout !== 'table' || !first) return undefined;
  const columns = first.cells[source.labelPosition].flatMap((label, left) =>
    left > 0 && isBlank(label) && someCell({ ...first, left }, isNumber) ? [showNumber(left + 1)] : [],
  );
  if (columns.length === 0) return undefined;
  const place = { formula: 'above the header, or in changes', pane: 'above the header' };
  return say`Not used, for want of a heading: the numbers in column ${list(columns.slice(0, MOST_NAMED))}. Shared inputs go ${place}.`;
}

function timeNote(field: Field, { purpose }: Cases): Phrase | undefined {
  const { label, input, unit, unitColumn } = field;
  if (periodOf(unit) || unitColumn >= 0 || !hasBareNumber(field)) return undefined;
  if (input.needsUnit) return field.position >= 0 ? unitNote(field) : undefined;
  if (!unit.needsSpan) return undefined;
  const other =
    input.span === 'hour' ? say` If it is in minutes, ${toReadAs(`${input.label} (minutes)`, label)}.` : '';
  // A run plan does without a shelf life that has no unit, but any other such time leaves its row out.
  const isFatal =
    input.bearsOn === 'reorder' || (purpose === FOR_A_RUN_PLAN && input !== INPUT.shelfLifeDays);
  return say`${quote(label)} has no unit${isFatal ? '' : ', so it is not used'}. If it is in ${input.unit}, ${toReadAs(input.label, label)}.${other}`;
}

/** Spells out the change that gives a column its unit, for a heading that cannot be edited. */
function unitNote({ input, label }: Field): Phrase {
  const [unit, name] = takesPeriod(input)
    ? ['per week', labelPer(input, 'week')]
    : ['in calendar days', `${input.label} (days)`];
  return say`If ${quote(label)} is ${unit}, ${toReadAs(name, label)}.`;
}

function standInNote(field: Field, fields: readonly Field[]): string | undefined {
  const { input, label } = field;
  const comesFirst = (other: Field): boolean =>
    other !== field &&
    (setSameThing(other.input, input) || (givesDefects(other.input) && givesDefects(input))) &&
    (!other.input.standsInFor || (other.input.index < input.index && !givesDefects(input)));
  const first = input.standsInFor
    ? fields.find((other) => comesFirst(other) && fillSameCase(field, other))
    : undefined;
  return first && `${quote(label)} is not used where ${headingOf(first)} is given.`;
}

/** Whether some case has a value from both. Fields of different shapes meet in every combination of their cells. */
function fillSameCase(field: Field, other: Field): boolean {
  if (field.rows !== other.rows || field.columns !== other.columns) return isFilled(field) && isFilled(other);
  return someCell(
    field,
    (cell, row, column) => !isAbsent(field.input, cell) && !isAbsent(other.input, cellAt(other, row, column)),
  );
}

function remarkNote(field: Field, { source }: Cases): Phrase | undefined {
  const unit = unreadUnit(field, source.unmatched);
  if (unit) return readAsYearly(field, `its unit ${quote(unit.text)} cannot be read`, unit.period ?? 'month');
  if (hasUnreadWords(field)) {
    return `${quote(field.label)} is read as yearly: the words in its brackets are taken for a remark.`;
  }
  const period = periodInRemark(field)?.period;
  return period && readAsYearly(field, `the note beside it speaks of a ${period}`, period);
}

/** A quantity that a change names may be counted in packs, as "Mindestmenge (VE)" is. */
function packNote({ input, label, unit, standing, position }: Field): string | undefined {
  if (standing !== 'change' || position < 0 || input.measure !== 'units' || unit.uom) return undefined;
  const { unknown } = parseUnit(tokenise(label).filter(({ inBrackets }) => inBrackets));
  if (unknown.length !== 1 || !/[([]\s*\p{L}+\.?\s*[)\]]/u.test(label)) return undefined;
  return `${quote(label)} is read in the unit of Demand, since the word in its brackets is no known unit. If it counts packs, multiply it by their size.`;
}

/** Beside a monthly demand, a holding cost with no period may be monthly too. */
function holdingPeriodNote(fields: readonly Field[]): Phrase | undefined {
  const demand = fields.find(({ input, position }) => input === INPUT.demand && position >= 0);
  const period = demand && periodOf(demand.unit);
  if (!demand || (period !== 'month' && period !== 'quarter' && period !== 'week')) return undefined;
  const holding = fields.find(
    (field) => field.input.measure === 'holding cost' && lacksPeriod(field) && hasBareNumber(field),
  );
  return holding && readAsYearly(holding, `${headingOf(demand)} is per ${period}`, period);
}

function fewDaysNote(fields: readonly Field[]): string | undefined {
  const days = fields.find(({ input, label }) => input === INPUT.daysPerYear && !/year|jahr/i.test(label));
  const few =
    days && sampleOf(days, MOST_NAMED).find((cell) => isNumber(cell) && Number(cell) <= DAYS_IN_A_MONTH);
  if (!few) return undefined;
  const [period, times] = Number(few) > 7 ? ['month', 12] : ['week', 52];
  return `${headingOf(days)} is ${Number(few)}, which is read as the days of a whole year. If that is for a ${period}, enter ${showNumber(Number(few) * times)}.`;
}

function demandNote({ source, fields }: Cases): Phrase | undefined {
  const byMonth = demandByMonth(source, fields);
  if (byMonth) return readAsYearly(byMonth, 'its values are headed by months', 'month');
  const found = periodInColumn(source, fields);
  if (found) {
    return readAsYearly(found.demand, `${quote(found.label)} speaks of a ${found.period}`, found.period);
  }
  const average = averageDemand(fields);
  return average && !average.remark
    ? readAsYearly(average, 'an average is often for a shorter period', 'day')
    : undefined;
}

function readAsYearly({ label, input }: Field, doubt: string, period: string): Phrase {
  const mend = say`If it is per ${period}, ${toReadAs(`${input.label} per ${period}`, label)}.`;
  return say`${quote(label)} is read as yearly, but ${doubt}. ${mend}`;
}

function uomNote(fields: readonly Field[]): string | undefined {
  const uom = fields.find(({ input }) => input === INPUT.demand)?.unit.uom;
  if (isCount(uom)) return undefined;
  const bare = fields.filter((field) => isQuantity(field.input) && !field.unit.uom && hasBareNumber(field));
  const others =
    bare.length > 0
      ? ` ${list(bare.map(headingOf))} ${bare.length > 1 ? 'are' : 'is'} read in ${uom} too.`
      : '';
  return `The plan is in ${uom}, as Demand is.${others}`;
}

function workingDaysNote({ fields, purpose, sideTables }: Cases): string | undefined {
  // A wheel and a run plan take their days from the calendar, and say so themselves.
  const hasWeek = fields.some((field) => field.input === INPUT.workingWeek && isFilled(field));
  if (purpose === FOR_A_RUN_PLAN || (isForAWheel(purpose) && (hasWeek || sideTables.holidays))) {
    return undefined;
  }
  const isHourly = fields.some(({ input, unit }) => input.measure === 'speed' && isUnderADay(unit.period));
  const hasDays = fields.some((field) => field.input === INPUT.daysPerYear && isFilled(field));
  if (hasDays) return undefined;
  if (purpose === FOR_A_REORDER_POINT && hasWeek) {
    const isDaily = fields.some(({ input, unit }) => takesPeriod(input) && periodOf(unit) === 'day');
    return isDaily || isHourly ? DAYS_OF_THE_WEEK : undefined;
  }
  return isHourly ? 'With no Days per year, the line is taken to work on all 365.' : undefined;
}

function idleIgnores({ mappings, source }: Cases): string[] {
  return mappings
    .filter(
      (mapping) =>
        !mapping.input &&
        ![...source.ignored, ...source.fields].some(({ label }) => isMappedBy(label, mapping)),
    )
    .map(({ label }) => `There is no ${quote(bracketed(label))} to ignore.`);
}
