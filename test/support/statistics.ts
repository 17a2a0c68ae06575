import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import { expect } from 'vitest';
import { separation, summarise } from '../../src/ldp/numeric/summary.ts';

/** The chance of a deviation of four standard errors; a fit less likely than this fails. */
export const FOUR_SIGMA = 6e-5;

/** Pearson's test. Neighbouring outcomes are pooled until each pool expects at least `smallest` draws. */
export function fitProbability(observed, chances, smallest = 10) {
  const draws = observed.reduce((total, count) => total + count, 0);
  const pools = [{ seen: 0, expected: 0 }];
  for (let i = 0; i < chances.length; i++) {
    if (pools.at(-1).expected >= smallest) pools.push({ seen: 0, expected: 0 });
    pools.at(-1).seen += observed[i];
    pools.at(-1).expected += draws * chances[i];
  }
  if (pools.length > 2 && pools.at(-1).expected < smallest) {
    const last = pools.pop();
    pools.at(-1).seen += last.seen;
    pools.at(-1).expected += last.expected;
  }
  const statistic = pools.reduce((total, { seen, expected }) => total + (seen - expected) ** 2 / expected, 0);
  return 1 - chiSquareCdf(statistic, pools.length - 1);
}

/** How often `draw` gives each of the outcomes. Any other outcome throws. */
export function countOutcomes(outcomes, draws, draw) {
  const index = new Map(outcomes.map((outcome, i) => [String(outcome), i]));
  const counts = outcomes.map(() => 0);
  for (let i = 0; i < draws; i++) {
    const outcome = String(draw());
    if (!index.has(outcome)) throw new Error(`Impossible outcome: ${outcome}`);
    counts[index.get(outcome)]++;
  }
  return counts;
}

export const distanceFrom = (values, mean) => separation(summarise(values), { mean, standardError: 0 });

export function expectMean(values, mean) {
  expect(distanceFrom(values, mean)).toBeLessThan(4);
}

export function expectSameMean(first, second) {
  expect(separation(summarise(first), summarise(second))).toBeLessThan(4);
}

export const repeat = (times, make) => Array.from({ length: times }, (_, i) => make(i));

/** Every vector of the given length over the alphabet. */
export function allVectors(alphabet, length) {
  return length === 0
    ? [[]]
    : allVectors(alphabet, length - 1).flatMap((rest) => alphabet.map((entry) => [entry, ...rest]));
}

/** Checks sampled reports against a pmf for every input, and that the pmf's largest likelihood ratio is e^ε. */
export function expectPrivate({ inputs, outputs, chance, draw, epsilon, draws = 20_000 }) {
  const table = inputs.map((input) => outputs.map((output) => chance(input, output)));
  inputs.forEach((input, i) => {
    expect(table[i].reduce((total, value) => total + value)).toBeCloseTo(1, 9);
    const counts = countOutcomes(outputs, draws, () => draw(input));
    expect(fitProbability(counts, table[i])).toBeGreaterThan(FOUR_SIGMA);
  });
  const ratios = outputs.map(
    (_, o) => Math.max(...table.map((row) => row[o])) / Math.min(...table.map((row) => row[o])),
  );
  expect(Math.log(Math.max(...ratios))).toBeCloseTo(epsilon, 9);
}
