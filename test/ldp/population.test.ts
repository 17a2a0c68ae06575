import { expect, test } from 'vitest';
import { population, runTrials } from '../../src/index.ts';

const people = population([0.1, 0.5, 0.5, 0.9], [0, 1]);
const run = (changes) =>
  runTrials({ population: { ...people, ...changes }, method: 'binning-8', epsilon: 1, trials: 1, seed: 1 });

test.each([
  [{ n: 3 }, /population\.n must be the sum of population\.counts, 4/],
  [{ n: 400 }, /population\.n must be the sum of population\.counts, 4/],
  [{ n: 2, counts: people.counts.map((count) => count / 2) }, /population\.counts\[819\] must be a whole/],
  [{ n: 0, counts: people.counts.map(() => 0) }, /population\.n must be at least 1/],
])('a population that does not add up is refused by name (%#)', (changes, message) => {
  expect(() => run(changes)).toThrow(message);
});

test('a population that was scaled as a whole is accepted', () => {
  expect(run({ n: 400, counts: people.counts.map((count) => 100 * count) }).ks[0]).toBeLessThan(1);
});
