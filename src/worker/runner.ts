import { connect, type Connection, WorkerLost } from './connection.ts';
import type { RequestOf, ResultOf, Task } from './engine.ts';
import type { EngineApi } from './engine.worker.ts';

export type Runner = <T extends Task>(task: T, request: RequestOf<T>) => Promise<ResultOf<T>>;

export type OwnRunner = Runner & { endWhenIdleFor: (milliseconds: number) => void };

/** Tasks compute for milliseconds. Each retry waits three times as long, in case the device is only slow. */
const PATIENCE = [3000, 9000, 27_000];
const RESTART_PAUSE = { first: 1000, longest: 60_000 };

async function runOnMainThread<T extends Task>(task: T, request: RequestOf<T>): Promise<ResultOf<T>> {
  const { runTask } = await import('./engine.ts');
  // Lets the page paint and take input between tasks.
  await new Promise((resolve) => setTimeout(resolve));
  return runTask(task, request);
}

/** A new worker needs the network, which may be gone by then. So one ends only once the main thread could stand in. */
const canStandIn = (): Promise<boolean> =>
  Promise.all([
    import('./engine.ts'),
    import('./tasks/lesson/later.ts'),
    import('./tasks/lesson/rules.ts'),
  ]).then(
    () => true,
    () => false,
  );

/** Runs tasks in one worker, started when it is needed. A worker that dies is replaced and its task repeated. */
export function createRunner(start: () => Worker, onReplaced: () => void): OwnRunner {
  let current: Promise<Connection<EngineApi> | undefined> | undefined;
  let pause = RESTART_PAUSE.first;
  let restartAt: number | undefined;
  let running = 0;
  let mayIdle = Infinity;
  let ending: ReturnType<typeof setTimeout> | undefined;

  const planEnd = (): void => {
    clearTimeout(ending);
    ending = undefined;
    if (!current || running > 0 || mayIdle === Infinity) return;
    const end = async (): Promise<void> => {
      const connection = await current;
      if (!connection || !(await canStandIn()) || ending !== planned) return;
      current = undefined;
      connection.close();
    };
    const planned = (ending = setTimeout(() => void end(), mayIdle));
  };

  /** A start can fail for a passing reason, such as a dropped connection. No task waits for the next try. */
  const restartWhenDue = (): void => {
    restartAt ??= Date.now() + pause;
    if (Date.now() < restartAt) return;
    restartAt = Infinity;
    pause = Math.min(2 * pause, RESTART_PAUSE.longest);
    void connect<EngineApi>(start).then((connection) => {
      current = Promise.resolve(connection);
      restartAt = undefined;
      planEnd();
    });
  };

  const attempt = async <T extends Task>(task: T, request: RequestOf<T>): Promise<ResultOf<T>> => {
    for (const patience of PATIENCE) {
      const used = (current ??= connect<EngineApi>(start));
      const connection = await used;
      if (!connection) {
        if (current === used) restartWhenDue();
        return runOnMainThread(task, request);
      }
      try {
        return await connection.call(
          (remote) => remote.runTask(task, request) as Promise<ResultOf<T>>,
          patience,
        );
      } catch (error) {
        if (!(error instanceof WorkerLost)) throw error;
        if (current === used) {
          current = undefined;
          onReplaced();
        }
      }
    }
    throw new WorkerLost();
  };

  const run: Runner = (task, request) => {
    running++;
    planEnd();
    return attempt(task, request).finally(() => {
      running--;
      planEnd();
    });
  };
  return Object.assign(run, {
    endWhenIdleFor(milliseconds: number): void {
      mayIdle = milliseconds;
      planEnd();
    },
  });
}
