import { type ReactNode, useMemo } from 'react';
import { DistributionChart, type Interval } from '../../charts/DistributionChart.tsx';
import { penOf } from '../../charts/style.ts';
import { formatDistance, formatPosition } from '../../data/units.ts';
import { shareBetween } from '../../ldp/cdf.ts';
import { METHODS } from '../../ldp/methods.ts';
import type { Answer } from '../../state/use-task.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatPercent, formatShare } from '../../ui/format.ts';
import { distributionTable } from '../distribution-table.ts';
import type { Scope } from '../scope.ts';
import type { SnapshotState } from './use-snapshot.ts';

interface CdfFigureProps extends Scope {
  snapshot: SnapshotState;
  height: number;
  highlight?: Interval;
}

function summaryOf({ request, result }: Answer<'snapshot'>): string {
  if (result.estimates.length === 0)
    return 'This is the true distribution. Choose a method to see its estimate.';
  const [{ method, errors }] = result.estimates;
  const distance = formatDistance(request.crowd.axis, errors.wasserstein);
  return `At ε = ${request.epsilon}, ${METHODS[method].label} is off by ${distance} on average, and by ${formatPercent(errors.ks)} of people at worst.`;
}

function RangeAnswer({
  answer: { request, result },
  range,
}: {
  answer: Answer<'snapshot'>;
  range: Interval;
}): ReactNode {
  const [from, to] = range.map((end) => formatPosition(request.crowd.axis, end));
  return (
    <>
      From {from} to {to}: truly <b>{formatShare(shareBetween(result.truth, ...range))}</b> of people
      {result.estimates.map(({ method, cdf }) => (
        <span key={method}>
          ; {METHODS[method].label} <b>{formatShare(shareBetween(cdf, ...range))}</b>
        </span>
      ))}
      .
    </>
  );
}

export function CdfFigure({
  settings,
  update,
  snapshot: { answer, busy },
  height,
  highlight,
}: CdfFigureProps): ReactNode {
  const curves = useMemo(
    () => answer?.result.estimates.map(({ method, cdf, gaps }) => ({ pen: penOf(method), cdf, gaps })) ?? [],
    [answer],
  );
  const range = settings.range.length === 2 ? (settings.range as Interval) : undefined;
  return (
    <Figure
      id="cdf"
      title="True and estimated distribution"
      summary={answer && summaryOf(answer)}
      busy={busy}
      height={height}
      table={
        answer &&
        (() => distributionTable(answer.request.crowd.axis, settings.curve, answer.result.truth, curves))
      }
      tools={
        <Segmented
          label="Curve"
          value={settings.curve}
          options={[
            ['cdf', 'Cumulative'],
            ['density', 'Density'],
          ]}
          onChange={(curve) => update({ curve })}
        />
      }
      note={
        <p role="status">
          {answer && range ? (
            <>
              <RangeAnswer answer={answer} range={range} />{' '}
              <button type="button" className="link" onClick={() => update({ range: [] })}>
                Clear range
              </button>
            </>
          ) : (
            'Drag across the figure to ask how many people fall in a range.'
          )}
        </p>
      }
    >
      {answer && (
        <DistributionChart
          aligned
          axis={answer.request.crowd.axis}
          height={height}
          kind={settings.curve}
          truth={answer.result.truth}
          curves={curves}
          highlight={highlight}
          range={range}
          onRange={(ends) => update({ range: ends ?? [] })}
        />
      )}
    </Figure>
  );
}
