import type { ReactElement, ReactNode } from 'react';
import { boxLabel } from '../../core/inputs/form/boxes';
import { quote } from '../../core/words';
import { type Inputs, isSolved } from '../block/inputs';
import { blockOwner, type InputSet } from '../block/link.excel';
import { whereIs } from '../block/place';
import { answerHeading } from '../block/sentences';
import { useInputs, useInputsTasks } from '../block/use-inputs';
import { useSlips } from '../block/use-slips';
import { mend } from '../features/inputs/actions';
import { isAsking } from '../features/inputs/messages';
import { MatchQuestions } from '../matches/matches-view';
import { withSheetPlaces } from '../side-tables/places';
import { ActionButton, Message, Note, Row, Stack } from '../ui/basics';
import { QuestionCard } from '../ui/question-card';
import { type PaneHeading, useHeading, usePane } from '../ui/use-pane';
import type { View } from './views';

/** The questions that must be answered before there is a plan: on what only the pane can see, and on labels. */
function Doubts({ inputs }: { readonly inputs: Inputs }): ReactElement {
  const { run } = useInputsTasks();
  const { link, doubts, cases, values } = inputs;
  return (
    <>
      {doubts.map((doubt) => (
        <QuestionCard key={doubt.text} text={doubt.text}>
          <Row>
            {doubt.mends.map((choice, at) => (
              <ActionButton
                key={choice.label}
                appearance={at === 0 ? 'primary' : 'secondary'}
                onPress={() => run('Mending', (task) => mend(task, doubt, choice))}
              >
                {choice.label}
              </ActionButton>
            ))}
          </Row>
        </QuestionCard>
      ))}
      {cases && values && <MatchQuestions owner={blockOwner(link.name)} cases={cases} />}
    </>
  );
}

/** Says what the form refused, since the plan in view does without it. */
function Slips({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const { openView } = usePane();
  return [...useSlips(inputs)].map(([input, { text }]) => (
    <Message key={input.key} intent="warning" button={['Mend it', () => openView('Inputs')]}>
      {quote(text)} was not taken for {boxLabel(input)}, so nothing here counts it.
    </Message>
  ));
}

function headingOf(inputs: Inputs, sets: readonly InputSet[]): PaneHeading {
  const { link, solution, problems } = inputs;
  const subject = `${link.item ?? 'The item'} ${whereIs(link, sets)}`;
  if (solution) return { subject, ...answerHeading(solution) };
  return {
    subject,
    headline: 'No plan yet',
    detail: isAsking(inputs)
      ? 'A question about the inputs comes first.'
      : withSheetPlaces(link.sideTables, problems[0].phrase),
  };
}

interface OneItemProps {
  readonly view: Exclude<View, { needs: 'nothing' }>;
  readonly inputs: Inputs;
}

/** Shows a view of one item under that item's answer, or else says what the view is waiting for. */
export default function OneItemView({ view, inputs }: OneItemProps): ReactElement {
  const { openView } = usePane();
  useHeading(headingOf(inputs, useInputs().sets));
  // What was typed for one block must not carry over to the next.
  const key = inputs.link.name;
  const slips = view.name !== 'Inputs' && <Slips inputs={inputs} />;
  if (view.needs === 'a plan' && isSolved(inputs)) {
    return (
      <Stack>
        {slips}
        <view.Body key={key} inputs={inputs} />
      </Stack>
    );
  }
  return (
    <Stack>
      {slips}
      <Doubts inputs={inputs} />
      {view.needs === 'inputs' ? (
        <view.Body key={key} inputs={inputs} />
      ) : (
        <>
          <Note>This view needs inputs that have a plan.</Note>
          <ActionButton onPress={() => openView('Inputs')}>Go to the inputs</ActionButton>
        </>
      )}
    </Stack>
  );
}
