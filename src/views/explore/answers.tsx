import type { ReactNode } from 'react';
import { type Axis, formatPosition } from '../../data/units.ts';
import { formatShare } from '../../i18n/format.ts';
import { marked } from '../../i18n/marks.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { t } from '../../i18n/translate.ts';
import { type Cdf, type Interval, shareBetween } from '../../ldp/cdf.ts';
import { METHODS } from '../../ldp/methods.ts';
import { rangeInterval } from '../../ldp/wavelet/bands.ts';
import type { Answer } from '../../state/tasks/use-task.ts';
import { rich } from '../../ui/text/rich.tsx';
import { TERMS } from '../../ui/text/Term.tsx';
import type { Confidence } from '../../worker/tasks/variability.ts';

/** A list whose items may hold commas. */
export const withSemicolons = (items: string[]): string =>
  items.length > 0 ? items.reduce((list, item) => t('{list}; {item}', { list, item })) : '';

const withInterval = (value: string, [from, to]: string[]): string =>
  t('<b>{value}</b> ({from} to {to})', { value, from, to });

export function QuartileAnswer({ axis, confidence }: { axis: Axis; confidence: Confidence }): ReactNode {
  const show = (x: number): string => formatPosition(axis, x);
  const [lower, median, upper] = confidence.quartiles.map(({ estimate, interval }) =>
    withInterval(show(estimate), interval.map(show)),
  );
  return (
    <p>
      {rich(
        'The <band>95% band</band> is Wavelet’s. Its quartiles, with 95% intervals: lower {lower}; median {median}; upper {upper}.',
        { band: TERMS.band, lower, median, upper },
      )}
    </p>
  );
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
