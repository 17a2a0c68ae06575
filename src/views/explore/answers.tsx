import type { ReactNode } from 'react';
import { formatPosition } from '../../data/units.ts';
import { type Cdf, type Interval, shareBetween } from '../../ldp/cdf.ts';
import { METHODS } from '../../ldp/methods.ts';
import { rangeInterval } from '../../ldp/wavelet/bands.ts';
import type { Answer } from '../../state/use-task.ts';
import { formatShare } from '../../ui/format.ts';

const QUARTILE_NAMES = ['lower quartile', 'median', 'upper quartile'];

function Listed({ items }: { items: [name: string, value: string, interval?: string[]][] }): ReactNode {
  return items.map(([name, value, interval], i) => (
    <span key={name}>
      {name} <b>{value}</b>
      {interval && ` (${interval.join(' to ')})`}
      {i < items.length - 1 ? '; ' : '.'}
    </span>
  ));
}

export function QuartileAnswer({ answer: { request, result } }: { answer: Answer<'snapshot'> }): ReactNode {
  const show = (x: number): string => formatPosition(request.crowd.axis, x);
  return (
    result.confidence && (
      <p>
        Paper’s estimate, with 95% intervals:{' '}
        <Listed
          items={result.confidence.quartiles.map(({ estimate, interval }, i) => [
            QUARTILE_NAMES[i],
            show(estimate),
            interval.map(show),
          ])}
        />
      </p>
    )
  );
}

export function RangeAnswer({
  answer: { request, result },
  range,
  truth,
}: {
  answer: Answer<'snapshot'>;
  range: Interval;
  truth?: Cdf;
}): ReactNode {
  const [from, to] = range.map((end) => formatPosition(request.crowd.axis, end));
  const share = (cdf: Cdf): string => formatShare(shareBetween(cdf, ...range));
  const interval = result.confidence && rangeInterval(result.confidence.uncertainty, range).map(formatShare);
  return (
    <>
      From {from} to {to}:{' '}
      <Listed
        items={[
          ...(truth ? [['truly', `${share(truth)} of people`] as [string, string]] : []),
          ...result.estimates.map(({ method, cdf }): [string, string, string[]?] => [
            METHODS[method].label,
            share(cdf),
            method === 'wavelet' ? interval : undefined,
          ]),
        ]}
      />
    </>
  );
}
