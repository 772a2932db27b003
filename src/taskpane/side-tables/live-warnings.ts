/** What a live sheet says, even while the pane is closed, if one of its side tables was deleted or has outgrown its name. */
import { Formula } from '../base/content';
import { matchesNameFor } from '../matches/matches';
import { type Attached, deletedSentence, keysFor, namesFor } from './attachments';
import type { SideTableKey } from './list';
import { argumentsIn } from './standing-changes';

type Warning = readonly [test: string, text: string];

const IF = 'IF(';

/** The name that is a plain reference to a side table's cells. */
function cellsOf(owner: string, key: SideTableKey): string {
  const { name, cellsName } = namesFor(owner, key);
  return cellsName ?? name;
}

/** Every live sheet of a table has one formula that says what is wrong, and only that formula has this test. */
export function hasLostMatches(owner: string): string {
  return `NOT(ISREF(${matchesNameFor(owner)}))`;
}

function deleted(owner: string, { key }: Attached): Warning {
  const mend = 'Select the new one, and in Lotwise open Plant and choose Use selected.';
  return [`NOT(ISREF(${cellsOf(owner, key)}))`, `${deletedSentence(key)} ${mend}`];
}

/** A filled cell touches the named range from below or from the right. A total row would always do that. */
function outgrown(owner: string, { key, noun, hasFixedName, location }: Attached): Warning[] {
  if (!hasFixedName || location?.hasTotals) return [];
  const cells = cellsOf(owner, key);
  const test = `IFERROR(COUNTA(OFFSET(${cells},0,0,ROWS(${cells})+1,COLUMNS(${cells})+1))>COUNTA(${cells}),FALSE)`;
  const mend = 'In Lotwise, open Plant and choose Update live sheets.';
  return [[test, `This sheet is behind: your ${noun} have new cells that it does not read. ${mend}`]];
}

function withoutWarnings(text: string, owner: string): string {
  const [test = '', , rest] = text.startsWith(IF) ? argumentsIn(text.slice(IF.length)).parts : [];
  const isWarning = keysFor(owner).some((key) => test.includes(`(${cellsOf(owner, key)})`));
  return isWarning ? withoutWarnings(rest, owner) : text;
}

/** Gives the formula that says what is wrong the warnings for these side tables, in place of its old ones. Others stay as they are. */
export function withSideWarnings(formula: Formula, owner: string, tables: readonly Attached[]): Formula {
  if (!formula.text.includes(hasLostMatches(owner))) return formula;
  const warnings = [
    ...tables.map((each) => deleted(owner, each)),
    ...tables.flatMap((each) => outgrown(owner, each)),
  ];
  return new Formula(
    warnings.reduceRight(
      (rest, [test, text]) => `${IF}${test},"${text}",${rest})`,
      withoutWarnings(formula.text, owner),
    ),
  );
}
