import { reject } from '../check.ts';
import { cryptoRandom, randomIndex } from '../random/generator.ts';
import { scaleOf } from './scale.ts';
import { chooseLevels } from './levels.ts';
import { checkOptions, type Poll, POLL_VERSION, type PollOptions } from './poll.ts';

const ID_LENGTH = 8;

/** A new poll, with the wavelet levels that suit its class and ε. */
export function createPoll(options: PollOptions): Poll {
  if (typeof options !== 'object' || options === null)
    reject('options', 'an object with question, domain, epsilon and expected', options);
  checkOptions(options);
  const { question, domain, epsilon, expected, mechanism = 'wavelet', step, unit, form } = options;
  const id = Array.from({ length: ID_LENGTH }, () => randomIndex(36, cryptoRandom).toString(36)).join('');
  const levels =
    mechanism === 'wavelet' ? chooseLevels(expected, epsilon, scaleOf(options).cells) : undefined;
  const poll = {
    version: POLL_VERSION,
    id,
    question,
    mechanism,
    epsilon,
    expected,
    domain,
    step,
    unit,
    levels,
    form,
  };
  // What is left out is absent, and nothing is shared with the caller's options.
  return JSON.parse(JSON.stringify(poll)) as Poll;
}
