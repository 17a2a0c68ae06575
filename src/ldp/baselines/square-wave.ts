import type { Estimator, Scenario } from '../estimator.ts';
import { reportsFromCounts, reportsFromUsers, squareWaveChannel, SW_CELLS } from './square-wave-channel.ts';
import { maximiseLikelihood } from './square-wave-em.ts';

export function estimateFromReports(
  reports: Float64Array,
  epsilon: number,
  { smoothing }: { smoothing: boolean },
): Float64Array {
  const threshold = smoothing ? 1e-3 : 1e-3 * Math.exp(epsilon);
  return maximiseLikelihood(squareWaveChannel(epsilon), reports, { threshold, smoothing });
}

export function squareWave(
  { smoothing }: { smoothing: boolean },
  { population, epsilon, sampler }: Scenario,
): Estimator {
  const channel = squareWaveChannel(epsilon);
  const collect = sampler === 'users' ? reportsFromUsers : reportsFromCounts;
  return {
    estimate: (random) =>
      estimateFromReports(collect(channel, population.counts, random), epsilon, { smoothing }),
    bitsPerReport: Math.log2(SW_CELLS),
  };
}
