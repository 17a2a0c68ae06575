import type { PopulationRecipe } from '../../data/recipe.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import { type Errors, errorsOf, gapsBetween } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import type { Population } from '../../ldp/population.ts';
import { trialRandom } from '../../ldp/trials.ts';
import { collectFromCounts, type Tally } from '../../ldp/wavelet/collect.ts';
import type { Level } from '../../ldp/wavelet/plan.ts';

export interface RunSettings {
  recipe: PopulationRecipe;
  epsilon: number;
  J: number;
  oracle: OracleChoice;
  grid: number;
  seed: number;
}

export interface Trial {
  masses: Float64Array;
  /** Empty for a method without levels. */
  levels: Level[];
  tallies: Tally[];
}

export interface Estimate {
  method: MethodId;
  cdf: Cdf;
  gaps: Float64Array;
  errors: Errors;
}

/** The same run as the trial of this number in any sweep with the same settings. */
export function runOnce(method: MethodId, population: Population, settings: RunSettings, trial = 0): Trial {
  const { epsilon, J, oracle, seed } = settings;
  const { variant, prepare } = METHODS[method];
  const random = trialRandom(method, seed, trial);
  if (!variant) {
    const masses = prepare({ population, epsilon, oracle, sampler: 'counts' }).estimate(random);
    return { masses, levels: [], tallies: [] };
  }
  const levels = variant.levels(population.n, epsilon, J);
  const tallies = collectFromCounts(population, levels, epsilon, random);
  return { masses: variant.reconstruct(tallies, levels, epsilon), levels, tallies };
}

export function estimateOf(method: MethodId, { masses }: Trial, truth: Cdf, grid: number): Estimate {
  const cdf = cdfOf(masses);
  const gaps = gapsBetween(cdf, truth, grid);
  return { method, cdf, gaps, errors: errorsOf(gaps) };
}
