import { refuse } from '../../core/problem';
import { address, type CellPosition, TOP_LEFT } from '../base/area';
import type { Sheet } from '../base/sheet/description';
import { activeCell, goTo } from '../excel/ranges';
import { survey } from '../excel/survey';
import { inOneStep } from '../excel/undo-step';
import { writeInPlace } from '../excel/write-in-place';
import { addSheet } from '../excel/write-new-sheet';
import type { Task } from './task';

export type Destination = 'new sheet' | 'selected cell';

export const NO_RECORD =
  ' The workbook had no room for Lotwise’s record of these cells, so Lotwise will ask before it replaces them, and will not update their formulas. To make room, delete sheets of old results. Then write again.';

export async function writeToNewSheet(task: Task, sheet: Sheet): Promise<string> {
  const { name, isRecorded } = await addSheet(sheet, task);
  return `Written to the sheet ${name}.${isRecorded ? '' : NO_RECORD}`;
}

const NEW_SHEET = 'Use a new sheet';

/**
 * Writes into an existing worksheet, in place of Lotwise's own earlier output there. If anything else would be lost,
 * it first says what, and offers to write `alternative` to a new sheet instead.
 */
export async function writeAmongCells(
  task: Task,
  sheetId: string,
  sheet: Sheet,
  alternative: () => Sheet,
): Promise<string> {
  const needed = `This needs ${address(sheet.extent())}.`;
  let found = await survey(sheetId, sheet, task);
  const { refusal, losses } = found;
  if (refusal || losses.length > 0) {
    const answer = await task.ask({
      title: refusal ? 'It cannot go there' : 'Cells are in the way',
      text: [needed, ...(refusal ? [refusal] : losses)].join(' '),
      answers: refusal ? [NEW_SHEET] : [NEW_SHEET, 'Replace them'],
    });
    if (answer === NEW_SHEET) return writeToNewSheet(task, alternative());
    found = await survey(sheetId, sheet, task);
    if (found.refusal || found.losses.join() !== losses.join()) {
      refuse('The cells in the way changed while the question was open. Write again.');
    }
  }
  const isRecorded = await writeInPlace(found, sheet, task);
  // Selecting fails if the user has begun to type in a cell, but the write has succeeded all the same.
  await goTo(sheetId, sheet.extent()).catch(() => undefined);
  return `Written to ${address(sheet.extent())}.${isRecorded ? '' : NO_RECORD}`;
}

/** Writes several parts to a worksheet as one undo step. It refuses, and does not ask, if a cell is in use. */
export function writeIntoFreeCells(task: Task, sheetId: string, parts: readonly Sheet[]): Promise<void> {
  return inOneStep(async () => {
    for (const part of parts) {
      const found = await survey(sheetId, part, task);
      const reason = found.refusal ?? found.losses.at(0);
      if (reason) refuse(`Lotwise needs the cells ${address(part.extent())}. ${reason}`);
      await writeInPlace(found, part, task);
    }
  });
}

/** Builds a sheet for its destination, so that a caller can look at it before it is written. */
export async function prepareWrite(
  task: Task,
  destination: Destination,
  build: (origin: CellPosition) => Sheet,
): Promise<{ sheet: Sheet; write: () => Promise<string> }> {
  const cell = destination === 'new sheet' ? undefined : await activeCell();
  const sheet = build(cell ?? TOP_LEFT);
  const write = (): Promise<string> =>
    cell ? writeAmongCells(task, cell.sheetId, sheet, () => build(TOP_LEFT)) : writeToNewSheet(task, sheet);
  return { sheet, write };
}
