import { goTo } from '../../excel/ranges';
import { inOneStep } from '../../excel/undo-step';
import { decideAll } from '../../matches/actions';
import { attachNewSheet } from '../plant-tables/actions.excel';
import type { Task } from '../../ui/task';
import { freshTable, tableOwner } from '../actions';
import { chooseExample } from '../choose-table';
import { storeColumns } from '../columns/choices';
import { guessColumns } from '../columns/guess';
import {
  exampleChangeoversSheet,
  exampleForecastSheet,
  exampleHistorySheet,
  examplePlantSheet,
} from './plant';

/** Writes the example plant with its side tables, and sets it up. It returns the table's workbook name. */
export function chooseExamplePlant(task: Task): Promise<string> {
  return inOneStep(async () => {
    const name = await chooseExample(task, examplePlantSheet());
    const owner = tableOwner(name);
    await attachNewSheet(task, owner, 'forecast', exampleForecastSheet());
    await attachNewSheet(task, owner, 'changeovers', exampleChangeoversSheet());
    await attachNewSheet(task, owner, 'demandHistory', exampleHistorySheet());
    const table = await freshTable(task, name);
    await decideAll(task, owner, storeColumns(guessColumns(table)));
    await goTo(table.site.sheetId, table.site);
    return name;
  });
}
