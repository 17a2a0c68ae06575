import type { PopulationRecipe } from '../../data/recipe.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import type { Cheating } from '../../ldp/lesson/cheating.ts';
import type { Scenario } from '../../ldp/estimator.ts';
import type { MethodId } from '../../ldp/methods.ts';
import type { Statistic } from '../../ldp/statistics.ts';
import type { Trust } from '../../ldp/lesson/trust.ts';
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
  /** One to measure beside the usual ones. */
  statistic?: Statistic;
  trust?: Trust;
  cheating?: Cheating;
}

export function scenarioOf({ recipe, epsilon, J, oracle }: Experiment): Scenario {
  return { population: cachedPopulation(recipe), epsilon, J, oracle, sampler: 'counts' };
}
