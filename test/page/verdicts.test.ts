import { expect, test } from 'vitest';
import { verdictOn } from '../../src/views/series.ts';

const pointsOf = (lead, count, isPartial) =>
  [
    ['wavelet', 1],
    ['hh', 1 + lead * Math.SQRT2 * 0.01],
  ].map(([method, mean]) => ({
    experiment: { method },
    summary: { ks: { mean, standardError: 0.01, count } },
    isPartial,
  }));

test.each([
  [3, 100, false, 'Wavelet has the lowest error.'],
  [1, 100, false, 'Wavelet and Hierarchy tie for the lowest error.'],
  [5, 32, true, 'Wavelet has the lowest error.'],
  [3, 32, true, 'It is too early to name a winner.'],
  [50, 2, true, 'It is too early to name a winner.'],
])(
  'a lead of %d standard errors after %d runs (more to come: %s) reads “%s”',
  (lead, count, isPartial, words) => {
    expect(verdictOn(pointsOf(lead, count, isPartial), 'ks')).toBe(words);
  },
);

test.each([
  [{ eps: 0.5 }, 'At ε = 0.5,'],
  [{ given: '100 people' }, 'With 100 people,'],
  [{ eps: 1, given: 'h = 1/2' }, 'At ε = 1 with h = 1/2,'],
])('a verdict for %j opens with “%s”', (conditions, opening) => {
  const verdict = (isPartial) => verdictOn(pointsOf(3, 32, isPartial), 'ks', conditions);
  expect(verdict(false)).toBe(`${opening} Wavelet has the lowest error.`);
  expect(verdict(true)).toBe(`${opening} it is too early to name a winner.`);
});
