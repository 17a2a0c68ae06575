// These use the platform's generator, so they cannot be seeded. Each comparison fails by chance less than once in
// 10^13 runs, and there are under a thousand: the file raises a false alarm less than once in 10^10.
import { expect, test, vi } from 'vitest';
import { createPoll, respond } from '../../src/index.ts';
import { channelOf } from '../../src/ldp/poll/channel.ts';
import { codeReader } from '../../src/ldp/poll/code.ts';
import { scaleOf } from '../../src/ldp/poll/scale.ts';
import { cryptoRandom, seededRandom } from '../../src/ldp/random/generator.ts';
import { joinLink, pollInLink } from '../../src/poll/shared/link.ts';
import { scramble } from '../../src/poll/student/kept-code.ts';
import { countOutcomes, repeat } from '../support/statistics.ts';
import { onADevice, useNewDevice } from './device.ts';
import { lawOf, pollOf } from './support.ts';

onADevice();

const FALSE_ALARM = 1e-13;

/** Chernoff's bound, which holds at any sample size: a share this far out has a chance below 2·exp(−draws·KL). */
function expectShare(count, draws, chance) {
  const term = (seen, expected) => (seen === 0 ? 0 : seen * Math.log(seen / expected));
  const surprise = term(count, draws * chance) + term(draws - count, draws * (1 - chance));
  expect(surprise, `${count} of ${draws}, at a chance of ${chance}`).toBeLessThan(Math.log(2 / FALSE_ALARM));
}

/** Runs `act` while the platform gives these words. The generator's store of words is emptied before and after. */
function withWords(next, act) {
  const drain = () => {
    const spy = vi.spyOn(crypto, 'getRandomValues');
    const untilRefill = () =>
      repeat(10_000, (i) => i).findIndex(() => (cryptoRandom(), spy.mock.calls.splice(0).length > 0));
    untilRefill();
    repeat(untilRefill(), cryptoRandom);
    spy.mockRestore();
  };
  drain();
  const spy = vi.spyOn(crypto, 'getRandomValues').mockImplementation((words) => {
    words.forEach((_, i) => (words[i] = next()));
    return words;
  });
  try {
    return act();
  } finally {
    spy.mockRestore();
    drain();
  }
}

const wordsOf = (seed) => {
  const random = seededRandom(seed);
  return () => Math.floor(random() * 2 ** 32);
};
const numberFrom = (next) => (Math.floor(next() / 2 ** 11) * 2 ** 32 + next()) / 2 ** 53;

test('each number is made of the next two of the platform’s words, and none is used twice', () => {
  const same = wordsOf('words');
  expect(withWords(wordsOf('words'), () => repeat(2000, cryptoRandom))).toEqual(
    repeat(2000, () => numberFrom(same)),
  );
  expect([0, 2 ** 32 - 1].map((word) => withWords(() => word, cryptoRandom))).toEqual([0, 1 - 2 ** -53]);
});

test('each of a number’s 53 bits is a fair coin, and says nothing of the next number', () => {
  const numbers = repeat(40_000, cryptoRandom);
  for (let bit = 1; bit <= 53; bit++)
    expectShare(numbers.filter((number) => Math.floor(number * 2 ** bit) % 2).length, numbers.length, 0.5);
  const rises = repeat(20_000, (i) => numbers[2 * i] < numbers[2 * i + 1]);
  expectShare(rises.filter(Boolean).length, rises.length, 0.5);
});

test('with no generator on the platform, no code is made', () => {
  const refuse = () => {
    throw new Error('No generator');
  };
  withWords(refuse, () => expect(() => scramble(pollOf(), 7)).toThrow('No generator'));
  expect({ ...localStorage }).toEqual({});
});

/** As a phone gets them, through the link. */
const CASES = Object.entries({
  coin: [{ mechanism: 'coin', epsilon: 1 }, [0, 1]],
  'Square Wave': [{ mechanism: 'square-wave', domain: [1, 5], step: 1 }, [1, 4]],
  wavelet: [{ expected: 300 }, [0.5, 7.2]],
}).map(([name, [options, answers]]) => [
  name,
  pollInLink(joinLink('https://example.org/', pollOf(options))),
  answers,
]);

test.each(CASES)('a %s code comes from the platform’s words and nothing else', (name, poll, answers) => {
  for (const make of [respond, (...given) => (useNewDevice(), scramble(...given))]) {
    const same = wordsOf(name);
    expect(withWords(wordsOf(name), () => repeat(20, (i) => make(poll, answers[i % 2])))).toEqual(
      repeat(20, (i) => respond(poll, answers[i % 2], () => numberFrom(same))),
    );
  }
});

function expectLaw(poll, answers, draws, draw) {
  const { outputs, chance } = lawOf(poll);
  for (const answer of answers)
    countOutcomes(outputs, draws, () => draw(answer)).forEach((count, report) =>
      expectShare(count, draws, chance(answer, report)),
    );
  const ratios = outputs.map((report) => chance(answers[0], report) / chance(answers[1], report));
  expect(Math.max(...ratios.map((ratio) => Math.abs(Math.log(ratio))))).toBeCloseTo(poll.epsilon, 9);
}

test.each(CASES)(
  '%s codes, made as a phone makes them, have the ε in its link',
  { tags: 'slow' },
  (_, poll, answers) => {
    const read = codeReader(poll);
    expectLaw(poll, answers, 3000, (answer) => (useNewDevice(), read(scramble(poll, answer))));
  },
);

// Reports are quicker to draw than codes. For the coin, this sees an error of 0.08 in ε.
test.each(CASES)('so have %s reports, many times over', (_, poll, answers) => {
  const { randomise } = channelOf(poll);
  const { cellOf } = scaleOf(poll);
  expectLaw(poll, answers, 100_000, (answer) => randomise(cellOf(answer), cryptoRandom));
});

test('the id, which is the only key to an inbox, has 82 of the platform’s bits', () => {
  const options = {
    question: 'Tea?',
    mechanism: 'coin',
    epsilon: 1,
    expected: 9,
    inbox: 'https://example.org/',
  };
  const same = wordsOf('id');
  expect(withWords(wordsOf('id'), () => createPoll(options).id)).toBe(
    repeat(16, () => Math.floor(36 * numberFrom(same)).toString(36)).join(''),
  );
});
