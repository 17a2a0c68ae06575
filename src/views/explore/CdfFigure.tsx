import { type ReactNode, useMemo } from 'react';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { penOf } from '../../charts/style.ts';
import { formatDistance, formatPosition } from '../../data/units.ts';
import { type Interval, quantile } from '../../ldp/cdf.ts';
import { METHODS } from '../../ldp/methods.ts';
import type { Answer } from '../../state/use-task.ts';
import { Checkbox, optionsOf, Segmented } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { distributionTable } from '../distribution-table.ts';
import type { Scope } from '../scope.ts';
import { QuartileAnswer, RangeAnswer } from './answers.tsx';
import type { SnapshotState } from './use-snapshot.ts';

interface CdfFigureProps extends Scope {
  snapshot: SnapshotState;
  height: number;
  highlight?: Interval;
}

function summaryOf(
  { request: { crowd, epsilon }, result: { estimates } }: Answer<'snapshot'>,
  showsTruth: boolean,
): string {
  if (estimates.length === 0) return 'Choose a method to see its estimate.';
  const [first, second] = estimates.map(({ method, errors, cdf }) => ({
    name:
      method === 'wavelet'
        ? 'the paper’s estimate'
        : method === 'wavelet-refined'
          ? 'our refined estimate'
          : METHODS[method].label,
    error: formatDistance(crowd.axis, errors.wasserstein),
    median: formatPosition(crowd.axis, quantile(cdf, 0.5)),
  }));
  if (!showsTruth)
    return `This is all that the collector sees. At ε = ${epsilon}, ${first.name} puts the median at ${first.median}.`;
  return `At ε = ${epsilon}, in this run ${first.name} is off by ${first.error} on average${second ? `, and ${second.name} by ${second.error}` : ''}.`;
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
  const truth = settings.truth ? answer?.result.truth : undefined;
  const band = answer?.result.confidence?.band;
  return (
    <Figure
      id="cdf"
      title={settings.truth ? 'True and estimated distribution' : 'Estimated distribution'}
      summary={answer && summaryOf(answer, settings.truth)}
      busy={busy}
      height={height}
      table={
        answer && (() => distributionTable(answer.request.crowd.axis, settings.curve, truth, curves, band))
      }
      tools={
        <>
          <Checkbox checked={settings.band} onChange={(isOn) => update({ band: isOn })}>
            Band
          </Checkbox>
          <Checkbox checked={!settings.truth} onChange={(isHidden) => update({ truth: !isHidden })}>
            Hide the truth
          </Checkbox>
          <Segmented
            label="Curve"
            value={settings.curve}
            options={optionsOf({ cdf: 'Cumulative', density: 'Density' })}
            onChange={(curve) => update({ curve })}
          />
        </>
      }
      note={
        <div className="answers">
          {answer && <QuartileAnswer answer={answer} />}
          <p role="status">
            {answer && range ? (
              <>
                <RangeAnswer answer={answer} range={range} truth={truth} />{' '}
                <button type="button" className="link" onClick={() => update({ range: [] })}>
                  Clear range
                </button>
              </>
            ) : (
              `${band ? 'In 95% of runs the band holds the whole true curve at once (it is simultaneous), inside the finest cells too. ' : ''}Drag across the figure to ask about a range.`
            )}
          </p>
        </div>
      }
    >
      {answer && (
        <DistributionChart
          aligned
          axis={answer.request.crowd.axis}
          height={height}
          kind={settings.curve}
          truth={truth}
          curves={curves}
          band={band}
          highlight={highlight}
          range={range}
          onRange={(ends) => update({ range: ends ?? [] })}
        />
      )}
    </Figure>
  );
}
