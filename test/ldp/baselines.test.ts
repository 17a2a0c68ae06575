import { expect, test } from 'vitest';
import { denseChannel, denseEm } from '../../scripts/support/dense-em.ts';
import { runTrials } from '../../src/index.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { normSub } from '../../src/ldp/baselines/norm-sub.ts';
import { estimateShares, ORACLES, shareVariance } from '../../src/ldp/baselines/oracles.ts';
import {
  reportsFromCounts,
  reportsFromUsers,
  squareWaveChannel,
} from '../../src/ldp/baselines/square-wave-channel.ts';
import { maximiseLikelihood } from '../../src/ldp/baselines/square-wave-em.ts';
import { isotonic } from '../../src/ldp/numeric/isotonic.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { smoothPopulation, spikyPopulation } from '../support/populations.ts';
import { expectMean, expectSameMean, fitProbability, FOUR_SIGMA, repeat } from '../support/statistics.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 12));

test('Norm-Sub shifts what stays positive and zeroes the rest', () => {
  expect([...normSub(Float64Array.of(0.9, 0.5, 0.1, -0.3))]).toEqual(near([0.7, 0.3, 0, 0]));
  expect([...normSub(Float64Array.of(0.2, -0.1), 0.5)]).toEqual(near([0.4, 0.1]));
  expect([...normSub(Float64Array.of(0.2, -0.1), 0)]).toEqual([0, 0]);
});

test('isotonic regression pools violators', () => {
  expect([...isotonic(Float64Array.of(1, 4, 3, 2, 5, 0.5, 7))]).toEqual(
    near([1, 2.9, 2.9, 2.9, 2.9, 2.9, 7]),
  );
});

test('the default oracle is kRR below 3e^ε + 2 categories and OUE from there', () => {
  expect([ORACLES.auto(10, 1).p, ORACLES.auto(11, 1).p]).toEqual([ORACLES.krr(10, 1).p, 0.5]);
});

test.each(['krr', 'oue', 'olh', 'subset'])(
  '%s is unbiased, has its stated variance, and has equal covariances on both paths',
  (name) => {
    const counts = Float64Array.of(30, 0, 10, 5, 0, 0, 15, 40);
    const oracle = ORACLES[name](8, 0.7);
    const random = seededRandom(name);
    const [users, simulated] = ['users', 'counts'].map((sampler) =>
      repeat(3000, () =>
        estimateShares(oracle, counts, sampler, random).map((share, k) => share - counts[k] / 100),
      ),
    );
    for (const errors of [users, simulated]) {
      for (const k of [0, 1, 7])
        expectMean(
          errors.map((error) => error[k]),
          0,
        );
      expectMean(
        errors.map((error) => sum(error.map((value) => value ** 2)) / 8),
        shareVariance(oracle, 8, 100),
      );
    }
    const halfSquared = (error) => sum(error.subarray(0, 4)) ** 2;
    expectSameMean(users.map(halfSquared), simulated.map(halfSquared));
  },
);

test.each([0.05, 1, 4, 7, 10])('Square Wave’s counts from one value fit its density at ε = %d', (epsilon) => {
  const channel = squareWaveChannel(epsilon);
  for (const cell of [0, 2731, 4096, 8191]) {
    const start = ((cell + 0.5) / 8192) * channel.reach;
    const chances = repeat(256, (bin) => {
      const overlap = Math.max(0, Math.min(bin + 1, start + channel.window) - Math.max(bin, start));
      return (1 - channel.truthfulShare) / 256 + (channel.truthfulShare * overlap) / channel.window;
    });
    const reports = reportsFromCounts(
      channel,
      new Float64Array(8192).fill(1e9, cell, cell + 1),
      seededRandom(cell, epsilon),
    );
    expect(sum(reports)).toBe(1e9);
    expect(fitProbability([...reports], chances)).toBeGreaterThan(FOUR_SIGMA);
  }
});

test.each([
  [0.5, false],
  [1, true],
  [4, false],
  [10, true],
])('the sliding-window EM equals the dense one at ε = %d, smoothing %s', (epsilon, smoothing) => {
  const channel = squareWaveChannel(epsilon);
  const reports = reportsFromUsers(channel, spikyPopulation(20_000).counts, seededRandom(5));
  const fast = maximiseLikelihood(channel, reports, { threshold: 0.01, smoothing });
  const dense = denseEm(denseChannel(epsilon), reports, 0.01, smoothing);
  expect(Math.max(...fast.map((mass, i) => Math.abs(mass - dense[i])))).toBeLessThan(1e-8);
});

test.each(['hh', 'sw-em', 'dw', 'iiw'])(
  '%s converges: a hundred times the people cut its error at least fourfold',
  (method) => {
    const [few, many] = [1e5, 1e7].map((n) =>
      sum(
        runTrials({ population: smoothPopulation(n), method, epsilon: 3, trials: 10, seed: 1 }).wasserstein,
      ),
    );
    expect(many).toBeLessThan(few / 4);
  },
);
