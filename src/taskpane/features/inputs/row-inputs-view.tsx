import type { ReactElement } from 'react';
import { reorderInputsIn } from '../../../core/inputs/form/own-units';
import { isOneItem } from '../../../core/inputs/form/reading';
import { inputList } from '../../../core/reports/item/input-list';
import { usersSeparators } from '../../base/separators';
import type { Inputs } from '../../block/inputs';
import { Message, Stack } from '../../ui/basics';
import { Figures } from '../../ui/figures';
import { usePane } from '../../ui/use-pane';

/** The inputs of an item of a table. They have no boxes, since they are edited in the table and under Setup. */
export function RowInputsView({ inputs }: { readonly inputs: Inputs }): ReactElement {
  const { openView } = usePane();
  return (
    <Stack>
      {isOneItem(inputs) && (
        <Figures
          caption="Inputs"
          header={['Input', 'Value']}
          rows={inputList(inputs, usersSeparators(), reorderInputsIn(inputs.values))}
        />
      )}
      <Message intent="info" button={['Open Setup', () => openView('Setup')]}>
        Change the item’s own figures in its row of the table. Values that items share are under Setup.
      </Message>
    </Stack>
  );
}
