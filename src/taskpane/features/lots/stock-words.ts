/** What the Lots view and the sheet for the ERP say of the safety stocks to load. */
import { nameOrNumber } from '../../../core/inputs/call/identity';
import { inWords, type Phrase } from '../../../core/phrase';
import { RowProblem } from '../../../core/reports/line/naming';
import { CHECK_THE_DATA, doubtWarning } from '../../../core/reports/reorder/doubt-warning';
import { reasonsOf } from '../../../core/reports/runs/safety-stocks';
import { plural, showNumber } from '../../../core/words';
import { someNames } from '../../table/row-problems';
import { hasLevels, type RowToLoad } from './stock-to-load';

/** For the column Basis. A fault of the whole table is not spelt out in every row. */
export function stockBasis({ stock = {} }: RowToLoad, withLevels: boolean): string {
  const { source, ofTarget, problem, isOfTable, doubts } = stock;
  const target = ofTarget === undefined ? '' : ` The target would take ${showNumber(ofTarget)}.`;
  return [
    doubts && doubts.own.length + doubts.ofTable.length > 0 && `${CHECK_THE_DATA}: see Stock in Lotwise.`,
    withLevels && source === 'own' && `Its own safety stock is kept.${target}`,
    source === 'target in place of 0' && 'The target’s safety stock replaces the table’s 0.',
    problem &&
      `No reorder point: ${isOfTable ? 'the Lots view of Lotwise says why.' : inWords(problem.phrase, 'pane')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function namesOf(rows: readonly RowToLoad[]): string {
  return someNames(rows.map(({ item }) => String(nameOrNumber(item))));
}

/** The sentences on the reorder points that the sheet will lack. It is empty if it lacks none. */
export function lackWarning(rows: readonly RowToLoad[]): Phrase[] {
  const failed = rows.filter(({ stock }) => stock?.problem);
  if (failed.length === 0) return [];
  return [
    hasLevels(rows)
      ? `The sheet for the ERP will have no reorder point for ${namesOf(failed)}.`
      : 'The sheet for the ERP will have no safety stocks or reorder points.',
    ...reasonsOf(
      failed.flatMap(({ item, stock }) => (stock?.problem ? new RowProblem(item, stock.problem) : [])),
    ),
  ];
}

/** The sentences that question the data behind the reorder points to load. */
export function dataWarning(rows: readonly RowToLoad[]): Phrase[] {
  const ofTable = rows.find(({ stock }) => stock?.doubts)?.stock?.doubts?.ofTable ?? [];
  return doubtWarning(
    ofTable,
    rows.map(({ item, stock }) => ({ row: item, doubts: stock?.doubts?.own ?? [] })),
  );
}

/** Where the table's safety stock and the target's differ, these say which one is loaded. */
export function sourceNotes(rows: readonly RowToLoad[]): string[] {
  const own = rows.filter(({ stock }) => stock?.source === 'own' && stock.ofTarget !== undefined);
  const zeros = rows.filter(({ stock }) => stock?.source === 'target in place of 0');
  return [
    own.length > 0 &&
      `The sheet keeps the table’s own safety stock for ${namesOf(own)}, as Runs does. To load the target’s, clear the item’s Safety stock and Safety days.`,
    zeros.length > 0 &&
      `Safety stock is 0 for ${plural(zeros.length, 'item')} with a target, so the sheet has the target’s figure for ${namesOf(zeros)}. Runs keeps none until that 0 is replaced or cleared.`,
  ].filter((note) => note !== false);
}
