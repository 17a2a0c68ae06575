import { describe, expect, test } from 'vitest';
import { coverageOf } from '../../scripts/support/coverage.ts';
import { planLevels, runTrials } from '../../src/index.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import {
  quantileInterval,
  rangeInterval,
  simultaneousBand,
  uncertaintyOf,
} from '../../src/ldp/wavelet/bands.ts';
import { collectFromCounts } from '../../src/ldp/wavelet/collect.ts';
import { LADDERS, solveByBound, solveByMeasurement } from '../../src/ldp/wavelet/planner.ts';
import { smoothPopulation, spikyPopulation } from '../support/populations.ts';

describe.each([
  ['smooth', smoothPopulation],
  ['spiky', spikyPopulation],
])('on %s data', { tags: 'slow' }, (_, cachedPopulation) => {
  test.each([
    [1e4, 0.5, 'wavelet'],
    [1e5, 1, 'wavelet'],
    [2e4, 4, 'wavelet'],
    [1e4, 8, 'wavelet-refined'],
  ])('95% intervals cover at n = %d, ε = %d, with the groups of %s', (n, epsilon, method) => {
    // 93% is four standard errors below 95% at this many runs.
    const { band, rangeOnEdges, rangeAnywhere, quartiles } = coverageOf(
      cachedPopulation(n),
      epsilon,
      1900,
      method,
    );
    for (const share of [band, rangeOnEdges, rangeAnywhere, quartiles]) expect(share).toBeGreaterThan(0.93);
    for (const share of [band, rangeOnEdges]) expect(share).toBeLessThan(0.99);
  });
});

test.each([
  [1, 0.05, 12],
  [10, 10, 12],
  [1e9, 10, 0],
  [1e9, 0.05, 12],
])('intervals are valid at n = %d, ε = %d, J = %d', (n, epsilon, J) => {
  const { levels } = planLevels({ n, epsilon, J });
  const random = seededRandom(1);
  const uncertainty = uncertaintyOf(
    collectFromCounts(spikyPopulation(n), levels, epsilon, random),
    levels,
    epsilon,
  );
  const { lower, upper } = simultaneousBand(uncertainty, random);
  for (const [low, high] of [
    ...Array.from(lower, (bound, i) => [bound, upper[i]]),
    rangeInterval(uncertainty, [0.1, 0.7]),
    quantileInterval(uncertainty, 0.5),
  ]) {
    expect(0 <= low && low <= high && high <= 1).toBe(true);
  }
});

describe('the planner', { tags: 'slow' }, () => {
  const given = { n: 50_000, epsilon: 1 };
  const simulate = ({ n, epsilon }, seed, trials) =>
    summarise(
      runTrials({ population: smoothPopulation(n), method: 'wavelet', epsilon, trials, seed }).wasserstein,
    );

  test.each(['n', 'epsilon'])(
    'finds the least %s that the bound allows, and a simulation stays within the tolerance',
    (unknown) => {
      const answer = solveByBound(unknown, given, 0.02);
      const boundAt = (value) =>
        planLevels({ ...given, [unknown]: unknown === 'n' ? Math.round(value) : value }).bound;
      expect(boundAt(answer)).toBeLessThanOrEqual(0.02);
      expect(boundAt(0.98 * answer)).toBeGreaterThan(0.02);
      expect(simulate({ ...given, [unknown]: answer }, 1, 50).mean).toBeLessThan(0.02);
    },
  );

  test.each(['n', 'epsilon'])('finds a %s by simulation that a fresh simulation confirms', (unknown) => {
    const ladder = LADDERS[unknown].map((value) => simulate({ ...given, [unknown]: value }, 1, 100));
    const answer = solveByMeasurement(
      unknown,
      ladder.map(({ mean }) => mean),
      0.006,
    );
    const check = simulate({ ...given, [unknown]: answer }, 2, 100);
    // The answer is read off means that are as uncertain as this one.
    expect(Math.abs(check.mean - 0.006)).toBeLessThan(4 * Math.SQRT2 * check.standardError);
  });

  test('says when a tolerance is out of reach', () => {
    expect(solveByBound('epsilon', { n: 100, epsilon: 1 }, 0.001)).toBeUndefined();
    expect(
      solveByMeasurement(
        'n',
        LADDERS.n.map(() => 0.1),
        0.01,
      ),
    ).toBeUndefined();
  });
});
