import { expect, test } from 'vitest';
import { planLevels, population, runTrials } from '../../src/index.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { METHODS } from '../../src/ldp/methods.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { trueSplits } from '../../src/ldp/wavelet/aggregate.ts';
import { collectFromCounts } from '../../src/ldp/wavelet/collect.ts';
import { gatherEvidence, informationOf } from '../../src/ldp/wavelet/refine/evidence.ts';
import { shaped, smoothPopulation, spikyPopulation } from '../support/populations.ts';
import { expectMean, repeat } from '../support/statistics.ts';

const refined = METHODS['wavelet-refined'].variant;

/** Weighted least squares by Gauss–Jordan elimination on the normal equations. */
function leastSquares(equations) {
  const size = equations[0].row.length;
  const system = repeat(size, (i) =>
    repeat(size + 1, (j) =>
      sum(equations.map(({ row, value, weight }) => weight * row[i] * (row[j] ?? value))),
    ),
  );
  system.forEach((pivot, i) => {
    for (const other of system) {
      const factor = other === pivot ? 0 : other[i] / pivot[i];
      pivot.forEach((entry, j) => (other[j] -= factor * entry));
    }
  });
  return system.map((row, i) => row[size] / row[i]);
}

test.each([1, 2, 5])('the upward pass gives the direct least-squares solution at ε = %d', (epsilon) => {
  const people = spikyPopulation(5000);
  const { levels } = planLevels({ n: people.n, epsilon, J: 3 });
  const random = seededRandom(epsilon);
  const tallies = collectFromCounts(people, levels, epsilon, random);
  // Uneven masses give siblings unequal weights, which is the hard case.
  const rough = levels.map(({ d }) => new Float64Array(d).map(() => (2 * random()) / d));

  // The unknowns are 15 of the 16 leaves; the last is 1 minus the rest.
  const equations = levels.flatMap((level) => {
    const { j, d, p, q, m, users } = level;
    return repeat(d, (k) => {
      const information = informationOf(level, epsilon)(rough[j][k]);
      const sign = repeat(16, (leaf) =>
        Math.floor((leaf * d) / 16) === k ? (Math.floor((leaf * d) / 8) % 2 ? -1 : 1) : 0,
      );
      const split = {
        leaves: sign,
        value: tallies[j].signed[k] / (users * p * (1 - Math.exp(-epsilon))),
        weight: users * information.split,
      };
      const mass = {
        leaves: sign.map(Math.abs),
        value: (tallies[j].nonZero[k] / users - 2 * q) / (p * (1 + Math.exp(-epsilon)) - 2 * q),
        weight: users * information.mass,
      };
      return m < d ? [split, mass] : [split];
    }).flat();
  });
  const direct = leastSquares(
    equations.map(({ leaves, value, weight }) => ({
      row: repeat(15, (i) => leaves[i] - leaves[15]),
      value: value - leaves[15],
      weight,
    })),
  );

  let masses = [1];
  for (const { precision, pull, tilt } of gatherEvidence(tallies, levels, epsilon, rough)) {
    masses = masses.flatMap((mass, k) =>
      [1, -1].map((side) => (mass + (side * (pull[k] - tilt[k] * mass)) / precision[k]) / 2),
    );
  }
  direct.forEach((mass, leaf) => expect(masses[leaf]).toBeCloseTo(mass, 10));
});

test('the pooled evidence is unbiased, and as precise as it claims', () => {
  const people = shaped({ id: 'comb', stripes: 16 }, 20_000);
  const epsilon = 2;
  const random = seededRandom(1);
  const { levels } = planLevels({ n: people.n, epsilon, J: 6 });
  const even = levels.map(({ d }) => new Float64Array(d).fill(1 / d));
  const truth = trueSplits(people, 3);
  const scores = repeat(300, () => {
    const { precision, pull } = gatherEvidence(
      collectFromCounts(people, levels, epsilon, random),
      levels,
      epsilon,
      even,
    )[3];
    return (pull[2] / precision[2] - truth[2]) * Math.sqrt(precision[2]);
  });
  expectMean(scores, 0);
  expectMean(
    scores.map((score) => score ** 2),
    1,
  );
});

test('it keeps the paper’s randomiser, uses everyone, and scouts deeper only from the bound’s J on', () => {
  const randomisers = (levels) => levels.map(({ j, d, m, p, q }) => [j, d, m, p, q]);
  for (const [n, epsilon, J, depth] of [
    [1e5, 0.5, 3, 3],
    [1e5, 0.5, 6, 7],
    [1e5, 4, undefined, 9],
    [10, 1, 12, 12],
  ]) {
    const levels = refined.levels(n, epsilon, J);
    expect(randomisers(levels)).toEqual(randomisers(planLevels({ n, epsilon, J: depth }).levels));
    expect(sum(levels.map(({ users }) => users))).toBe(n);
  }
});

const withPoint = (share, at) =>
  population(
    repeat(50_000, (i) => (i < share * 50_000 ? at : ((i * 0.618034) % 1) ** 2)),
    [0, 1],
  );

test.each([
  ['a smooth shape', smoothPopulation(1e5)],
  ['round numbers', spikyPopulation(1e5)],
  ['a third at zero', withPoint(1 / 3, 0)],
  ['half at one inner point', withPoint(0.5, 0.37)],
  ['everyone at one point', withPoint(1, 0.61)],
])('on %s it beats the paper’s Wasserstein error, and keeps within 1.15 times its KS', (_, people) => {
  for (const epsilon of [1, 4]) {
    const [ours, paper] = ['wavelet-refined', 'wavelet'].map((method) =>
      runTrials({ population: people, method, epsilon, trials: 150, seed: 1 }),
    );
    const ratio = (metric) => summarise(ours[metric]).mean / summarise(paper[metric]).mean;
    expect(ratio('wasserstein')).toBeLessThan(1);
    expect(ratio('ks')).toBeLessThan(1.15);
  }
});
