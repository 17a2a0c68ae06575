import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runTrials } from '../../src/index.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { ORACLE_CHOICES } from '../../src/ldp/baselines/oracles.ts';
import { cdfOf } from '../../src/ldp/cdf.ts';
import { METHOD_IDS, METHODS } from '../../src/ldp/methods.ts';
import { CELLS, populationOfCounts } from '../../src/ldp/population.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { shaped, spikyPopulation } from '../support/populations.ts';
import { expectSameMean } from '../support/statistics.ts';

const size = fc.oneof(
  fc.integer({ min: 1, max: 14 }),
  fc.double({ min: 1, max: 9, noNaN: true }).map((power) => Math.round(10 ** power)),
  fc.constant(1e9),
);
const allEqual = (n, cell) => populationOfCounts(new Float64Array(CELLS).fill(n, cell, cell + 1));
const exponent = fc.double({ min: 0.2, max: 20, noNaN: true });
const anyPeople = fc.oneof(
  fc
    .tuple(size, fc.oneof(fc.constantFrom(0, CELLS / 2, CELLS - 1), fc.nat(CELLS - 1)))
    .map(([n, cell]) => allEqual(n, cell)),
  fc.tuple(size, exponent, exponent).map(([n, alpha, beta]) => shaped({ id: 'beta', alpha, beta }, n)),
  size.map(spikyPopulation),
);
const anyEpsilon = fc.oneof(
  fc.constantFrom(0.05, 10),
  fc.integer({ min: 5, max: 1000 }).map((hundredths) => hundredths / 100),
);

describe.each(METHOD_IDS)('%s', (method) => {
  test('gives a finite, monotone cdf from 0 to 1 at any setting', () => {
    const setting = fc.record({
      population: anyPeople,
      epsilon: anyEpsilon,
      J: fc.nat(12),
      oracle: fc.constantFrom(...ORACLE_CHOICES),
    });
    fc.assert(
      fc.property(setting, fc.nat(), fc.boolean(), (chosen, seed, byUsers) => {
        const sampler = byUsers && chosen.population.n < 500 ? 'users' : 'counts';
        const masses = METHODS[method].prepare({ ...chosen, sampler }).estimate(seededRandom(seed));
        expect(masses.every((mass) => mass >= 0)).toBe(true);
        expect(sum(masses)).toBeCloseTo(1, 8);
        const cdf = cdfOf(masses);
        expect([cdf[0], cdf.at(-1)]).toEqual([0, 1]);
        expect(cdf.every((value, i) => i === 0 || value >= cdf[i - 1])).toBe(true);
      }),
      { seed: 1, numRuns: METHODS[method].variant ? 300 : 60 },
    );
  });

  test.each([0.5, 2, 8])(
    'has the same mean errors from counts as person by person at ε = %d',
    { tags: 'slow' },
    (epsilon) => {
      expectSamePaths({ method, epsilon });
    },
  );
});

function expectSamePaths(options) {
  const trials = options.method.startsWith('sw') ? 80 : 150;
  const [users, counts] = ['users', 'counts'].map((sampler, seed) =>
    runTrials({ population: spikyPopulation(1500), J: 5, trials, seed, sampler, ...options }),
  );
  expectSameMean(users.wasserstein, counts.wasserstein);
  expectSameMean(users.ks, counts.ks);
}

test.each(['krr', 'oue', 'olh', 'subset'].flatMap((oracle) => [0.5, 5].map((epsilon) => [oracle, epsilon])))(
  'binning by %s has the same mean errors on both paths at ε = %d',
  (oracle, epsilon) => expectSamePaths({ method: 'binning-8', oracle, epsilon, trials: 400 }),
);

test('every method has a colour and a dash of its own', () => {
  for (const cue of [({ dash }) => dash, ({ colour }) => colour[0], ({ colour }) => colour[1]]) {
    expect(new Set(METHOD_IDS.map((id) => cue(METHODS[id]))).size).toBe(METHOD_IDS.length);
  }
});
