import { type Remote, wrap } from 'comlink';
import { t } from '../i18n/translate.ts';

export class WorkerLost extends Error {
  constructor() {
    super(t('The background worker stopped.'));
  }
}

const TICK_MILLISECONDS = 250;

/** Like `setTimeout`, but a device's sleep counts as one tick, since its workers slept too. Returns how to cancel. */
function afterAwake(milliseconds: number, act: () => void): () => void {
  let left = milliseconds;
  const timer = setInterval(() => {
    left -= TICK_MILLISECONDS;
    if (left <= 0) act();
  }, TICK_MILLISECONDS);
  return () => clearInterval(timer);
}

/** A worker whose calls fail when it ends. Comlink alone would leave them pending for ever. */
export class Connection<Api> {
  private readonly remote: Remote<Api>;
  private readonly waiting = new Set<(error: Error) => void>();
  private isClosed = false;

  constructor(private readonly worker: Worker) {
    this.remote = wrap<Api>(worker);
    for (const fault of ['error', 'messageerror']) {
      worker.addEventListener(fault, (event) => {
        event.preventDefault();
        this.close();
      });
    }
  }

  /** A worker that is killed sends no event, so silence past `patience` milliseconds also counts as lost. */
  call<Result>(use: (remote: Remote<Api>) => Promise<Result>, patience?: number): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) return reject(new WorkerLost());
      const stopWatching = patience === undefined ? undefined : afterAwake(patience, () => this.close());
      const fail = (error: Error): void => {
        stopWatching?.();
        reject(error);
      };
      this.waiting.add(fail);
      void use(this.remote)
        .then(resolve, reject)
        .finally(() => {
          stopWatching?.();
          this.waiting.delete(fail);
        });
    });
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const fail of this.waiting) fail(new WorkerLost());
    this.waiting.clear();
  }
}

const START_PATIENCE = 20_000;

/** Starts a worker and waits for its first answer. Gives nothing if it is refused or does not start. */
export async function connect<Api extends { ping: () => true }>(
  start: () => Worker,
): Promise<Connection<Api> | undefined> {
  try {
    const connection = new Connection<Api>(start());
    await connection.call((remote) => (remote as Remote<{ ping: () => true }>).ping(), START_PATIENCE);
    return connection;
  } catch {
    return undefined;
  }
}
