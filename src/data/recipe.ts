import { sum } from '../ldp/arrays.ts';
import { type Population, populationOfCounts, subsample } from '../ldp/population.ts';
import { multinomial } from '../ldp/random/binomial.ts';
import { seededRandom } from '../ldp/random/generator.ts';
import type { Histogram } from './histogram.ts';
import { type Shape, SHAPE_NAMES, shapeAxis, shapeWeights } from './shapes.ts';
import type { Axis } from './units.ts';

/** The recipe for a population. It is small enough to send with every request, so workers need no state. */
export interface PopulationRecipe {
  name: string;
  axis: Axis;
  n: number;
  /** Whether n may exceed the size of real data. */
  isResampled?: boolean;
  source: Shape | { id: 'counts'; counts: Float64Array };
}

export function recipeOfShape(shape: Shape, n: number): PopulationRecipe {
  return { name: SHAPE_NAMES[shape.id](), axis: shapeAxis(shape), n, source: shape };
}

export function recipeOfHistogram(
  { name, axis, counts }: Histogram,
  n: number,
  { isResampled = false } = {},
): PopulationRecipe {
  return {
    name,
    axis,
    n: isResampled ? n : Math.min(n, sum(counts)),
    isResampled,
    source: { id: 'counts', counts },
  };
}

/** Whether a recipe has more people than its real data. */
export const isEnlarged = ({ source, n }: PopulationRecipe): boolean =>
  source.id === 'counts' && n > sum(source.counts);

/** The same recipe always gives the same people: a new seed redraws their coins, not their values. */
export function populationOf({ source, n, axis }: PopulationRecipe): Population {
  const random = seededRandom('population');
  if (source.id === 'counts' && n <= sum(source.counts))
    return subsample(populationOfCounts(source.counts, axis.domain), n, random);
  // More people than real data has are drawn from its histogram.
  const weights = source.id === 'counts' ? source.counts : shapeWeights(source);
  return populationOfCounts(multinomial(n, weights, random), axis.domain);
}
