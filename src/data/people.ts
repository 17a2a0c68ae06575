import { sum } from '../ldp/numeric/arrays.ts';
import { type Population, populationOfCounts, subsample } from '../ldp/population.ts';
import { multinomial } from '../ldp/random/binomial.ts';
import { seededRandom } from '../ldp/random/generator.ts';
import { scalingOf } from '../ldp/scaling.ts';
import type { PopulationRecipe } from './recipe.ts';
import { shapeWeights } from './shapes.ts';

/** The same recipe always gives the same people: a new seed redraws their coins, not their values. */
export function populationOf({ source, n, axis }: PopulationRecipe): Population {
  const random = seededRandom('population');
  const onAxis = (counts: Float64Array): Population => ({
    ...populationOfCounts(counts),
    ...scalingOf(axis),
  });
  if (source.id === 'counts' && n <= sum(source.counts)) return subsample(onAxis(source.counts), n, random);
  // More people than real data has are drawn from its histogram.
  const weights = source.id === 'counts' ? source.counts : shapeWeights(source);
  return onAxis(multinomial(n, weights, random));
}
