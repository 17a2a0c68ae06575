import { createPoll, respond } from '../../src/index.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';

/** With a fixed id, so that seeded codes are the same in every run. */
export const pollOf = (options = {}, id = 'test') => ({
  ...createPoll({
    question: 'How long?',
    epsilon: 2,
    expected: 30,
    ...(options.mechanism === 'coin' ? {} : { domain: [0, 12] }),
    ...options,
  }),
  id,
});

export function codesOf(poll, values, seed = 1) {
  const random = seededRandom('codes', seed);
  return values.map((value) => respond(poll, value, random));
}

/** The code with another symbol at one place. */
export const mistyped = (code, at = 4) =>
  code.slice(0, at) + (code[at] === 'X' ? 'Y' : 'X') + code.slice(at + 1);
