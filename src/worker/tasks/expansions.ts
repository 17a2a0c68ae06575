import type { PopulationRecipe } from '../../data/recipe.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { type Errors, errorsOf, gapsBetween } from '../../ldp/errors.ts';
import { countsIn } from '../../ldp/population.ts';
import { cachedPopulation } from './population-cache.ts';

/** The expansion of the true distribution up to some level J, with no privacy noise. */
export interface Expansion {
  cdf: Cdf;
  errors: Errors;
}

/** One entry for each J. The last is the true cdf itself. */
export function expansions({ recipe, grid }: { recipe: PopulationRecipe; grid: number }): Expansion[] {
  const population = cachedPopulation(recipe);
  const truth = cdfOf(population.counts);
  return integers(0, LIMITS.J.max).map((J) => {
    // Lemma 1: the expansion matches the truth at the edges of the finest half-cells.
    const cdf = cdfOf(countsIn(population, 2 ** (J + 1)));
    return { cdf, errors: errorsOf(gapsBetween(cdf, truth, grid)) };
  });
}
