import { Checkbox } from '@fluentui/react-components';
import { type ReactElement, useMemo } from 'react';
import { Problem } from '../../../../core/problem';
import { comparePlant } from '../../../../core/reports/plant/compare-table';
import type { Compared } from '../../../../core/reports/plant/comparison';
import { RunSettingsBoxes, useRunSettings } from '../../../run-settings';
import { ActionButton, Errors, Heading, Sentence } from '../../../ui/basics';
import { useCells } from '../../../ui/use-cells';
import { type PaneHeading, useHeading, useRemembered } from '../../../ui/use-pane';
import { Progress } from '../../../ui/progress';
import { type LongWork, useLongWork } from '../../../ui/use-work';
import { OnPlant, type PlantProps, subjectFor, TableProblem, WriteButtons } from '../frame';
import { type Draft, draftOf } from '../scenarios/draft';
import { ScenarioEditor } from '../scenarios/scenario-editor';
import { ScenarioList } from '../scenarios/scenario-list';
import { scenariosIn } from '../scenarios/store';
import { findStore } from '../scenarios/store.excel';
import { spanOf, writeComparison } from './actions';
import { Answer } from './answer';
import { bestOf, keepingSentence, reservationOn, verdictOn } from './sentences';

const NONE_YET =
  'A scenario is a change that you are weighing, such as more demand, quicker changeovers or a third shift. Say what it would cost to buy, and see when it pays back.';

function answerIn({ value, isStopped }: LongWork<Compared[]>): Omit<PaneHeading, 'subject'> {
  if (!value) return { headline: isStopped ? 'No comparison yet' : 'Comparing the scenarios…' };
  if (value instanceof Problem) {
    return { headline: 'No comparison yet', detail: 'See below for what it needs.' };
  }
  const best = bestOf(value);
  return {
    headline: verdictOn(value[0], best),
    detail: reservationOn(value[0], best) ?? keepingSentence(best),
  };
}

function Compare({ table, plant }: PlantProps): ReactElement | null {
  const read = useCells(table.name, findStore);
  const store = read?.found instanceof Problem ? undefined : read?.found;
  const scenarios = useMemo(() => (store ? scenariosIn(store.values) : []), [store]);
  const cells = scenarios.length > 0 ? store?.values : undefined;
  const [draft, setDraft] = useRemembered<Draft | undefined>(`scenario of ${table.name}`, undefined);
  const [withRuns, setWithRuns] = useRemembered('compare run plans', false);
  const given = useRunSettings(withRuns ? table : undefined);
  const settings = given instanceof Problem ? undefined : given;

  // The lots and the wheels come first, since run plans take far longer. Their searches are not made twice.
  const quick = useLongWork(
    useMemo(
      () => cells && (() => comparePlant(plant.cells, cells, undefined, plant.changes)),
      [plant, cells],
    ),
  );
  const first = quick.value instanceof Problem ? undefined : quick.value;
  const slow = useLongWork(
    useMemo(
      () =>
        first &&
        cells &&
        settings &&
        (() => comparePlant(plant.cells, cells, spanOf(settings), plant.changes)),
      [plant, cells, settings, first],
    ),
  );
  const work = slow.value ? slow : quick;
  const { value } = work;
  useHeading({
    subject: subjectFor(table),
    ...(cells ? answerIn(work) : { headline: 'Weigh a change to the whole plant' }),
  });

  if (!read) return null;
  if (read.found instanceof Problem) return <Errors problems={[read.found]} />;
  if (draft) return <ScenarioEditor owner={table.name} plant={plant} draft={draft} onChange={setDraft} />;
  return (
    <>
      {!cells && <Sentence>{NONE_YET}</Sentence>}
      <ActionButton appearance={cells ? 'secondary' : 'primary'} onPress={() => setDraft(draftOf())}>
        New scenario
      </ActionButton>
      <Progress work={quick} what="Comparing the scenarios" />
      {value instanceof Problem && <TableProblem table={table} problem={value} />}
      {value && !(value instanceof Problem) && (
        <>
          <Checkbox
            label="Compare the run plans too, to see what runs short"
            checked={withRuns}
            onChange={(_, { checked }) => setWithRuns(checked === true)}
          />
          <Progress work={slow} what="Planning the runs" />
          {given instanceof Problem && <Errors problems={[given]} />}
          <Answer table={table} plant={plant} columns={value} scenarios={scenarios} />
          <WriteButtons
            write={(task, asSnapshot) => writeComparison(task, table.name, withRuns, asSnapshot)}
          />
        </>
      )}
      {store && cells && (
        <>
          <Heading>Scenarios</Heading>
          <ScenarioList
            owner={table.name}
            store={store}
            scenarios={scenarios}
            onOpen={(old) => setDraft(draftOf(old))}
          />
        </>
      )}
      {cells && withRuns && (
        <>
          <Heading>Dates of the run plans</Heading>
          <RunSettingsBoxes table={table} />
        </>
      )}
    </>
  );
}

export default function CompareView(): ReactElement {
  return <OnPlant Body={Compare} />;
}
