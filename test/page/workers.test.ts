import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runTask } from '../../src/worker/engine.ts';
import { createRunner } from '../../src/worker/runner.ts';

const realTimeout = setTimeout;
const pause = () => new Promise((resolve) => realTimeout(resolve, 5));
const SURVEY = { n: 100, share: 0.3, epsilon: 1, seed: 1 };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Stands in for a worker, over a real message channel. */
function workerOf(answer) {
  const { port1, port2 } = new MessageChannel();
  expose({ ping: () => true, runTask: answer }, port2);
  // Like a killed worker, a dead one sends no event.
  return Object.assign(port1, { terminate: () => port1.close(), die: () => port2.close() });
}

async function until(isSo) {
  while (!isSo()) await pause();
}

/** A runner whose first worker holds its task until `answer` is called. */
async function waitingRunner() {
  const answers = [];
  const onReplaced = vi.fn();
  const hold = () => (answers.length ? 'second worker' : new Promise((resolve) => answers.push(resolve)));
  const start = vi.fn(() => workerOf(hold));
  const result = createRunner(start, onReplaced)('survey', SURVEY);
  await until(() => answers.length > 0);
  return { result, onReplaced, answer: answers[0], worker: start.mock.results[0].value };
}

/** Lets time pass in small steps, between which messages arrive. */
async function wait(milliseconds) {
  for (let waited = 0; waited < milliseconds; waited += 500) {
    vi.advanceTimersByTime(500);
    await pause();
  }
}

test('a silent worker is replaced', async () => {
  const { result, onReplaced, worker } = await waitingRunner();
  worker.die();
  await wait(3000);
  expect(await result).toBe('second worker');
  expect(onReplaced).toHaveBeenCalledOnce();
});

test.for([3500, 60_000])('a worker that waits %i ms for a download is kept', async (milliseconds) => {
  const { result, onReplaced, answer } = await waitingRunner();
  await wait(milliseconds);
  answer('first worker');
  expect(await result).toBe('first worker');
  expect(onReplaced).not.toHaveBeenCalled();
});

test('a worker that dies during a download is replaced', async () => {
  const { result, worker } = await waitingRunner();
  await wait(5000);
  worker.die();
  await wait(3000);
  expect(await result).toBe('second worker');
});

test('a worker is not given up because the device slept', async () => {
  const { result, onReplaced, answer } = await waitingRunner();
  // On waking, each overdue timer fires once, before the worker has had time to answer.
  vi.setSystemTime(Date.now() + 3_600_000);
  vi.runOnlyPendingTimers();
  answer('first worker');
  expect(await result).toBe('first worker');
  expect(onReplaced).not.toHaveBeenCalled();
});

test('after a failed start the work goes back to a worker, with ever rarer tries', async () => {
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['Date'] });
  let isRefused = true;
  const start = vi.fn(() => {
    if (isRefused) throw new Error('refused');
    return workerOf(() => 'worker');
  });
  const run = createRunner(start, () => {});
  const runEachSecond = async (seconds) => {
    let result;
    for (let second = 0; second < seconds; second++) {
      vi.setSystemTime(Date.now() + 1000);
      result = await run('survey', SURVEY);
    }
    return result;
  };
  expect(await runEachSecond(40)).toEqual(runTask('survey', SURVEY));
  expect(start.mock.calls.length).toBeLessThan(8);
  isRefused = false;
  expect(await runEachSecond(70)).toBe('worker');
});

test('an idle worker ends, a busy one never, and the next task starts another', async () => {
  const answers = [];
  const onReplaced = vi.fn();
  const start = vi.fn(() => {
    const worker = workerOf(() => new Promise((resolve) => answers.push(resolve)));
    return Object.assign(worker, { terminate: vi.fn(worker.terminate) });
  });
  const run = createRunner(start, onReplaced);
  run.endWhenIdleFor(1000);
  for (const round of [0, 1]) {
    const results = [run('survey', SURVEY), run('survey', SURVEY)];
    await until(() => answers.length === 2);
    const { terminate } = start.mock.results[round].value;
    answers.shift()('quick');
    await wait(2000);
    answers.shift()('slow');
    expect(await Promise.all(results)).toEqual(['quick', 'slow']);
    await wait(500);
    expect(terminate).not.toHaveBeenCalled();
    await wait(500);
    await until(() => terminate.mock.calls.length > 0);
  }
  expect([start.mock.calls.length, onReplaced.mock.calls.length]).toEqual([2, 0]);
});
