import { FORM_INPUTS, type Input, INPUT } from '../../../core/inputs/catalogue/catalogue';
import { type Cells, isBlank } from '../../../core/inputs/cells/cell';
import { readingAsLabelled } from '../../../core/inputs/cells/change-text';
import { isCount } from '../../../core/inputs/cells/uom';
import { ownUnitOf } from '../../../core/inputs/form/own-units';
import { fieldFor } from '../../../core/inputs/form/reading';
import type { Values } from '../../../core/inputs/item/values';
import { readChanges } from '../../../core/inputs/ranges/changes';
import { readSource } from '../../../core/inputs/ranges/layout';
import type { Mapping } from '../../../core/inputs/ranges/mappings';
import { refuse } from '../../../core/problem';
import { quote } from '../../../core/words';
import { unitOf } from '../../base/amounts';
import { areaAt, type CellPosition, TOP_LEFT } from '../../base/area';
import type { Content } from '../../base/content';
import { AS_TYPED, entryFormat } from '../../base/format';
import { Sheet } from '../../base/sheet/description';
import { inputsCalled } from '../../base/sheet/stamp';
import { scenariosNameFor } from '../../block/input-names.excel';
import type { Block } from '../../block/inputs';
import { VERSION_LABEL } from '../../matches/matches';
import {
  LATER_INPUTS_VERSION,
  laterLabels,
  NAME_LABEL,
  readsLaterInputs,
  type SavedScenario,
  type Store,
  STORE_TITLE,
} from './store';
import { rowsNeeded, storedValue, versionFor } from './stored-values';

const HELP =
  'One scenario to a column. Edit them freely, and add a row for any other input. A rate with no unit is per year.';
const NAME_ROW = 4;
const SCENARIO_WIDTH = 16;

export const widthFor = (name: string): number => Math.min(40, Math.max(SCENARIO_WIDTH, name.length + 4));

/** The sheet that holds the scenarios, with its first one. */
export function storeSheet(name: string, values: Values, link?: Block['link']): Sheet {
  const inputs = rowsNeeded(values);
  const labels = inputs.map((input) => ownUnitOf(values, input).name);
  const sheet = new Sheet('Scenarios');
  sheet.put(TOP_LEFT, [[STORE_TITLE]], 'title');
  sheet.put({ row: 1, column: 0 }, [[VERSION_LABEL, versionFor(values)]], 'note');
  sheet.put({ row: 2, column: 0 }, [[HELP]], 'note');
  if (link) {
    sheet.put({ row: 3, column: 0 }, [[`These belong to ${link.item ?? inputsCalled(link).words}.`]], 'note');
    sheet.names.push({ name: scenariosNameFor(link.name), area: areaAt(0, 0) });
  }
  sheet.put({ row: NAME_ROW, column: 0 }, [[NAME_LABEL]], 'header');
  sheet.put(
    { row: NAME_ROW + 1, column: 0 },
    labels.map((label) => [label]),
  );
  const rows = inputs.map((input) => ({
    input,
    content: storedValue(values, input),
    format: ownUnitOf(values, input).unit.parts ? AS_TYPED : undefined,
  }));
  putColumn(sheet, { row: NAME_ROW, column: 1 }, name, rows);
  sheet.setWidths(0, [Math.max(32, ...labels.map(({ length }) => length + 2))]);
  sheet.frozen = { rows: NAME_ROW + 1, columns: 1 };
  return sheet;
}

function putColumn(
  sheet: Sheet,
  top: CellPosition,
  name: string,
  rows: readonly { input?: Input; content: Content; format?: string }[],
): void {
  const area = sheet.put(top, [[name], ...rows.map(({ content }) => [content])]);
  sheet.style({ ...area, row: top.row + 1, rows: rows.length }, 'entry');
  sheet.style({ ...area, rows: 1 }, 'header');
  sheet.style({ ...area, rows: 1 }, 'right');
  const texts = rows.flatMap(({ content }) => (typeof content === 'string' ? [content] : []));
  sheet.setWidths(top.column, [Math.max(...[name, ...texts].map(widthFor))]);
  rows.forEach(({ input, format = input && entryFormat(input) }, at) => {
    const cell = areaAt(top.row + 1 + at, top.column);
    if (format) sheet.numberFormat(cell, format);
    if (input?.choices) sheet.dropDowns.push({ area: cell, choices: input.choices });
  });
}

/** Where a new scenario goes: the first column to the right of all that the sheet holds. */
function nextColumn({ sheet, nameRow }: Store): CellPosition {
  return { row: sheet.row + nameRow, column: sheet.column + sheet.columns };
}

/**
 * Has the rows of newer inputs read, if the sheet's version or the new scenario calls for that. On an older sheet such
 * a row is a note of the user's, which must not begin to count in the scenarios that are there.
 */
function laterMappings(store: Store, pairs: Cells, values: Values): Mapping[] {
  const { sheet, labelColumn, scenarios } = store;
  const labels = laterLabels(pairs);
  if (!readsLaterInputs(store)) {
    if (versionFor(values) < LATER_INPUTS_VERSION) return [];
    const isFilled = (row: readonly unknown[]): boolean =>
      scenarios.some(({ column }) => !isBlank(row[column]));
    const note = labels.find((label) =>
      sheet.values.some((row) => row[labelColumn] === label && isFilled(row)),
    );
    if (note) {
      refuse(
        `Your row ${quote(note)} on the sheet ${quote(sheet.sheetName)} would begin to count in the saved scenarios. To let it, set ${VERSION_LABEL} there to ${LATER_INPUTS_VERSION}. Or else rename the row. Then save again.`,
      );
    }
  }
  return readChanges(readingAsLabelled(labels)).mappings;
}

/** One more column. It follows the labels as they now stand, and adds rows below for what it needs besides. */
export function addedScenario(store: Store, name: string, values: Values): Sheet[] {
  const { sheet: range, nameRow, labelColumn } = store;
  const labels = range.values.slice(nameRow + 1).map((row) => [row[labelColumn], null]);
  const pairs = [[null, null], ...labels];
  const source = readSource(pairs, laterMappings(store, pairs, values));
  const fields = FORM_INPUTS.map((input) => ({ input, field: fieldFor(source, input) }));
  const uom = fieldFor(source, INPUT.demand)?.unit.uom;
  if (!isCount(uom) && uom !== values.context.uom) {
    refuse(
      `The scenarios on the sheet ${quote(range.sheetName)} are counted in ${uom}, and the inputs in ${unitOf(values)}. Give both in one unit, then save again.`,
    );
  }
  const needed = rowsNeeded(values);
  const missing = fields.filter(({ input, field }) => !field && needed.includes(input));
  const rows = [...labels.map((_, at) => fields.find(({ field }) => field?.position === at + 1)), ...missing];

  const column = new Sheet('Scenarios');
  putColumn(
    column,
    nextColumn(store),
    name,
    rows.map((row) => ({
      input: row?.input,
      content: row ? storedValue(values, row.input, row.field) : null,
    })),
  );
  if (missing.length === 0) return [column];
  const added = new Sheet('Scenarios');
  added.put(
    { row: range.row + range.rows, column: range.column + labelColumn },
    missing.map(({ input }) => [ownUnitOf(values, input).name]),
  );
  return [added, column];
}

export function copiedScenario(store: Store, original: SavedScenario, name: string): Sheet {
  const { sheet: range, nameRow, endRow } = store;
  const rows = range.values.slice(nameRow + 1, endRow).map((row, at) => ({
    content: row[original.column] as Content,
    format: range.numberFormats[nameRow + 1 + at][original.column] as string,
  }));
  const sheet = new Sheet('Scenarios');
  putColumn(sheet, nextColumn(store), name, rows);
  return sheet;
}
