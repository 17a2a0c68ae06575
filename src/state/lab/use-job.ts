import { useEffect, useRef, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { type Fault, faultIn } from '../../worker/lab/faults.ts';
import type { Watch } from '../../worker/lab/session.ts';
import { useStable } from '../tasks/use-stable.ts';

export interface Job<Request, Result> {
  /** The last result with its request. It stays while the next is computed. */
  answer?: { request: Request; result: Result };
  fault?: Fault;
  busy: boolean;
  /** From 0 to 1. */
  progress: number;
  stop: () => void;
}

type Outcome<Request, Result> = { request: Request } & Pick<Job<Request, Result>, 'answer' | 'fault'>;

/** Does the work for each new request, and abandons that for the one before. */
export function useJob<Request, Result>(
  work: (request: Request, watch: Watch) => Promise<Result>,
  wanted: Request | undefined,
): Job<Request, Result> {
  const request = useStable(wanted);
  const [outcome, setOutcome] = useState<Outcome<Request, Result>>();
  const [progress, setProgress] = useState<{ request: Request; share: number }>();
  const running = useRef<AbortController>(undefined);

  useEffect(() => {
    if (!request) return;
    const controller = new AbortController();
    running.current = controller;
    const { signal } = controller;
    const end = (ending: Omit<Outcome<Request, Result>, 'request'>): void => {
      if (!signal.aborted) setOutcome({ request, ...ending });
      controller.abort();
    };
    work(request, { signal, onProgress: (share) => setProgress({ request, share }) }).then(
      (result) => end({ answer: { request, result } }),
      (error) => end({ fault: faultIn(error) ?? { cause: 'other', message: causeOf(error) } }),
    );
    return () => controller.abort();
  }, [work, request]);

  const isDone = request !== undefined && outcome?.request === request;
  const busy = request !== undefined && !isDone;
  return {
    answer: outcome?.answer,
    fault: isDone ? outcome.fault : undefined,
    busy,
    progress: progress && progress.request === request ? progress.share : 0,
    stop() {
      if (!busy) return;
      running.current?.abort();
      setOutcome({ request, fault: { cause: 'stopped' } });
    },
  };
}
