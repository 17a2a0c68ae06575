import { useContext, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { afterFrame } from '../../drag/after-frame.ts';
import { FigureAttention } from '../../drag/attention.ts';
import { whenStill } from '../../drag/move.ts';
import { dragNow, useIsMoving } from '../../drag/store.ts';
import type { RequestOf, ResultOf, Task } from '../../worker/engine.ts';
import { keyOf } from '../../worker/keys.ts';
import { latestWins } from '../../worker/latest.ts';
import type { Runner } from '../../worker/runner.ts';
import { useFailure } from './use-failure.ts';
import { useStable } from './use-stable.ts';
import { HidesTruth, withoutTruth } from './withhold.ts';
import { workers } from './workers.ts';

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

interface TaskOptions<T extends Task> {
  lane?: 'foreground' | 'background';
  /** What may be asked next. It is computed in spare time, and then shown with no wait. */
  ahead?: () => RequestOf<T>[];
  /** Answers a long request by several short ones, since a worker that is silent for long counts as lost. */
  inParts?: (run: Runner, request: RequestOf<T>) => Promise<ResultOf<T>>;
}

/** Time for an answer to be painted before more work competes with it. */
const PAINT_MILLISECONDS = 30;

/** In a move, what only follows the main result is drawn a few times a second. */
const BACKGROUND_PAUSE = 150;

/** A hand goes to and fro, so a move keeps this many of its answers until it ends. */
const MOST_KNOWN = 64;

/** Computes a request in a worker. The last answer stays until the next replaces it. */
export function useTask<T extends Task>(
  task: T,
  wanted: RequestOf<T> | undefined,
  { lane = 'foreground', ahead, inParts }: TaskOptions<T> = {},
): TaskState<T> {
  const { isInSight, isPaused } = useContext(FigureAttention);
  const request = useStable(wanted);
  const [submit] = useState(latestWins);
  const [known] = useState(() => new Map<string, ResultOf<T>>());
  const [answer, setAnswer] = useState<Answer<T>>();
  const isCurrent = answer !== undefined && answer.request === request;
  const fail = useFailure();
  const ready = request && !isCurrent ? known.get(keyOf(request)) : undefined;
  if (request && ready) setAnswer({ request, result: ready });

  useEffect(() => {
    if (!request || isPaused || isCurrent) return;
    submit(async () => {
      try {
        const compute = (): Promise<ResultOf<T>> =>
          inParts?.(workers[lane], request) ?? workers[lane](task, request);
        const result = known.get(keyOf(request)) ?? (await compute());
        if (dragNow().isMoving && known.size < MOST_KNOWN) known.set(keyOf(request), result);
        afterFrame(() => setAnswer({ request, result }));
        if (lane === 'background' && dragNow().isMoving)
          await new Promise((resume) => setTimeout(resume, BACKGROUND_PAUSE));
      } catch (error) {
        fail(error);
      }
    });
  }, [task, lane, inParts, request, submit, known, isPaused, isCurrent, fail]);

  const askAhead = useEffectEvent(() => ahead?.() ?? []);
  const isAtRest = !useIsMoving();
  useEffect(() => {
    if (!isAtRest) return;
    const keys = [request, ...askAhead()].map(keyOf);
    for (const key of known.keys()) if (!keys.includes(key)) known.delete(key);
  }, [isAtRest, request, known]);

  const looksAhead = ahead !== undefined && isInSight && isCurrent && !isPaused;
  useEffect(() => {
    if (!looksAhead || !answer || known.size >= MOST_KNOWN) return;
    known.set(keyOf(answer.request), answer.result);
    let isWanted = true;
    const prepare = async (): Promise<void> => {
      for (const next of askAhead())
        if (isWanted && !known.has(keyOf(next))) known.set(keyOf(next), await workers[lane](task, next));
    };
    // A failure here will be met again, and shown, if the request is ever made.
    const cancel = whenStill(PAINT_MILLISECONDS, PAINT_MILLISECONDS, () =>
      submit(() => prepare().catch(() => {})),
    );
    return () => {
      isWanted = false;
      cancel();
    };
  }, [task, lane, looksAhead, answer, submit, known]);

  const hidesTruth = useContext(HidesTruth);
  const shown = useMemo(
    () => (answer && hidesTruth ? { ...answer, result: withoutTruth(task, answer.result) } : answer),
    [task, answer, hidesTruth],
  );
  return { answer: shown, busy: !isCurrent };
}
