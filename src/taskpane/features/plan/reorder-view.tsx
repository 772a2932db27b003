import { type ReactElement, useMemo } from 'react';
import { show } from '../../base/format';
import type { Solved } from '../../block/inputs';
import { Heading, Message, Note, Sentence } from '../../ui/basics';
import { Figures } from '../../ui/figures';
import { useWork } from '../../ui/use-work';
import { REORDER_TITLE, reorderWordsOf, whereToEnter } from './reorder-words';

/** The reorder point, or what it is waiting for. */
export function WhenToStart({ inputs }: { readonly inputs: Solved }): ReactElement | null {
  const { value, failure } = useWork(useMemo(() => () => reorderWordsOf(inputs), [inputs]));
  if (failure) return <Message intent="error">{failure}</Message>;
  if (!value) return null;
  const { answer, details, warnings, figures, notes } = value;
  if (!answer && warnings.length === 0) {
    return <Note>Enter a Lead time {whereToEnter(inputs)} to see when to start a run.</Note>;
  }
  return (
    <>
      <Heading>{REORDER_TITLE}</Heading>
      {answer && <Sentence strong>{answer}</Sentence>}
      {answer && <Sentence>{details.join(' ')}</Sentence>}
      {warnings.map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      {figures.length > 0 && (
        <Figures
          caption="In figures"
          header={['Result', 'Value']}
          rows={figures.map(({ label, value: figure, format, unit }) => [
            label,
            `${show(figure, format)} ${unit}`.trim(),
          ])}
        />
      )}
      {notes.length > 0 && <Note>{notes.join(' ')}</Note>}
    </>
  );
}
