import { useEffect, useMemo, useState } from 'react';
import type { Problem } from '../../core/problem';
import { attemptWork, Cancelled, runInSlices, type Work } from '../../core/work';
import { describeFailure } from '../excel/failure';

export interface WorkState<T> {
  readonly value?: T;
  /** The share that is done, once the work has taken long enough to be noticed. */
  readonly progress?: number;
  readonly failure?: string;
}

/**
 * Runs work in slices whenever `start` changes, and cancels what it replaces.
 * The last value stays until there is a new one, so that the view keeps its place.
 */
export function useWork<T>(start: (() => Work<T>) | undefined): WorkState<T> {
  const [work, setWork] = useState<WorkState<T>>({});
  useEffect(() => {
    if (!start) return setWork({});
    const supervisor = {
      cancelled: false,
      onProgress: (progress: number): void => setWork(({ value }) => ({ value, progress })),
    };
    runInSlices(start, supervisor).then(
      (value) => supervisor.cancelled || setWork({ value }),
      (error: unknown) => error instanceof Cancelled || setWork({ failure: describeFailure(error).message }),
    );
    return () => void (supervisor.cancelled = true);
  }, [start]);
  return start ? work : {};
}

export interface LongWork<T> extends WorkState<T | Problem> {
  readonly isStopped: boolean;
  readonly setStopped: (isStopped: boolean) => void;
}

/**
 * Work that the user can stop. It starts again when `start` changes. The last answer stays in view for the first
 * moments, so that a small table does not flicker, and then makes way for the progress.
 */
export function useLongWork<T>(start: (() => Work<T>) | undefined): LongWork<T> {
  const [stopped, setStopped] = useState<{ start: typeof start }>();
  const isStopped = start !== undefined && stopped?.start === start;
  const work = useWork(
    useMemo(() => (start && !isStopped ? () => attemptWork(start()) : undefined), [start, isStopped]),
  );
  return {
    ...(work.progress === undefined ? work : { progress: work.progress }),
    isStopped,
    setStopped: (stop) => setStopped(stop ? { start } : undefined),
  };
}
