import { describe, expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { population } from '../../src/ldp/population.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { trialRunner } from '../../src/ldp/trials.ts';
import {
  fewestToGain,
  noisySplits,
  reportEpsilon,
  shuffledEpsilon,
  TRUSTING,
} from '../../src/ldp/lesson/trust.ts';
import { trueSplits } from '../../src/ldp/wavelet/aggregate.ts';
import { smoothPopulation } from '../support/populations.ts';
import {
  countOutcomes,
  distanceFrom,
  expectMean,
  expectSameMean,
  fitProbability,
  FOUR_SIGMA,
  repeat,
} from '../support/statistics.ts';

function errorsWith(trust, setting, trials = 200) {
  const full = { sampler: 'counts', ...setting };
  return repeat(trials, trialRunner('wavelet', full, 1, 256, trust && TRUSTING[trust](full))).map(
    ({ wasserstein }) => wasserstein,
  );
}

describe('the shuffler', () => {
  test('has the bound of Feldman, McMillan and Talwar', () => {
    expect(shuffledEpsilon(4, 1e5, 1e-6)).toBeCloseTo(0.534634, 6);
    expect(shuffledEpsilon(1, 1e5, 1e-6)).toBeCloseTo(0.072555, 6);
  });

  test('claims nothing where the theorem does not hold', () => {
    const edge = Math.log(1e5 / (16 * Math.log(2e6)));
    expect(shuffledEpsilon(edge - 1e-6, 1e5)).toBeLessThan(1.2);
    expect(shuffledEpsilon(edge + 1e-6, 1e5)).toBe(edge + 1e-6);
  });

  test('lets each report have the largest ε₀ that keeps ε', () => {
    expect(reportEpsilon(0.534634, 1e5)).toBeCloseTo(4, 5);
    for (const n of [1, 300, 1000, 1e5, 1e9]) {
      for (const epsilon of [0.05, 1, 4, 10]) {
        const allowed = reportEpsilon(epsilon, n);
        expect(allowed).toBeGreaterThanOrEqual(epsilon);
        expect(shuffledEpsilon(allowed, n)).toBeLessThanOrEqual(epsilon);
        expect(shuffledEpsilon(allowed + 1e-6, n)).toBeGreaterThan(epsilon);
      }
    }
  });

  test('gives a small crowd exactly the local method, and a large one the accuracy of ε₀', () => {
    expect(fewestToGain(1)).toBe(Math.ceil(16 * Math.E * Math.log(2e6)));
    const small = { population: smoothPopulation(600), epsilon: 1 };
    expect(errorsWith('shuffled', small, 5)).toEqual(errorsWith(undefined, small, 5));
    const large = smoothPopulation(1e5);
    expectSameMean(
      errorsWith('shuffled', { population: large, epsilon: 0.534634 }),
      errorsWith(undefined, { population: large, epsilon: 4 }),
    );
  });
});

describe('the trusted collector', () => {
  // With Laplace noise of scale b, the largest log-ratio of two densities is their centres' L1 distance ÷ b.
  test.each([
    [0, 1],
    [3, 0.5],
    [5, 4],
  ])(
    'at J = %i has ε = %f: the most that one person moves the counts, over the scale of its noise',
    (J, epsilon) => {
      const cells = 2 ** (J + 1);
      const crowds = repeat(cells, (cell) => population([0.1, 0.6, (cell + 0.5) / cells], [0, 1]));
      const inPeople = (splits) => splits.flatMap((level) => [...level].map((split) => 3 * split));
      const counts = crowds.map((crowd) => inPeople(repeat(J + 1, (j) => trueSplits(crowd, j))));
      const furthest = Math.max(
        ...counts.flatMap((one) =>
          counts.map((other) => sum(one.map((count, i) => Math.abs(count - other[i])))),
        ),
      );
      expect(furthest).toBeCloseTo(2 * (J + 1), 9);

      const random = seededRandom(1);
      const noise = repeat(Math.ceil(40_000 / cells), () =>
        inPeople(noisySplits(crowds[0], J, epsilon, random)).map((count, i) => count - counts[0][i]),
      ).flat();
      const scale = furthest / epsilon;
      expectMean(noise.map(Math.abs), scale);
      expect(distanceFrom(noise.map(Math.abs), 0.9 * scale)).toBeGreaterThan(4);
      const laplaceCdf = (x) => (x < 0 ? Math.exp(x / scale) / 2 : 1 - Math.exp(-x / scale) / 2);
      let next = 0;
      const seen = countOutcomes(
        repeat(50, (i) => i),
        noise.length,
        () => Math.floor(50 * laplaceCdf(noise[next++])),
      );
      expect(
        fitProbability(
          seen,
          repeat(50, () => 1 / 50),
        ),
      ).toBeGreaterThan(FOUR_SIGMA);
    },
  );

  test('gains from people much faster than the local method does', () => {
    const gain = (trust) => {
      const [few, many] = [1e3, 1e5].map((n) =>
        sum(errorsWith(trust, { population: smoothPopulation(n), epsilon: 1 }, 30)),
      );
      return few / many;
    };
    expect(gain('central')).toBeGreaterThan(3 * gain(undefined));
  });
});
