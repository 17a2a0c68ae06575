import { binsOf } from '../tasks/bins.ts';
import type { Guess } from './guess.ts';
import { percentWith } from '../../../i18n/format.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { domainOf, type Poll } from '../../../ldp/poll/poll.ts';
import type { Uncertain } from '../../../ldp/poll/summary.ts';
import { inUnit, roughly } from '../../shared/words.ts';
import type { PollResult } from '../tasks/result.ts';

const FEW_CODES = 10;
/** A median whose interval covers more of the range than this has no best guess worth giving. */
const WIDEST_MEDIAN = 0.5;

const percent = (share: number): string => percentWith(share, 0);

/** Nothing where the reports cannot tell the answers near it apart, so that only the prior would place it. */
export function supportedMedian(poll: Poll, { bins, median }: PollResult): Uncertain | undefined {
  const [low, high] = domainOf(poll);
  const isResolved = bins.count === binsOf(poll).count;
  return isResolved && median.upper - median.lower <= WIDEST_MEDIAN * (high - low) ? median : undefined;
}

const endsOf = (poll: Poll, { lower, upper }: Uncertain): string[] => [
  ...new Set([roughly(poll, lower), roughly(poll, upper)]),
];

function spanOf(poll: Poll, value: Uncertain): string {
  const [from, to] = endsOf(poll, value);
  return to ? t('{from} to {to}', { from, to }) : from;
}

function centresInWords(poll: Poll, result: PollResult): string {
  const { estimate, lower, upper } = result.mean;
  if (!poll.domain)
    return t('About {share} of us would truly say yes (<pollBand>90% interval</pollBand>: {from} to {to}).', {
      share: percent(estimate),
      from: percent(lower),
      to: percent(upper),
    });
  const [mean, median] = [estimate, result.median.estimate].map((value) =>
    inUnit(poll, roughly(poll, value)),
  );
  const meanRange = spanOf(poll, result.mean);
  return supportedMedian(poll, result)
    ? t(
        'Our mean is about {mean} (<pollBand>90% interval</pollBand>: {meanRange}), and our median {median} ({medianRange}).',
        { mean, meanRange, median, medianRange: spanOf(poll, result.median) },
      )
    : t(
        'Our mean is about {mean} (<pollBand>90% interval</pollBand>: {meanRange}). Our median is somewhere from {medianRange}.',
        { mean, meanRange, medianRange: inUnit(poll, ...endsOf(poll, result.median)) },
      );
}

/** Each of the result's bars, as the class guessed it. */
export const guessedBars = ({ bins: { edges } }: PollResult, { shareBelow }: Guess): number[] =>
  edges.slice(1).map((end, bin) => shareBelow(end) - shareBelow(edges[bin]));

/** A sketch cannot be drawn finer than this share. */
const SKETCHY = 0.01;

function guessInWords(poll: Poll, result: PollResult, guess: Guess): string {
  const { lower, upper } = result.mean;
  const isLow = guess.mean < lower;
  const isHigh = guess.mean > upper;
  if (!poll.domain) {
    const share = percent(guess.mean);
    if (isLow) return t('We guessed {share}, too low.', { share });
    return isHigh
      ? t('We guessed {share}, too high.', { share })
      : t('We guessed {share}, which fits.', { share });
  }
  const mean = inUnit(poll, roughly(poll, guess.mean));
  const misses = guessedBars(result, guess).filter(
    (share, bin) => share < result.bars[bin].lower - SKETCHY || share > result.bars[bin].upper + SKETCHY,
  ).length;
  return sentences(
    isLow && t('Our guess had a mean of {mean}, too low.', { mean }),
    isHigh && t('Our guess had a mean of {mean}, too high.', { mean }),
    !isLow && !isHigh && t('Our guess had a mean of {mean}, which fits.', { mean }),
    misses === 0
      ? t('All of its bars are inside the intervals.')
      : t(
          '{misses, plural, one {# of its {bars} bars is} other {# of its {bars} bars are}} outside the intervals.',
          { misses, bars: result.bars.length },
        ),
  );
}

/** What the class learns, and how its guess compares. */
export function findingsOf(poll: Poll, codes: number, result: PollResult, guess?: Guess): string {
  if (codes === 0) return t('Nothing yet: no code has come in.');
  const caveat = codes < FEW_CODES && t('With so few codes, this is mostly guesswork.');
  return sentences(centresInWords(poll, result), guess && guessInWords(poll, result, guess), caveat);
}
