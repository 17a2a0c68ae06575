/**
 * Runs one job at a time and keeps only the newest one waiting, so a fast slider never builds a queue.
 * Jobs report their own failures.
 */
export function latestWins(): (job: () => Promise<void>) => void {
  let waiting: (() => Promise<void>) | undefined;
  let isRunning = false;
  const next = (): void => {
    const job = waiting;
    waiting = undefined;
    isRunning = job !== undefined;
    void job?.().finally(next);
  };
  return (job) => {
    waiting = job;
    if (!isRunning) next();
  };
}
