/** What the buttons of the Scenarios view do: save, rename, copy, delete, apply and undo. */
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { isBlank } from '../../../core/inputs/cells/cell';
import { fieldFor, isOneItem, valueIn } from '../../../core/inputs/form/reading';
import { withValue } from '../../../core/inputs/item/change';
import { itemFrom } from '../../../core/inputs/item/item';
import { type Values, valuesOf } from '../../../core/inputs/item/values';
import type { Field } from '../../../core/inputs/ranges/field';
import { listSome } from '../../../core/inputs/side-tables/lots';
import { DISTRIBUTIONS } from '../../../core/model/defects';
import { inWords } from '../../../core/phrase';
import { attempt, orThrow, Problem, refuse } from '../../../core/problem';
import { list, quote } from '../../../core/words';
import { address } from '../../base/area';
import { Formula } from '../../base/content';
import { paneWords } from '../../base/problem-words';
import { applyEdits, type InputsTask, linkedInputs, solvedInputs } from '../../block/actions';
import { amountIn, isInPercent } from '../../block/form/amounts';
import { textIn } from '../../block/form/typing';
import { writeEdits } from '../../block/input-cells.excel';
import { scenariosNameFor } from '../../block/input-names.excel';
import {
  type Block,
  cellOf,
  type Edit,
  type Form,
  type Inputs,
  isSolved,
  type Link,
} from '../../block/inputs';
import { readLinks } from '../../block/link.excel';
import { editCells } from '../../excel/edit-cells';
import { setName } from '../../excel/names';
import { inOneStep } from '../../excel/undo-step';
import { writeNewSheet } from '../../excel/write-new-sheet';
import type { Task } from '../../ui/task';
import { writeIntoFreeCells } from '../../ui/write';
import { editsToApply } from './apply';
import { sideTablesNote } from './side-tables';
import { haveSameReordering, keptNote, reorderFault } from './reorder-rows';
import { givesItem } from './restate';
import { addedScenario, copiedScenario, storeSheet } from './scenario-sheets';
import { checkName, freeScenarioName, type SavedScenario, type Store } from './store';
import { cellsThatUse, claimStore, deleteScenario, readStore, renameScenario } from './store.excel';
import { versionFor } from './stored-values';
import { changedSince, editsToUndo, reverseOf, withoutStaleFormulas } from './undo';

/** The sheet may have been edited since the list was drawn, so the scenario is looked up again. */
async function findScenario(
  task: InputsTask,
  { name, column }: SavedScenario,
): Promise<{ inputs: Inputs; store: Store; scenario: SavedScenario }> {
  const inputs = await linkedInputs(task);
  const store = await readStore(inputs);
  const namesakes = store?.scenarios.filter((other) => other.name === name) ?? [];
  const scenario =
    namesakes.find((other) => other.column === column) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  return store && scenario
    ? { inputs, store, scenario }
    : refuse(`The scenario ${quote(name)} is no longer on its sheet.`);
}

/** Writes out the distribution. Beside past lots a blank one means "history", but in a saved scenario it does not. */
function portable(values: Values, link: Link): Values {
  const item = itemFrom(values);
  if (!link.sideTables.history || item instanceof Problem) return values;
  const choice = DISTRIBUTIONS.indexOf(item.defects.distribution) + 1;
  return valuesOf(withValue(values.given, INPUT.defectDistribution, choice));
}

/** Raises the sheet's format version only if an earlier release would misread this scenario. */
function addTo(task: Task, store: Store, name: string, values: Values): Promise<void> {
  const { version, sheet } = store;
  const needed = versionFor(values);
  return inOneStep(async () => {
    await writeIntoFreeCells(task, sheet.sheetId, addedScenario(store, name, values));
    if (version && version.number < needed) await editCells(sheet.sheetId, [{ ...version, content: needed }]);
  });
}

const NEW_SHEET = 'Start a new sheet';

/** The sheet to save on. With several items in the workbook, one that none has claimed may hold another's scenarios. */
async function storeToSaveOn(task: InputsTask, inputs: Inputs): Promise<Store | undefined> {
  const store = await readStore(inputs);
  if (!store?.unclaimed || (await readLinks(() => undefined)).sets.length === 1) return store;
  const answer = await task.ask({
    title: 'Whose scenarios are these?',
    text: `The sheet ${quote(store.sheet.sheetName)} belongs to no item yet. Saving on it makes all its scenarios this item’s.`,
    answers: [NEW_SHEET, 'Save on that sheet'],
  });
  return answer === NEW_SHEET ? undefined : readStore(await linkedInputs(task));
}

export async function save(task: InputsTask, name: string): Promise<string> {
  checkName(undefined, name);
  const inputs = await solvedInputs(task);
  const { solution, link } = inputs;
  const fault = reorderFault(solution.values);
  if (fault) refuse(`The scenario is not saved, since it would lack a value. ${paneWords(fault)}`);
  const store = await storeToSaveOn(task, inputs);
  checkName(store, name);
  const scenario = portable(solution.values, link);
  await inOneStep(async () => {
    if (store) return addTo(task, store, name, scenario).then(() => claimStore(store, link.name));
    // A name may be left from a sheet that was deleted.
    await setName(scenariosNameFor(link.name), undefined);
    await writeNewSheet(storeSheet(name, scenario, link), task);
  });
  const note = sideTablesNote([inputs]);
  return `Saved ${quote(name)}.${note ? ` ${note}` : ''}`;
}

export async function rename(task: InputsTask, chosen: SavedScenario, name: string): Promise<void> {
  const { store, scenario } = await findScenario(task, chosen);
  checkName(store, name, scenario.name);
  await renameScenario(store, scenario, name);
}

export async function copy(task: InputsTask, chosen: SavedScenario): Promise<void> {
  const { store, scenario } = await findScenario(task, chosen);
  await writeIntoFreeCells(task, store.sheet.sheetId, [
    copiedScenario(store, scenario, freeScenarioName(store, `${scenario.name} copy`)),
  ]);
}

export async function remove(task: InputsTask, chosen: SavedScenario): Promise<void> {
  const found = await findScenario(task, chosen);
  const users = (await cellsThatUse(found.store, found.scenario)).map(address);
  const kept = users.length > 0 ? ` The formulas in ${listSome(users)} use it, and become plain values.` : '';
  await task.ask({
    title: 'Delete the scenario?',
    text: `The column of ${quote(chosen.name)} is removed from its sheet.${kept} A formula on another sheet that uses it would show #REF!.`,
    answers: ['Delete'],
  });
  const { store, scenario } = await findScenario(task, chosen);
  await deleteScenario(store, scenario);
}

export interface Applied {
  readonly name: string;
  readonly before: Block;
  readonly after: Block;
}

const SAVE_FIRST = 'Save them first';
const MOST_LISTED = 6;

function asForm(inputs: Inputs): Inputs & Form {
  return isOneItem(inputs) && inputs.doubts.length === 0 ? inputs : orThrow<never>(inputs.problems[0]);
}

function formulaBehind(block: Block, { input }: Edit): string | undefined {
  const field = fieldFor(block.source, input);
  return field && cellOf(block, field).formula;
}

function isSaved(form: Form, { scenarios }: Store): boolean {
  return scenarios.some(({ values }) => {
    const edits =
      values && haveSameReordering(form.values, values) && attempt(() => editsToApply(form, values));
    return Array.isArray(edits) && edits.length === 0;
  });
}

function showInBox(block: Block, field: Field): string {
  const isPercent = !field.input.choices && isInPercent(amountIn(block, field));
  return textIn(block, field.input) + (isPercent ? '%' : '');
}

/** Asks before inputs that no scenario holds are replaced. Returns whether it had to ask. */
async function askIfUnsaved(
  task: InputsTask,
  inputs: Inputs & Form,
  store: Store,
  name: string,
  edits: readonly Edit[],
): Promise<boolean> {
  const going = edits.flatMap((edit) => {
    const field = fieldFor(inputs.source, edit.input);
    const cell = valueIn(field);
    return field && !isBlank(cell)
      ? [`${field.label} ${formulaBehind(inputs, edit) ?? showInBox(inputs, field)}`]
      : [];
  });
  if (going.length === 0 || isSaved(inputs, store)) return false;
  const more = going.length - MOST_LISTED;
  const listed = more > 1 ? [...going.slice(0, MOST_LISTED), `${more} more`] : going;
  const answer = await task.ask({
    title: 'Replace inputs that are not saved?',
    text: `No scenario holds the inputs as they stand. ${quote(name)} would replace ${list(listed)}.`,
    answers: isSolved(inputs) && !reorderFault(inputs.values) ? [SAVE_FIRST, 'Replace'] : ['Replace'],
  });
  if (answer === SAVE_FIRST) await save(task, freeScenarioName(store, `Before ${name}`));
  return true;
}

function checkApplied({ values, cases, problems }: Inputs, name: string, wanted: Values): void {
  if (values && cases?.problems.length === 0 && givesItem(values, orThrow(itemFrom(wanted)))) return;
  const reason =
    problems.length > 0
      ? inWords(problems[0].phrase, 'pane')
      : 'Check their units, and any that are given twice.';
  refuse(`These cells cannot say what ${quote(name)} does, so they are as they were. ${reason}`);
}

/** Copies a scenario into the inputs, or puts them back if that fails. Nothing is `applied` if they agreed already. */
export async function apply(
  task: InputsTask,
  chosen: SavedScenario,
): Promise<{ applied?: Applied; report?: string }> {
  const { inputs, store, scenario } = await findScenario(task, chosen);
  const { name, values, problems } = scenario;
  // A scenario without a plan can be applied, but not one whose cells could not all be read.
  orThrow(problems.find((problem) => problem.kind === 'invalid'));
  const wanted = values ?? orThrow<never>(problems[0]);
  const edits = editsToApply(asForm(inputs), wanted);
  const hasAsked = await askIfUnsaved(task, asForm(inputs), store, name, edits);

  const before = asForm(await linkedInputs(task));
  // Plain cells go first, since a formula may follow them to the right value by itself.
  await writeEdits(
    task,
    before,
    editsToApply(before, wanted).filter((edit) => !formulaBehind(before, edit)),
  );
  let after = await linkedInputs(task);
  try {
    const rest = editsToApply(asForm(after), wanted);
    if (rest.length > 0) {
      await (hasAsked ? writeEdits(task, after, rest) : applyEdits(task, after, rest));
      after = await linkedInputs(task);
    }
    checkApplied(after, name, wanted);
  } catch (error) {
    await writeEdits(task, await linkedInputs(task), reverseOf(before, after));
    throw error;
  }
  const kept = keptNote(before.values, wanted);
  if (edits.length > 0) {
    return { applied: { name, before, after }, report: kept && `Applied ${quote(name)}. ${kept}` };
  }
  return {
    report: kept
      ? `The other inputs already agree with ${quote(name)}. ${kept}`
      : `The inputs already agree with ${quote(name)}.`,
  };
}

export async function undo(task: InputsTask, { name, before, after }: Applied): Promise<string> {
  const inputs = await linkedInputs(task);
  const changed = changedSince(after, inputs, reverseOf(before, after)).map(({ input }) => input.label);
  if (changed.length > 0) {
    const text = `You have changed ${list(changed)} since ${quote(name)} was applied. Undoing replaces that too.`;
    await task.ask({ title: 'Undo anyway?', text, answers: ['Undo'] });
  }
  const now = await linkedInputs(task);
  const reverse = editsToUndo(before, after, now);
  const edits = withoutStaleFormulas(before, now, reverse);
  await writeEdits(task, now, edits);
  const stale = reverse.flatMap(({ input, content }, at) =>
    content instanceof Formula && edits[at].content !== content ? [`${input.label} (=${content.text})`] : [],
  );
  const caveat = stale.length > 0 ? ` Rows have moved, so ${list(stale)} came back as a value.` : '';
  return `The inputs are as they were before ${quote(name)}.${caveat}`;
}
