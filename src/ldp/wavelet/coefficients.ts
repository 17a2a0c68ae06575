import { coarsen, scaled } from '../numeric/arrays.ts';
import type { Population } from '../population.ts';
import { aggregate, splitsOf, splitVariance, trueSplits } from './aggregate.ts';
import type { Tally } from './collect.ts';
import type { Level } from './plan.ts';

/** One level's coefficients a_jk, at each stage of one run. */
export interface LevelCoefficients {
  level: Level;
  /** The sum of the reports at each position. */
  signed: Float64Array;
  /** Missing while the truth is hidden. */
  truth?: Float64Array;
  raw: Float64Array;
  /** After clipping or shrinking. */
  final: Float64Array;
  /** The largest size that each coefficient can have, given the estimated mass of its cell. */
  limit: Float64Array;
  /** The standard deviation that the randomiser adds, in a cell of average mass; 0 with nobody. */
  sigma: number;
}

/** Lays one run out by level. `masses` is what the server made of the tallies. */
export function coefficientsOf(
  population: Population,
  levels: Level[],
  tallies: Tally[],
  masses: Float64Array,
  epsilon: number,
): Required<LevelCoefficients>[] {
  return levels.map((level) => {
    const { j, d, users } = level;
    const halves = coarsen(masses, 2 * d);
    const asCoefficients = (splits: Float64Array): Float64Array => scaled(splits, Math.sqrt(d));
    return {
      level,
      // A copy, since a tally is part of a larger array, all of which a message would carry.
      signed: tallies[j].signed.slice(),
      truth: asCoefficients(trueSplits(population, j)),
      raw: asCoefficients(aggregate(tallies[j], level, epsilon)),
      final: asCoefficients(splitsOf(halves)),
      limit: asCoefficients(coarsen(halves, d)),
      sigma: users > 0 ? Math.sqrt(d * splitVariance(level, epsilon, 1 / d)) : 0,
    };
  });
}

/** Whether the raw coefficient would have made a mass negative. */
export function isImpossible({ raw, limit }: LevelCoefficients, k: number): boolean {
  return Math.abs(raw[k]) > limit[k] * (1 + 1e-9);
}

/** Whether noise alone would seldom have given the raw coefficient. */
export const standsOut = ({ raw, sigma }: LevelCoefficients, k: number): boolean =>
  Math.abs(raw[k]) > 2 * sigma;
