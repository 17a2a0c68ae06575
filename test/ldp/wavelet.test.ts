import { describe, expect, test } from 'vitest';
import { planLevels, population, runTrials } from '../../src/index.ts';
import { coarsen, sum } from '../../src/ldp/numeric/arrays.ts';
import { cdfOf } from '../../src/ldp/cdf.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { aggregate, splitVariance, trueSplits } from '../../src/ldp/wavelet/aggregate.ts';
import { COLLECTORS } from '../../src/ldp/wavelet/collect.ts';
import { mechanism, ruleOfThumbJ } from '../../src/ldp/wavelet/plan.ts';
import { rebuild } from '../../src/ldp/wavelet/rebuild.ts';
import { smoothPopulation, spikyPopulation } from '../support/populations.ts';
import { distanceFrom, expectMean, expectSameMean, repeat } from '../support/statistics.ts';

const choose = (n, k) =>
  k < 0 || k > n ? 0 : repeat(k, (i) => (n - i) / (i + 1)).reduce((a, b) => a * b, 1);

describe('the plan', () => {
  test.each([0.05, 1, 1.1, 2, 3.3, 6, 10])('takes the m with the least variance at ε = %d', (epsilon) => {
    for (const { j, d, V } of planLevels({ n: 1000, epsilon, J: 12 }).levels) {
      expect(V / Math.min(...repeat(d, (i) => mechanism(j, i + 1, epsilon).V))).toBeCloseTo(1, 10);
    }
  });

  test('takes the J with the least bound, and states the rule of thumb', () => {
    const bounds = repeat(13, (J) => planLevels({ n: 5e4, epsilon: 1.5, J }).bound);
    expect(planLevels({ n: 5e4, epsilon: 1.5 }).bound).toBe(Math.min(...bounds));
    expect([10, 65_536, 65_537, 1e9].map(ruleOfThumbJ)).toEqual([2, 8, 9, 12]);
  });

  test('erratum, Ω: the closed forms equal the printed ones, and stay finite where those overflow', () => {
    const printed = (d, m, e) => {
      const omega = choose(d - 1, m - 1) * 2 ** (m - 1) * (e + 1) + choose(d - 1, m) * 2 ** m;
      const q = choose(d - 2, m - 2) * 2 ** (m - 2) * (e + 1) + choose(d - 2, m - 1) * 2 ** (m - 1);
      return { p: (choose(d - 1, m - 1) * 2 ** (m - 1) * e) / omega, q: q / omega };
    };
    for (const m of [1, 2, 7, 16]) {
      expect(mechanism(4, m, 1).p).toBeCloseTo(printed(16, m, Math.E).p, 12);
      expect(mechanism(4, m, 1).q).toBeCloseTo(printed(16, m, Math.E).q, 12);
    }
    expect(printed(1024, 1024, Math.E).p).toBeNaN();
    expect(mechanism(10, 1024, 1).p).toBeCloseTo(Math.E / (Math.E + 1), 12);
  });

  test('erratum, allocation: everyone is used, and a level with nobody has zero coefficients', () => {
    const { levels, bound } = planLevels({ n: 10, epsilon: 1, J: 12 });
    const weights = levels.map(({ d, V }) => Math.sqrt(V) / d);
    expect(sum(weights.map((weight) => Math.floor((10 * weight) / sum(weights))))).toBe(0);
    expect(sum(levels.map(({ users }) => users))).toBe(10);
    const tallies = COLLECTORS.users(smoothPopulation(10), levels, 1, seededRandom(1));
    expect([levels[12].users, bound]).toEqual([0, Infinity]);
    expect(aggregate(tallies[12], levels[12], 1).every((split) => split === 0)).toBe(true);
  });
});

describe.each(['users', 'counts'])('coefficients from %s', (sampler) => {
  const people = spikyPopulation(400);
  const run = (levels, epsilon, times) => {
    const random = seededRandom(sampler, epsilon);
    return repeat(times, () =>
      COLLECTORS[sampler](people, levels, epsilon, random).map((tally, j) =>
        aggregate(tally, levels[j], epsilon),
      ),
    );
  };

  test.each([0.5, 2, 6])('are unbiased at ε = %d', (epsilon) => {
    const { levels } = planLevels({ n: people.n, epsilon, J: 3 });
    const runs = run(levels, epsilon, 2000);
    for (const { j } of levels) {
      trueSplits(people, j).forEach((truth, k) =>
        expectMean(
          runs.map((splits) => splits[j][k]),
          truth,
        ),
      );
    }
  });

  test('erratum, Appendix C: their variance has 2q where the paper has q', () => {
    const epsilon = 2;
    const { levels } = planLevels({ n: people.n, epsilon, J: 3 });
    const { d, p, q, V, users } = levels[3];
    const truth = trueSplits(people, 3);
    const squaredErrors = run(levels, epsilon, 3000).map(
      (splits) => d * sum(splits[3].map((split, k) => (split - truth[k]) ** 2)),
    );
    // V bounds the variance of choosing the group by d/users; this is its exact value.
    const fromGroup =
      (d * (1 - sum(truth.map((split) => split ** 2))) * (people.n - users)) / (users * (people.n - 1));
    const corrected = (V - d) / users + fromGroup;
    expectMean(squaredErrors, corrected);
    expect(d * d * splitVariance(levels[3], epsilon, 1 / d)).toBeCloseTo((V - d) / users, 9);
    const printed = corrected - (d * q * (d - 1)) / (p * (1 - Math.exp(-epsilon))) ** 2 / users;
    expect(distanceFrom(squaredErrors, printed)).toBeGreaterThan(20);
  });
});

test.each([1, 2, 4])(
  'both paths give the counts of non-zeros the same mean and spread at ε = %d',
  (epsilon) => {
    const people = smoothPopulation(300);
    const { levels } = planLevels({ n: people.n, epsilon, J: 4 });
    const [users, counts] = ['users', 'counts'].map((sampler) => {
      const random = seededRandom(sampler, 'non-zeros');
      return repeat(2000, () => COLLECTORS[sampler](people, levels, epsilon, random)[4].nonZero);
    });
    const half = (levels[4].users * levels[4].m) / 2;
    for (const statistic of [(tally) => tally[12], (tally) => (sum(tally.subarray(0, 8)) - half) ** 2, sum]) {
      expectSameMean(users.map(statistic), counts.map(statistic));
    }
  },
);

describe('rebuilding', () => {
  test('erratum, Lemma 1: the expansion matches the share strictly below each edge', () => {
    const values = [0, 0.1, 0.25, 0.25, 0.5, 0.62, 0.75, 0.9];
    const people = population(values, [0, 1]);
    const share = (holds) => values.filter(holds).length / values.length;
    for (const J of [0, 1, 4]) {
      const cdf = cdfOf(rebuild(repeat(J + 1, (j) => trueSplits(people, j))));
      cdf.forEach((value, k) =>
        expect(value).toBeCloseTo(
          share((x) => x < k / 2 ** (J + 1)),
          12,
        ),
      );
      expect(cdf[2 ** J]).not.toBeCloseTo(
        share((x) => x <= 0.5),
        2,
      );
    }
  });

  test('erratum, post-processing: a cell is clipped by its own mass, from level 0', () => {
    const people = population([0.01, 0.02, 0.03, 0.2], [0, 1]);
    const splits = repeat(4, (j) => trueSplits(people, j));
    const truth = coarsen(people.counts, 16).map((count) => count / 4);
    expect(rebuild(splits)).toEqual(truth);

    let printed = [1];
    splits.forEach((level, j) => {
      printed = printed.flatMap((mass, k) => {
        const limit = j === 0 ? Infinity : Math.min(mass, printed[k + 1] ?? mass);
        const split = Math.max(-limit, Math.min(limit, level[k]));
        return [(mass + split) / 2, (mass - split) / 2];
      });
    });
    expect(printed[0]).toBeLessThan(truth[0] / 2);

    expect([...rebuild([Float64Array.of(1.4)])]).toEqual([1, 0]);
    expect(rebuild([Float64Array.of(1.4)], { clip: false })[1]).toBeCloseTo(-0.2);
  });
});

test.each([
  [1e3, 0.5, 2],
  [1e4, 1, 6],
  [1e5, 4, 9],
  [1e7, 10, 3],
])('the mean error is under the bound at n = %d, ε = %d, J = %d', (n, epsilon, J) => {
  for (const people of [smoothPopulation(n), spikyPopulation(n)]) {
    const { mean, standardError } = summarise(
      runTrials({ population: people, method: 'wavelet', epsilon, J, trials: 50, seed: 1 }).wasserstein,
    );
    expect(mean + 4 * standardError).toBeLessThan(planLevels({ n, epsilon, J }).bound);
  }
});
