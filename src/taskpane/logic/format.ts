/** Number formats. Each is an en-US Excel format, which the pane shows with the user's own separators. */
import type { Result } from '../../core/analysis/results';
import { type Input, isCost, isShare } from '../../core/inputs/catalogue';
import type { DecimalMark } from '../../core/inputs/text/numbers';

export const WHOLE = '#,##0';
export const TENTHS = '#,##0.0';
export const MONEY = '#,##0.00';
export const PERCENT = '0.0%';
export const SHARE = '0.00%';
export const CHANGE = '+0%;-0%;0%';
export const DATE = 'yyyy-mm-dd';

let separators = { decimal: '.', thousands: ',' };

export function setSeparators(decimal: string, thousands: string): void {
  separators = { decimal, thousands };
}

export function decimalMark(): DecimalMark {
  return separators.decimal === '.' ? '.' : ',';
}

function withDecimals(whole: string, decimals: number): string {
  return decimals > 0 ? `${whole}.${'0'.repeat(decimals)}` : whole;
}

function numbersIn(values: readonly unknown[]): number[] {
  return values.filter((value): value is number => typeof value === 'number');
}

/** Enough decimals for three significant digits of the largest value. */
export function formatFor(values: readonly unknown[]): string {
  const largest = numbersIn(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return withDecimals(WHOLE, largest ? Math.min(8, 2 - Math.floor(Math.log10(largest))) : 0);
}

export function resultFormat({ kind }: Result, values: readonly unknown[]): string {
  return kind === 'count' ? WHOLE : kind === 'text' ? 'General' : formatFor(values);
}

/** As many decimals as the values have, up to four significant digits of the smallest. */
export function inputFormat(input: Input, values: readonly unknown[]): string {
  if (input.choices) return 'General';
  const needed = numbersIn(values).map((value) => {
    const digits = Number(((isShare(input) ? 100 : 1) * value).toPrecision(4));
    return digits.toFixed(8).replace(/0+$/, '').split('.')[1]?.length ?? 0;
  });
  const decimals = Math.max(0, ...needed);
  if (isShare(input)) return `${withDecimals('0', decimals)}%`;
  return withDecimals(WHOLE, decimals === 1 && isCost(input) ? 2 : decimals);
}

/** 0.07 as 7, and not as 7.000000000000001. */
export function toPoints(share: number): number {
  return Number((share * 100).toPrecision(15));
}

export function fromPoints(points: number): number {
  return Number((points / 100).toPrecision(15));
}

function localise(text: string): string {
  return text.replace(/[.,]/g, (mark) => (mark === '.' ? separators.decimal : separators.thousands));
}

/** A number in one of the formats above. */
export function show(value: number, format = formatFor([value])): string {
  const decimals = /\.(0+)/.exec(format)?.[1].length ?? 0;
  return localise(
    value.toLocaleString('en-US', {
      style: format.includes('%') ? 'percent' : 'decimal',
      signDisplay: format.startsWith('+') ? 'exceptZero' : 'auto',
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
  );
}

/** For tight spaces: 452.5K. */
export function showShort(value: number, format: string): string {
  if (Math.abs(value) < 10_000) return show(value, format);
  return localise(value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 4 }));
}

/** An input's value, or its choice. */
export function showInput(input: Input, value: number | string): string {
  return typeof value === 'string' ? value : show(value, inputFormat(input, [value]));
}

/** A number as it stands in a field that can be edited. */
export function showEditable(value: number): string {
  return localise(String(Number(value.toPrecision(10))));
}
