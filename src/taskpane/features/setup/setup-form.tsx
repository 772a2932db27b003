import { makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { orThrow } from '../../../core/problem';
import { list, quote } from '../../../core/words';

import { showChange } from '../../matches/match-units';
import { remove } from '../../matches/matches';
import { useDecide } from '../../matches/use-decide';
import { confirmColumns, tableOwner } from '../../table/actions';
import { type Choices, choose, withChoices } from '../../table/columns/choices';
import { ColumnRows } from '../../table/columns/column-rows';
import { gives, guessColumns } from '../../table/columns/guess';
import { lostColumns } from '../../table/columns/stored';
import type { TableProps } from '../../table/item-table';
import { inputsToAdd } from '../../table/shared-inputs';
import { CopyFromInputs } from '../../table/shared-inputs-view';
import { PlantSideTables } from '../../table/plant-tables/view';
import { ActionButton, Heading, Message, Note, Stack } from '../../ui/basics';
import { Picker } from '../../ui/controls';
import { useHeading, usePane, useRemembered } from '../../ui/use-pane';
import { type BoxProps, ValueField, WorkingTimeBoxes } from './box-views';
import { slipIn, type Typed } from './boxes';
import { boxesOf, casesWith, decisionOf, draftOf, isEdited, problemAfter } from './draft';
import { headingOf } from './heading';

const useStyles = makeStyles({
  // The button stays in view, however long the list of columns is. The offsets undo the padding of the page.
  bar: {
    display: 'grid',
    position: 'sticky',
    bottom: '-12px',
    margin: '0 -12px',
    padding: '8px 12px',
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  form: { '& input, & select, & button': { scrollMarginBottom: '56px' } },
});

/** What the user has changed and not yet confirmed. It outlasts a visit to another view. */
interface Edits {
  readonly choices: Choices;
  readonly typed: Typed;
  readonly added: readonly Input[];
}

const NO_EDITS: Edits = { choices: new Map(), typed: new Map(), added: [] };

export function SetupForm({ table }: TableProps): ReactElement {
  const styles = useStyles();
  const { tasks, openView } = usePane();
  const decide = useDecide(tableOwner(table.name));
  const [edits, setEdits] = useRemembered(`setup of ${table.name}`, NO_EDITS);
  const { choices, typed, added } = edits;
  const [failedTries, setFailedTries] = useState(0);
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [failedTries]);

  const guesses = useMemo(() => guessColumns(table), [table]);
  const columns = useMemo(() => withChoices(guesses, choices), [guesses, choices]);
  const cases = useMemo(() => casesWith(table, columns), [table, columns]);
  const draft = draftOf(table, columns, cases, typed, added);
  const { values, workingTime, oddRows, lackedByRuns, next } = draft;
  useHeading(headingOf(table, isEdited(guesses, columns, draft)));
  const has = (input: Input): boolean => columns.some(({ name }) => gives(name, input));
  const lost = lostColumns(table.cases).filter(({ input }) => !has(input));
  const boxProps: BoxProps = {
    isChecked: failedTries > 0,
    onType: ({ key }, text) => setEdits({ ...edits, typed: new Map([...typed, [key, text]]) }),
  };
  const addable = [...inputsToAdd(cases), ...lackedByRuns.filter((input) => input === INPUT.onHand)].filter(
    (input) => !boxesOf(draft).some((box) => box.input === input),
  );

  const confirm = (): void => {
    if (boxesOf(draft).some(slipIn)) return setFailedTries(failedTries + 1);
    tasks.run('Storing the setup', async (task) => {
      const decision = decisionOf(columns, draft);
      orThrow(problemAfter(table, decision));
      await confirmColumns(task, table, decision);
      setEdits(NO_EDITS);
      openView(next);
    });
  };
  return (
    <div ref={form} className={styles.form}>
      <Stack>
        <Heading>Columns</Heading>
        {lost.map(({ input, label }) => (
          <Message key={`${input.key} ${label}`} intent="warning">
            {input.label} was read from {quote(label)}, but no column is called so now. Choose another, or
            confirm to go on without it.
          </Message>
        ))}
        <ColumnRows
          table={table}
          columns={columns}
          onChoose={(column, name) => setEdits({ ...edits, choices: choose(columns, choices, column, name) })}
        />
        {!has(INPUT.item) && <Note>No column is the Item, so the items go by their rows.</Note>}
        {!has(INPUT.line) && <Note>No column is the Line, so all items share one line.</Note>}
        {lackedByRuns.length > 0 && (
          <Note>
            Nothing gives{' '}
            {list(
              lackedByRuns.map(({ label }) => label),
              'or',
            )}
            , so there will be lot sizes but no dated runs.
          </Note>
        )}

        <Heading>For every item</Heading>
        {values.map((box) => (
          <ValueField key={box.key} box={box} {...boxProps} />
        ))}
        {oddRows.map((change) => (
          <ActionButton key={change.rowIndex} onPress={() => void decide(remove(change))}>
            Remove {showChange(change)}
          </ActionButton>
        ))}
        <Picker
          horizontal
          label="Add a value"
          options={[undefined, ...addable]}
          value={undefined}
          nameOf={(input) => input?.label ?? 'Choose…'}
          onChange={(input) => input && setEdits({ ...edits, added: [...added, input] })}
        />
        <CopyFromInputs table={{ ...table, cases }} />

        <Heading>Working time</Heading>
        <WorkingTimeBoxes time={workingTime} {...boxProps} />

        <Heading>More tables, if you have them</Heading>
        <PlantSideTables table={table} />
        <div className={styles.bar}>
          <ActionButton appearance="primary" onPress={confirm}>
            Confirm and plan {next.toLowerCase()}
          </ActionButton>
        </div>
      </Stack>
    </div>
  );
}
