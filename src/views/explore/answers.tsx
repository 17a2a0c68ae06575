import type { ReactNode } from 'react';
import { type Axis, formatPosition } from '../../data/units.ts';
import { type Cdf, type Interval, shareBetween } from '../../ldp/cdf.ts';
import { METHODS } from '../../ldp/methods.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { rangeInterval } from '../../ldp/wavelet/bands.ts';
import type { Answer } from '../../state/use-task.ts';
import { formatShare } from '../../i18n/format.ts';
import { Explained } from '../../ui/Term.tsx';
import type { Confidence } from '../../worker/tasks/variability.ts';

const QUARTILE_NAMES = ['lower', 'median', 'upper'];

function Listed({ items }: { items: [name: string, value: string, interval?: string[]][] }): ReactNode {
  return items.map(([name, value, interval], i) => (
    <span key={name}>
      {name} <b>{value}</b>
      {interval && ` (${interval.join(' to ')})`}
      {i < items.length - 1 ? '; ' : '.'}
    </span>
  ));
}

export function QuartileAnswer({ axis, confidence }: { axis: Axis; confidence: Confidence }): ReactNode {
  const show = (x: number): string => formatPosition(axis, x);
  return (
    <p>
      <Explained>The 95% band is Wavelet’s.</Explained> Its quartiles, with 95% intervals:{' '}
      <Listed
        items={confidence.quartiles.map(({ estimate, interval }, i) => [
          QUARTILE_NAMES[i],
          show(estimate),
          interval.map(show),
        ])}
      />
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
  const share = (cdf: Cdf): string => formatShare(shareBetween(cdf, ...range));
  const interval = confidence && rangeInterval(confidence.uncertainty, range).map(formatShare);
  return (
    <>
      From {from} to {to}:{' '}
      <Listed
        items={[
          ...(truth ? [['truly', `${share(truth)} of people`] as [string, string]] : []),
          ...result.estimates.map(({ method, cdf }): [string, string, string[]?] => [
            nameInProse(method),
            share(cdf),
            METHODS[method].hasTheory ? interval : undefined,
          ]),
        ]}
      />
    </>
  );
}
