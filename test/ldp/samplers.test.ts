import gammaln from '@stdlib/math-base-special-gammaln';
import { expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { binomialAt, binomial, multinomial } from '../../src/ldp/random/binomial.ts';
import { logFactorialRatio } from '../../src/ldp/random/factorial.ts';
import { cryptoRandom, seededRandom } from '../../src/ldp/random/generator.ts';
import { hypergeometric, takeGroup } from '../../src/ldp/random/hypergeometric.ts';
import { countOutcomes, expectMean, fitProbability, FOUR_SIGMA, repeat } from '../support/statistics.ts';

const DRAWS = 200_000;
const logChoose = (n, k) => gammaln(n + 1) - gammaln(k + 1) - gammaln(n - k + 1);

function fitOf(draw, logChance, mean, deviation, [least, most]) {
  const first = Math.max(least, Math.floor(mean - 7 * deviation - 10));
  const last = Math.min(most, Math.ceil(mean + 7 * deviation + 10));
  const counts = new Array(last - first + 1).fill(0);
  for (let i = 0; i < DRAWS; i++) counts[draw() - first]++;
  expect(sum(counts)).toBe(DRAWS);
  return fitProbability(
    counts,
    counts.map((_, i) => Math.exp(logChance(first + i))),
    500,
  );
}

test.each([
  [1, 0.3],
  [5, 0.5],
  [19, 0.5],
  [20, 0.5],
  [40, 0.9],
  [101, 0.1],
  [1000, 0.37],
  [20_000, 0.8],
  [1e6, 0.001],
  [1e9, 3e-9],
  [1e9, 2e-8],
  [1e9, 0.5],
  [1e9, 0.9999],
])('binomial(%d, %d) fits its law', (n, p) => {
  const random = seededRandom('binomial', n, p);
  const logChance = (k) => logChoose(n, k) + k * Math.log(p) + (n - k) * Math.log1p(-p);
  const fit = fitOf(() => binomial(n, p, random), logChance, n * p, Math.sqrt(n * p * (1 - p)), [0, n]);
  expect(fit).toBeGreaterThan(FOUR_SIGMA);
});

test.each([
  [2, 1, 1],
  [10, 7, 8],
  [47, 23, 23],
  [50, 25, 25],
  [300, 40, 200],
  [1e5, 100, 1e4],
  [1e5, 130, 1e4],
  [4e4, 16_390, 2e4],
  [1e9, 5, 4e8],
  [1e9, 1e5, 1e5],
  [1e9, 1e5, 1e8],
  [1e9, 5e8, 5e8],
  [1e9, 9e8, 999_999_000],
])('hypergeometric(%d, %d, %d) fits its law', (total, marked, drawn) => {
  const random = seededRandom('hypergeometric', total, marked, drawn);
  const logChance = (k) =>
    logChoose(marked, k) + logChoose(total - marked, drawn - k) - logChoose(total, drawn);
  const mean = (marked * drawn) / total;
  const deviation = Math.sqrt(mean * (1 - marked / total) * (1 - drawn / total));
  const support = [Math.max(0, marked + drawn - total), Math.min(marked, drawn)];
  const fit = fitOf(() => hypergeometric(total, marked, drawn, random), logChance, mean, deviation, support);
  expect(fit).toBeGreaterThan(FOUR_SIGMA);
});

test.each([
  [10, 5],
  [16_000, 900],
  [20_000, -150],
  [1e6, 9000],
  [1e9, 3],
  [1e9, -20_000],
])('log((%d + %d)!/x!) keeps its digits', (x, step) => {
  const terms = repeat(Math.abs(step), (i) => Math.log(Math.min(x, x + step) + i + 1));
  expect(logFactorialRatio(x, step) / (Math.sign(step) * sum(terms))).toBeCloseTo(1, 11);
});

test('a multinomial of 10⁹ fits its weights and leaves empty cells empty', () => {
  const weights = Float64Array.of(0, 1, 2, 0, 3, 4, 0);
  const counts = multinomial(1e9, weights, seededRandom(1));
  expect([sum(counts), counts[0], counts[3], counts[6]]).toEqual([1e9, 0, 0, 0]);
  expect(fitProbability([...counts.filter(Boolean)], [0.1, 0.2, 0.3, 0.4])).toBeGreaterThan(FOUR_SIGMA);
});

test('a group is a uniform subset, and leaves the rest in the pool', () => {
  const random = seededRandom(2);
  const counts = countOutcomes(['2,0,0', '1,1,0', '1,0,1', '0,1,1'], 20_000, () => {
    const pool = Float64Array.of(2, 1, 1);
    const group = takeGroup(pool, 2, random);
    return pool.every((left, i) => left + group[i] === [2, 1, 1][i]) ? group : 'people were lost';
  });
  expect(fitProbability(counts, [1 / 6, 2 / 6, 2 / 6, 1 / 6])).toBeGreaterThan(FOUR_SIGMA);
});

test('streams repeat for equal keys and are uncorrelated for neighbouring ones', () => {
  expect(repeat(5, seededRandom(7, 'a'))).toEqual(repeat(5, seededRandom(7, 'a')));
  const firsts = repeat(20_001, (trial) => seededRandom(1, 'wavelet', trial)() - 0.5);
  expectMean(firsts, 0);
  expectMean(
    firsts.slice(1).map((value, i) => value * firsts[i]),
    0,
  );
});

test('the cryptographic source stays in [0, 1) and does not repeat across refills', () => {
  const values = repeat(1000, cryptoRandom);
  expect(values.every((value) => value >= 0 && value < 1)).toBe(true);
  expect(new Set(values).size).toBe(1000);
});

test.each([0, 0.02, 0.37, 0.9, 1])(
  'the binomial that is made ready for p = %d draws what the plain one does',
  (p) => {
    const ready = binomialAt(p);
    const first = seededRandom(1);
    const second = seededRandom(1);
    for (let n = 0; n < 600; n++) expect(ready(n, first)).toBe(binomial(n, p, second));
  },
);
