import { type Phrase, say } from '../../phrase';
import { invalid, type Problem } from '../../problem';
import { quote } from '../../words';
import type { Input } from '../catalogue/catalogue';
import type { Cells } from '../cells/cell';
import type { MarkFinder } from '../cells/quantity';
import { keyOf } from '../cells/tokens';
import { NO_UNIT } from '../cells/units';
import type { TablePart } from '../ranges/changes';
import type { Field } from '../ranges/field';
import { isMappedBy, labelInBrackets } from '../ranges/mappings';

/** How one kind of side table is read. A side table is a range that a change gives whole: `"Holidays", H2:H12`. */
export interface SideTable<Contents> {
  /** What a change may say of it, as Made in `"Defect history: Made", "[Qty]"`. */
  readonly parts?: readonly string[];
  read(field: Field, mark: MarkFinder, parts: Parts): Contents | Problem;
  /** For CHECK: a few words on what it holds, and a sentence for each guess that was made on the way. */
  describe?(contents: Contents): { readonly summary: string; readonly details: readonly Phrase[] };
}

/** A side table may run along rows. It is then read with its rows and columns swapped. */
export function transposed(cells: Cells): Cells {
  return cells[0].map((_, column) => cells.map((row) => row[column]));
}

/** The values that changes give one part of a side table, such as the headings in brackets that name a column. */
export type Parts = (part: string) => unknown[];

export function partsOf(all: readonly TablePart[], table: Input): Parts {
  return (wanted) =>
    all
      .filter((given) => given.table === table && keyOf(given.part) === keyOf(wanted))
      .map(({ value }) => value);
}

/** The places of the columns that changes name as one part. */
export function columnsNamed(
  headings: readonly unknown[],
  table: Input,
  part: string,
  parts: Parts,
): number[] | Problem {
  const labels = parts(part).map((value) => labelInBrackets(value) ?? String(value));
  const columns = labels.map((label) =>
    headings.findIndex((heading) => isMappedBy(heading, { label, unit: NO_UNIT })),
  );
  const lost = labels[columns.indexOf(-1)];
  if (lost === undefined) return columns;
  const mend = {
    formula: 'Put one of its headings between the brackets.',
    pane: 'Choose its columns again.',
  };
  return invalid(say`${table.label} has no column ${quote(lost)} to read as ${part}. ${mend}`, table.key);
}

/** `add the change "Forecast: Period", "week"` */
export function toSay({ label }: Input, part: string, value: string): string {
  return `add the change "${label}: ${part}", "${value.replaceAll('"', '""')}"`;
}
