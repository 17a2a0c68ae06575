import type { Estimator, Setting } from '../estimator.ts';
import { reportsFromCounts, reportsFromUsers, squareWaveChannel, SW_CELLS } from './square-wave-channel.ts';
import { maximiseLikelihood } from './square-wave-em.ts';

export function squareWave(
  { smoothing }: { smoothing: boolean },
  { population, epsilon, sampler }: Setting,
): Estimator {
  const channel = squareWaveChannel(epsilon);
  const collect = sampler === 'users' ? reportsFromUsers : reportsFromCounts;
  const threshold = smoothing ? 1e-3 : 1e-3 * Math.exp(epsilon);
  return {
    estimate: (random) =>
      maximiseLikelihood(channel, collect(channel, population.counts, random), { threshold, smoothing }),
    bitsPerReport: Math.log2(SW_CELLS),
  };
}
