import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { trialEstimator } from '../../ldp/trials.ts';
import { type Experiment, scenarioOf } from './experiment.ts';
import { type Scores, scoresFor } from './scores.ts';

export interface BatchRequest {
  experiment: Experiment;
  from: number;
  to: number;
  milliseconds: number;
}

/** Bits a report, by method. */
export function reportSizes(experiments: Experiment[]): Partial<Record<MethodId, number>> {
  return Object.fromEntries(
    experiments.map((one) => [one.method, METHODS[one.method].prepare(scenarioOf(one)).bitsPerReport]),
  );
}

/** Runs trial `from`, and the following ones before `to` while time lasts. */
export async function batch({ experiment, from, to, milliseconds }: BatchRequest): Promise<Scores[]> {
  const { method, seed, trust, cheating } = experiment;
  // Kept out of the first screen's download.
  const protocol = trust || cheating ? (await import('./lesson/rules.ts')).protocolOf(experiment) : undefined;
  const deadline = performance.now() + milliseconds;
  const estimate = trialEstimator(method, scenarioOf(experiment), seed, protocol);
  const score = scoresFor(experiment);
  const run = (trial: number): Scores => score(estimate(trial));
  const results = [run(from)];
  while (from + results.length < to && performance.now() < deadline) results.push(run(from + results.length));
  return results;
}
