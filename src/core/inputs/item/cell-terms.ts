/** Speaks of an input as its cell does: by the user's heading, and with figures in that cell's unit and scale. */
import {
  type FigureKind,
  type InputTerms,
  type Mention,
  modelTerms,
  type Phrase,
  SHOW_FIGURE,
} from '../../phrase';
import { Problem } from '../../problem';
import { quote, showNumber, showPercent } from '../../words';
import { INPUT, type Input, type InputKey, isQuantity, isShare } from '../catalogue/catalogue';
import { showCell } from '../cells/cell';
import { isCount, uomName } from '../cells/uom';
import { periodOf } from '../labels/unit-fit';
import type { Entry } from './case';
import type { Context } from './context';
import { factorOf } from './conversion';
import { givesDefects, rivalsOf } from './rivals';

/** The digits of a number in text such as "10/hour", with its sign. */
const DIGITS = /-?\d(?:[\d.,' ]*\d)?/;

/** The terms of each input among some entries. Where several give one input, `first` is the one that is meant. */
export function cellTerms(
  entries: readonly Entry[],
  context: Context,
  first?: Entry,
): (input: Mention) => InputTerms {
  return (mention) => {
    const input = INPUT[mention.key as InputKey];
    const entry = first?.input === input ? first : entryFor(entries, input);
    if (!entry) return modelTerms(input);
    const terms = termsOfEntry(entry, context);
    // The cell of a stand-in lends its heading, but its figures are of another kind.
    return entry.input === input ? terms : { ...modelTerms(input), name: terms.name, unit: terms.unit };
  };
}

/** The entry that gives an input, or else one that says the same in another way. A filled one comes first. */
function entryFor(entries: readonly Entry[], input: Input): Entry | undefined {
  const rivals = givesDefects(input) || input.measure === 'working time' ? [] : rivalsOf(input);
  const candidates = [input, ...rivals].flatMap((way) => entries.filter((entry) => entry.input === way));
  return candidates.find(({ amount, problem }) => amount !== 0 || problem) ?? candidates[0];
}

/** A heading of the user's stands in quotes, and one of Lotwise's own does not. */
export function headingOf({ input, label }: Pick<Entry, 'input' | 'label'>): string {
  const isOwn = label === input.key || label.trim().toLowerCase() === input.label.toLowerCase();
  return isOwn ? input.label : quote(label);
}

function termsOfEntry(entry: Entry, context: Context): InputTerms {
  const { input, unit, amount } = entry;
  const converted = factorOf(input, unit, context);
  const factor = converted instanceof Problem ? 1 : converted;
  return {
    name: headingOf(entry),
    unit: unitOf(entry),
    namesTime: periodOf(unit) !== undefined,
    isInverse: false,
    figure: (value, kind) => {
      const isTyped =
        (kind === 'number' || kind === 'percent') &&
        Math.abs(value / factor - amount) <= 1e-9 * Math.abs(amount);
      return isTyped ? asTyped(entry) : toType(entry, value / factor, kind === 'percent' ? 'number' : kind);
    },
    percent: (value) => showPercent(value / factor / (unit.parts ?? 1)),
  };
}

/** The pane shows a share in percent, whatever its cell holds. */
function asTyped(entry: Entry): Phrase {
  const { input, cell, amount, unit, scale } = entry;
  const formula = typeof cell === 'number' ? showNumber(cell) + suffixOf(entry) : showCell(cell);
  const percent = `${showNumber(100 * amount)}%`;
  return isShare(input) && !unit.parts ? { formula, pane: scale ? formula : percent, box: percent } : formula;
}

/** What to type into the entry's cell for an amount in its unit. */
function toType(entry: Entry, amount: number, kind: FigureKind): Phrase {
  const { input, cell, unit, scale } = entry;
  const show = SHOW_FIGURE[kind];
  const text = typeof cell === 'string' && DIGITS.test(cell) ? cell.trim() : '';
  const isInPoints = scale === 'points' || (scale === 'points above 1' && amount > 0.01);
  let formula = show(isInPoints ? 100 * amount : amount) + suffixOf(entry);
  // A unit that was typed into the cell must be typed again. Excel would turn a bare percentage into a fraction.
  if (/\p{L}/u.test(text) || (text.includes('%') && !scale)) {
    formula = text.replace(
      DIGITS,
      unambiguous(show(text.includes('%') || isInPoints ? 100 * amount : amount)),
    );
  }
  if (!isShare(input) || unit.parts) return formula;
  // With its sign, a percentage is right in the pane's box and in a cell of fractions alike.
  const box = show(100 * amount);
  return { formula, pane: scale || text ? formula : `${box}%`, box };
}

/** In text, 1,250 and 1.125 could each be read in two ways. 1250 and 1.1250 cannot. */
function unambiguous(number: string): string {
  return number.replaceAll(',', '').replace(/\.\d{3}$/, '$&0');
}

/** The unit after a figure, where the number alone could be misread: "12 per hour", "45 minutes", "500 kg". */
function suffixOf({ input, unit }: Entry): string {
  const uom = isQuantity(input) && !isCount(unit.uom) ? ` ${unit.uom}` : '';
  if (input.measure === 'duration') return unit.span ? ` ${unit.span}s` : '';
  const isRate = input.measure === 'speed' || input.measure === 'frequency';
  const period = isRate ? (periodOf(unit) ?? 'year') : input.measure === 'deviation' && periodOf(unit);
  return period ? `${uom} per ${period}` : uom;
}

function unitOf({ input, unit }: Entry): string {
  if (input.measure === 'speed' || (input.measure === 'deviation' && periodOf(unit))) {
    return `${uomName(unit.uom)} per ${periodOf(unit) ?? 'year'}`;
  }
  return input.measure === 'duration' && unit.span ? `${unit.span}s` : input.unit;
}
