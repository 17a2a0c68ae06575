import { expect, test } from 'vitest';
import { planLevels, population, privatize, runTrials } from '../../src/index.ts';
import { cdfOf, quantile } from '../../src/ldp/cdf.ts';
import { errorsOf, gapsBetween } from '../../src/ldp/errors.ts';

const people = population([1, 2, 2, 9], [0, 10]);
const options = { population: people, method: 'wavelet', epsilon: 1, trials: 3, seed: 1 };
const [level] = planLevels({ n: 10, epsilon: 1 }).levels;

test('cells are half-open with the last one closed, and outside values are clamped or dropped', () => {
  const values = [0, 5, 10, -1, 11];
  const filled = ({ counts }) => Object.fromEntries([...counts.entries()].filter(([, count]) => count));
  expect(filled(population(values, [0, 10]))).toEqual({ 0: 2, 4096: 1, 8191: 2 });
  expect(population(values, [0, 10], { outside: 'drop' })).toMatchObject({ n: 3, outside: 2 });
});

test('a seed fixes the trials, and more trials extend fewer', () => {
  const { wasserstein, ks } = runTrials(options);
  expect([wasserstein.length, ks.length]).toEqual([3, 3]);
  expect(runTrials({ ...options, trials: 5 }).wasserstein.slice(0, 3)).toEqual(wasserstein);
  expect(runTrials({ ...options, seed: 2 }).wasserstein).not.toEqual(wasserstein);
});

test('errors of a uniform estimate against all mass in the left half', () => {
  const errors = errorsOf(gapsBetween(cdfOf(Float64Array.of(1)), cdfOf(Float64Array.of(1, 0)), 8192));
  expect([errors.wasserstein, errors.ks]).toEqual([0.25, 0.5]);
  // A window is off by α, except while it straddles the middle, where it is off by α/2 on average.
  expect(errors.range20).toBeCloseTo((0.6 * 0.2 + 0.2 * 0.1) / 0.8, 3);
  expect(errors.range40).toBeCloseTo((0.2 * 0.4 + 0.4 * 0.2) / 0.6, 3);
  expect(quantile(cdfOf(Float64Array.of(1, 0, 3, 0)), 0.5)).toBeCloseTo(0.5 + 0.25 / 3, 12);
});

test.each([
  [() => population([], [0, 1]), /values must be an array of at least 1/],
  [() => population([1, NaN], [0, 1]), /values\[1\] must be a finite number/],
  [() => population([1], [1, 1]), /domain must be .* low < high/],
  [() => population([1], [-1e308, 1e308]), /domain must be two finite numbers/],
  [() => population([1]), /domain must be two finite numbers/],
  [() => population([1], [0, 1], { outside: 'wrap' }), /outside must be one of clamp, drop/],
  [() => population([2], [0, 1], { outside: 'drop' }), /domain must be a range that holds at least 1/],
  [() => planLevels({ n: 1.5, epsilon: 1 }), /n must be a whole number/],
  [() => planLevels({ n: 10, epsilon: NaN }), /epsilon must be a number .* it is NaN/],
  [() => planLevels({ n: 10, epsilon: '1' }), /epsilon must be a number .* it is "1"/],
  [() => planLevels({ n: 0, epsilon: 1 }), /n must be a whole number from 1 to 1000000000/],
  [() => planLevels({ n: 10, epsilon: 0 }), /epsilon must be a number from 0.05 to 10/],
  [() => planLevels({ n: 10, epsilon: 1, J: 13 }), /J must be a whole number from 0 to 12/],
  [() => privatize(1.5, level, 1), /x must be a number from 0 to 1/],
  [() => privatize(0.5, undefined, 1), /level must be one of the levels/],
  [() => privatize(0.5, null, 1), /level must be one of the levels/],
  [() => privatize(0.5, level, 0.5), /level.p must be .* epsilon = 0.5/],
  [() => privatize(0.5, level, 11), /epsilon must be a number from 0.05 to 10/],
  [() => privatize(0.5, { ...level, j: 13 }, 1), /level.j must be a whole number from 0 to 12/],
  [() => privatize(0.5, { ...level, m: 2 }, 1), /level.m must be a whole number from 1 to 1,/],
  [() => privatize(0.5, level, 1, 7), /random must be a function/],
  // A binning method makes no plan, whose own checks would stand in for these two.
  [() => runTrials({ ...options, method: 'binning-8', epsilon: 11 }), /epsilon must be a number from/],
  [() => runTrials({ ...options, method: 'binning-8', J: 13 }), /J must be a whole number from 0 to 12/],
  [() => runTrials({ ...options, oracle: 'best' }), /oracle must be one of auto, /],
  [() => runTrials({ ...options, method: 'magic' }), /method must be one of wavelet, /],
  [() => runTrials({ ...options, trials: 0 }), /trials must be a whole number from 1/],
  [() => runTrials({ ...options, seed: undefined }), /seed must be a whole number/],
  [() => runTrials({ ...options, sampler: 'fast' }), /sampler must be one of counts, users/],
  [() => runTrials({ ...options, population: [1, 2] }), /population must be the result of population\(\)/],
])('a bad argument is named with its range (%#)', (call, message) => {
  expect(call).toThrow(message);
});
