// The trusted side of the Lab: it asks the sandbox for reports, and does all the auditing and scoring itself.
import { Asker, type Steps } from '../../ldp/audit/asking.ts';
import { type Report, sizeOf } from '../../ldp/audit/report.ts';
import { auditSteps } from '../../ldp/audit/search.ts';
import type { Findings } from '../../ldp/audit/verdict.ts';
import { estimateWithChannel, learnChannel } from '../../ldp/baselines/learned-channel.ts';
import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import { shuffledValues } from '../../ldp/population.ts';
import { trialRandom } from '../../ldp/trials.ts';
import { type Experiment, scenarioOf } from '../tasks/experiment.ts';
import { type Scores, scoresFor } from '../tasks/scores.ts';
import { Faulted } from './faults.ts';
import { GuestLine } from './guest-line.ts';

export type OnProgress = (share: number) => void;

export interface Claim {
  epsilon: number;
  seed: number;
}

export async function auditGuest(port: MessagePort, claim: Claim, onProgress: OnProgress): Promise<Findings> {
  const guest = new GuestLine(port);
  await guest.start();
  return guest.drive(auditSteps(claim), claim.epsilon, onProgress);
}

export interface OwnRuns {
  /** The estimate of the first run. */
  cdf: Cdf;
  trials: Scores[];
  /** Whether the learned channel stood in for `estimate`. */
  isLearned: boolean;
}

/** Seeds the reader's trials, as a built-in method's id does. */
const ID = 'lab';
/** In entries and characters, over all of a run's reports. */
const MOST_HELD = 30_000_000;

function* collect(values: Float32Array, seed: string): Steps<Report[]> {
  const reports: Report[] = [];
  let held = 0;
  const people = Array.from(values, (value) => ({ value, count: 1 }));
  yield* new Asker(seed, people.length).ask(people, (report) => {
    held += sizeOf(report);
    if (held > MOST_HELD) throw new Faulted({ cause: 'too-much' });
    reports.push(report);
  });
  return reports;
}

/** The collector has a sandbox of its own, so that `estimate` learns of the people only through their reports. */
export async function raceGuest(
  ports: { device: MessagePort; collector: MessagePort },
  experiment: Experiment,
  runs: number,
  onProgress: OnProgress,
): Promise<OwnRuns> {
  const { epsilon, seed } = experiment;
  const scenario = scenarioOf(experiment);
  const device = new GuestLine(ports.device);
  const collector = new GuestLine(ports.collector);
  const [, { hasEstimate }] = await Promise.all([device.start(), collector.start()]);
  const channel = hasEstimate ? undefined : await device.drive(learnChannel(), epsilon);

  const estimates: Float64Array[] = [];
  for (let run = 0; run < runs; run++) {
    onProgress(run / runs);
    const values = shuffledValues(scenario.population, trialRandom(ID, seed, run));
    const reports = await device.drive(collect(values, `${seed}/${ID}/${run}`), epsilon);
    estimates.push(
      channel ? estimateWithChannel(channel, reports) : await collector.estimate(reports, epsilon),
    );
  }
  return {
    cdf: cdfOf(estimates[0]),
    trials: estimates.map(cdfOf).map(scoresFor(experiment)),
    isLearned: !hasEstimate,
  };
}
