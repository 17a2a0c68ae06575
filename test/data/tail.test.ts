import { expect, test } from 'vitest';
import { dataTicks } from '../../src/charts/geometry/ticks.ts';
import { capCost, wantsLogScale } from '../../src/data/tail.ts';
import { formatDistance, formatStatistic, formatValue } from '../../src/data/units.ts';
import { dataset, population } from '../../src/index.ts';
import { BUILT_IN_IDS } from '../../src/settings/settings.ts';
import { spends } from '../support/spends.ts';
import { repeat } from '../support/statistics.ts';

test('of the built-in data, only the heavy tail is proposed a log scale, and only once', async () => {
  const people = await Promise.all(BUILT_IN_IDS.map((id) => dataset(id)));
  expect(BUILT_IN_IDS.filter((_, i) => wantsLogScale(people[i]))).toEqual(['tail']);
  expect(wantsLogScale(await dataset('tail', { scale: 'log' }))).toBe(false);
});

test('a pile at zero is no reason for a log scale, however large', () => {
  const values = repeat(1000, (i) => (i < 950 ? 0 : 2 * (i - 950)));
  expect(wantsLogScale(population(values, [0, 100]))).toBe(false);
  expect(wantsLogScale(population([0, 0], [0, 100]))).toBe(false);
  expect(wantsLogScale(population(spends(2000), [0, 5000]))).toBe(true);
});

test('a cap’s cost counts people, whether they are moved or left out', () => {
  const column = { values: Float64Array.of(-10, 4, 100), counts: Float64Array.of(1, 2, 1) };
  expect(capCost(column, [0, 10], 'clamp')).toEqual({ before: 24.5, after: 4.5 });
  expect(capCost(column, [0, 10], 'drop')).toEqual({ before: 24.5, after: 4 });
});

const LINEAR = { label: '', domain: [0, 5000], unit: { kind: 'number', prefix: '$' } };
const LOG = { ...LINEAR, scale: 'log' };

test('small values keep their digits on a log scale, and as statistics', () => {
  expect([5.714, 27.93, 3218.4].map((value) => formatValue(LOG, value))).toEqual([
    '$5.71',
    '$27.93',
    '$3,218',
  ]);
  expect([5.714, 27.93, 321.84].map((value) => formatStatistic(LINEAR, value))).toEqual([
    '$5.71',
    '$27.93',
    '$322',
  ]);
  expect(formatDistance(LOG, 0.05 / Math.log(1001))).toBe('5%');
});

test.each([
  ['a phone', LOG, 290, undefined, '$0 $10 $100 $1,000'],
  ['a laptop', LOG, 900, undefined, '$0 $2 $5 $10 $20 $50 $100 $200 $500 $1,000 $2,000 $5,000'],
  [
    'a close zoom',
    LOG,
    900,
    [0.5, 0.502],
    '$153.2 $153.4 $153.6 $153.8 $154 $154.2 $154.4 $154.6 $154.8 $155 $155.2',
  ],
  ['negative values', { ...LOG, domain: [-50, 5000] }, 400, undefined, '−$50 $0 $100 $1,000'],
  [
    'durations',
    { ...LOG, domain: [0, 7200], unit: { kind: 'duration' } },
    400,
    undefined,
    '0 s 10 s 1 min 10 min 1 h',
  ],
])('a log axis has round ticks for %s', (_, axis, right, zoom, texts) => {
  expect(
    dataTicks(axis, { left: 0, right, zoom })
      .map(({ text }) => text)
      .join(' '),
  ).toBe(texts);
});
