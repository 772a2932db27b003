/** The options of a program's call. Its side tables become ranges, so that one reader serves programs and formulas. */
import type { Input } from '../../inputs/catalogue/catalogue';
import { refuse } from '../../problem';
import { list, quote } from '../../words';

export type Name = string | number;
/** Text in the form 2027-03-01, or one of Excel's serial numbers. */
export type Day = string | number;

/** The headings of a table of demand, by the keys of its rows. */
export const DATED = { item: 'Item', date: 'Date', quantity: 'Quantity' };

/** A list of rows as a formula's change: its name and its range. An empty list is no table. */
export function tableChange(
  { key: table, label }: Input,
  headings: Record<string, string>,
  rows: unknown,
): unknown[] {
  if (!Array.isArray(rows)) refuse(`${table} must be an array, with an object for each row.`);
  const objects = rows as Record<string, unknown>[];
  const known = Object.keys(headings);
  objects.forEach((row, at) => checkKeys(row, known, `${table}[${at}]`));
  const dated = objects.findIndex((row) => Object.values(row).some((value) => value instanceof Date));
  if (dated >= 0) {
    refuse(
      `${table}[${dated}] has a Date, whose day depends on the time zone. Give text such as '2027-03-01'.`,
    );
  }
  const keys = known.filter((key) => objects.some((row) => row[key] !== undefined));
  const cells = [
    keys.map((key) => headings[key]),
    ...objects.map((row) => keys.map((key) => row[key] ?? null)),
  ];
  return objects.length > 0 ? [label, cells] : [];
}

/** A misspelt key would otherwise be passed over, and give a plan without it. */
export function checkKeys(given: unknown, known: readonly string[], what: string): void {
  const keys = list(known);
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    refuse(`${what} must be an object. Its keys are ${keys}.`);
  }
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) refuse(`${what} cannot have ${quote(unknown)}. The keys are ${keys}.`);
}
