import { expect, test } from 'vitest';
import { respond } from '../../src/index.ts';
import { honestChance } from '../../src/ldp/lesson/coin.ts';
import { channelOf } from '../../src/ldp/poll/channel.ts';
import { codeReader } from '../../src/ldp/poll/code.ts';
import { scaleOf } from '../../src/ldp/poll/scale.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { expectMean, expectPrivate, repeat } from '../support/statistics.ts';
import { lawOf, pollOf } from './support.ts';

const CASES = {
  'wavelet, a class': [pollOf({ epsilon: 2 }), [0, 4.4, 6, 12]],
  'wavelet, deep levels': [
    {
      ...pollOf({ epsilon: 1 }),
      levels: [
        [0, 1, 1],
        [2, 3, 2],
        [3, 2, 4],
      ],
    },
    [0, 7, 12],
  ],
  'wavelet, a scale of five': [pollOf({ domain: [1, 5], step: 1, epsilon: 3, expected: 300 }), [1, 2, 3, 5]],
  'Square Wave': [pollOf({ mechanism: 'square-wave', epsilon: 1 }), [0, 5.1, 12]],
  'Square Wave with a step': [pollOf({ mechanism: 'square-wave', step: 0.5, epsilon: 2.5 }), [0, 7.5, 12]],
  coin: [pollOf({ mechanism: 'coin', epsilon: 0.7 }), [0, 1]],
};

test.each(Object.keys(CASES))('decoded codes show exactly the poll’s ε: %s', { tags: 'slow' }, (name) => {
  const [poll, inputs] = CASES[name];
  const read = codeReader(poll);
  const random = seededRandom(name);
  const { outputs, chance } = lawOf(poll);
  const draw = (value) => read(respond(poll, value, random));
  expectPrivate({ inputs, outputs, chance, draw, epsilon: poll.epsilon, draws: 5000 });
});

test('the yes-or-no kind is the lesson’s coin', () => {
  const poll = pollOf({ mechanism: 'coin', epsilon: 1.1 });
  const read = codeReader(poll);
  const random = seededRandom('coin');
  expectMean(
    repeat(4000, () => read(respond(poll, 1, random))),
    honestChance(1.1),
  );
});

test.each(['wavelet', 'square-wave'])(
  'a %s code depends on the value only through the report',
  (mechanism) => {
    const poll = pollOf({ mechanism, epsilon: 0.5 });
    const read = codeReader(poll);
    // The randomiser takes at most the first few numbers. Every later one is the same, however many it took.
    const codes = repeat(600, (seed) => {
      const random = seededRandom(seed);
      const own = channelOf(poll);
      const value = 12 * random();
      const used = [];
      own.randomise(scaleOf(poll).cellOf(value), () => used[used.push(random()) - 1]);
      return respond(poll, value, () => used.shift() ?? 0.37);
    });
    expect(new Set(codes.map(read)).size).toBeGreaterThan(1);
    expect(new Set(codes).size).toBe(new Set(codes.map(read)).size);
  },
);
