import { expect, test } from 'vitest';
import { estimateReports, planLevels, privatize } from '../../src/index.ts';
import { scoreCdf } from '../../src/ldp/poll/score.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { expectMean, repeat } from '../support/statistics.ts';

const domain = [0, 1];
const VALUES = repeat(3000, (i) => ((i + 0.5) / 3000) ** 2);
const { levels } = planLevels({ n: 3000, epsilon: 2, J: 4 });

/** One buffer for each level, so that a report that was kept would be overwritten. */
function* reportsOf(seed, pickLevel) {
  const random = seededRandom('reports', seed);
  const buffers = levels.map(({ d }) => new Int8Array(d));
  for (const x of VALUES) {
    const level = levels[pickLevel(random)];
    buffers[level.j].set(privatize(x, level, 2, random));
    yield buffers[level.j];
  }
}

const evenly = (random) => Math.floor(5 * random());

test('it uses the counts that arrived, however far from the plan', () => {
  const halves = repeat(60, (seed) => {
    const reports = reportsOf(seed, (random) => (random() < 0.05 ? 0 : 4));
    return estimateReports({ reports, epsilon: 2, domain }).cdf[127];
  });
  expectMean(halves, Math.SQRT1_2);
});

test.each(['wavelet', 'wavelet-refined'])('%s is close, and the whole truth is in its band', (method) => {
  const scores = repeat(100, (seed) =>
    scoreCdf(estimateReports({ reports: reportsOf(seed, evenly), epsilon: 2, domain, method }), VALUES),
  );
  expect(summarise(scores.map(({ error }) => error)).mean).toBeLessThan(0.03);
  // 95%, less four standard errors.
  expect(scores.filter(({ held }) => held === 1).length).toBeGreaterThan(
    95 - 4 * Math.sqrt(100 * 0.95 * 0.05),
  );
});

test.each(['wavelet', 'wavelet-refined'])('%s gives a valid cdf with levels missing', (method) => {
  for (const only of [0, 3]) {
    const { n, x, cdf, lower, upper } = estimateReports({
      reports: reportsOf(1, () => only),
      epsilon: 2,
      domain: [10, 74],
      method,
    });
    expect([n, x.length, x[0], x[255], cdf[255]]).toEqual([3000, 256, 10.25, 74, 1]);
    expect(
      cdf.every((share, i) => share >= (cdf[i - 1] ?? 0) && lower[i] <= share && share <= upper[i]),
    ).toBe(true);
  }
});

test.each([
  ['reports must be at least 1 report', []],
  ['reports must be an array or other iterable', undefined],
  ['reports[1] must be a report from privatize', [Int8Array.of(1), '1']],
  ['reports[0][0] must be -1, 0 or 1', [['1']]],
  ['reports[0][0] must be -1, 0 or 1', [[0.5, 0.5]]],
  ['reports[0].length must be a power of two', [Int8Array.of(1, 0, 0)]],
  ['reports[0].length must be a power of two', [new Int8Array(8192)]],
  ['reports[0][1] must be -1, 0 or 1', [Int8Array.of(0, 99)]],
  ['non-zeros in reports[0] must be 1', [Int8Array.of(1, 1, 1, 1)]],
  ['non-zeros in reports[0] must be 1', [Int8Array.of(0)]],
])('%s', (message, reports) => {
  expect(() => estimateReports({ reports, epsilon: 3, domain })).toThrow(message);
});
