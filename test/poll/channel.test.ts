import { expect, test } from 'vitest';
import { respond } from '../../src/index.ts';
import { channelOf, stretchesOf } from '../../src/ldp/poll/channel.ts';
import { scaleOf } from '../../src/ldp/poll/scale.ts';
import { pollOf } from './support.ts';

test('an answer is rounded to its step, and has a cell of its own while there are at most 64', () => {
  const { round, cellOf, valueAt, cells } = scaleOf({ domain: [2, 12], step: 0.5 });
  expect([round(7.3), cellOf(7.3), valueAt(0.25), cells]).toEqual([7.5, 11, 4.5, 21]);
  expect([63, 64].map((steps) => scaleOf({ domain: [1, 1 + steps], step: 1 }))).toMatchObject([
    { cells: 64, isDiscrete: true },
    { cells: 64, isDiscrete: false },
  ]);
  const free = scaleOf({ domain: [2, 12] });
  expect([free.round(7.3), free.cellOf(7.3), free.isDiscrete]).toEqual([7.3, 33, false]);
});

test('a wavelet report favours no empty run, and the stretches that it tells apart are in order', () => {
  const scale = { ...pollOf({ domain: [1, 3], step: 1 }), levels: [[1, 1, 1]] };
  expect(channelOf(scale).favoured).toEqual([[[0, 1]], [], [[1, 2]], [[2, 3]]]);
  expect(stretchesOf({ ...pollOf(), levels: [[1, 1, 1]] })).toEqual([
    [0, 16],
    [16, 32],
    [32, 48],
    [48, 64],
  ]);
});

test('at the least ε, a window still leaves out one answer', () => {
  expect(channelOf(pollOf({ mechanism: 'coin', epsilon: 0.05 })).favoured).toEqual([[[0, 1]], [[1, 2]]]);
});

test('no code is made from an answer off the scale, or from a broken generator', () => {
  const poll = pollOf();
  const coin = pollOf({ mechanism: 'coin' });
  expect(() => respond(poll, 12.5)).toThrow('value must be a number from 0 to 12');
  expect(() => respond(coin, 0.5)).toThrow('value must be 0 for no or 1 for yes');
  for (const drawn of [-0.1, 1, NaN])
    expect(() => respond(coin, 1, () => drawn)).toThrow('random() must be a number in [0, 1)');
  expect(respond(poll, 0.5, () => 0)).toHaveLength(10);
});
