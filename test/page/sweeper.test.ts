import { expect, test } from 'vitest';
import { crowdOfShape, populationOf } from '../../src/data/crowd.ts';
import { runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/summary.ts';
import { runTask } from '../../src/worker/engine.ts';
import { latestWins } from '../../src/worker/latest.ts';
import { Sweeper } from '../../src/worker/sweeper.ts';
import { repeat } from '../support/statistics.ts';

const crowd = crowdOfShape({ id: 'comb', stripes: 4 }, 5000);
const experiments = ['wavelet', 'hh', 'binning-8'].map((method) => ({
  crowd,
  method,
  epsilon: 1,
  grid: 256,
  seed: 3,
}));
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Workers of unequal speed, which note the trials that they run. */
function pool(size, ran = []) {
  return repeat(size, (worker) => async (task, request) => {
    await pause(worker);
    const result = runTask(task, request);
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
    summarise(runTrials({ population: populationOf(crowd), method, epsilon: 1, trials: 40, seed: 3 }).ks),
  );
  expect(points.map(({ summary }) => summary.ks)).toEqual(expected);
});

test('finished trials are reused, and a cancelled sweep stops after its current batch', async () => {
  const ran = [];
  const sweeper = new Sweeper(pool(1, ran));
  await finish(sweeper, experiments.slice(0, 2), 10);
  await finish(sweeper, structuredClone(experiments), 10);
  expect(ran).toHaveLength(30);
  sweeper.start([{ ...experiments[0], seed: 4 }], 1000, { onChange() {}, onError() {} }).cancel();
  await finish(sweeper, experiments, 11);
  expect(ran.length).toBeLessThanOrEqual(35);
});

test('a failing batch is reported', async () => {
  await expect(
    finish(new Sweeper([() => Promise.reject(new Error('no luck'))]), experiments, 5),
  ).rejects.toThrow('no luck');
});

test('of the jobs that wait, only the newest runs', async () => {
  const [submit, done] = [latestWins(), []];
  await new Promise((resolve) => {
    for (const job of [1, 2, 3, 4]) submit(async () => void (done.push(job) && job === 4 && resolve()));
  });
  expect(done).toEqual([1, 4]);
});

test('the figures of one run show the first trial of a sweep', () => {
  const { estimates } = runTask('snapshot', {
    crowd,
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
      runTrials({ population: populationOf(crowd), method, epsilon: 1, J: 4, trials: 1, seed: 3 }).ks[0],
    );
  }
});
