import type { ReactNode } from 'react';
import type { Problem } from '../../core/problem';
import { address } from '../base/area';
import { goTo } from '../excel/ranges';
import { Message } from '../ui/basics';
import { usePane } from '../ui/use-pane';
import type { WithSideTables } from './attachments';
import { cellsNamedIn, withSheetPlaces } from './places';

interface OwnerErrorsProps {
  readonly owner: WithSideTables;
  readonly problems: readonly Problem[];
}

/** The errors of a block or a table. One in a row of a side table names the sheet's row, and leads there. */
export function OwnerErrors({ owner: { sideTables }, problems }: OwnerErrorsProps): ReactNode {
  const { runQuietly } = usePane().tasks;
  return problems.map(({ phrase }) => {
    const [text, row] = [withSheetPlaces(sideTables, phrase), cellsNamedIn(sideTables, phrase)];
    return (
      <Message
        key={text}
        intent="error"
        button={row && [`Go to ${address(row)}`, () => void runQuietly(() => goTo(row.sheetId, row))]}
      >
        {text}
      </Message>
    );
  });
}
