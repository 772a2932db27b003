import { ProgressBar } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { Message } from './basics';
import type { LongWork } from './use-work';

/** Says how far some work has come, with a button that stops it. `what` is as in "Planning the runs". */
export function Progress({
  work,
  what,
}: {
  readonly work: LongWork<unknown>;
  readonly what: string;
}): ReactNode {
  const { progress, failure, isStopped, setStopped } = work;
  if (failure) return <Message intent="error">{failure}</Message>;
  if (progress === undefined && !isStopped) return null;
  return (
    <>
      <Message intent="info" button={[isStopped ? 'Go on' : 'Stop', () => setStopped(!isStopped)]}>
        {isStopped ? 'Stopped.' : `${what}…`}
      </Message>
      {!isStopped && <ProgressBar aria-label={what} value={progress} />}
    </>
  );
}
