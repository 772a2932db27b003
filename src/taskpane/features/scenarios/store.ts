/** Reads the sheet of saved scenarios. docs/storage.md describes the layout. */
import { CAPS } from '../../../core/caps';
import { FORM_INPUTS, INPUT } from '../../../core/inputs/catalogue/catalogue';
import { type Cells, isBlank } from '../../../core/inputs/cells/cell';
import { readingAsLabelled } from '../../../core/inputs/cells/change-text';
import { isNumber } from '../../../core/inputs/cells/numbers';
import { setSameThing } from '../../../core/inputs/item/rivals';
import { choiceOf } from '../../../core/inputs/labels/choices';
import { inputNamed, readLaterLabel, soleInput } from '../../../core/inputs/labels/labels';
import { readSource } from '../../../core/inputs/ranges/layout';
import { refuse } from '../../../core/problem';
import { type Outcome, outcomeOf } from '../../../core/reports/item/outcome';
import { quote } from '../../../core/words';
import { type CellPosition, columnName } from '../../base/area';
import { isPercentFormat, type RangeContents } from '../../base/content';
import { toPoints } from '../../base/format';
import { freeName } from '../../base/free-name';
import { changesFrom } from '../../block/inputs';
import { VERSION_LABEL } from '../../matches/matches';
import { SIDE_TABLES } from '../../side-tables/list';

export const STORE_TITLE = 'Lotwise scenarios';
const LATEST_VERSION = 3;
/** From this format version on, a row with the label of an input that came after release 1.1 counts. */
export const LATER_INPUTS_VERSION = 3;
export const NAME_LABEL = 'Scenario';

const FEWEST_VALUES = 3;

export interface SavedScenario extends Outcome {
  readonly name: string;
  /** Its column, counted from the left of the store's range. */
  readonly column: number;
}

export interface Store {
  readonly sheet: RangeContents;
  /** Within the range: the row of names, the column of labels, and the row after the last label. */
  readonly nameRow: number;
  readonly labelColumn: number;
  readonly endRow: number;
  /** The worksheet cell with the format version, and its number. Absent if its row was removed. */
  readonly version?: CellPosition & { readonly number: number };
  readonly scenarios: readonly SavedScenario[];
  /** Set if no item has claimed the sheet yet, as none has one of an earlier release. It is the cell of its title. */
  readonly unclaimed?: CellPosition;
}

/**
 * Prepares a scenario's labels and values for the reader. A blank Production rate is dropped, since its row may be
 * there only for another scenario. A holding cost that is formatted as 25% is passed as that text, and so as a rate.
 */
function asBlock(pairs: Cells, formats: Cells): Cells {
  const { fields } = readSource(pairs);
  return pairs.flatMap(([label, value], rowIndex) => {
    const field = fields.find((other) => other.position === rowIndex);
    if (field && isBlank(value) && setSameThing(field.input, INPUT.productionRate)) return [];
    const formatCounts = field && (field.input.measure === 'holding cost' || field.unit.percent);
    const isPercent =
      formatCounts && typeof value === 'number' && value !== 0 && isPercentFormat(formats[rowIndex][1]);
    return [[label, isPercent ? `${toPoints(value)}%` : value]];
  });
}

/** The rows that have the label of a newer input, such as Efficiency. The reader takes them only from a change. */
export function laterLabels(pairs: Cells): string[] {
  return readSource(pairs).unmatched.flatMap(({ label }) => {
    const input = soleInput(readLaterLabel(label));
    return input && FORM_INPUTS.includes(input) ? label : [];
  });
}

/** A sheet that has lost its version is read as the latest, since a scenario that is saved on it cannot raise that. */
export function readsLaterInputs({ version }: Pick<Store, 'version'>): boolean {
  return !version || version.number >= LATER_INPUTS_VERSION;
}

/** A column of remarks beside the scenarios is none of them. One that has no name needs enough values for a plan. */
function holdsAScenario(title: string, pairs: Cells): boolean {
  const filled = pairs.filter(([, cell]) => !isBlank(cell));
  const values = filled.filter(([label, cell]) => {
    const input = inputNamed(label);
    return input?.choices ? choiceOf(input, cell) : isNumber(cell) || /^#[A-Z]/.test(String(cell));
  });
  return values.length >= (title === '' ? FEWEST_VALUES : 1) && 2 * values.length > filled.length;
}

/**
 * Reads the scenarios. Names come from `shown`, the cells' text, since Excel stores the name -20% as a number.
 * `ofHistory` are the changes that say how the past lots are read, and whose they are.
 */
export function openStore(
  sheet: RangeContents,
  shown: Cells,
  history: Cells | null | undefined,
  ofHistory: readonly unknown[] = [],
  ofBreaks: readonly unknown[] = [],
): Store {
  const { values, numberFormats } = sheet;
  const labelColumn = values.find((row) => row.includes(STORE_TITLE))?.indexOf(STORE_TITLE) ?? 0;
  const labels = values.map((row) => row[labelColumn]);
  const versionRow = labels.indexOf(VERSION_LABEL);
  const versionColumn = values[versionRow]?.findIndex((cell, at) => at > labelColumn && !isBlank(cell)) ?? -1;
  const version =
    versionColumn < 0
      ? undefined
      : {
          row: sheet.row + versionRow,
          column: sheet.column + versionColumn,
          number: Number(values[versionRow][versionColumn]),
        };
  if (version && version.number > LATEST_VERSION) {
    refuse(
      `The sheet ${quote(sheet.sheetName)} has format version ${version.number}. Update Lotwise to open it.`,
    );
  }
  const nameRow = labels.indexOf(NAME_LABEL);
  if (nameRow < 0) {
    refuse(
      `The sheet ${quote(sheet.sheetName)} has lost its row of names. Put "${NAME_LABEL}" above the labels again.`,
    );
  }

  const endRow = labels.findLastIndex((label) => !isBlank(label)) + 1;
  const pairs = (cells: Cells, column: number): Cells =>
    cells.slice(nameRow + 1, endRow).map((row) => [row[labelColumn], row[column]]);
  const scenarios = values[nameRow].flatMap((_, column) => {
    const [title, block] = [shown[nameRow][column] as string, pairs(values, column)];
    if (column <= labelColumn || !holdsAScenario(title, block)) return [];
    const all = asBlock(block, pairs(numberFormats, column));
    // A blank row is left out, since a change for Min run hours would push Min lot aside even then.
    // On an older sheet such a row is a note, whatever it holds.
    const later = laterLabels(all);
    const counts = (value: unknown): boolean => readsLaterInputs({ version }) && !isBlank(value);
    const cells = all.filter(([label, value]) => counts(value) || !later.includes(label as string));
    const matched = [
      ...ofBreaks,
      ...readingAsLabelled(later.filter((label) => cells.some(([own]) => own === label))),
    ];
    const name = typeof values[nameRow][column] === 'string' ? values[nameRow][column] : title;
    // A scenario uses the history only if it names that distribution.
    const alone = outcomeOf(cells, matched);
    const usesHistory = alone.problems.some((problem) => problem.input === 'defectDistribution');
    const solution = usesHistory
      ? outcomeOf(cells, [...changesFrom(SIDE_TABLES.history, history, cells), ...ofHistory, ...matched])
      : alone;
    return [{ name: name || `Column ${columnName(sheet.column + column)}`, column, ...solution }];
  });
  return { sheet, nameRow, labelColumn, endRow, version, scenarios };
}

function isTaken(store: Store | undefined, name: string): boolean {
  return store?.scenarios.some((scenario) => scenario.name.toLowerCase() === name.toLowerCase()) ?? false;
}

export function checkName(store: Store | undefined, name: string, oldName = ''): void {
  if (name === '') refuse('Give the scenario a name.');
  if (name.length > CAPS.textLength) refuse(`A name holds at most ${CAPS.textLength} characters.`);
  if (name.toLowerCase() !== oldName.toLowerCase() && isTaken(store, name)) {
    refuse(`A scenario is already called ${quote(name)}. Choose another name.`);
  }
}

export function freeScenarioName(store: Store, wanted: string): string {
  return freeName(wanted, (name) => isTaken(store, name));
}
