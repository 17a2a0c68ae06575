import type { ReactNode } from 'react';
import { type Axis, formatPosition, formatStatistic } from '../../data/units.ts';
import { formatList, formatShare } from '../../i18n/format.ts';
import { marked } from '../../i18n/marks.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { statisticInProse } from '../../i18n/statistics.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { type Cdf, type Interval, quantile, shareBetween } from '../../ldp/cdf.ts';
import { METHODS } from '../../ldp/methods.ts';
import { type Statistic, statisticOf } from '../../ldp/statistics.ts';
import { rangeInterval } from '../../ldp/wavelet/bands.ts';
import { statisticInterval } from '../../ldp/wavelet/statistic-intervals.ts';
import type { Answer } from '../../state/tasks/use-task.ts';
import { drawMarked, rich } from '../../ui/text/rich.tsx';
import { TERMS } from '../../ui/text/Term.tsx';
import type { Confidence } from '../../worker/tasks/variability.ts';

/** A list whose items may hold commas. */
export const withSemicolons = (items: string[]): string =>
  items.length > 0 ? items.reduce((list, item) => t('{list}; {item}', { list, item })) : '';

const withInterval = (value: string, [from, to]: string[]): string =>
  t('<b>{value}</b> ({from} to {to})', { value, from, to });

function describeQuartiles(axis: Axis, { quartiles }: Confidence, truth?: Cdf): string {
  const show = (x: number): string => formatPosition(axis, x);
  const [lower, median, upper] = quartiles.map(({ estimate, interval }) =>
    withInterval(show(estimate), interval.map(show)),
  );
  return sentences(
    t('Its quartiles, with 95% intervals: lower {lower}; median {median}; upper {upper}.', {
      lower,
      median,
      upper,
    }),
    truth &&
      t('The true ones are {values}.', {
        values: formatList(quartiles.map(({ share }) => show(quantile(truth, share)))),
      }),
  );
}

function describeStatistic(axis: Axis, { uncertainty }: Confidence, statistic: Statistic): string {
  const estimate = statisticOf(statistic, uncertainty.estimate, axis);
  const interval = statisticInterval(statistic, uncertainty, axis, estimate);
  const show = (value: number): string => formatStatistic(axis, value);
  return t('From this run’s reports alone, with a 95% interval, {statistic} is {value}.', {
    statistic: statisticInProse(statistic),
    value: withInterval(show(estimate), interval.map(show)),
  });
}

/** What the band says of the chosen statistic, or else of the quartiles. */
export function BandAnswer(props: {
  axis: Axis;
  confidence: Confidence;
  statistic?: Statistic;
  truth?: Cdf;
}): ReactNode {
  const { axis, confidence, statistic, truth } = props;
  const text = sentences(
    t('The <band>95% band</band> is Wavelet’s.'),
    statistic ? describeStatistic(axis, confidence, statistic) : describeQuartiles(axis, confidence, truth),
  );
  return <p>{drawMarked(text, TERMS)}</p>;
}

export function RangeAnswer(props: {
  answer: Answer<'snapshot'>;
  confidence?: Confidence;
  range: Interval;
  truth?: Cdf;
}): ReactNode {
  const { answer, confidence, range, truth } = props;
  const { request, result } = answer;
  const [from, to] = range.map((end) => formatPosition(request.recipe.axis, end));
  const shareOf = (cdf: Cdf): string => formatShare(shareBetween(cdf, ...range));
  const interval = confidence && rangeInterval(confidence.uncertainty, range).map(formatShare);
  const shares = withSemicolons([
    ...(truth ? [t('truly <b>{share} of people</b>', { share: shareOf(truth) })] : []),
    ...result.estimates.map(({ method, cdf }) => {
      const share = shareOf(cdf);
      const value =
        interval && METHODS[method].hasTheory ? withInterval(share, interval) : marked('b', share);
      return `${nameInProse(method)} ${value}`;
    }),
  ]);
  return rich('From {from} to {to}: {shares}.', { from, to, shares });
}
