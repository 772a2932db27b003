/** A warning about safety stocks in a view that only uses them. The Stock view is where they are mended. */
import type { ReactNode } from 'react';
import type { Phrase } from '../../../core/phrase';
import { Message } from '../../ui/basics';
import { usePane } from '../../ui/use-pane';
import type { TableProps } from '../item-table';
import { withSheetRows } from '../sheet-rows';

export function StockWarning({
  table,
  sentences,
}: TableProps & { readonly sentences: readonly Phrase[] }): ReactNode {
  const { openView } = usePane();
  return (
    sentences.length > 0 && (
      <Message intent="warning" button={['Open Stock', () => openView('Stock')]}>
        {sentences.map((sentence) => withSheetRows(table, sentence)).join(' ')}
      </Message>
    )
  );
}
