/** What the controls of the Inputs view do. Each works on the cells as they stand at that moment. */
import { checkCap } from '../../../core/caps';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import type { Cells } from '../../../core/inputs/cells/cell';
import { isNumber } from '../../../core/inputs/cells/numbers';
import { someCell } from '../../../core/inputs/cells/series';
import type { Unit } from '../../../core/inputs/cells/units';
import { isAnswered, rowFor } from '../../../core/inputs/form/boxes';
import { isOneItem, MOST_INPUT_CELLS } from '../../../core/inputs/form/reading';
import { readSource } from '../../../core/inputs/ranges/layout';
import type { Source } from '../../../core/inputs/ranges/source';
import { invalid, orThrow, type Problem, refuse } from '../../../core/problem';
import { list } from '../../../core/words';
import { address, type Area, areaAt, type Location } from '../../base/area';
import { editInputs, type InputsTask, linkedInputs } from '../../block/actions';
import { type Answer, editsForAnswer, lostByAnswer } from '../../block/form/answer-edits';
import { editForTyping, editForUnit } from '../../block/form/typing';
import { storeMatch } from '../../block/input-cells.excel';
import type { Doubt, Mend } from '../../block/inputs';
import { blockOwner, freeInputsName, type InputSet, readLinks } from '../../block/link.excel';
import { laterRows } from '../../block/open-inputs';
import { headerIn, INPUTS_HEADER } from '../../block/own-sheet';
import { setName } from '../../excel/names';
import { goTo, readRange, selectedLocation } from '../../excel/ranges';
import { inOneStep } from '../../excel/undo-step';
import { writeNewSheet } from '../../excel/write-new-sheet';
import { match } from '../../matches/matches';
import { attachRange, attachSelection, forgetName } from '../../side-tables/actions';
import { inputsSheet, type Template } from './inputs-sheet';

/** The least that a plan needs: demand, a setup cost and a holding cost. */
const FEWEST_INPUTS = 3;
const CELLS_CHANGED = 'The cells have changed since that question was asked. Nothing was done.';

/** Why a selection cannot be one item's inputs. Numbers under unknown labels will do, since they can be matched. */
function problemWithChoice({ problems, columns, fields, unmatched }: Source): Problem | undefined {
  const canBeMatched =
    fields.every(({ input }) => input.measure === 'text') &&
    unmatched.filter((series) => someCell(series, isNumber)).length >= FEWEST_INPUTS;
  if (problems.length > 0 && !canBeMatched) return problems[0];
  return columns > 1
    ? invalid(`The selection has ${columns} columns of values. Select the labels with just one of them.`)
    : undefined;
}

/** Cuts a selection on Lotwise's own sheet down to the list. The title's formula reads the list, so it stays out. */
function withoutTitle(area: Area, values: Cells): Area {
  const top = headerIn(values);
  if (top < 0) return area;
  const [left, right] = [INPUTS_HEADER[0], INPUTS_HEADER[2]].map((heading) => values[top].indexOf(heading));
  return areaAt(area.row + top, area.column + left, area.rows - top, right - left + 1);
}

export function typeInto(task: InputsTask, input: Input, text: string, unit?: Unit): Promise<void> {
  return editInputs(task, (inputs) => [editForTyping(inputs, input, text, unit)]);
}

/** Resolves to whether the unit was stored. A block with no unit column can store a unit only with a number. */
export async function chooseUnit(task: InputsTask, input: Input, unit: Unit): Promise<boolean> {
  let isHeld = false;
  await editInputs(task, (inputs) => {
    const edit = editForUnit(inputs, input, unit);
    isHeld = edit !== undefined;
    return edit ? [edit] : [];
  });
  return isHeld;
}

/** Takes the blank row of Production rate away. Without one, the lot arrives at once. */
export function dropProductionRate(task: InputsTask): Promise<void> {
  return editInputs(task, (inputs) => {
    const row = rowFor(inputs, INPUT.productionRate);
    return row && !isAnswered(inputs, row.input) ? [{ input: row.input, content: null, label: null }] : [];
  });
}

/** Matches a row that was typed on the sheet to its newer input. If it stands under the block, the name takes it in. */
export async function takeLaterRow(task: InputsTask, label: string): Promise<void> {
  const inputs = await linkedInputs(task);
  const { link } = inputs;
  const { series, name } =
    laterRows(inputs).find((row) => row.series.label === label) ?? refuse(CELLS_CHANGED);
  await inOneStep(async () => {
    if (series.position >= link.rows) await setName(link.name, { ...link, rows: series.position + 1 });
    await storeMatch(task, inputs, match(label, name));
  });
}

export async function giveAnswer(task: InputsTask, answer: Answer): Promise<void> {
  const before = await linkedInputs(task);
  const lost = isOneItem(before) ? lostByAnswer(before, answer).map(({ label }) => label) : [];
  if (lost.length > 0) {
    const text = `This answer takes the place of your ${list(lost)}.`;
    await task.ask({ title: 'Replace your numbers?', text, answers: ['Replace'] });
  }
  await editInputs(task, (inputs) => (isOneItem(inputs) ? editsForAnswer(inputs, answer) : []));
}

export async function startInputsSheet(
  task: InputsTask,
  template: Template,
  lostName?: string,
): Promise<void> {
  const name = await freeInputsName(lostName);
  await writeNewSheet(inputsSheet(name, template), task);
  await task.readInputs(name);
}

/** Moves the pane to another block. Its sheet must come into view too, or the pane would move back. */
export async function switchTo(task: InputsTask, set: InputSet): Promise<void> {
  await goTo(set.sheetId, set);
  await task.readInputs(set.name);
}

/**
 * Names the selected block as the inputs. Reusing a name that was deleted mends the formulas that use it.
 * If the selection is a table of items, nothing is named, and its location is returned.
 */
export async function linkSelection(task: InputsTask, lostName?: string): Promise<Location | undefined> {
  const selected = await selectedLocation();
  const { values } = await readRange({ ...selected, rows: Math.min(selected.rows, 1000) }, task);
  const source = readSource(values);
  if (source.layout === 'table') return selected;
  orThrow(problemWithChoice(source));
  checkCap(selected.rows * selected.columns, MOST_INPUT_CELLS, 'cells', 'Select only the inputs.');
  const location = { ...selected, ...withoutTitle(selected, values) };
  const { sets } = await readLinks(() => undefined);
  const known = sets.find((set) => set.sheetId === location.sheetId && address(set) === address(location));
  const name = lostName ?? known?.name ?? (await freeInputsName());
  await setName(name, location);
  await task.readInputs(name);
  return undefined;
}

export async function mend(task: InputsTask, doubt: Doubt, chosen: Mend): Promise<void> {
  const { link, doubts } = await linkedInputs(task);
  const fresh =
    doubts.find(({ text }) => text === doubt.text)?.mends.find(({ label }) => label === chosen.label) ??
    refuse(CELLS_CHANGED);
  if ('edits' in fresh) await editInputs(task, () => fresh.edits);
  else if ('area' in fresh) await setName(link.name, { ...link, ...fresh.area });
  else if ('sideTable' in fresh) await attachRange(blockOwner(link.name), fresh.sideTable, fresh.location);
  else if ('selectedAs' in fresh) await attachSelection(task, blockOwner(link.name), fresh.selectedAs);
  else await forgetName(blockOwner(link.name), fresh.deadName);
}
