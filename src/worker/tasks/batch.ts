import type { Errors } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { trialRunner } from '../../ldp/trials.ts';
import { type Experiment, scenarioOf } from './experiment.ts';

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
export async function batch({ experiment, from, to, milliseconds }: BatchRequest): Promise<Errors[]> {
  const { method, seed, grid, trust, cheating } = experiment;
  // Kept out of the first screen's download.
  const protocol = trust || cheating ? (await import('./lesson/rules.ts')).protocolOf(experiment) : undefined;
  const deadline = performance.now() + milliseconds;
  const run = trialRunner(method, scenarioOf(experiment), seed, grid, protocol);
  const results = [run(from)];
  while (from + results.length < to && performance.now() < deadline) results.push(run(from + results.length));
  return results;
}
