import { useContext, useEffect, useState } from 'react';
import type { RequestOf, ResultOf, Task } from '../worker/engine.ts';
import { latestWins } from '../worker/latest.ts';
import { Paused } from './paused.ts';
import { useStable } from './use-stable.ts';
import { reportFailure, workers } from './workers.ts';

/** A result with the request that it answers, so that an old one is never drawn with new labels. */
export interface Answer<T extends Task> {
  request: RequestOf<T>;
  result: ResultOf<T>;
}

export interface TaskState<T extends Task> {
  answer?: Answer<T>;
  /** True while the answer is missing or out of date. */
  busy: boolean;
}

/** Computes a request in the foreground worker. The last answer stays until the next replaces it. */
export function useTask<T extends Task>(task: T, wanted: RequestOf<T> | undefined): TaskState<T> {
  const request = useStable(wanted);
  const [submit] = useState(latestWins);
  const [answer, setAnswer] = useState<Answer<T>>();
  const isCurrent = answer !== undefined && answer.request === request;
  const isPaused = useContext(Paused);
  useEffect(() => {
    if (!request || isPaused || isCurrent) return;
    submit(() =>
      workers.foreground(task, request).then((result) => setAnswer({ request, result }), reportFailure),
    );
  }, [task, request, submit, isPaused, isCurrent]);
  return { answer, busy: !isCurrent };
}
