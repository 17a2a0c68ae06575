import { randomNormal } from 'd3-random';
import { expect, test } from 'vitest';
import { bundled } from '../../scripts/support/data-sets.ts';
import { forecast, planLevels, population } from '../../src/index.ts';
import { clamp } from '../../src/ldp/numeric/arrays.ts';
import { CDF_METRICS } from '../../src/ldp/errors.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { trialRunner } from '../../src/ldp/trials.ts';
import { aggregate, trueSplits } from '../../src/ldp/wavelet/aggregate.ts';
import { collectFromCounts } from '../../src/ldp/wavelet/collect.ts';
import { bestLastLevel } from '../../src/ldp/wavelet/forecast/balance.ts';
import { cellsOf, deviationsOf } from '../../src/ldp/wavelet/forecast/cells.ts';
import { errorForecaster } from '../../src/ldp/wavelet/forecast/mean-error.ts';
import { repeat } from '../support/statistics.ts';

const earnings = bundled('earnings');

function expectMean(values, expected, slack = 0) {
  const { mean, standardError } = summarise(values);
  expect(Math.abs(expected - mean)).toBeLessThanOrEqual(3.5 * standardError + slack * mean);
}

test.each([
  ['earnings', 1, 6, 256],
  ['flights', 0.25, 2, 256],
  ['diamonds', 4, 9, 256],
  ['work', 2, 9, 8192],
  ['diamonds', 4, 3, 8192],
])(
  'on %s at ε = %d, J = %d and %d points, each metric is close to that of the runs',
  (id, epsilon, J, grid) => {
    const people = bundled(id, 20_000);
    const trials = repeat(
      600,
      trialRunner('wavelet', { population: people, epsilon, J, sampler: 'counts' }, 1, grid),
    );
    const { levels } = planLevels({ n: people.n, epsilon, J });
    for (const metric of CDF_METRICS)
      expectMean(
        trials.map((errors) => errors[metric]),
        errorForecaster(people, metric, grid)(levels, epsilon),
        0.05,
      );
  },
);

test('a cell’s variance is that of its raw estimate, also where the choice of the group is most of it', () => {
  for (const epsilon of [1, 10]) {
    const { levels } = planLevels({ n: earnings.n, epsilon, J: 2 });
    const raws = repeat(4000, (run) => {
      const tallies = collectFromCounts(earnings, levels, epsilon, seededRandom(run));
      return aggregate(tallies[1], levels[1], epsilon)[0];
    });
    expectMean(
      raws.map((raw) => (raw - trueSplits(earnings, 1)[0]) ** 2),
      deviationsOf(earnings, levels[1], epsilon)[0] ** 2,
    );
  }
});

test('a level’s noise is the mean area of its clipped errors', () => {
  const level = planLevels({ n: earnings.n, epsilon: 0.5, J: 5 }).levels[4];
  const { masses, splits } = cellsOf(earnings, 4);
  const normal = randomNormal.source(seededRandom(1))();
  const deviations = deviationsOf(earnings, level, 0.5);
  const areas = repeat(20_000, () =>
    splits.reduce(
      (area, split, k) =>
        area + Math.abs(clamp(split + deviations[k] * normal(), -masses[k], masses[k]) - split) / 64,
      0,
    ),
  );
  expectMean(areas, forecast({ population: earnings, epsilon: 0.5, J: 5 }).levels[4].noise);
});

test('a point mass has a signal that halves with each level', () => {
  const { levels } = forecast({ population: population([3], [0, 10], { counts: [1e6] }), epsilon: 1, J: 3 });
  expect(levels.map(({ j, signal }) => [j, signal])).toEqual(repeat(4, (j) => [j, 2 ** -j / 4]));
});

test('more people and a larger ε move the crossing deeper', () => {
  const crossing = (n, epsilon) =>
    bestLastLevel(forecast({ population: bundled('earnings', n), epsilon, J: 10 }).levels);
  expect(crossing(1e8, 1)).toBeGreaterThan(crossing(1e4, 1));
  expect(crossing(1e4, 8)).toBeGreaterThan(crossing(1e4, 1));
});

test('the suggested J passes over levels with no signal, and is not drawn down by a late trace of it', () => {
  const levelsOf = (signals) => signals.map((signal, j) => ({ j, signal, noise: 1 }));
  expect(bestLastLevel(levelsOf([0, 0, 0, 9, 0]))).toBe(3);
  expect(bestLastLevel(levelsOf([9, 3, 0.2, 0.5, 1.1]))).toBe(1);
  expect(bestLastLevel(levelsOf([0.5, 1.1]))).toBe(-1);
});

test('it takes the bound’s J, and does not depend on what was forecast before', () => {
  const first = forecast({ population: earnings, epsilon: 1 });
  expect(first.J).toBe(planLevels({ n: earnings.n, epsilon: 1 }).J);
  errorForecaster(earnings, 'ks', 8192)(planLevels({ n: earnings.n, epsilon: 3, J: 12 }).levels, 3);
  expect(forecast({ population: earnings, epsilon: 1, J: first.J })).toEqual(first);
});

test('it reads a population afresh when its counts have changed', () => {
  const people = { ...earnings, counts: earnings.counts.slice() };
  const before = forecast({ population: people, epsilon: 1 });
  people.counts.fill(0)[0] = people.n;
  expect(forecast({ population: people, epsilon: 1 }).levels[1].signal).not.toBe(before.levels[1].signal);
});

test.each([1, 2, 30, 1e9])('with %d people every number is finite, also on levels with nobody', (n) => {
  for (const epsilon of [0.05, 10]) {
    const { wasserstein, ks, levels } = forecast({ population: bundled('work', n), epsilon, J: 12 });
    const numbers = [wasserstein, ks, ...levels.flatMap(({ signal, noise }) => [signal, noise])];
    expect(numbers.filter((number) => !(number >= 0 && number <= 1))).toEqual([]);
    expect(levels).toHaveLength(13);
  }
});

test.each([
  [{ epsilon: 0 }, 'epsilon must be a number from 0.05 to 10'],
  [{ J: 13 }, 'J must be a whole number from 0 to 12'],
  [{ population: [1, 2] }, 'population must be'],
])('%j is refused by name', (fault, message) => {
  expect(() => forecast({ population: earnings, epsilon: 1, ...fault })).toThrow(message);
});
