import { type ReactNode, useContext, useMemo } from 'react';
import type { Pointed } from '../../charts/coefficients/use-coefficient-probe.ts';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import type { Margins } from '../../charts/geometry/coefficient-marks.ts';
import type { Curve } from '../../charts/parts/Curves.tsx';
import { penOf } from '../../charts/pens.ts';
import { formatPosition } from '../../data/units.ts';
import { type Interval, quantile } from '../../ldp/cdf.ts';
import { nameInProse } from '../../ldp/methods.ts';
import type { Settings } from '../../state/settings.ts';
import { type Answer, useTask } from '../../state/use-task.ts';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import { Settling } from '../../ui/dragging.ts';
import { Figure } from '../../ui/Figure.tsx';
import { Embedding } from '../../ui/surroundings.ts';
import { keyOf } from '../../worker/keys.ts';
import type { Luck } from '../../worker/tasks/luck.ts';
import type { Estimate } from '../../worker/tasks/run.ts';
import type { SnapshotRequest } from '../../worker/tasks/snapshot.ts';
import { FlagSwitch, TruthSwitch } from '../controls/switches.tsx';
import { distributionTable } from '../distribution-table.ts';
import type { ViewProps } from '../view-props.ts';
import { QuartileAnswer, RangeAnswer } from './answers.tsx';
import { pointedAt } from './pointing.tsx';
import type { SnapshotState } from './use-snapshot.ts';
import type { TypicalErrors } from './use-typical-errors.ts';
import { useZoom, ZoomOut, zoomTo } from './zoom.tsx';

interface CdfFigureProps extends ViewProps {
  snapshot: SnapshotState;
  typical: TypicalErrors;
  height: number;
  /** Given where the coefficients stand under it. */
  below?: { margins: Margins; pointed?: Pointed };
}

const curvesOf = (estimates: Estimate[] = []): Curve[] =>
  estimates.map(({ method, cdf, gaps }) => ({ pen: penOf(method), cdf, gaps }));

function summaryOf({ request, result: { estimates } }: Answer<'snapshot'>, typical?: TypicalErrors): string {
  if (estimates.length === 0) return 'Choose a method to see its estimate.';
  const [first, ...rest] = estimates;
  const opening = `At ε = ${request.epsilon}, ${nameInProse(first.method)}`;
  if (!typical) {
    const median = formatPosition(request.recipe.axis, quantile(first.cdf, 0.5));
    return `${opening} puts the median at ${median}, and this is all that the collector sees.`;
  }
  const clauses = rest.map(
    (estimate) => `; ${nameInProse(estimate.method)} by ${typical.describe(estimate)}`,
  );
  return `${opening} is typically off by ${typical.describe(first)}${clauses.join('')}.`;
}

/** The band and the other runs. They follow the snapshot, and the last ones stay meanwhile if the data is the same. */
function useLuck(
  request: SnapshotRequest | undefined,
  settings: Settings,
): Partial<Luck> & { busy: boolean } {
  const band = settings.band && request?.methods.includes('wavelet') === true;
  // A collector has only one run.
  const methods = settings.others && settings.truth ? (request?.methods ?? []) : [];
  const isWanted = request !== undefined && (band || methods.length > 0);
  const { answer, busy } = useTask('luck', isWanted ? { ...request, methods, band } : undefined, {
    lane: 'background',
  });
  const fits = isWanted && answer && keyOf(answer.request.recipe.source) === keyOf(request.recipe.source);
  return {
    others: fits && methods.length > 0 ? answer.result.others : undefined,
    confidence: fits && band ? answer.result.confidence : undefined,
    busy: isWanted && busy,
  };
}

export function CdfFigure(props: CdfFigureProps): ReactNode {
  const { settings, update, snapshot, typical, height, below } = props;
  const { answer } = snapshot;
  const luck = useLuck(answer?.request, settings);
  const curves = useMemo(() => curvesOf(answer?.result.estimates), [answer]);
  const others = useMemo(() => curvesOf(luck.others), [luck.others]);
  const range = settings.range.length === 2 ? (settings.range as Interval) : undefined;
  const truth = settings.truth ? answer?.result.truth : undefined;
  const zoom = useZoom(settings);
  const { confidence } = luck;
  const fits = useContext(Embedding)?.fits;
  const quartiles = answer && confidence && (
    <QuartileAnswer axis={answer.request.recipe.axis} confidence={confidence} />
  );
  return (
    <Figure
      id="cdf"
      title={settings.truth ? 'True and estimated distribution' : 'Estimated distribution'}
      summary={answer && summaryOf(answer, settings.truth ? typical : undefined)}
      busy={snapshot.busy || luck.busy || typical.busy}
      height={height}
      table={
        answer &&
        (() => distributionTable(answer.request.recipe.axis, settings.curve, truth, curves, confidence?.band))
      }
      action={<ZoomOut {...props} />}
      tools={
        <>
          <Segmented
            label="Curve"
            value={settings.curve}
            options={optionsOf({ cdf: 'Cumulative', density: 'Density' })}
            onChange={(curve) => update({ curve })}
          />
          <FlagSwitch {...props} flag="band">
            95% band and quartiles
          </FlagSwitch>
          {fits && quartiles && <div className="answers">{quartiles}</div>}
          <FlagSwitch {...props} flag="others">
            Other runs, faintly
          </FlagSwitch>
          <TruthSwitch {...props} />
          <p className="hint">Drag across the figure to ask about a range, or to zoom to it.</p>
        </>
      }
      note={
        truth && curves.length > 0 && !zoom
          ? 'The strip magnifies the gap. Its area is the Wasserstein error, and its peak the KS error.'
          : undefined
      }
      extra={
        <div className="answers">
          {!fits && quartiles}
          <p role="status">
            {answer && range && (
              <>
                <RangeAnswer answer={answer} confidence={confidence} range={range} truth={truth} />{' '}
                <button
                  type="button"
                  className="link"
                  onClick={() => update({ ...zoomTo(range), range: [] })}
                >
                  Zoom to range
                </button>
                {' · '}
                <button type="button" className="link" onClick={() => update({ range: [] })}>
                  Clear range
                </button>
              </>
            )}
          </p>
        </div>
      }
    >
      {answer && (
        <Settling value={luck.busy}>
          <DistributionChart
            axis={answer.request.recipe.axis}
            height={height}
            kind={settings.curve}
            truth={truth}
            curves={curves}
            others={others}
            band={confidence?.band}
            zoom={zoom}
            margins={below?.margins}
            range={range}
            onRange={(ends) => update({ range: ends ?? [] })}
            {...pointedAt(below?.pointed, answer, { hasGaps: true })}
          />
        </Settling>
      )}
    </Figure>
  );
}
