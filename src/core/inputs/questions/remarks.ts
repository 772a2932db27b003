/** Signs, outside its label, of what a row or column holds: that a rate may not be yearly, for example. */
import { INPUT, type Input, takesPeriod } from '../catalogue/catalogue';
import type { Period } from '../catalogue/description';
import { isBlank } from '../cells/cell';
import { isNumber } from '../cells/numbers';
import { isMonthName } from '../cells/periods';
import { cellAt, cellsIn, sampleOf, someCell } from '../cells/series';
import { tokenise, wordsOf } from '../cells/tokens';
import { isUnitHeading, NO_UNIT, parseUnit, readUnitCell } from '../cells/units';
import { wordMeanings } from '../cells/word-lists';
import { hasConcept } from '../labels/concepts';
import { unitInLabel } from '../labels/labels';
import { periodOf } from '../labels/unit-fit';
import type { Field, Labelled } from '../ranges/field';
import type { Source } from '../ranges/source';
import { OTHER_PERIODS } from '../vocabulary/other-words';

const MONTH_SAMPLE = 3;
const PERIOD_SAMPLE = 10;
const PERIOD_WORDS = new Map(wordMeanings([OTHER_PERIODS]));
/** Two short words around a slash, as in "szt/mies". */
const LIKE_A_RATE = /(?:^|\s)[\p{L}\p{M}]{1,6}\.?\s?\/\s?[\p{L}\p{M}]{1,7}\.?\s*$/u;
const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}]/u;

export function lacksPeriod({ input, unit, standing, unitColumn }: Field): boolean {
  return takesPeriod(input) && !input.needsUnit && !periodOf(unit) && standing !== 'change' && unitColumn < 0;
}

/** The period that the notes beside a rate speak of. `isUnit`: in so many words, as in "in units per day". */
export function periodInRemark(field: Field): { period: Period; isUnit: boolean } | undefined {
  if (!field.remark || !lacksPeriod(field)) return undefined;
  const tokens = tokenise(field.remark);
  const { period } = parseUnit(tokens);
  if (!period || period === 'year') return undefined;
  const phrases = tokens.map((_, at) => parseUnit(tokens.slice(at, at + 3)));
  const isUnit =
    !/\d/.test(field.remark) &&
    phrases.some(
      (unit) => unit.period === period && unit.unknown.length === 0 && (unit.uom ?? unit.currency),
    );
  return { period, isUnit };
}

/**
 * The unit of a rate, if it is in a language that the reader doesn't know and may be other than yearly. It may stand
 * beside the rate or under its heading, and that of Demand in any column.
 */
export function unreadUnit(
  field: Field,
  unmatched: readonly Labelled[],
): { text: string; period?: Period } | undefined {
  if (!lacksPeriod(field)) return undefined;
  const columns = field.input === INPUT.demand && field.columns === 1 ? unmatched : [];
  const inColumns = columns
    .filter(({ rows, label }) => rows > 1 || isUnitHeading(label))
    .flatMap((series) =>
      sampleOf(series, PERIOD_SAMPLE).filter((cell) => typeof cell === 'string' && cell.includes('/')),
    );
  const own = [field.remark, cellAt(field, 0, 0)];
  for (const cell of [...own, ...inColumns]) {
    if (typeof cell !== 'string' || cell === '' || /\d/.test(cell)) continue;
    const words = wordsOf(cell);
    const period = PERIOD_WORDS.get(words.at(-1)?.replace('每', '') ?? '');
    const isForeign = OTHER_SCRIPT.test(cell) && (period !== undefined || LIKE_A_RATE.test(cell));
    const isRate = LIKE_A_RATE.test(cell) && period !== undefined;
    if (period !== 'year' && (isRate || (isForeign && field.input.measure === 'speed'))) {
      return { text: cell.trim(), period };
    }
  }
  return undefined;
}

/**
 * Whether a column that only sounds like a share, such as "Loss" or "Rejected", may as well hold units or money. It may
 * if its label speaks of no rate, and one of its numbers is 1 or more.
 */
export function mayBeAmounts(series: Labelled, input: Input): boolean {
  if (input !== INPUT.lossRate && input !== INPUT.defectRate) return false;
  const units = [unitInLabel(series.label, input), series.besideUnit];
  const isShare =
    hasConcept(series.label, 'rate') || units.some((unit) => unit.percent || unit.share || unit.parts);
  const isAmount = (cell: unknown): boolean =>
    typeof cell === 'number' ? cell >= 1 : isNumber(cell) && !/%|^\s*0[.,]/.test(String(cell));
  return !isShare && someCell(series, isAmount);
}

/** The Demand of a range whose rows or columns are headed Jan, Feb and so on, if its label gives no period. */
export function demandByMonth(source: Source, fields: readonly Field[]): Field | undefined {
  const [first] = [...source.fields.filter(({ input }) => input === INPUT.item), ...source.unmatched]
    .filter(({ position }) => position >= 0)
    .sort((a, b) => a.position - b.position);
  const names =
    source.layout === 'table' && first
      ? cellsIn({ ...first, rows: Math.min(first.rows, MONTH_SAMPLE) }).flat()
      : source.headings.slice(0, MONTH_SAMPLE);
  const isMonth = (name: unknown): boolean => {
    const words = wordsOf(typeof name === 'string' ? name : '').filter((word) => !/^\d+$/.test(word));
    return words.length === 1 && isMonthName(words[0]);
  };
  const demand = fields.find(
    (field) => field.input === INPUT.demand && field.position >= 0 && lacksPeriod(field),
  );
  return names.length > 1 && names.every(isMonth) ? demand : undefined;
}

/** A column that nothing reads and whose cells are all periods, such as "Monthly", while Demand has none. */
export function periodInColumn(
  { unmatched }: Source,
  fields: readonly Field[],
): { demand: Field; label: string; period: Period } | undefined {
  const demand = fields.find((field) => field.input === INPUT.demand && lacksPeriod(field));
  if (!demand) return undefined;
  for (const series of unmatched) {
    const periods = sampleOf(series, PERIOD_SAMPLE)
      .filter((cell) => !isBlank(cell))
      .map((cell) => periodOf((typeof cell === 'string' && readUnitCell(cell)) || NO_UNIT));
    const period = periods.every(Boolean) ? periods.find((other) => other !== 'year') : undefined;
    if (period) return { demand, label: series.label, period };
  }
  return undefined;
}

/** Whether a rate's label has words in brackets that are not understood, and might be its period. */
export function hasUnreadWords(field: Field): boolean {
  return lacksPeriod(field) && field.unit.unknown.length > 0;
}

/** An "Average demand" is seldom that of a year. */
export function averageDemand(fields: readonly Field[]): Field | undefined {
  return fields.find(
    (field) => field.input === INPUT.demand && lacksPeriod(field) && hasConcept(field.label, 'average'),
  );
}
