import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { suggestBounds } from '../../src/data/bounds.ts';
import { populationOf } from '../../src/data/people.ts';
import { recipeOfHistogram } from '../../src/data/recipe.ts';
import { formatDistance, formatValue } from '../../src/data/units.ts';
import { coarsen, sum } from '../../src/ldp/numeric/arrays.ts';
import { shaped } from '../support/populations.ts';
import { fitProbability, FOUR_SIGMA, repeat } from '../support/statistics.ts';

const NUMBER = { kind: 'number' };
const boundsOf = (values, unit = NUMBER) => suggestBounds(Float64Array.from(values), unit);

describe('bounds', () => {
  test('are round and hold every value, of a constant column too', () => {
    expect(boundsOf([3, 40, 97]).all).toEqual([0, 100]);
    expect(boundsOf([152, 171, 198]).all).toEqual([150, 200]);
    expect([0, 5, -7].map((value) => boundsOf([value, value]).all)).toEqual([
      [-1, 1],
      [0, 10],
      [-20, 0],
    ]);
    expect(boundsOf([3600], { kind: 'clock' }).all).toEqual([0, 86_400]);
    expect(boundsOf([19_001, 19_007], { kind: 'date' }).all).toEqual([19_001, 19_008]);
  });

  test('better ones are offered for far values, and not otherwise', () => {
    const bulk = repeat(200, (i) => i / 25);
    for (const far of [[-200, -200], [1e6], [999, 999], [-200]])
      expect(boundsOf([...bulk, ...far]).better).toEqual([0, 8]);
    expect([boundsOf(bulk).better, boundsOf([0, 1, 0, 1, 1]).better]).toEqual([undefined, undefined]);
    // Too few values to call any of them far.
    expect(boundsOf([-200, -200, 1, 2, 3]).better).toBeUndefined();
  });

  test('better ones leave out a thin tail, also from a column of two values', () => {
    expect(boundsOf([...repeat(1000, (i) => i / 125), 1e5, 2e5]).better).toEqual([0, 8]);
    expect(boundsOf([-200, ...repeat(1000, (i) => i % 2)]).better).toEqual([0, 1]);
  });
});

test.each([
  [{ id: 'beta', alpha: 5, beta: 2 }, (x) => 6 * x ** 5 - 5 * x ** 6],
  [{ id: 'beta', alpha: 0.5, beta: 0.5 }, (x) => (2 / Math.PI) * Math.asin(Math.sqrt(x))],
  [{ id: 'comb', stripes: 2 }, (x) => (x < 0.5 ? x / 2 : 1.5 * x - 0.5)],
  [{ id: 'drawn', heights: [0, 0] }, (x) => x],
])('%j follows its distribution', (shape, cdf) => {
  const counts = coarsen(shaped(shape, 1e7).counts, 64);
  expect(
    fitProbability(
      [...counts],
      repeat(64, (i) => cdf((i + 1) / 64) - cdf(i / 64)),
    ),
  ).toBeGreaterThan(FOUR_SIGMA);
});

test.each([
  ['earnings', 61_395],
  ['flights', 3e6],
  ['work', 254_654],
  ['diamonds', 53_940],
])('%s is whole and credited, and a lower n takes a subset', (id, size) => {
  const file = JSON.parse(readFileSync(`public/data/${id}.json`, 'utf8'));
  const histogram = { ...file, counts: Float64Array.from(file.counts) };
  expect([
    populationOf(recipeOfHistogram(histogram, 1e9)).n,
    file.credit.length > 0,
    file.source.length > 0,
  ]).toEqual([size, true, true]);
  const { counts } = populationOf(recipeOfHistogram(histogram, 500));
  expect([sum(counts), counts.every((count, cell) => count <= file.counts[cell])]).toEqual([500, true]);
});

test('values and distances are written in the data’s units', () => {
  const dollars = { domain: [-100, 5e5], unit: { kind: 'number', prefix: '$' } };
  const clock = { domain: [0, 86_400], unit: { kind: 'clock' } };
  expect([formatValue(dollars, -1234.4), formatDistance(dollars, 0.0108)]).toEqual(['−$1,234', '$5,400']);
  expect([formatValue(clock, 66_600), formatDistance(clock, 0.01)]).toEqual(['18:30', '14 min']);
});
