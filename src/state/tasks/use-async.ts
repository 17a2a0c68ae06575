import { useEffect, useState } from 'react';

export interface Outcome<Value> {
  value?: Value;
  error?: Error;
  pending: boolean;
}

/** The outcome of the current job, and never that of an earlier one. `job` must be memoised. */
export function useAsync<Value>(job: (() => Promise<Value>) | undefined): Outcome<Value> {
  const [settled, setSettled] = useState<{ job: typeof job; value?: Value; error?: Error }>();
  useEffect(() => {
    let isCurrent = true;
    job?.().then(
      (value) => isCurrent && setSettled({ job, value }),
      (error: Error) => isCurrent && setSettled({ job, error }),
    );
    return () => void (isCurrent = false);
  }, [job]);
  return job && settled?.job === job
    ? { value: settled.value, error: settled.error, pending: false }
    : { pending: job !== undefined };
}
