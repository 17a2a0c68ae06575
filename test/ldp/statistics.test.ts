import { describe, expect, test } from 'vitest';
import { statisticCoverageOf } from '../../scripts/support/coverage.ts';
import {
  dataset,
  estimateReports,
  planLevels,
  population,
  privatize,
  runTrials,
  simulate,
} from '../../src/index.ts';
import { METHOD_IDS } from '../../src/ldp/methods.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { plainly, spends } from '../support/spends.ts';
import { repeat } from '../support/statistics.ts';

const VALUES = spends(200_000);
const HIGH = 12_000;
const STATISTICS = ['p50', 'p90', 'p99', 'p99.9', 'mean'];
const RUN = { method: 'wavelet', epsilon: 1, seed: 1 };

/** The position that the manual tells a device to send. */
const logPosition = (value, high, knee = high / 1000) => Math.log1p(value / knee) / Math.log1p(high / knee);

describe.each([
  ['linear', {}, (value) => value / HIGH],
  ['log', { scale: 'log' }, (value) => logPosition(value, HIGH)],
  ['log with a knee of 0.5', { scale: 'log', knee: 0.5 }, (value) => logPosition(value, HIGH, 0.5)],
])('on a scale that is %s', (_, options, positionOf) => {
  const people = population(VALUES, [0, HIGH], options);

  test('each true statistic is within one cell of a plain sort’s', () => {
    expect(people.outside).toBe(0);
    const { statistics } = simulate({ ...RUN, population: people, statistics: STATISTICS });
    for (const name of STATISTICS) {
      const apart = Math.abs(positionOf(statistics[name].truth) - positionOf(plainly(VALUES, name)));
      expect(apart * 8192, name).toBeLessThanOrEqual(1);
    }
  });

  test('the cdf is the share of values below each of its points', () => {
    const { x, truth } = simulate({ ...RUN, population: people });
    for (const i of [0, 20, 100, 200]) {
      expect(positionOf(x[i])).toBeCloseTo((i + 1) / 256, 12);
      expect(truth[i]).toBeCloseTo(VALUES.filter((value) => value < x[i]).length / VALUES.length, 9);
    }
    expect(x.at(-1)).toBe(HIGH);
  });

  test('a population keeps its scale through JSON', () => {
    const [direct, revived] = [people, JSON.parse(JSON.stringify(people))].map((one) =>
      simulate({ ...RUN, population: one, statistics: ['mean'] }),
    );
    expect(revived).toEqual(direct);
  });
});

test('a log scale changes no estimator: it is the linear scale of the positions', () => {
  const some = VALUES.slice(0, 5000);
  const onLog = population(some, [0, HIGH], { scale: 'log' });
  const ofPositions = population(
    some.map((value) => logPosition(value, HIGH)),
    [0, 1],
  );
  for (const method of METHOD_IDS)
    expect(runTrials({ ...RUN, method, trials: 1, population: onLog })).toEqual(
      runTrials({ ...RUN, method, trials: 1, population: ofPositions }),
    );
});

test('a log scale cuts the error of a squeezed median more than tenfold', () => {
  const [linear, log] = ['linear', 'log'].map((scale) => {
    const people = population(VALUES, [0, 5500], { scale });
    const { truth, estimates } = runTrials({ ...RUN, population: people, trials: 30, statistics: ['p50'] })
      .statistics.p50;
    return estimates.reduce((total, estimate) => total + Math.abs(estimate - truth), 0);
  });
  expect(log).toBeLessThan(linear / 10);
});

test('a percentile is where the cdf first reaches its share, also where the share is not a round double', () => {
  const people = population([1, 90], [0, 100], { counts: [999, 1] });
  const { statistics } = simulate({ ...RUN, population: people, statistics: ['p99.9', 'p99.91'] });
  expect(statistics['p99.9'].truth).toBeCloseTo(1, 1);
  expect(statistics['p99.91'].truth).toBeCloseTo(90, 1);
});

test('an estimate’s mean spreads each of its cells over the finest ones', () => {
  const masses = [0.2, 0, 0.5, 0.3, 0];
  const method = { id: 'fixed', randomise: () => 0, estimate: () => masses };
  const people = population([15], [10, 1010], { scale: 'log' });
  const { estimate } = simulate({ ...RUN, method, population: people, statistics: ['mean'] }).statistics.mean;
  // Five points in each finest cell, so that the fifths of the axis end between points.
  const points = repeat(5 * 8192, (i) => {
    const centre = 10 + Math.expm1(((Math.floor(i / 5) + 0.5) / 8192) * Math.log(1001));
    return (centre * masses[Math.floor(i / 8192)]) / 8192;
  });
  expect(estimate).toBeCloseTo(
    points.reduce((total, part) => total + part),
    8,
  );
});

test('trials give the statistics that single runs give, on any grid, and only when asked', async () => {
  const run = { ...RUN, population: await dataset('tail', { scale: 'log' }), method: 'wavelet-refined' };
  const { statistics, ...errors } = runTrials({ ...run, trials: 3, statistics: STATISTICS });
  expect(errors).toStrictEqual(runTrials({ ...run, trials: 3 }));
  const once = simulate({ ...run, trial: 2, grid: 8192, statistics: STATISTICS }).statistics;
  for (const name of STATISTICS)
    expect(once[name]).toEqual({ truth: statistics[name].truth, estimate: statistics[name].estimates[2] });
});

test.each([
  ['statistics', () => simulate({ ...RUN, population: population([1], [0, 2]), statistics: 'p50' })],
  [
    'statistics[1]',
    () => runTrials({ ...RUN, trials: 1, population: population([1], [0, 2]), statistics: ['mean', 'p100'] }),
  ],
  [
    'statistics[0]',
    () => estimateReports({ reports: [[1]], epsilon: 1, domain: [0, 1], statistics: ['median'] }),
  ],
  ['scale', () => population([1], [0, 2], { scale: 'ln' })],
  ['scale', () => estimateReports({ reports: [[1]], epsilon: 1, domain: [0, 1], scale: 'ln' })],
  ['knee', () => population([1], [0, 2], { knee: 1 })],
  ...[0, -1, NaN, Infinity, '1'].map((knee) => [
    'knee',
    () => population([1], [0, 2], { scale: 'log', knee }),
  ]),
  ['method', () => planLevels({ n: 100, epsilon: 1, method: 'hh' })],
])('a bad %s is refused by name', (argument, call) => {
  expect(call).toThrow(expect.objectContaining({ argument }));
});

test.each([undefined, 2, 9])(
  'the refined estimator’s plan at J = %s has the groups that it is simulated with',
  (J) => {
    const people = population(VALUES, [0, HIGH]);
    const method = 'wavelet-refined';
    const plan = planLevels({ n: people.n, epsilon: 1, J, method });
    const sizesOf = ({ levels }) => levels.map(({ users }) => users);
    expect(sizesOf(plan)).toEqual(sizesOf(simulate({ ...RUN, population: people, J, method })));
    expect(sizesOf(plan)).not.toEqual(sizesOf(planLevels({ n: people.n, epsilon: 1, J: plan.J })));
    expect(plan.J).toBe(plan.levels.length - 1);
  },
);

test.each(['wavelet', 'wavelet-refined'])(
  '%s can be deployed on a log scale, with an interval for each statistic',
  (method) => {
    const values = VALUES.slice(0, 40_000);
    const epsilon = 4;
    const random = seededRandom('deployment');
    let next = 0;
    const reports = planLevels({ n: values.length, epsilon, J: 6, method }).levels.flatMap((level) =>
      repeat(level.users, () => privatize(logPosition(values[next++], HIGH), level, epsilon, random)),
    );
    const { statistics, x } = estimateReports({
      reports,
      epsilon,
      domain: [0, HIGH],
      method,
      scale: 'log',
      statistics: STATISTICS,
    });
    expect(logPosition(x[127], HIGH)).toBeCloseTo(0.5, 12);
    for (const name of STATISTICS) {
      const { lower, estimate, upper } = statistics[name];
      for (const value of [estimate, plainly(values, name)])
        expect(lower <= value && value <= upper, name).toBe(true);
    }
  },
);

test.each([2, 4, 8])(
  'at ε = %d the refined groups, which starve level 0, give intervals about as narrow as the paper’s',
  async (epsilon) => {
    const people = await dataset('tail', { scale: 'log', n: 20_000 });
    const [paper, refined] = ['wavelet', 'wavelet-refined'].map((method) =>
      statisticCoverageOf(people, { epsilon, method, runs: 30 }),
    );
    for (const name of ['p50', 'mean']) expect(refined[name].width).toBeLessThan(1.5 * paper[name].width);
  },
);

test('the mean’s interval is no wider than it must be where cells are fine', { tags: 'slow' }, async () => {
  const people = await dataset('beta', { n: 1000 });
  const { share } = statisticCoverageOf(people, { epsilon: 8, method: 'wavelet', runs: 1100 }).mean;
  expect(share).toBeGreaterThan(0.93);
  expect(share).toBeLessThan(0.99);
});

test.for([
  ['tail', { scale: 'log', n: 200_000 }, 1, 'wavelet'],
  ['tail', { n: 10_000 }, 4, 'wavelet-refined'],
  ['work', { n: 100_000 }, 4, 'wavelet'],
])(
  'intervals of statistics cover on %s with %j at ε = %d, for %s',
  { tags: 'slow' },
  async ([name, options, epsilon, method]) => {
    // 93% is three standard errors below 95% at this many runs.
    const coverage = statisticCoverageOf(await dataset(name, options), { epsilon, method, runs: 1100 });
    for (const { share } of Object.values(coverage)) expect(share).toBeGreaterThan(0.93);
  },
);
