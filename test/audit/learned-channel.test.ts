import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { krr, oue, squareWave } from '../../scripts/support/randomisers.ts';
import { dataset, normSub, population, runTrials, simulate } from '../../src/index.ts';

test('Square Wave with no estimate of its own does about as well as sw-ems', { tags: 'slow' }, async () => {
  const run = { population: await dataset('earnings', { n: 30_000 }), epsilon: 2, trials: 20, seed: 1 };
  const [learned, tuned] = [{ id: 'mine', randomise: squareWave }, 'sw-ems'].map((method) =>
    mean(runTrials({ ...run, method }).wasserstein),
  );
  // Each mean has a standard error of about 7%.
  expect(learned / tuned).toBeLessThan(1.4);
});

const people = population([10, 60], [0, 80], { counts: [15_000, 5000] });

test('labels are mapped back to their values, and a trial repeats', { tags: 'slow' }, () => {
  const randomise = (...given) => ['dog', 'cat', 'eel', 'ant'][krr(4)(...given)];
  const run = { population: people, method: { id: 'pets', randomise }, epsilon: 4, seed: 1 };
  const { cdf, errors } = simulate({ ...run, trial: 1 });
  expect(cdf[127]).toBeCloseTo(0.75, 1);
  expect(runTrials({ ...run, trials: 2 }).ks[1]).toBe(errors.ks);
});

test('a list, or an object, still needs an estimate', () => {
  const run = (randomise) => () =>
    simulate({ population: people, method: { id: 'mine', randomise }, epsilon: 1, seed: 1 });
  expect(run(oue(4))).toThrow('method.estimate must be a function');
  expect(run((x) => ({ x }))).toThrow('method.estimate must be a function');
  expect(run(() => NaN)).toThrow('holds NaN');
});

test('normSub makes a distribution of any masses, and refuses others', () => {
  expect(normSub([0.9, 0.4, -0.3])).toEqual([0.75, 0.25, 0].map((mass) => expect.closeTo(mass, 12)));
  expect(normSub(Float64Array.of(-1, -1))).toEqual([0.5, 0.5]);
  expect(() => normSub([])).toThrow('masses must be an array');
  expect(() => normSub([1, NaN])).toThrow('masses[1] must be a finite number');
});
