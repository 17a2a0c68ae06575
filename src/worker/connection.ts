import { type Remote, wrap } from 'comlink';
import { t } from '../i18n/translate.ts';

export class WorkerLost extends Error {
  constructor() {
    super(t('The background worker stopped.'));
  }
}

const TICK_MILLISECONDS = 250;

interface Pingable {
  ping: () => true;
}

/** A worker whose calls fail when it ends. Comlink alone would leave them pending for ever. */
export class Connection<Api extends Pingable> {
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

  /**
   * A worker that is killed sends no event, so silence also counts as lost. One that only waits, as for a download,
   * answers pings. Ticks are counted and not the clock, since workers sleep with their device. Returns how to stop.
   */
  private watch(patience: number): () => void {
    let silence = 0;
    const timer = setInterval(() => {
      silence += TICK_MILLISECONDS;
      if (silence >= patience) this.close();
      else void (this.remote as Remote<Pingable>).ping().then(() => (silence = 0));
    }, TICK_MILLISECONDS);
    return () => clearInterval(timer);
  }

  /** `patience` is how many milliseconds the worker may stay silent. */
  call<Result>(use: (remote: Remote<Api>) => Promise<Result>, patience?: number): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) return reject(new WorkerLost());
      const stopWatching = patience === undefined ? undefined : this.watch(patience);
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
export async function connect<Api extends Pingable>(
  start: () => Worker,
): Promise<Connection<Api> | undefined> {
  try {
    const connection = new Connection<Api>(start());
    await connection.call((remote) => (remote as Remote<Pingable>).ping(), START_PATIENCE);
    return connection;
  } catch {
    return undefined;
  }
}
