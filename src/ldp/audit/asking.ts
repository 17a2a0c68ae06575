// The search never calls a randomiser. It asks for reports, so the randomiser may run anywhere, such as in a sandbox.
import { sum } from '../numeric/arrays.ts';
import { type Random, seededRandom } from '../random/generator.ts';
import { AuditError } from './faults.ts';
import { checkedReport, type Report, sizeOf } from './report.ts';

/** One report is wanted for each of `values`, in order, all drawn with one `seededRandom(seed)`. */
export interface Ask {
  values: Float64Array;
  seed: string;
  /** The share of all the reports that came before these. */
  progress: number;
}

/** A computation that yields what it asks for, and is given the reports, which it checks. */
export type Steps<Result> = Generator<Ask, Result, Iterable<unknown>>;

export type Randomise = (x: number, epsilon: number, random: Random) => unknown;

/** A true value, and how many reports of it to draw. */
export interface Probe {
  value: number;
  count: number;
}

export function drive<Result>(steps: Steps<Result>, answer: (ask: Ask) => Iterable<unknown>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(answer(step.value));
  return step.value;
}

/** Each report is made only when the last has been read, since a randomiser may return the same list every time. */
export const answerWith = (randomise: Randomise, epsilon: number) =>
  function* ({ values, seed }: Ask): Iterable<unknown> {
    const random = seededRandom(seed);
    for (let i = 0; i < values.length; i++) yield randomise(values[i], epsilon, random);
  };

const FIRST_BATCH = 32;
const LARGEST_BATCH = 20_000;
const BATCH_ENTRIES = 500_000;

/** Asks in batches that fit in memory, each with a seed of its own. */
export class Asker {
  private readonly seed: string;
  private readonly total: number;
  private batches = 0;
  private asked = 0;
  /** The mean size of a report in the last batch. */
  reportSize = BATCH_ENTRIES / FIRST_BATCH;

  constructor(seed: string, total: number) {
    this.seed = seed;
    this.total = total;
  }

  get left(): number {
    return this.total - this.asked;
  }

  /** Calls `visit` with each report, and the index of its probe. */
  *ask(probes: Probe[], visit: (report: Report, probe: number) => void): Steps<void> {
    const waiting = probes.map(({ count }) => count);
    for (let left = sum(waiting), probe = 0; left > 0;) {
      const size = Math.min(left, LARGEST_BATCH, Math.ceil(BATCH_ENTRIES / this.reportSize));
      const owners = new Uint32Array(size);
      const values = new Float64Array(size);
      for (let i = 0; i < size; i++) {
        while (waiting[probe] === 0) probe++;
        waiting[probe]--;
        owners[i] = probe;
        values[i] = probes[probe].value;
      }
      const seed = `${this.seed}/${this.batches++}`;
      const reports = yield { values, seed, progress: this.asked / this.total };
      this.receive(reports, probes, owners, visit);
      this.asked += size;
      left -= size;
    }
  }

  private receive(
    reports: Iterable<unknown>,
    probes: Probe[],
    owners: Uint32Array,
    visit: (report: Report, probe: number) => void,
  ): void {
    const asked = owners.length;
    let received = 0;
    let entries = 0;
    for (const given of reports) {
      if (received === asked) throw new AuditError({ cause: 'wrong-count', asked });
      const probe = owners[received++];
      const report = checkedReport(given, probes[probe].value);
      entries += sizeOf(report);
      visit(report, probe);
    }
    if (received < asked) throw new AuditError({ cause: 'wrong-count', asked });
    this.reportSize = entries / asked;
  }
}
