/** A table's scenarios, in the layout that LOT.COMPARE reads. docs/storage.md describes their sheet. */
import { type Cells, isEmpty } from '../../../../core/inputs/cells/cell';
import { INVESTMENT, isInvestment, scenarioLayoutOf } from '../../../../core/inputs/ranges/scenario-layout';
import { refuse } from '../../../../core/problem';
import { BASE } from '../../../../core/reports/plant/comparison';
import { quote } from '../../../../core/words';
import { areaAt, columnOf, rowOf, TOP_LEFT } from '../../../base/area';
import type { CellEdit, Content } from '../../../base/content';
import { AS_TYPED } from '../../../base/format';
import { Sheet } from '../../../base/sheet/description';
import { VERSION_LABEL } from '../../../matches/matches';
import { type ChangeRow, isSameName } from './change-rows';

export const SCENARIOS_VERSION = 1;
/** The name takes in empty rows and columns, so that what is typed there later counts too. */
export const STORE_AREA = areaAt(5, 0, 100, 13);

export interface Scenario {
  readonly name: string;
  /** As its cell holds it. */
  readonly investment: ChangeRow['value'];
  readonly rows: readonly ChangeRow[];
}

export interface StoredScenario extends Scenario {
  /** Its column in the range. */
  readonly column: number;
}

/** Such as LotItemsScenarios. */
export function scenariosName(owner: string): string {
  return `${owner}Scenarios`;
}

export function scenariosIn(cells: Cells): StoredScenario[] {
  const { top, columns } = scenarioLayoutOf(cells);
  const valueAt = (row: number, column: number): ChangeRow['value'] =>
    cells[row][column] as ChangeRow['value'];
  return columns.map(({ column, name }) => {
    const filled = [...cells.keys()].filter((row) => row > top && !isEmpty(cells[row][column]));
    const price = filled.find((row) => isInvestment(cells[row][0]));
    return {
      column,
      name,
      investment: price === undefined ? '' : valueAt(price, column),
      rows: filled
        .filter((row) => row !== price)
        .map((row) => ({ name: String(valueAt(row, 0)), value: valueAt(row, column) })),
    };
  });
}

function checkName(cells: Cells, name: string, column: number): void {
  const others = scenariosIn(cells).filter((other) => other.column !== column);
  if (
    [BASE, ...others.map((other) => other.name)].some((other) => other.toLowerCase() === name.toLowerCase())
  ) {
    refuse(`Another column of the comparison is called ${quote(name)}. Choose another name.`);
  }
}

function freeColumn(cells: Cells): number {
  const column = cells[0].findIndex((_, at) => at > 0 && cells.every((row) => isEmpty(row[at])));
  return column > 0
    ? column
    : refuse('The scenarios have no room for another. Remove one, or insert a column among them.');
}

/**
 * The cells to change, counted from the range's corner, so that a column holds `scenario` or else nothing. Without a
 * column, it takes a free one. A cell that is right already is left alone, so a formula in it stays.
 */
export function editsFor(
  cells: Cells,
  scenario: Scenario | undefined,
  column = freeColumn(cells),
): CellEdit[] {
  if (scenario) checkName(cells, scenario.name, column);
  const { top } = scenarioLayoutOf(cells);
  const after = cells.map((row, at) => (at < top ? [...row] : row.with(column, '')));
  const rowFor = (fits: (label: string) => boolean): number => {
    const open = [...after.keys()].filter((at) => at > top && isEmpty(after[at][column]));
    const named = open.filter((at) => fits(String(after[at][0])));
    return (
      named.find((at) => !isEmpty(cells[at][column])) ??
      named.at(0) ??
      open.find((at) => after[at].every(isEmpty)) ??
      refuse('The scenarios have no room for another change. Insert rows among them.')
    );
  };
  const put = ({ name, value }: ChangeRow, fits: (label: string) => boolean): void => {
    const row = after[rowFor(fits)];
    if (isEmpty(row[0])) row[0] = name;
    row[column] = value;
  };
  if (scenario) {
    after[top][column] = scenario.name;
    if (scenario.investment !== '') put({ name: INVESTMENT, value: scenario.investment }, isInvestment);
    for (const row of scenario.rows) put(row, (label) => isSameName(label, row.name));
  }
  after.forEach((row, at) => {
    const wasOnlyIts = at > top && !isEmpty(cells[at][column]) && row.slice(1).every(isEmpty);
    if (wasOnlyIts && !isInvestment(row[0])) row[0] = '';
  });
  return after.flatMap((row, at) =>
    [0, column].flatMap((each) =>
      row[each] === cells[at][each] ? [] : [{ row: at, column: each, content: row[each] as Content }],
    ),
  );
}

/** The cells of a range that has no scenario yet. */
function emptyStore(): Content[][] {
  const labels = ['Change', INVESTMENT];
  return Array.from({ length: STORE_AREA.rows }, (_, at) => [
    labels.at(at) ?? '',
    ...Array<string>(STORE_AREA.columns - 1).fill(''),
  ]);
}

/** The sheet of a table's scenarios, with its first one. */
export function storeSheet(owner: string, first: Scenario): Sheet {
  const sheet = new Sheet('Plant scenarios');
  const cells = emptyStore();
  const edits = editsFor(cells, first);
  for (const { row, column, content } of edits) cells[row][column] = content;
  sheet.put(TOP_LEFT, [[`Lotwise scenarios for ${owner}`]], 'title');
  sheet.put({ row: 1, column: 0 }, [[VERSION_LABEL, SCENARIOS_VERSION]], 'note');
  sheet.put(
    { row: 2, column: 0 },
    [
      ['Each column is a scenario. You can edit the shaded cells, and name more changes beside them.'],
      [
        'A blank cell means no change. A factor of 1.2 is 20% more. After an @ stands a line, a family, a customer or an item.',
      ],
    ],
    'note',
  );
  const rows = 1 + Math.max(1, ...edits.map(({ row }) => row));
  sheet.put(
    STORE_AREA,
    cells.slice(0, rows).map((row) => row.slice(0, 2)),
  );
  const values = { ...STORE_AREA, column: 1, columns: STORE_AREA.columns - 1 };
  sheet.style(values, 'entry');
  sheet.numberFormat({ ...values, row: values.row + 1, rows: values.rows - 1 }, AS_TYPED);
  sheet.style(rowOf(STORE_AREA, 0), 'header');
  sheet.style(rowOf(STORE_AREA, 0), 'wrapped');
  sheet.style(columnOf(STORE_AREA, 0), 'left');
  sheet.setWidths(0, [36, ...Array<number>(values.columns).fill(20)]);
  sheet.frozen = { rows: STORE_AREA.row + 1, columns: 1 };
  return sheet;
}
