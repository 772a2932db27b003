import type { ReactElement } from 'react';
import type { Problem } from '../../core/problem';
import { address } from '../base/area';
import { goTo } from '../excel/ranges';
import { cellsNamedIn } from '../side-tables/places';
import { ActionButton } from '../ui/basics';
import { usePane } from '../ui/use-pane';
import { placeOf, type ReadableTable } from './item-table';
import { columnToMend } from './row-problems';

interface GoToCellProps {
  readonly table: ReadableTable;
  /** Which item has the problem, counted from 0. */
  readonly index: number;
  readonly problem: Problem;
}

/** A button that selects the cell in which an item's problem can be mended. */
export function GoToCell({ table, index, problem }: GoToCellProps): ReactElement {
  const { runQuietly } = usePane().tasks;
  const inSideTable = cellsNamedIn(table.sideTables, problem.phrase);
  const place = inSideTable ?? placeOf(table, index, columnToMend(table.cases, problem));
  return (
    <ActionButton
      size="small"
      onPress={() => void runQuietly(() => goTo((inSideTable ?? table.site).sheetId, place))}
    >
      Go to {address(place)}
    </ActionButton>
  );
}
