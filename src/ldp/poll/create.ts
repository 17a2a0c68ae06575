import { reject } from '../api/check.ts';
import { warnOfUnknownKeys } from '../api/option-keys.ts';
import { cryptoRandom, randomIndex } from '../random/generator.ts';
import { scaleOf } from './scale.ts';
import { inboxAddress } from './inbox.ts';
import { chooseLevels } from './levels.ts';
import { checkOptions, type Poll, POLL_VERSION, type PollOptions } from './poll.ts';

/** In an inbox the id is the only key to the codes, so there it has 82 bits. */
const ID_LENGTH = { plain: 8, topic: 16 };

const KEYS = ['question', 'domain', 'epsilon', 'expected', 'mechanism', 'step', 'unit', 'form', 'inbox'];

/** A new poll, with the wavelet levels that suit its class and ε. */
export function createPoll(options: PollOptions): Poll {
  if (typeof options !== 'object' || options === null)
    reject('options', 'an object with question, domain, epsilon and expected', options);
  // An earlier poll may stand for its options.
  if (!('levels' in options || 'id' in options)) warnOfUnknownKeys('createPoll', options, KEYS);
  checkOptions(options);
  const { question, domain, epsilon, expected, mechanism = 'wavelet', step, unit, form } = options;
  const inbox = options.inbox && inboxAddress(options.inbox);
  const length = inbox ? ID_LENGTH.topic : ID_LENGTH.plain;
  const id = Array.from({ length }, () => randomIndex(36, cryptoRandom).toString(36)).join('');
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
    inbox,
  };
  // What is left out is absent, and nothing is shared with the caller's options.
  return JSON.parse(JSON.stringify(poll)) as Poll;
}
