import { sum } from '../numeric/arrays.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { log2Choose } from '../random/factorial.ts';
import { aggregate } from './aggregate.ts';
import { COLLECTORS, type Tally } from './collect.ts';
import { type Level, paperPlan } from './plan.ts';
import { rebuild } from './rebuild.ts';

/** A wavelet method: who answers which level, and what the server makes of the tallies. */
export interface WaveletVariant {
  levels: (n: number, epsilon: number, J?: number) => Level[];
  reconstruct: (tallies: Tally[], levels: Level[], epsilon: number) => Float64Array;
  /** For groups that may leave the first levels too empty for a band: the level that stands in for them. */
  baseLevel?: (levels: Level[]) => Level | undefined;
}

export const PAPER_WAVELET: WaveletVariant = {
  levels: (n, epsilon, J) => paperPlan({ n, epsilon, J }).levels,
  reconstruct: (tallies, levels, epsilon) =>
    rebuild(levels.map((level) => aggregate(tallies[level.j], level, epsilon))),
};

export function waveletEstimator(
  variant: WaveletVariant,
  { population, epsilon, J, sampler }: Scenario,
): Estimator {
  const levels = variant.levels(population.n, epsilon, J);
  return {
    estimate: (random) =>
      variant.reconstruct(COLLECTORS[sampler](population, levels, epsilon, random), levels, epsilon),
    bitsPerReport: sum(levels.map(({ d, m, users }) => users * (m + log2Choose(d, m)))) / population.n,
  };
}
