import type { PopulationRecipe } from '../../data/recipe.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import type { Errors } from '../../ldp/errors.ts';
import type { Setting } from '../../ldp/estimator.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { trialRunner } from '../../ldp/trials.ts';
import { cachedPopulation } from './population-cache.ts';

/** One point of a sweep: everything that its trials depend on. */
export interface Experiment {
  recipe: PopulationRecipe;
  method: MethodId;
  epsilon: number;
  J?: number;
  oracle?: OracleChoice;
  grid: number;
  seed: number;
}

export interface BatchRequest {
  experiment: Experiment;
  from: number;
  to: number;
}

function settingOf({ recipe, epsilon, J, oracle }: Experiment): Setting {
  return { population: cachedPopulation(recipe), epsilon, J, oracle, sampler: 'counts' };
}

/** Bits a report, by method. */
export function reportSizes(experiments: Experiment[]): Partial<Record<MethodId, number>> {
  return Object.fromEntries(
    experiments.map((one) => [one.method, METHODS[one.method].prepare(settingOf(one)).bitsPerReport]),
  );
}

/** Batches are short so that stale work ends soon after a change. */
const BATCH_MILLISECONDS = 10;

/** Runs trial `from`, and the following ones before `to` while time lasts. */
export function batch({ experiment, from, to }: BatchRequest): Errors[] {
  const deadline = performance.now() + BATCH_MILLISECONDS;
  const run = trialRunner(experiment.method, settingOf(experiment), experiment.seed, experiment.grid);
  const results = [run(from)];
  while (from + results.length < to && performance.now() < deadline) results.push(run(from + results.length));
  return results;
}
