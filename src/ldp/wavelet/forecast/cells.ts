import { coarsen, scaled } from '../../numeric/arrays.ts';
import { countsIn, type Population } from '../../population.ts';
import { splitVariance, trueSplits } from '../aggregate.ts';
import type { Level } from '../plan.ts';

/** The truth about one level's cells, as shares of the people. */
export interface Cells {
  masses: Float64Array;
  splits: Float64Array;
}

const known = new WeakMap<Population, Cells[]>();

export function cellsOf(population: Population, j: number): Cells {
  const levels = known.get(population) ?? [];
  known.set(population, levels);
  return (levels[j] ??= {
    masses: scaled(coarsen(countsIn(population, 2 ** (j + 1)), 2 ** j), 1 / population.n),
    splits: trueSplits(population, j),
  });
}

/** The standard deviation of each cell's raw δ: from the randomiser, and from who lands on the level. It must have someone. */
export function deviationsOf(population: Population, level: Level, epsilon: number): Float64Array {
  const { masses, splits } = cellsOf(population, level.j);
  const { n } = population;
  // The randomiser's variance is linear in the mass.
  const empty = splitVariance(level, epsilon, 0);
  const full = splitVariance(level, epsilon, 1);
  const fromGroup = (n - level.users) / Math.max(1, n - 1) / level.users;
  const deviations = new Float64Array(level.d);
  for (let k = 0; k < level.d; k++) {
    const variance = empty + masses[k] * (full - empty) + fromGroup * (masses[k] - splits[k] ** 2);
    deviations[k] = Math.sqrt(Math.max(0, variance));
  }
  return deviations;
}
