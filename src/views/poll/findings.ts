import { format } from 'd3-format';
import { binsOf } from '../../data/poll/bins.ts';
import type { Guess } from '../../data/poll/guess.ts';
import { domainOf, type Poll } from '../../ldp/poll/poll.ts';
import type { Uncertain } from '../../ldp/poll/summary.ts';
import { inUnit, roughly } from '../../ui/poll/words.ts';
import type { PollResult } from '../../worker/tasks/poll.ts';

const FEW_CODES = 10;
/** A median whose interval covers more of the range than this has no best guess worth giving. */
const WIDEST_MEDIAN = 0.5;

const percent = format('.0%');

/** Nothing where the reports cannot tell the answers near it apart, so that only the prior would place it. */
export function supportedMedian(poll: Poll, { bins, median }: PollResult): Uncertain | undefined {
  const [low, high] = domainOf(poll);
  const isResolved = bins.count === binsOf(poll).count;
  return isResolved && median.upper - median.lower <= WIDEST_MEDIAN * (high - low) ? median : undefined;
}

const endsOf = (poll: Poll, { lower, upper }: Uncertain): string[] => [
  ...new Set([roughly(poll, lower), roughly(poll, upper)]),
];

function centresInWords(poll: Poll, result: PollResult): string {
  const { mean, median } = result;
  if (!poll.domain)
    return `About ${percent(mean.estimate)} of us would truly say yes (90% interval: ${percent(mean.lower)} to ${percent(mean.upper)}).`;
  const [meanValue, medianValue] = [mean, median].map(({ estimate }) =>
    inUnit(poll, roughly(poll, estimate)),
  );
  const ofMean = `Our mean is about ${meanValue} (90% interval: ${endsOf(poll, mean).join(' to ')})`;
  return supportedMedian(poll, result)
    ? `${ofMean}, and our median ${medianValue} (${endsOf(poll, median).join(' to ')}).`
    : `${ofMean}. Our median is somewhere from ${inUnit(poll, ...endsOf(poll, median))}.`;
}

/** Each of the result's bars, as the class guessed it. */
export const guessedBars = ({ bins: { edges } }: PollResult, { shareBelow }: Guess): number[] =>
  edges.slice(1).map((end, bin) => shareBelow(end) - shareBelow(edges[bin]));

/** A sketch cannot be drawn finer than this share. */
const SKETCHY = 0.01;

function guessInWords(poll: Poll, result: PollResult, guess: Guess): string {
  const { lower, upper } = result.mean;
  const verdict = guess.mean < lower ? 'too low' : guess.mean > upper ? 'too high' : 'which fits';
  if (!poll.domain) return `We guessed ${percent(guess.mean)}, ${verdict}.`;
  const misses = guessedBars(result, guess).filter(
    (share, bin) => share < result.bars[bin].lower - SKETCHY || share > result.bars[bin].upper + SKETCHY,
  ).length;
  const shape =
    misses === 0
      ? 'all of its bars are inside the intervals'
      : `${misses} of its ${result.bars.length} bars ${misses === 1 ? 'is' : 'are'} outside the intervals`;
  return `Our guess had a mean of ${inUnit(poll, roughly(poll, guess.mean))}, ${verdict}; ${shape}.`;
}

/** What the class learns, and how its guess compares. */
export function findingsOf(poll: Poll, codes: number, result: PollResult, guess?: Guess): string {
  if (codes === 0) return 'Nothing yet: no code has come in.';
  const caveat = codes < FEW_CODES && 'With so few codes, this is mostly guesswork.';
  return [centresInWords(poll, result), guess && guessInWords(poll, result, guess), caveat]
    .filter(Boolean)
    .join(' ');
}
