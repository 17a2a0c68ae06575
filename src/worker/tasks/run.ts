import type { PopulationRecipe } from '../../data/recipe.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import { ERROR_OF, type Errors, errorsOf, gapsBetween } from '../../ldp/errors.ts';
import type { MethodId } from '../../ldp/methods.ts';
import { CELLS, type Population } from '../../ldp/population.ts';
import { runTrial, type Trial } from '../../ldp/trials.ts';

export interface RunSettings {
  recipe: PopulationRecipe;
  epsilon: number;
  J: number;
  oracle: OracleChoice;
  grid: number;
  seed: number;
}

export interface Estimate {
  method: MethodId;
  cdf: Cdf;
  /** These are missing while the truth is hidden. */
  gaps?: Float64Array;
  errors?: Errors;
  /** For a run whose errors are stated, to tell how much of them a coarser grid hides. */
  onFinestGrid?: Pick<Errors, 'wasserstein' | 'ks'>;
}

export function runOnce(method: MethodId, population: Population, settings: RunSettings, trial = 0): Trial {
  const { epsilon, J, oracle, seed } = settings;
  return runTrial(method, { population, epsilon, J, oracle, sampler: 'counts' }, seed, trial);
}

export function estimateOf(method: MethodId, { masses }: Trial, truth: Cdf, grid: number): Estimate {
  const cdf = cdfOf(masses);
  const gaps = gapsBetween(cdf, truth, grid);
  return { method, cdf, gaps, errors: errorsOf(gaps) };
}

const finestGaps = new Float64Array(CELLS + 1);

export function withFinestErrors(estimate: Estimate, truth: Cdf): Estimate {
  const gaps = gapsBetween(estimate.cdf, truth, CELLS, finestGaps);
  return { ...estimate, onFinestGrid: { wasserstein: ERROR_OF.wasserstein(gaps), ks: ERROR_OF.ks(gaps) } };
}
