import { scaled } from '../numeric/arrays.ts';
import { countsIn, type Population } from '../population.ts';
import type { Tally } from './collect.ts';
import { type Level, truthfulShare } from './plan.ts';

/**
 * Unbiased estimates of δ, each cell's left mass minus its right; the paper's a_jk is 2^(j/2)·δ.
 * A level with nobody has zeros.
 */
export function aggregate({ signed }: Tally, level: Level, epsilon: number): Float64Array {
  const scale = level.users === 0 ? 0 : 1 / (level.users * truthfulShare(level, epsilon));
  return scaled(signed, scale);
}

/** The variance that the randomiser gives δ in a cell that holds `mass` of the level's people. */
export function splitVariance(level: Level, epsilon: number, mass: number): number {
  const signal = truthfulShare(level, epsilon);
  const inside = level.p * (1 + Math.exp(-epsilon)) - signal ** 2;
  return (mass * inside + (1 - mass) * 2 * level.q) / (level.users * signal ** 2);
}

/** δ of each of the d cells, from the masses of their 2d halves. */
export function splitsOf(halves: Float64Array): Float64Array {
  const splits = new Float64Array(halves.length / 2);
  for (let k = 0; k < splits.length; k++) splits[k] = halves[2 * k] - halves[2 * k + 1];
  return splits;
}

/** The population's own δ at level j, with no privacy. */
export function trueSplits(population: Population, j: number): Float64Array {
  return scaled(splitsOf(countsIn(population, 2 ** (j + 1))), 1 / population.n);
}
