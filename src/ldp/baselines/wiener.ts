import FFT from 'fft.js';
import { clamp, sum } from '../numeric/arrays.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { isotonic } from '../numeric/isotonic.ts';
import { countsIn } from '../population.ts';
import { estimateShares, ORACLES, shareVariance } from './oracles.ts';

const BINS = 256;

/** Scales each frequency by G = S/(S + N), after `rounds` refinements of the signal's power S. */
function filter(fft: FFT, shares: Float64Array, noise: number, rounds: number): Float64Array {
  const spectrum = new Float64Array(2 * BINS);
  fft.realTransform(spectrum, shares);
  fft.completeSpectrum(spectrum);
  for (let i = 0; i < 2 * BINS; i += 2) {
    const power = spectrum[i] ** 2 + spectrum[i + 1] ** 2;
    let gain = power / (power + noise);
    for (let round = 0; round < rounds; round++) {
      const signal = gain * gain * power + gain * noise;
      gain = signal / (signal + noise);
    }
    spectrum[i] *= gain;
    spectrum[i + 1] *= gain;
  }
  const filtered = new Float64Array(2 * BINS);
  fft.inverseTransform(filtered, spectrum);
  return shares.map((_, bin) => filtered[2 * bin]);
}

/** Shifts the shares to add up to 1, then makes their cdf monotone. Norm-Sub here would double the error. */
function toDistribution(shares: Float64Array): Float64Array {
  const shift = (1 - sum(shares)) / BINS;
  let below = 0;
  const innerEdges = isotonic(shares.subarray(0, -1).map((share) => (below += share + shift)));
  const cdf = [0, ...innerEdges.map((share) => clamp(share, 0, 1)), 1];
  return shares.map((_, bin) => cdf[bin + 1] - cdf[bin]);
}

/** The Wiener filters of Fang et al. (2023): direct with 0 rounds, iterative with more. */
export function wiener(
  { rounds }: { rounds: number },
  { population, epsilon, sampler }: Scenario,
): Estimator {
  const oracle = ORACLES.auto(BINS, epsilon);
  const counts = countsIn(population, BINS);
  const noise = BINS * shareVariance(oracle, BINS, population.n);
  const fft = new FFT(BINS);
  return {
    estimate: (random) =>
      toDistribution(filter(fft, estimateShares(oracle, counts, sampler, random), noise, rounds)),
    bitsPerReport: oracle.bitsPerReport,
  };
}
