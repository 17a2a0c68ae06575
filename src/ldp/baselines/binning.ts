import type { Estimator, Scenario } from '../estimator.ts';
import { countsIn } from '../population.ts';
import { normSub } from './norm-sub.ts';
import { estimateShares, ORACLES } from './oracles.ts';

export function binning(
  bins: number,
  { population, epsilon, oracle: choice = 'auto', sampler }: Scenario,
): Estimator {
  const oracle = ORACLES[choice](bins, epsilon);
  const counts = countsIn(population, bins);
  return {
    estimate: (random) => normSub(estimateShares(oracle, counts, sampler, random)),
    bitsPerReport: oracle.bitsPerReport,
  };
}
