import { makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useEffect, useState } from 'react';
import { inWords } from '../../../core/phrase';
import { quote } from '../../../core/words';
import { type Inputs, isSolved } from '../../block/inputs';
import { answerSentence } from '../../block/sentences';
import { useInputs, useInputsTasks } from '../../block/use-inputs';
import { describeFailure, isEditingCell } from '../../excel/failure';
import { ActionButton, Message, Note, Row, Sentence, Stack } from '../../ui/basics';
import { TextBox } from '../../ui/controls';
import { usePane, useRemembered } from '../../ui/use-pane';
import { type Applied, apply, copy, remove, rename, save, undo } from './actions';
import { ComparisonView } from './comparison-view';
import type { SavedScenario, Store } from './store';
import { claimStore, readStore } from './store.excel';

const useStyles = makeStyles({
  card: {
    display: 'grid',
    gap: '4px',
    padding: '8px',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

interface ScenarioCardProps {
  readonly scenario: SavedScenario;
  readonly onApply: () => void;
}

function ScenarioCard({ scenario, onApply }: ScenarioCardProps): ReactElement {
  const styles = useStyles();
  const { run } = useInputsTasks();
  const [newName, setNewName] = useState<string>();
  const onRename = (): void =>
    run('Renaming', async (task) => {
      await rename(task, scenario, newName?.trim() ?? '');
      setNewName(undefined);
    });
  const actions =
    newName === undefined
      ? {
          Apply: onApply,
          Rename: () => setNewName(scenario.name),
          Copy: () => run('Copying', (task) => copy(task, scenario)),
          Delete: () => run('Deleting', (task) => remove(task, scenario)),
        }
      : { 'Save name': onRename, 'Keep old name': () => setNewName(undefined) };

  return (
    <div className={styles.card} role="group" aria-label={scenario.name}>
      {newName === undefined ? (
        <Sentence strong>{scenario.name}</Sentence>
      ) : (
        <TextBox label="New name" value={newName} onChange={setNewName} onEnter={onRename} />
      )}
      <Note>
        {scenario.solution ? answerSentence(scenario.solution) : inWords(scenario.problems[0].phrase, 'pane')}
      </Note>
      <Row>
        {Object.values(actions).map((onPress: () => void, at) => (
          <ActionButton key={at} size="small" onPress={onPress}>
            {Object.keys(actions)[at]}
          </ActionButton>
        ))}
      </Row>
    </div>
  );
}

/** The saved scenarios, read again whenever the workbook changes. */
function useStore(inputs: Inputs): { store?: Store; trouble?: string } {
  const { version } = usePane().workbook;
  const [state, setState] = useState<{ store?: Store; trouble?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    readStore(inputs).then(
      (store) => isCurrent && setState({ store }),
      (error: unknown) =>
        isCurrent && !isEditingCell(error) && setState({ trouble: describeFailure(error).message }),
    );
    return () => {
      isCurrent = false;
    };
  }, [inputs, version]);
  return state;
}

export default function ScenariosView({ inputs }: { readonly inputs: Inputs }): ReactElement {
  const { run } = useInputsTasks();
  const { sets } = useInputs();
  const { store, trouble } = useStore(inputs);
  const [name, setName] = useState('');
  const [applied, setApplied] = useRemembered<readonly Applied[]>(
    `scenarios applied to ${inputs.link.name}`,
    [],
  );
  const last = applied.at(-1);
  const scenarios = store?.scenarios ?? [];

  const onSave = (): void =>
    run('Saving', async (task) => {
      const report = await save(task, name.trim());
      setName('');
      return report;
    });
  const onApply = (scenario: SavedScenario): void =>
    run('Applying', async (task) => {
      const { applied: done, report } = await apply(task, scenario);
      if (done) setApplied([...applied, done]);
      return report;
    });
  const onUndo = (done: Applied): void =>
    run('Undoing', async (task) => {
      const report = await undo(task, done);
      setApplied(applied.slice(0, -1));
      return report;
    });

  return (
    <Stack>
      <Row>
        <TextBox label="Scenario name" value={name} onChange={setName} onEnter={onSave} />
        <ActionButton appearance="primary" onPress={onSave}>
          Save inputs
        </ActionButton>
      </Row>
      <Note>
        {store
          ? `Scenarios are the columns of the sheet ${store.sheet.sheetName}. You can edit them there.`
          : 'Save the inputs under a name, change them, and save again to compare.'}
      </Note>
      {store?.unclaimed && sets.length > 1 && (
        <Message
          intent="info"
          button={['They are this item’s', () => run('Changing', () => claimStore(store, inputs.link.name))]}
        >
          These scenarios belong to no item yet, so they are offered for each.
        </Message>
      )}
      {trouble && <Message intent="error">{trouble}</Message>}
      {last && (
        <Message intent="success" button={['Undo', () => onUndo(last)]}>
          Applied {quote(last.name)}
          {applied.length > 1 && `, after ${quote(applied[applied.length - 2].name)}`}.
        </Message>
      )}
      {scenarios.map((scenario) => (
        <ScenarioCard
          key={`${scenario.column} ${scenario.name}`}
          scenario={scenario}
          onApply={() => onApply(scenario)}
        />
      ))}
      {scenarios.length > 0 && isSolved(inputs) && <ComparisonView inputs={inputs} scenarios={scenarios} />}
    </Stack>
  );
}
