import { CAPS } from '../../caps';
import { tidy, tokenise } from './tokens';
import { NO_UNIT, parseUnit, refuseUnknown, type Unit } from './units';

export type DecimalMark = '.' | ',';

/** A number that was typed or exported as text. */
export interface TextNumber {
  /** As written: 30 for "30%". If it is ambiguous, the value when its mark groups thousands. */
  readonly value: number;
  /** From the signs and words around the digits. */
  readonly unit: Unit;
  /** The decimal mark that this text proves its writer uses. */
  readonly proves?: DecimalMark;
  /** The decimal mark that it points to, if no other text proves one. */
  readonly suggests?: DecimalMark;
  /** Set for text like "3.100": its one mark, and the value when that is the decimal mark. */
  readonly ambiguous?: { readonly mark: DecimalMark; readonly asDecimal: number };
}

type Digits = Omit<TextNumber, 'unit'>;

/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const OTHER_ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?(?:[.,]-*(?!\d))?)(e[+-]?\d+)?(\D*)$/iu;
const AROUND_DIGITS = /^[\p{L}\p{Sc}%‰/ .]*$/u;
/** In threes, or in India's twos and a three. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])\d{3})(?:\1\d{3})*$|^[1-9]\d?([.,' ])(?:\d\d\2)+\d{3}$/;

function westernise(text: string): string {
  return tidy(text.replace(/[’‘´`ʼ٬]/g, "'"))
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = OTHER_ZEROS.find((candidate) => code >= candidate && code < candidate + 10);
      return zero ? String(code - zero) : '?';
    })
    .replace(/[−‐‑‒–—]/g, '-')
    .replace(/٫/g, ',')
    .replace(/٪/g, '%')
    .replace(/^'|^="(.*)"$/, '$1');
}

const otherMark = (mark: string): DecimalMark => (mark === '.' ? ',' : '.');

function readDigits(digits: string): Digits | undefined {
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const mark = digits[last] as DecimalMark | undefined;
  const grouped = GROUPED.test(digits);
  const whole = Number(digits.replace(/\D/g, ''));
  if (!mark) return grouped || /^\d+$/.test(digits) ? { value: whole } : undefined;

  const before = digits.slice(0, last);
  const after = digits.slice(last + 1).replace(/^-+$/, '');
  const asDecimal = Number(`0${before.replace(/\D/g, '')}.${after}`);
  if (grouped) {
    return before.includes(mark)
      ? { value: whole, proves: otherMark(mark) }
      : { value: whole, ambiguous: { mark, asDecimal } };
  }
  const wellFormed =
    /^\d*$/.test(after) && (/^\d*$/.test(before) || (GROUPED.test(before) && !before.includes(mark)));
  return wellFormed ? { value: asDecimal, proves: digits.endsWith(mark) ? undefined : mark } : undefined;
}

/** Takes the sign off the text around the digits: "-5", "5-" and "(5)" are all negative. */
function readSign(before: string, after: string): { sign: number; around: string } {
  if (before.includes('(') && after.includes(')')) {
    return { sign: -1, around: `${before.replace('(', '')} ${after.replace(')', '')}` };
  }
  if (before.includes('-')) return { sign: -1, around: `${before.replace('-', '')} ${after}` };
  if (/^ ?-|-$/.test(after)) return { sign: -1, around: `${before} ${after.replace('-', '')}` };
  return { sign: 1, around: `${before.replace('+', '')} ${after}` };
}

/** Gives nothing if the text is not one number, with at most a sign and a unit around it. */
export function readNumberText(text: string): TextNumber | undefined {
  if (text.length > CAPS.textLength) return undefined;
  if (/^\d{1,15}$/.test(text)) return { value: Number(text), unit: NO_UNIT };
  if (/^(0\.\d+|\d{1,15}\.(\d\d?|\d{4,}))$/.test(text)) {
    return { value: Number(text), unit: NO_UNIT, proves: '.' };
  }
  // Folding would turn 10² into 102.
  if (/\p{No}/u.test(text)) return undefined;
  const plain = westernise(text);
  // An accounting format shows zero as a dash.
  if (/^\p{Sc}? ?- ?\p{Sc}?$/u.test(plain)) return { value: 0, unit: NO_UNIT };

  const [, before, digitText, exponent = '', after] = PARTS.exec(plain) ?? [];
  const digits = digitText === undefined ? undefined : readDigits(digitText);
  if (!digits) return undefined;
  const { sign, around } = readSign(before, after);
  if (!AROUND_DIGITS.test(around)) return undefined;
  const unit = around === ' ' ? NO_UNIT : refuseUnknown(parseUnit(tokenise(around)));
  // Words before the digits make a code or a sentence, as in "Rev 3".
  if (/\p{L}/u.test(before) && !(unit.currency && unit.unknown.length === 0)) return undefined;

  const { ambiguous, proves } = digits;
  // Nobody groups the thousands of a percentage or of a mantissa.
  if (!ambiguous || exponent || unit.percent) {
    return { value: sign * Number(`${ambiguous?.asDecimal ?? digits.value}${exponent}`), unit, proves };
  }
  // Where $ or £ leads the digits, a comma most likely groups thousands.
  const suggests = ambiguous.mark === ',' && /^[(-]?(US)?[$£]/.test(before) ? '.' : undefined;
  return {
    value: sign * digits.value,
    unit,
    suggests,
    ambiguous: { ...ambiguous, asDecimal: sign * ambiguous.asDecimal },
  };
}

/** The value, given the writer's decimal mark if it is known. Nothing if it stays ambiguous. */
export function settle({ value, ambiguous }: TextNumber, mark: DecimalMark | undefined): number | undefined {
  if (!ambiguous) return value;
  return mark && (mark === ambiguous.mark ? ambiguous.asDecimal : value);
}

/** The decimal mark that some cells prove, or else suggest. Nothing if they prove both. */
export function provenMark(cells: Iterable<unknown>): DecimalMark | undefined {
  let mark: DecimalMark | undefined;
  let suggested: DecimalMark | undefined;
  for (const cell of cells) {
    const { proves, suggests } = (typeof cell === 'string' && readNumberText(cell)) || {};
    if (proves && mark && proves !== mark) return undefined;
    mark ??= proves;
    suggested ??= suggests;
  }
  return mark ?? suggested;
}

/** Whether a filled cell is meant as a value, and not as words. "1000" is, and "1000s" and "$000" are not. */
export function isValue(cell: unknown): boolean {
  if (typeof cell !== 'string') return true;
  const number = readNumberText(cell);
  return number !== undefined && !number.unit.refused && !/^\D*000\D*$/.test(cell);
}
