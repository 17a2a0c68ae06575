import { expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { cheated } from '../../src/ldp/lesson/cheating.ts';
import { CELLS, populationOfCounts } from '../../src/ldp/population.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { trialRunner } from '../../src/ldp/trials.ts';
import { paperPlan } from '../../src/ldp/wavelet/plan.ts';
import { expectMean, repeat } from '../support/statistics.ts';

// An even crowd, so large that no estimate needs clipping and the pulls are linear.
const EVEN = populationOfCounts(new Float64Array(CELLS).fill(1000));
const SHARE = 0.01;
const J = 3;

function shifts(method, epsilon, kind, { share = SHARE, trials = 100, population = EVEN } = {}) {
  const setting = { population, epsilon, J, sampler: 'counts' };
  return repeat(trials, trialRunner(method, setting, 1, 256, cheated(method, setting, { kind, share }))).map(
    ({ shift }) => shift,
  );
}

test.each([0.5, 1, 4])(
  'at ε = %f, wavelet forgers pull by their share × Σ m ÷ (4·d·p·(1 − e^−ε))',
  (epsilon) => {
    const { levels } = paperPlan({ n: EVEN.n, epsilon, J });
    const pull = SHARE * sum(levels.map(({ d, m, p }) => m / (4 * d * p * (1 - Math.exp(-epsilon)))));
    const measured = shifts('wavelet', epsilon, 'forgers');
    expectMean(measured, pull);
    expect(summarise(measured).standardError).toBeLessThan(0.01 * pull);
  },
);

test.each([2, 4])('at ε = %f, forgers of 16 bins pull by their share × (15/32) ÷ (p − q)', (epsilon) => {
  const gap = (Math.exp(epsilon) - 1) / (Math.exp(epsilon) + 15);
  expectMean(shifts('binning-16', epsilon, 'forgers'), (SHARE * (15 / 32)) / gap);
});

test.each(['wavelet', 'binning-16'])(
  'liars pull %s by their share × the size of their lie, whatever ε is',
  (method) => {
    // Both methods put the liars in the middle of the last of 16 cells.
    for (const epsilon of [1, 4]) expectMean(shifts(method, epsilon, 'liars'), SHARE * (15 / 32));
  },
);

test('Square Wave’s forgers pull further than its liars, and further with more privacy', () => {
  const options = { share: 0.05, trials: 20 };
  const [loose, tight] = [4, 0.5].map(
    (epsilon) => summarise(shifts('sw-ems', epsilon, 'forgers', options)).mean,
  );
  const liars = summarise(shifts('sw-ems', 0.5, 'liars', options)).mean;
  expect(tight).toBeGreaterThan(2 * loose);
  expect(tight).toBeGreaterThan(2 * liars);
});

test.each(['wavelet', 'sw-ems', 'binning-16'])(
  '%s copes with nobody cheating, and with everybody',
  (method) => {
    const population = populationOfCounts(new Float64Array(CELLS).with(100, 3));
    for (const kind of ['liars', 'forgers'])
      for (const share of [0, 1])
        expect(shifts(method, 1, kind, { share, trials: 2, population }).every(Number.isFinite)).toBe(true);
  },
);
