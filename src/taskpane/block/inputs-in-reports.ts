/** Lists a block's inputs in a report, either as values or as formulas that follow new rows, sorts and columns. */
import { inputsThatCount } from '../../core/analysis/what-if';
import type { Input } from '../../core/inputs/catalogue/catalogue';
import { ownAmount, ownUnitOf } from '../../core/inputs/form/own-units';
import { fieldFor } from '../../core/inputs/form/reading';
import { choiceIn, valueOf } from '../../core/inputs/item/values';
import type { Field } from '../../core/inputs/ranges/field';
import { type CellPosition, columnOf } from '../base/area';
import { Formula } from '../base/content';
import { asArguments, captionOf, type ChangeInFormula, UNKNOWN_REASON } from '../base/sheet/formulas';
import type { Report } from '../base/sheet/report';
import { inputsCalled, snapshot, type Stamp } from '../base/sheet/stamp';
import { type Block, type Inputs, NAME_SEPARATOR, NAMING, type Solved } from './inputs';
import { liveChanges, rowTitle } from './live-row';
import { besideAmount, ownFormat } from './own-amounts';
import { breaksOf, showBreak, showPrice } from './price-list';

/** So many inputs that are given later get a row of their own in a live list. */
const SPARE_ROWS = 3;

/** An expression for a cell in an input's row, which it finds by its label. Without a column, that is its value. */
export function liveValue({ link, source }: Inputs, field: Field, column = source.valueColumns[0]): string {
  const label = field.label.replace(/[~*?]/g, '~$&').replaceAll('"', '""');
  const row = `MATCH("${label}",INDEX(${link.name},0,${source.labelPosition + 1}),0)`;
  return `INDEX(${link.name},${row},${column + 1})`;
}

/** A title that starts with those of some expressions that give text: the item's name, and its description. */
export function titleAfter(names: readonly string[], title: string): Formula {
  const texts = names.map((name) => `IFERROR(${name}&"","")`);
  const item = texts.reduce((a, b) => `${a}&IF(OR(${a}="",${b}=""),"","${NAME_SEPARATOR}")&${b}`);
  return new Formula(`IF(${texts.join('&')}="","",${item}&": ")&"${title.replaceAll('"', '""')}"`);
}

/** A title that starts with the item's name and description as they stand. */
export function liveTitle(inputs: Inputs, origin: CellPosition, title: string): string | Formula {
  if (inputs.link.tableRow) return rowTitle(inputs, origin, title);
  const fields = NAMING.flatMap((input) => fieldFor(inputs.source, input) ?? []);
  return fields.length > 0
    ? titleAfter(
        fields.map((field) => liveValue(inputs, field)),
        title,
      )
    : title;
}

/** Stands where a live result would, while the pane has no plan. */
export const NO_RESULT = '–';
/** Shown if the inputs cannot be checked. It keeps the results hidden, as a formula may read a blank as 0. */
export const UNCHECKED =
  'The inputs cannot be checked. Open the Lotwise pane, which says how to load its functions.';

/** An expression that says why a formula on a block has no plan, as the pane would, or else gives `otherwise`. */
export function whyNoPlan(
  name: string,
  changes: readonly ChangeInFormula[] = [],
  otherwise = UNKNOWN_REASON,
): string {
  const problem = `IFERROR(LOT.CAPTION(${name},"Problem",""${asArguments(changes)}),"")`;
  return `IF(${problem}="","${otherwise}","No plan: "&${problem})`;
}

/** Lists the inputs on a live sheet. The list follows them, but keeps its size, so that it never runs into other cells. */
export function addLiveInputs(report: Report, inputs: Solved): void {
  const { values, plan } = inputs.solution;
  const rows = inputsThatCount({ values, item: plan.item }).length + SPARE_ROWS;
  const list = captionOf(inputs.link.name, `Inputs in ${rows} rows`, '', liveChanges(inputs, report.origin));
  report.section('Inputs, as they stand');
  report.sheet.put(report.next, [[new Formula(list)]]);
  report.sheet.style({ ...report.next, rows, columns: 2 }, 'note');
  report.row += rows;
}

/** Lists the values that a snapshot was worked out from: those of the lot, and `more`. */
export function addInputs(report: Report, { solution }: Solved, more: readonly Input[] = []): void {
  const { values } = solution;
  report.section('Inputs');
  const body = report.list(
    ['Input', 'Value', ' Unit', ''],
    [...inputsThatCount({ values, item: solution.plan.item }), ...more].map((input) => {
      const own = ownUnitOf(values, input);
      const amount = choiceIn(values, input) ?? ownAmount(own, valueOf(values, input));
      return { cells: [own.label, amount, besideAmount(own), null], format: ownFormat(own, [amount]) };
    }),
  );
  report.sheet.style(columnOf(body, 2), 'note');
  const { distribution, history } = solution.plan.item.defects;
  if (distribution === 'history') {
    report.text(`The defect rate comes from ${history.length} past lots.`, 'note');
  }
  for (const tier of breaksOf(solution.plan.item)) {
    report.text(
      `Price break: one unit costs ${showPrice(tier)} in a lot of ${showBreak(values, tier)} or more.`,
      'note',
    );
  }
}

/** Says that a report is a snapshot of a block, taken now. */
export function snapshotOf({ link }: Block): Stamp {
  return snapshot(inputsCalled(link));
}
