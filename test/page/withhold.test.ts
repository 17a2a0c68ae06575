import { expect, test } from 'vitest';
import { recipeOfHistogram } from '../../src/data/recipe.ts';
import { withoutTruth } from '../../src/state/tasks/withhold.ts';
import { engine } from '../../src/worker/engine.ts';
import { ALL_NOISE, TWINS } from '../support/twins.ts';

const { eps: epsilon, J, seed } = ALL_NOISE;
const RUN = { epsilon, J, seed, oracle: 'auto', grid: 256 };

/** For each task: the rest of its request, and what of a result may differ between the twins. */
const TASKS = {
  snapshot: { asks: { methods: ['wavelet'], detail: 'wavelet', collector: 'wavelet' }, mayDiffer: 'report' },
  variability: { asks: { methods: ['wavelet'], band: true } },
  mapPoint: { asks: { metric: 'ks' }, mayDiffer: 'column' },
};

test.each(Object.keys(TASKS))(
  '%s is the same for data with the same estimate, once the truth is withheld',
  (task) => {
    const { asks, mayDiffer } = TASKS[task];
    const textOf = (result) =>
      JSON.stringify(result, (key, value) => (key === mayDiffer ? undefined : value));
    const [first, second] = TWINS.map((twin) =>
      engine[task]({ ...RUN, ...asks, recipe: recipeOfHistogram(twin, Infinity) }),
    );
    expect(textOf(second)).not.toBe(textOf(first));
    expect(textOf(withoutTruth(task, second))).toBe(textOf(withoutTruth(task, first)));
  },
);

test('the sheet’s runs come without the true statistics', async () => {
  const experiment = { ...RUN, method: 'wavelet', recipe: recipeOfHistogram(TWINS[0], Infinity) };
  const result = await engine.statisticRuns({ experiment, statistics: ['mean'], trials: 2 });
  expect(result.truth).toHaveLength(1);
  expect(withoutTruth('statisticRuns', result)).toEqual({ spreads: result.spreads });
});

test('a task with no rule gives nothing', () => {
  const result = engine.expansions({ recipe: recipeOfHistogram(TWINS[0], Infinity), grid: 256 });
  expect(() => withoutTruth('expansions', result)).toThrow('expansions has no rule');
});
