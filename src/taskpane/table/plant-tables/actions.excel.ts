/** Attaching, making and detaching the side tables of a table of items. */
import { INPUT } from '../../../core/inputs/catalogue/catalogue';
import { partNamed } from '../../../core/inputs/ranges/changes';
import { orThrow, refuse } from '../../../core/problem';
import { address } from '../../base/area';
import type { Sheet } from '../../base/sheet/description';
import { overlaps, readTables } from '../../excel/tables';
import { inOneStep } from '../../excel/undo-step';
import { writeNewSheet } from '../../excel/write-new-sheet';
import { decide } from '../../matches/actions';
import { type ListedChange, listedChanges, type Owner } from '../../matches/matches';
import { findMatches } from '../../matches/matches.excel';
import { fitExcelTable, pastedExtent } from '../../excel/extent';
import type { Task } from '../../ui/task';
import { attachRange, attachSelection, detach } from '../../side-tables/actions';
import { plantTables } from '../../side-tables/attachments';
import { type PlantTableKey, SIDE_TABLES } from '../../side-tables/list';
import { findSideTables, selectedSideTable } from '../../side-tables/side-tables.excel';
import type { TableContents } from '../item-table';
import { problemWithItemsAs } from './reading';

/** A table that cannot be read is attached all the same, so that the pane can ask how to read it. */
export async function attachPlantSelection(
  task: Task,
  owner: Owner,
  key: PlantTableKey,
  items: TableContents,
): Promise<string> {
  const selected = await selectedSideTable();
  if (overlaps(selected, items.site)) orThrow(problemWithItemsAs(key, items.values));
  if (!SIDE_TABLES[key].followsPaste) return attachSelection(task, owner, key);
  const site = await Excel.run(async (context) => pastedExtent(context, selected, await readTables(context)));
  await inOneStep(() => fitExcelTable(site).then(() => attachRange(owner, key, site)));
  return `${INPUT[key].label} is read from ${address(site)} on the sheet ${site.sheetName}.`;
}

/** Writes a sheet that holds one Excel table, and attaches that table. It returns the sheet's name. */
export function attachNewSheet(task: Task, owner: Owner, key: PlantTableKey, sheet: Sheet): Promise<string> {
  return inOneStep(async ({ context }) => {
    const sheetName = await writeNewSheet(sheet, task);
    const site = (await readTables(context)).find((table) => table.sheetName === sheetName);
    await attachRange(
      owner,
      key,
      site ?? refuse(`The sheet ${sheetName} was deleted as it was made. Try again.`),
    );
    return sheetName;
  });
}

/** What was said of its columns and dates goes with it, since that would not be true of the next table. */
export function detachPlantTable(task: Task, owner: Owner, key: PlantTableKey): Promise<void> {
  const removes = ({ name }: ListedChange): boolean => partNamed(name)?.table === INPUT[key];
  return inOneStep(async () => {
    if (listedChanges(await findMatches(owner.name)).some(removes)) {
      await decide(task, owner, { adds: [], removes });
    }
    await detach(owner, key);
  });
}

/** Lets formulas see all that was pasted under and beside the side tables. */
export function takeInSideTables(owner: Owner): Promise<void> {
  return inOneStep(async () => {
    const sideTables = await findSideTables(owner.name);
    for (const { key, isOutgrown, location } of plantTables({ name: owner.name, sideTables })) {
      if (isOutgrown && location) await fitExcelTable(location).then(() => attachRange(owner, key, location));
    }
  });
}
