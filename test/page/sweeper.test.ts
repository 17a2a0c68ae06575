import { expect, test, vi } from 'vitest';
import { populationOf } from '../../src/data/people.ts';
import { recipeOfShape } from '../../src/data/recipe.ts';
import { runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { runTask } from '../../src/worker/engine.ts';
import { keyOf } from '../../src/worker/keys.ts';
import { latestWins } from '../../src/worker/latest.ts';
import { Sweeper } from '../../src/worker/sweeper.ts';
import { repeat } from '../support/statistics.ts';

const recipe = recipeOfShape({ id: 'comb', stripes: 4 }, 5000);
const experiments = ['wavelet', 'hh', 'binning-8'].map((method) => ({
  recipe,
  method,
  epsilon: 1,
  grid: 256,
  seed: 3,
}));
const listener = () => ({ onChange: vi.fn(), onError: vi.fn() });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Workers of unequal speed, which note the trials that they run. */
function pool(size, ran = []) {
  return repeat(size, (worker) => async (task, request) => {
    await pause(worker);
    const result = await runTask(task, request);
    ran.push(...result);
    return result;
  });
}

function finish(sweeper, wanted, trials) {
  return new Promise((resolve, onError) => {
    const onChange = () => sweep.share() === 1 && resolve(sweep.points());
    const sweep = sweeper.start(wanted, trials, { onChange, onError });
    onChange();
  });
}

test.each([1, 2, 5])('%d workers give the library’s numbers', async (size) => {
  const points = await finish(new Sweeper(pool(size)), experiments, 40);
  const expected = experiments.map(({ method }) =>
    summarise(runTrials({ population: populationOf(recipe), method, epsilon: 1, trials: 40, seed: 3 }).ks),
  );
  expect(points.map(({ summary }) => summary.ks)).toEqual(expected);
});

test('finished trials are reused, and a cancelled sweep stops after its current batch', async () => {
  const ran = [];
  const sweeper = new Sweeper(pool(1, ran));
  await finish(sweeper, experiments.slice(0, 2), 10);
  await finish(sweeper, structuredClone(experiments), 10);
  expect(ran).toHaveLength(30);
  sweeper.start([{ ...experiments[0], seed: 4 }], 1000, listener()).cancel();
  await finish(sweeper, experiments, 11);
  expect(ran.length).toBeLessThanOrEqual(35);
});

test('a sweep of fewer trials than are remembered sums up only its own', async () => {
  const sweeper = new Sweeper(pool(1));
  const few = await finish(sweeper, experiments, 4);
  const many = await finish(sweeper, experiments, 10);
  expect(many[0].summary.ks.count).toBe(10);
  const again = sweeper.start(experiments, 4, listener());
  expect([again.share(), again.points()]).toEqual([1, few]);
});

test('a sweep of nothing is done at once', () => {
  expect(new Sweeper(pool(1)).start([], 5, listener()).share()).toBe(1);
});

test('old experiments are forgotten', async () => {
  const sweeper = new Sweeper(pool(1));
  await finish(sweeper, experiments, 2);
  const others = repeat(600, (i) => ({ ...experiments[0], seed: 100 + i }));
  sweeper.start(others, 2, listener()).cancel();
  const again = sweeper.start(experiments, 2, listener());
  again.cancel();
  expect(again.share()).toBe(0);
});

test('a failing batch ends the sweeps that wait for it, and no others', async () => {
  const run = vi.fn(pool(1)[0]).mockRejectedValueOnce(new Error('no luck'));
  const sweeper = new Sweeper([run]);
  const unlucky = listener();
  sweeper.start([experiments[0]], 2, unlucky);
  await finish(sweeper, [experiments[1]], 2);
  expect(unlucky.onError.mock.calls).toEqual([[new Error('no luck')]]);
  expect(run).toHaveBeenCalledTimes(2);
});

test('of the jobs that wait, only the newest runs, and a later one starts afresh', async () => {
  const submit = latestWins();
  const done = [];
  for (const job of [1, 2, 3, 4]) submit(async () => void done.push(job));
  await pause(0);
  expect(done).toEqual([1, 4]);
  submit(async () => void done.push(5));
  expect(done).toEqual([1, 4, 5]);
});

test('the figures of one run show the first trial of a sweep', () => {
  const { estimates } = runTask('snapshot', {
    recipe,
    epsilon: 1,
    J: 4,
    methods: ['wavelet-refined', 'dw'],
    detail: 'wavelet',
    band: true,
    oracle: 'auto',
    grid: 256,
    seed: 3,
  });
  for (const { method, errors } of estimates) {
    expect(errors.ks).toBe(
      runTrials({ population: populationOf(recipe), method, epsilon: 1, J: 4, trials: 1, seed: 3 }).ks[0],
    );
  }
});

test('an urgent sweep ends first, once the others have a rough value, and nothing new starts during a pause', async () => {
  const started = [];
  const sweeper = new Sweeper([
    async (task, request) => (started.push(request.experiment.method), runTask(task, request)),
  ]);
  let resume;
  const paused = sweeper.pauseFor(new Promise((resolve) => (resume = resolve)));
  const listener = { onChange: () => {}, onError: () => {} };
  const ordinary = sweeper.start([experiments[0]], 20, listener);
  sweeper.start([experiments[2]], 20, { ...listener, isUrgent: true });
  expect(started).toEqual([]);
  resume();
  await paused;
  await expect.poll(ordinary.share).toBe(1);
  expect(started.join()).toMatch(/^wavelet,(binning-8,)+wavelet(,wavelet)*$/);
});

test('a spared worker rests, unless it is the only one', async () => {
  for (const size of [1, 2]) {
    const used = new Set();
    const sweeper = new Sweeper(
      repeat(size, (worker) => async (task, request) => (used.add(worker), runTask(task, request))),
    );
    sweeper.spareOneFor(60_000);
    await finish(sweeper, experiments, 4);
    expect([...used]).toEqual([0]);
    sweeper.spareOneFor(0);
  }
});

test('a sweep out of sight waits for one in sight, and rests during a drag', async () => {
  const started = [];
  const run = async (task, request) => (started.push(request.experiment.method), runTask(task, request));
  const sweeper = new Sweeper([run]);
  const paused = sweeper.pauseFor(pause(0));
  const hidden = sweeper.start([experiments[0]], 20, { ...listener(), isInSight: () => false });
  sweeper.start([experiments[2]], 20, listener());
  await paused;
  await expect.poll(hidden.share).toBe(1);
  expect(started.join()).toMatch(/^(binning-8,)+wavelet(,wavelet)*$/);

  const dragged = new Sweeper(pool(2));
  dragged.spareOneFor(60_000);
  const resting = dragged.start([experiments[0]], 2, { ...listener(), isInSight: () => false });
  await finish(dragged, [experiments[2]], 4);
  expect(resting.share()).toBe(0);
  dragged.spareOneFor(0);
  await expect.poll(resting.share).toBe(1);
});

test('requests that differ in one count have different keys, and copies the same', () => {
  const counts = populationOf(recipe).counts;
  const keys = [counts, counts.slice(), counts.with(0, counts[0] + 1), counts.toReversed()].map(keyOf);
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 3]);
});
