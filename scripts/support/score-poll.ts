import { mean, median } from 'd3-array';
import { createPoll, estimatePoll, type PollOptions, respond } from '../../src/index.ts';
import { scoreCdf } from '../../src/ldp/poll/score.ts';
import type { Uncertain } from '../../src/ldp/poll/summary.ts';
import type { Random } from '../../src/ldp/random/generator.ts';

export const holds = ({ lower, upper }: Uncertain, truth = NaN): number =>
  Number(lower - 1e-9 <= truth && truth <= upper + 1e-9);

/** Polls a class once. Gives the error, the band's coverage, and 1 for each interval that holds the truth. */
export function scorePoll(
  question: string,
  options: Omit<PollOptions, 'question'>,
  values: number[],
  random: Random,
): ReturnType<typeof scoreCdf> & { holdsMean: number; holdsMedian: number } {
  const poll = { ...createPoll({ question, ...options }), id: 'fixed' };
  const result = estimatePoll(
    poll,
    values.map((value) => respond(poll, value, random)),
  );
  return {
    ...scoreCdf(result, values),
    holdsMean: holds(result.mean, mean(values)),
    holdsMedian: holds(result.median, median(values)),
  };
}
