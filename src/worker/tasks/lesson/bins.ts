import type { PopulationRecipe } from '../../../data/recipe.ts';
import { integers, sum } from '../../../ldp/numeric/arrays.ts';
import { binning } from '../../../ldp/baselines/binning.ts';
import { type Cdf, cdfOf } from '../../../ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../../../ldp/errors.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';
import { cachedPopulation } from '../population-cache.ts';

export interface BinTrial {
  bins: number;
  /** The first run. */
  cdf: Cdf;
  gaps: Float64Array;
  meanError: number;
}

export interface BinsRequest {
  recipe: PopulationRecipe;
  epsilon: number;
  seed: number;
  binCounts: number[];
  trials: number;
}

export function compareBins({ recipe, epsilon, seed, binCounts, trials }: BinsRequest): {
  truth: Cdf;
  results: BinTrial[];
} {
  const population = cachedPopulation(recipe);
  const truth = cdfOf(population.counts);
  const results = binCounts.map((bins) => {
    const { estimate } = binning(bins, { population, epsilon, sampler: 'counts' });
    const runs = integers(1, trials).map((trial) => {
      const cdf = cdfOf(estimate(seededRandom(seed, bins, trial)));
      return { cdf, gaps: gapsBetween(cdf, truth, PAPER_GRID) };
    });
    return { bins, ...runs[0], meanError: sum(runs.map(({ gaps }) => errorsOf(gaps).wasserstein)) / trials };
  });
  return { truth, results };
}
