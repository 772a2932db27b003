/** What keeps a live sheet's formula on a table from giving all of its results, as a formula of its own. */
import { absolute, type Area } from '../base/area';
import { Formula } from '../base/content';
import { type ChangeInFormula, reasonFormula } from '../base/sheet/formulas';
import { type Referred, TOO_MANY_CELLS } from '../base/web-cells';
import { hasLostMatches, withSideWarnings } from '../side-tables/live-warnings';
import { type ItemTable, tablesAmong } from './item-table';

/** What ERROR.TYPE gives for #SPILL!, where it has a number for it. */
const SPILL_ERROR = 9;
/** The same for #NAME? and #CALC!. */
const [NAME_ERROR, CALC_ERROR] = [5, 14];
/** The most rows that a table's list of matches starts with, which it gets before its first formula. */
const NEW_MATCHES = 100;

/** The ranges that a live formula on the table takes, besides side tables. Of the matches, it takes two columns. */
export function rangesReferredTo(table: ItemTable): Referred[] {
  const matches = { rows: table.matches?.values.length ?? NEW_MATCHES, columns: 2 };
  return [{ values: table.values }, { values: null, location: matches }];
}

/** Tests and texts are expressions, in a formula's words. */
interface LiveSheet {
  /** The view that writes the sheet, and its button that gives plain values. */
  readonly view: string;
  readonly forValues: string;
  /** Those of the formula that is watched. */
  readonly changes: readonly ChangeInFormula[];
  /** Further causes of a failure, each as a test and its text. */
  readonly causes?: readonly (readonly [test: string, text: string])[];
  /** A test of whether another cell already says why there is no plan. */
  readonly isExplained?: string;
  /** The text for when nothing is wrong. */
  readonly otherwise: string;
}

/** A formula's test of whether the table has outgrown its name: a filled cell touches the named range from outside. */
function isOutgrown(name: string): string {
  const [above, left] = ['ROW', 'COLUMN'].map((side) => `MIN(1,${side}(INDEX(${name},1,1))-1)`);
  const around = `OFFSET(${name},-${above},-${left},ROWS(${name})+${above}+1,COLUMNS(${name})+${left}+1)`;
  return `IFERROR(COUNTA(${around})>COUNTA(${name}),FALSE)`;
}

/** Warns when a table has outgrown its name. A name that follows an Excel table needs no warning. */
function outgrownWarning({ name, site, hasFixedName }: ItemTable, { view, otherwise }: LiveSheet): string {
  const warning = `The table has grown past ${name}, so this leaves some of it out. In Lotwise, open ${view} and choose Take them in.`;
  if (!site.tableName) return `IF(${isOutgrown(name)},"${warning}",${otherwise})`;
  // A total row touches the name too, so the table itself must also be larger.
  const isLarger = `IFERROR(OR(ROWS(${site.tableName})>=ROWS(${name}),COLUMNS(${site.tableName})>COLUMNS(${name})),TRUE)`;
  return hasFixedName ? `IF(AND(${isOutgrown(name)},${isLarger}),"${warning}",${otherwise})` : otherwise;
}

/** `corner` is the cell of the formula that is watched. */
export function liveProblem(table: ItemTable, corner: Area, sheet: LiveSheet): Formula {
  const { view, forValues, isExplained } = sheet;
  const fails = `ISERROR(${absolute(corner)})`;
  const failsWith = (error: number): string => `IFERROR(ERROR.TYPE(${absolute(corner)}),0)=${error}`;
  const toView = `An input is missing or wrong. In Lotwise, open ${view}, which says what to mend.`;
  const reason = reasonFormula(corner, table.name, sheet.changes, toView).text;
  const causes = [
    [
      `AND(${fails},IFERROR(ERROR.TYPE(${absolute(corner)}),${SPILL_ERROR})=${SPILL_ERROR})`,
      '"Something stands where the plans need to go. Clear the cells under this line."',
    ],
    [
      `NOT(ISREF(${table.name}))`,
      `"The table was deleted. Select the new one, and in Lotwise choose Setup > Use selection."`,
    ],
    [
      hasLostMatches(table.name),
      `"The sheet of matches was deleted. In Lotwise, open ${view} to start a new one."`,
    ],
    ...(sheet.causes ?? []),
    [
      failsWith(NAME_ERROR),
      '"Excel has not loaded the functions of Lotwise. Open the Lotwise pane, which says how to load them."',
    ],
    [
      failsWith(CALC_ERROR),
      `"The table is too large. ${TOO_MANY_CELLS} In Lotwise, open ${view} and choose ${forValues} to get plain values, or use desktop Excel."`,
    ],
    [fails, isExplained ? `IF(${isExplained},"",${reason})` : reason],
  ];
  const otherwise = outgrownWarning(table, sheet);
  const formula = new Formula(
    causes.reduceRight((rest, [test, text]) => `IF(${test},${text},${rest})`, otherwise),
  );
  return withSideWarnings(formula, table.name, tablesAmong(table, sheet.changes));
}
