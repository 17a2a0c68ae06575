import { createPoll, type PollOptions } from '../../src/index.ts';
import type { Random } from '../../src/ldp/random/generator.ts';
import { simulatePoll } from '../../src/poll/teacher/tasks/simulations.ts';
import { holds } from './score-poll.ts';

/** The set-up form's kinds of question. */
export const QUESTIONS: Record<string, Partial<PollOptions>> = {
  '1 to 5, wavelet': { domain: [1, 5], step: 1 },
  '1 to 5, Square Wave': { domain: [1, 5], step: 1, mechanism: 'square-wave' },
  'a number, wavelet': { domain: [0, 240] },
  'a number, Square Wave': { domain: [0, 240], mechanism: 'square-wave' },
  'yes or no': { mechanism: 'coin' },
};

/** The first answers of a class of 30, at these positions. For each bar that holds someone, 1 if its interval is right. */
export function scoreBars(kind: string, epsilon: number, positions: number[], random: Random): number[] {
  const poll = createPoll({ question: kind, expected: 30, epsilon, ...QUESTIONS[kind] });
  const { truth, bars } = simulatePoll(poll, positions, random);
  return bars.flatMap((bar, bin) => (truth[bin] > 0 ? holds(bar, truth[bin]) : []));
}
