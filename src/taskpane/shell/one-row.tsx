/** The views of one item, for an item that is a row of a table. */
import { Spinner } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { type Inputs, isSolved } from '../block/inputs';
import { answerHeading } from '../block/sentences';
import { InputsContext, type RowChoice, useInputs } from '../block/use-inputs';
import { RowInputsView } from '../features/inputs/row-inputs-view';
import { GoToCell } from '../table/go-to-cell';
import { isReadable, type ReadableTable, titleOf, whatIsOpen } from '../table/item-table';
import { problemWords } from '../table/row-problems';
import { writeLiveOn } from '../table/row/actions';
import { RowBar } from '../table/row/row-bar';
import { type RowState, useRow } from '../table/row/use-row';
import { TableSetup } from '../table/table-setup';
import { Message, Stack } from '../ui/basics';
import { type PaneHeading, useHeading, usePane } from '../ui/use-pane';
import type { View } from './views';

type ItemView = Exclude<View, { needs: 'nothing' }>;

const GONE = 'The item is found again once its table can be read.';

function headingOf({ item, table: name }: RowChoice, state: RowState): PaneHeading {
  const { isLoaded, link, table, inputs } = state;
  const subject = `${inputs?.link.item ?? item}, in the table ${link ? titleOf(link) : name}`;
  if (!isLoaded) return { subject: item, headline: 'Reading the table…' };
  if (!inputs) {
    const detail = link?.site ? whatIsOpen(table) : 'The table is gone.';
    return { subject, headline: 'No plan yet', detail };
  }
  if (inputs.solution) return { subject, ...answerHeading(inputs.solution) };
  const detail = inputs.cases?.only ? 'Its inputs need mending.' : 'The table has no one item of this name.';
  return { subject, headline: 'No plan', detail };
}

function Problems({ table, inputs }: { readonly table: ReadableTable; readonly inputs: Inputs }): ReactNode {
  const index = inputs.cases?.only?.row;
  return inputs.problems.map((problem) => (
    <Message
      key={problem.message}
      intent="warning"
      actions={index !== undefined && <GoToCell {...{ table, index, problem }} />}
    >
      {problemWords(table, problem)}
    </Message>
  ));
}

/** Inputs and Scenarios edit a block's cells, so an item of a table gets something else in their place. */
function Body({ view, inputs }: { readonly view: ItemView; readonly inputs: Inputs }): ReactNode {
  const { openView } = usePane();
  if (view.name === 'Inputs') return <RowInputsView inputs={inputs} />;
  if (view.name === 'Scenarios') {
    return (
      <Message intent="info" button={['Open the plant’s scenarios', () => openView('Compare')]}>
        These scenarios are for typed inputs. For an item of a table, try other values in a grid, or give a
        scenario under Plant &gt; What-if a change for this item.
      </Message>
    );
  }
  return isSolved(inputs) && <view.Body inputs={inputs} />;
}

export default function OneRowView({
  view,
  row,
}: {
  readonly view: ItemView;
  readonly row: RowChoice;
}): ReactElement {
  const followed = useInputs();
  const state = useRow(row);
  const { isLoaded, table, inputs, read } = state;
  useHeading(headingOf(row, state));
  if (!isLoaded) return <Spinner label="Reading the table" delay={300} />;
  const reader = { ...followed.reader, read, writeLive: writeLiveOn.bind(undefined, row.table) };
  return (
    <Stack>
      <RowBar row={row} state={state} />
      {inputs && isReadable(table) ? (
        <InputsContext.Provider value={{ ...followed, inputs, reader }}>
          <Problems table={table} inputs={inputs} />
          <Body key={row.item} view={view} inputs={inputs} />
        </InputsContext.Provider>
      ) : (
        <TableSetup
          state={{ ...state, links: state.link ? [state.link] : [], freeTables: [] }}
          intro={GONE}
        />
      )}
    </Stack>
  );
}
