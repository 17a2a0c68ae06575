import type { Errors } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { byStatistic, type Statistic, statisticError, USUAL_STATISTICS } from '../../ldp/statistics.ts';
import { scorer, trialEstimator } from '../../ldp/trials.ts';
import { type Experiment, scenarioOf } from './experiment.ts';

export interface BatchRequest {
  experiment: Experiment;
  from: number;
  to: number;
  milliseconds: number;
}

/** One trial's errors. The usual statistics are always among them, so that a choice of one needs no new runs. */
export type Scores = Errors & Record<Statistic, number>;

/** Bits a report, by method. */
export function reportSizes(experiments: Experiment[]): Partial<Record<MethodId, number>> {
  return Object.fromEntries(
    experiments.map((one) => [one.method, METHODS[one.method].prepare(scenarioOf(one)).bitsPerReport]),
  );
}

/** Runs trial `from`, and the following ones before `to` while time lasts. */
export async function batch({ experiment, from, to, milliseconds }: BatchRequest): Promise<Scores[]> {
  const { method, seed, grid, statistic, trust, cheating } = experiment;
  // Kept out of the first screen's download.
  const protocol = trust || cheating ? (await import('./lesson/rules.ts')).protocolOf(experiment) : undefined;
  const deadline = performance.now() + milliseconds;
  const scenario = scenarioOf(experiment);
  const { population } = scenario;
  const estimate = trialEstimator(method, scenario, seed, protocol);
  const score = scorer(population, grid);
  const statistics = statistic ? [...USUAL_STATISTICS, statistic] : USUAL_STATISTICS;
  const run = (trial: number): Scores => {
    const cdf = estimate(trial);
    return { ...score(cdf), ...byStatistic(statistics, (one) => statisticError(one, cdf, population)) };
  };
  const results = [run(from)];
  while (from + results.length < to && performance.now() < deadline) results.push(run(from + results.length));
  return results;
}
