import { describe, expect, test } from 'vitest';
import { CLASS_SHAPES, madeUpClass } from '../../src/poll/teacher/tasks/class-shapes.ts';
import { createPoll, estimatePoll, population, respond, runTrials } from '../../src/index.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { codeReader, FAULTS } from '../../src/ldp/poll/code.ts';
import { samplePosterior } from '../../src/ldp/poll/hamiltonian.ts';
import { scoreCdf } from '../../src/ldp/poll/score.ts';
import { Waves } from '../../src/ldp/poll/waves.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { expectMean, repeat } from '../support/statistics.ts';
import { codesOf, mistyped, pollOf } from './support.ts';

const HOURS = repeat(30, (i) => 5 + (i % 9) / 2);

function expectValid({ x, cdf, lower, upper, mean, median }) {
  for (const series of [x, cdf, lower, upper]) {
    expect(series).toHaveLength(256);
    expect(series.every((value, i) => i === 0 || value >= series[i - 1])).toBe(true);
  }
  expect(cdf.every((share, i) => lower[i] >= 0 && lower[i] <= share && share <= upper[i])).toBe(true);
  expect([lower[255], upper[255]]).toEqual([1, 1]);
  for (const { estimate, lower: least, upper: most } of [mean, median]) {
    expect(estimate).toBeGreaterThanOrEqual(least);
    expect(estimate).toBeLessThanOrEqual(most);
  }
}

test('the same codes in any order give the same result, from a poll that has been through JSON', () => {
  const poll = pollOf();
  const codes = codesOf(poll, HOURS);
  const given = [
    ...codes,
    codes[0].toLowerCase(),
    mistyped(codes[1]),
    'hello',
    ...codesOf(pollOf({}, 'other'), [1]),
  ];
  const result = estimatePoll(poll, given);
  expect(result).toMatchObject({ accepted: 30, repeats: 1 });
  expect(result.rejected.map(({ reason }) => reason).sort()).toEqual([
    FAULTS.foreign,
    FAULTS.length,
    FAULTS.wrong,
  ]);
  expect([result.x[0], result.x[255]]).toEqual([12 / 256, 12]);
  expect(estimatePoll(JSON.parse(JSON.stringify(poll)), given.toReversed().values())).toEqual(result);
});

test.each(['wavelet', 'square-wave', 'coin'])(
  '%s gives a valid result at the ends of every range',
  (mechanism) => {
    for (const epsilon of [0.05, 10])
      for (const n of [0, 1, 200])
        for (const step of mechanism === 'coin' ? [undefined] : [undefined, 12, 0.01]) {
          const poll = pollOf({ mechanism, epsilon, step, expected: Math.max(1, n) });
          expectValid(
            estimatePoll(
              poll,
              codesOf(
                poll,
                repeat(n, () => 1),
              ),
            ),
          );
        }
  },
);

test('with almost no privacy and a step, the class itself comes back', () => {
  const poll = pollOf({ mechanism: 'square-wave', epsilon: 10, step: 0.5 });
  const result = estimatePoll(poll, codesOf(poll, HOURS));
  expect(scoreCdf(result, HOURS).error).toBeCloseTo(0, 12);
  expect(result.mean.estimate).toBeCloseTo(sum(HOURS) / 30, 9);
  expect(result.median).toEqual({ estimate: 6.75, lower: 6.75, upper: 6.75 });
});

test('the sampler draws from a posterior that is known in closed form', () => {
  // One observation of 2 with precision 24 gives a mean of 48/25 and a variance of 1/25.
  let at;
  const model = {
    size: 2,
    moveTo: (z, gradient) => gradient.set([24 * (2 - (at = [...z])[0]), 0]),
    logLikelihood: () => -12 * (2 - at[0]) ** 2,
  };
  const chains = repeat(40, (seed) => {
    const draws = [];
    samplePosterior(model, 100, seededRandom(seed), () => draws.push(at));
    return draws;
  });
  const expectMoment = (of, value) =>
    expectMean(
      chains.map((draws) => sum(draws.map(of)) / 100),
      value,
    );
  expectMoment(([first]) => first, 48 / 25);
  expectMoment(([first]) => (first - 48 / 25) ** 2, 1 / 25);
  expectMoment(([, free]) => free ** 2, 1);
});

test('for the coin, the share of yes is the exact posterior mean', () => {
  const poll = pollOf({ mechanism: 'coin', epsilon: 1 });
  // The prior's log-odds: one wave and the roughness of two places.
  const spread = Math.hypot(Math.SQRT2, 0.7 * Math.SQRT2);
  const gaps = repeat(20, (yes) => {
    const codes = codesOf(
      poll,
      repeat(20, (i) => Number(i < yes)),
      yes,
    );
    const said = sum(codes.map(codeReader(poll)));
    const terms = repeat(801, (i) => {
      const z = (i - 400) / 80;
      const lift = Math.E - 1;
      const f = 1 / (1 + Math.exp(-spread * z));
      const ofYes = 1 + lift * f;
      const ofNo = 1 + lift * (1 - f);
      const share = ((said * Math.E * f) / ofYes + ((20 - said) * f) / ofNo) / 20;
      return { share, weight: Math.exp(-(z ** 2) / 2) * ofYes ** said * ofNo ** (20 - said) };
    });
    const exact =
      sum(terms.map(({ share, weight }) => share * weight)) / sum(terms.map(({ weight }) => weight));
    return (estimatePoll(poll, codes).mean.estimate - exact) ** 2;
  });
  // The posterior's standard deviation is at most 0.2, and 400 draws are worth at least 100 independent ones.
  expect(Math.sqrt(sum(gaps) / 20)).toBeLessThan(0.2 / Math.sqrt(100));
});

test.each(['wavelet', 'square-wave'])(
  'on %s reports, it beats both wavelet methods, and its band holds',
  { tags: 'slow' },
  (mechanism) => {
    const poll = pollOf({ mechanism, domain: [0, 1] });
    const scores = repeat(100, (seed) => {
      const values = madeUpClass(CLASS_SHAPES[seed % 4], 30, seededRandom('test class', seed));
      const present = ['wavelet', 'wavelet-refined'].map(
        (method) =>
          sum(
            runTrials({ population: population(values, [0, 1]), method, epsilon: 2, trials: 20, seed })
              .wasserstein,
          ) / 20,
      );
      return { ...scoreCdf(estimatePoll(poll, codesOf(poll, values, seed)), values), present };
    });
    for (const method of [0, 1]) {
      const lead = summarise(scores.map(({ error, present }) => present[method] - error));
      expect(lead.mean).toBeGreaterThan(2 * lead.standardError);
    }
    const held = summarise(scores.map((score) => score.held));
    expect(held.mean - 2 * held.standardError).toBeGreaterThan(0.87);
  },
);

test('a larger class or ε gets deeper levels', () => {
  const deepest = (options) => pollOf(options).levels.at(-1)[0];
  expect(deepest({ epsilon: 1, expected: 30 })).toBeLessThan(deepest({ epsilon: 1, expected: 3000 }));
  expect(deepest({ epsilon: 1, expected: 30 })).toBeLessThan(deepest({ epsilon: 4, expected: 30 }));
  expect(deepest({ epsilon: 8, step: 4 })).toBe(1);
});

describe('a bad argument is named', () => {
  const good = { question: 'How long?', domain: [0, 12], epsilon: 2, expected: 30 };
  test.each([
    ['question', { question: ' ' }],
    ['question', { question: 'x'.repeat(201) }],
    ['domain', { domain: undefined }],
    ['domain', { domain: [3, 3] }],
    ['domain', { mechanism: 'coin' }],
    ['epsilon', { epsilon: '2' }],
    ['expected', { expected: 10_001 }],
    ['mechanism', { mechanism: 'laplace' }],
    ['step', { step: 5 }],
    ['step', { step: 0 }],
    ['form', { form: 'http://example.org/?c={code}' }],
    ['form', { form: 'https://example.org/' }],
    ['form', { form: 'https://a{code}.example.org/' }],
    ['form', { form: 'https://school.example@example.org/?c={code}' }],
    ['form', { form: 'javascript:alert({code})' }],
    ['inbox', { inbox: 'ntfy.example.org' }],
    ['inbox', { inbox: 'ftp://example.org/' }],
    ['inbox', { inbox: 'https://school.example@example.org/' }],
    ['inbox', { inbox: 'https://example.org/?topic=' }],
    ['inbox', { inbox: 'https://example.org;script-src/' }],
  ])('%s in %j', (name, change) => {
    expect(() => createPoll({ ...good, ...change })).toThrow(new RegExp(`^${name} must be`));
  });

  const poll = pollOf();
  const coin = pollOf({ mechanism: 'coin' });
  test.each([
    ['value must be a number from 0 to 12', () => respond(poll, NaN)],
    ['poll must be', () => respond(undefined, 1)],
    ['poll.epsilon must be', () => respond({ ...poll, epsilon: 50 }, 1)],
    ['poll.levels[0][1] must be', () => respond({ ...poll, levels: [[5, 16, 1]] }, 1)],
    ['poll.version must be 1', () => estimatePoll({ ...poll, version: 2 }, [])],
    ['codes must be an array', () => estimatePoll(poll, 'K7D3M9QXAF')],
    ['codes[1] must be a text', () => estimatePoll(poll, ['', 7])],
    [
      'codes must be at most 100000',
      () =>
        estimatePoll(
          poll,
          repeat(100_001, () => ''),
        ),
    ],
    [
      'from at most 10000 people',
      () =>
        estimatePoll(
          coin,
          codesOf(
            coin,
            repeat(10_010, () => 1),
          ),
        ),
    ],
  ])('%s', (message, call) => expect(call).toThrow(message));
});

test.each([2, 7, 10])('the waves at %i points, computed from one half, are the plain sums', (count) => {
  const points = repeat(count, (i) => (i + 0.5) / count);
  const sizes = [3, 2, 1];
  const wave = (k, i) => sizes[k] * Math.cos(Math.PI * (k + 1) * points[i]);
  const waves = new Waves(Float64Array.from(points), sizes);
  const factors = Float64Array.of(99, 1, -2, 5);
  const values = new Float64Array(count);
  const products = new Float64Array(3);
  const closeTo = (value) => expect.closeTo(value, 9);
  waves.addTo(values, factors, 1);
  expect([...values]).toEqual(
    repeat(count, (i) => closeTo(sum(repeat(3, (k) => factors[k + 1] * wave(k, i))))),
  );
  waves.project(values, products, 0);
  expect([...products]).toEqual(repeat(3, (k) => closeTo(sum(repeat(count, (i) => values[i] * wave(k, i))))));
});
