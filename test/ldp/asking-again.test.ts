import { expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import {
  ANSWERS,
  beliefCap,
  dailyEpsilon,
  DAYS,
  daysUntilSure,
  observe,
  pooledError,
  spentBy,
  SURE,
} from '../../src/ldp/lesson/asking-again.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { repeat } from '../support/statistics.ts';

const REMEDIES = ['none', 'split', 'repeat'];

function expectMean(values, expected) {
  const { mean, standardError } = summarise(Float64Array.from(values));
  expect(Math.abs(mean - expected)).toBeLessThan(4 * standardError);
}

test.each(REMEDIES)('with remedy %s, no belief passes what the spent ε allows', (remedy) => {
  const random = seededRandom(1);
  for (const epsilon of [0.05, 1, 10])
    for (const [day, { belief }] of observe(2, epsilon, remedy, random).entries()) {
      expect(sum(belief)).toBeCloseTo(1, 12);
      expect(Math.max(...belief)).toBeLessThan(beliefCap(spentBy(day, epsilon, remedy)) + 1e-12);
    }
  expect(spentBy(DAYS, 2, remedy)).toBeCloseTo(remedy === 'none' ? 2 * DAYS : 2, 12);
});

test.each(REMEDIES)('with remedy %s, the observer is right as often as they believe', (remedy) => {
  const random = seededRandom(2);
  const misses = repeat(2000, (person) => {
    const { belief } = observe(person % ANSWERS, 2, remedy, random)[5];
    const guess = belief.indexOf(Math.max(...belief));
    return Number(guess === person % ANSWERS) - belief[guess];
  });
  expectMean(misses, 0);
});

test.each(REMEDIES)('with remedy %s, the collector’s error is that of simulated people', (remedy) => {
  const random = seededRandom(3);
  const p = beliefCap(dailyEpsilon(1, remedy));
  const q = (1 - p) / (ANSWERS - 1);
  const squares = repeat(400, () => {
    const reports = sum(repeat(ANSWERS, (own) => observe(own, 1, remedy, random)[DAYS].counts[0]));
    return ((reports / (ANSWERS * DAYS) - q) / (p - q) - 1 / ANSWERS) ** 2;
  });
  expectMean(squares, pooledError(ANSWERS, 1, remedy) ** 2);
});

test('at a small ε, splitting it multiplies the variance by about the number of days', () => {
  expect((pooledError(1000, 0.05, 'split') / pooledError(1000, 0.05, 'repeat')) ** 2 / DAYS).toBeCloseTo(
    1,
    1,
  );
});

test('the observer has been sure of half of all people by the median day', () => {
  const wait = daysUntilSure(1);
  const random = seededRandom(4);
  const wasSure = repeat(401, () =>
    Number(observe(0, 1, 'none', random).some(({ belief }, day) => day <= wait && belief[0] >= SURE)),
  );
  expectMean(wasSure, 0.5);
  expect([daysUntilSure(10), daysUntilSure(0.05)]).toEqual([1, Infinity]);
});
