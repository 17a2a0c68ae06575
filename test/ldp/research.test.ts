import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as library from '../../src/index.ts';
import { checkedRun } from '../../src/ldp/api/run-options.ts';
import { METHOD_IDS } from '../../src/ldp/methods.ts';
import { isTie, summarise } from '../../src/ldp/numeric/summary.ts';
import { builtInRecipe } from '../../src/library/built-in.ts';
import { BUILT_IN_IDS, DEFAULTS } from '../../src/settings/settings.ts';
import { snapshot } from '../../src/worker/tasks/snapshot.ts';

const { dataset, estimateReports, forecast, planLevels, population, privatize, runTrials, simulate } =
  library;
const people = await dataset('earnings', { n: 500 });
const run = { population: people, method: 'wavelet', epsilon: 1, seed: 3 };
const throughJson = (value) => JSON.parse(JSON.stringify(value));

afterEach(() => vi.restoreAllMocks());

test.each(BUILT_IN_IDS)('a run on %s is the page’s', async (name) => {
  const recipe = await builtInRecipe(name, { ...DEFAULTS, n: 5000 });
  const page = snapshot({
    recipe,
    epsilon: 1,
    J: 4,
    grid: 256,
    seed: 3,
    methods: ['wavelet'],
    detail: 'wavelet',
  });
  const { x, errors, levels } = simulate({ ...run, population: await dataset(name, { n: 5000 }), J: 4 });
  expect(x.at(-1)).toBe(recipe.axis.domain[1]);
  expect({ ...errors, shift: expect.any(Number) }).toEqual(page.estimates[0].errors);
  expect(levels.map(({ estimated }) => estimated)).toEqual(page.coefficients.map(({ final }) => [...final]));
});

test.each(METHOD_IDS)('a run of %s is the trial of that number', (method) => {
  for (const more of [{}, { grid: 8192, sampler: 'users' }]) {
    const all = runTrials({ ...run, ...more, method, trials: 2 });
    const { cdf, truth, errors, levels } = simulate({ ...run, ...more, method, trial: 1 });
    expect(errors).toEqual(Object.fromEntries(Object.entries(all).map(([name, list]) => [name, list[1]])));
    expect(Math.max(...cdf.map((share, i) => Math.abs(share - truth[i])))).toBeCloseTo(errors.ks, 12);
    expect(levels !== undefined).toBe(method.startsWith('wavelet'));
  }
});

test('real data has more people only when it is resampled, and says so', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect((await dataset('diamonds', { n: 1e6, resample: true })).n).toBe(1e6);
  expect((await dataset('diamonds')).n).toBe(53_940);
  expect(warn).not.toHaveBeenCalled();
  expect((await dataset('diamonds', { n: 1e6 })).n).toBe(53_940);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('resample: true'));
});

test.each([
  ['name must be one of earnings', 'file', {}],
  ['n must be a whole number from 1', 'beta', { n: 0 }],
  ['n must be a whole number from 1', 'beta', { n: '10' }],
  ['alpha must be', 'beta', { alpha: 100 }],
  ['no option "alpha"', 'comb', { alpha: 2 }],
  ['drawn must be', 'drawn', { drawn: [1, 2] }],
])('dataset refuses: %s', (message, name, options) =>
  expect(dataset(name, options)).rejects.toThrow(message),
);

test('an unknown option is ignored with one warning by a released function, and refused by a new one', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const plain = runTrials({ ...run, trials: 2 });
  for (const n of [10, 20]) expect(runTrials({ ...run, trials: 2, n, j: 3 })).toEqual(plain);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/runTrials has no option "n".*dataset/),
    expect.stringMatching(/runTrials has no option "j". Did you mean "J"/),
  ]);
  forecast({ population: people, epsilon: 1, seed: 1 });
  planLevels({ n: 10, epsilon: 1, depth: 1 });
  population([1], [0, 2], { weights: [1] });
  expect(warn.mock.calls.slice(2).join()).toMatch(/"seed".*"depth".*"weights"/);
  expect(() => simulate({ ...run, j: 3 })).toThrow('simulate has no option "j"');
  expect(() => simulate({ ...run, population: dataset('beta') })).toThrow('awaited');
});

test('populations and reports survive JSON, as plain arrays or as they are', () => {
  const reports = planLevels({ n: 99, epsilon: 1, J: 2 }).levels.map((level) => privatize(0.3, level, 1));
  const estimate = (given) => estimateReports({ reports: given, epsilon: 1, domain: [0, 1] });
  for (const given of [reports, reports.map((report) => [...report])])
    expect(estimate(throughJson(given))).toEqual(estimate(reports));
  for (const given of [people, { ...people, counts: [...people.counts] }])
    expect(simulate({ ...run, population: throughJson(given) })).toEqual(simulate(run));
});

describe('an own method', () => {
  const own = (parts) => ({ id: 'mine', randomise: (x) => x, estimate: () => [1], ...parts });

  test('sees each value alone, and then only the reports, in an order that says nothing', () => {
    const randomise = vi.fn((x) => -x);
    const estimate = vi.fn(() => [1]);
    const ramp = population(
      Array.from({ length: 2000 }, (_, i) => i),
      [0, 2000],
    );
    simulate({ ...run, population: ramp, method: own({ randomise, estimate }) });
    expect(randomise.mock.calls).toEqual(Array(2000).fill([expect.any(Number), 1, expect.any(Function)]));
    const values = randomise.mock.calls.map(([x]) => x);
    expect(values.every((x) => ramp.counts[x * 8192 - 0.5] === 1)).toBe(true);
    expect(estimate.mock.calls).toEqual([[values.map((x) => -x), 1]]);
    const { mean, standardError } = summarise(values.slice(0, 1000));
    expect(Math.abs(mean - 0.5)).toBeLessThan(4 * standardError);
  });

  test('is seeded by its id', () => {
    const parts = { randomise: (x, epsilon, random) => random(), estimate: ([first]) => [first, 1 - first] };
    const [a, again, b] = ['a', 'a', 'b'].map((id) =>
      runTrials({ ...run, method: own({ ...parts, id }), trials: 2 }),
    );
    expect(again).toEqual(a);
    expect(b).not.toEqual(a);
    expect(simulate({ ...run, method: own({ ...parts, id: 'a' }), trial: 1 }).errors.ks).toBe(a.ks[1]);
  });

  test.each([
    ['Mass 1 in the estimate of "mine" must be a finite number from 0', { estimate: () => [1.5, -0.5] }],
    ['Mass 0 in the estimate of "mine" must be a finite number from 0', { estimate: () => [NaN] }],
    ['The sum of the masses in the estimate of "mine" must be 1', { estimate: () => [2, 3] }],
    ['must be an array of at least 1 mass', { estimate: () => {} }],
    ['method.randomise must be a function', { randomise: undefined }],
    ['method.id must be a text', { id: undefined }],
  ])('is refused: %s', (message, parts) => {
    expect(() => runTrials({ ...run, method: own(parts), trials: 1 })).toThrow(message);
  });

  test.each([
    [1e9, (x) => x],
    [1e6, () => new Float64Array(1024)],
    [1e6, () => '01'.repeat(1024)],
  ])('is refused %d people whose reports would not fit in memory', async (n, randomise) => {
    const crowd = await dataset('beta', { n });
    expect(() => simulate({ ...run, population: crowd, method: own({ randomise }) })).toThrow(
      /population.n must be at most .* memory/,
    );
  });

  test.each(['bits', '({ parts: [bits] })'])('keeps texts built with += small, in a report %s', (report) => {
    // As chains of pieces, these would take 320 MB.
    const input = `import { dataset, simulate } from './src/index.ts';
      function randomise(x) {
        let bits = '';
        for (let k = 0; k < 500; k++) bits += k < 500 * x ? '1' : '0';
        return ${report};
      }
      const method = { id: 'bits', randomise, estimate: (reports) => (console.log(reports.length), [1]) };
      simulate({ population: await dataset('beta', { n: 20000 }), method, epsilon: 1, seed: 1 });`;
    const flags = ['--max-old-space-size=120', '--import', 'tsx', '--input-type=module'];
    expect(execFileSync('node', flags, { input, encoding: 'utf8' })).toBe('20000\n');
  });

  test('from the manual agrees with binning-8', () => {
    const [, script] = /## Your own method.*?```js\r?\n(.*?)```/s.exec(
      readFileSync('docs/library.md', 'utf8'),
    );
    const input = `${script.replace('wavelet-ldp-explorer', './src/index.ts')}
      console.log(JSON.stringify([method, 'binning-8'].map((one) => {
        const { wasserstein, ks } = runTrials({ population, method: one, epsilon: 1, trials: 400, seed: 1 });
        return [[...wasserstein], [...ks]];
      })));`;
    const printed = execFileSync('node', ['--import', 'tsx', '--input-type=module'], {
      input,
      encoding: 'utf8',
    });
    const [mine, builtIn] = JSON.parse(printed.split('\n')[2]).map((errors) => errors.map(summarise));
    expect(mine.map((error, i) => isTie(error, builtIn[i]))).toEqual([true, true]);
  });
});

test('the sampler users is refused only a trial that would take hours', async () => {
  const crowd = await dataset('beta', { n: 1e9 });
  const options = { population: crowd, method: 'wavelet', epsilon: 1, seed: 1, sampler: 'users' };
  expect(() => checkedRun(options)).toThrow(/population.n must be at most about \d+ .* takes hours/);
  for (const quicker of [{ sampler: 'counts' }, { J: 6 }, { epsilon: 8 }, { method: 'binning-8' }])
    expect(() => checkedRun({ ...options, ...quicker })).not.toThrow();
});
