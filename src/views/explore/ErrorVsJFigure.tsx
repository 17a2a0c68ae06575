import type { ReactNode } from 'react';
import { BOUND, errorScale, type ErrorSeries, errorTable } from '../../charts/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import type { Flag } from '../../charts/Flags.tsx';
import type { Pen } from '../../charts/style.ts';
import { integers } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { type Metric, PAPER_GRID } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { isTie } from '../../ldp/summary.ts';
import { planLevels, plansByJ, shortRuleJ } from '../../ldp/wavelet/plan.ts';
import { comparedMethods, experimentFor, resolveJ } from '../../state/experiments.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { useTask } from '../../state/use-task.ts';
import { Figure } from '../../ui/Figure.tsx';
import type { Point } from '../../worker/sweeper.ts';
import type { Expansion } from '../../worker/tasks/expansions.ts';
import { MetricSwitch } from '../controls/MetricSwitch.tsx';
import type { Scope } from '../scope.ts';
import { ranked, referenceLine, seriesOf, SPREAD_OF_TRIALS } from '../series.ts';

const DEPTH: Variable = {
  name: 'J',
  title: 'J, the deepest level',
  values: integers(0, LIMITS.J.max),
};
const NO_NOISE: Pen = { label: 'No privacy noise', colour: 'var(--ink)', dash: '1 3' };

function boundLine(n: number, epsilon: number): ErrorSeries {
  return referenceLine(
    BOUND,
    plansByJ(n, epsilon).map(({ bound }) => bound),
  );
}

function read(
  points: Point[],
  metric: Metric,
  expansions: Expansion[] = [],
): { series: ErrorSeries[]; flags: Flag[]; summary: string } {
  const { crowd, epsilon } = points[0].experiment;
  const { format } = errorScale(metric, crowd.axis);
  const order = ranked(points, metric);
  const best = order.find(({ experiment }) => experiment.method === 'wavelet') ?? order[0];
  const rival = order.find(({ experiment }) => experiment.J === undefined);
  const bestJ = best.experiment.J ?? 0;
  let summary = `The paper’s method does best at J = ${bestJ}, with a mean error of ${format(best.summary[metric].mean)}`;
  if (rival) {
    const [own, other] = [best.summary[metric], rival.summary[metric]];
    const verdict = isTie(own, other)
      ? 'ties with it at'
      : other.mean < own.mean
        ? 'beats it with'
        : 'comes next among the baselines shown, with';
    summary += `; ${METHODS[rival.experiment.method].label} ${verdict} ${format(other.mean)}`;
  }
  return {
    series: [
      ...(metric === 'wasserstein' ? [boundLine(crowd.n, epsilon)] : []),
      referenceLine(
        NO_NOISE,
        expansions.map(({ errors }) => errors[metric]),
      ),
      ...seriesOf(points, metric, ({ J }) => J, SPREAD_OF_TRIALS),
    ],
    flags: [
      { value: bestJ, label: 'Measured best' },
      { value: planLevels({ n: crowd.n, epsilon }).J, label: 'Bound’s best' },
      { value: shortRuleJ(crowd.n), label: 'Paper’s short rule' },
    ],
    summary: `${summary}.`,
  };
}

export function MeasuredErrors({
  height,
  methods,
  isBrief,
  ...scope
}: Scope & { height: number; methods?: MethodId[]; isBrief?: boolean }): ReactNode {
  const { crowd, settings, update } = scope;
  const { metric, trials, grid } = settings;
  const experiments =
    crowd &&
    (methods ?? comparedMethods(settings)).flatMap((method) =>
      (METHODS[method].variant ? DEPTH.values : [0]).map((J) =>
        experimentFor(method, crowd, { ...settings, J }),
      ),
    );
  const { points, busy, progress } = useSweep(experiments, trials);
  // Asked for the data of the points on show, so that the two never disagree.
  const shown = points.at(0)?.experiment;
  const noiseless = useTask('expansions', shown && { crowd: shown.crowd, grid: shown.grid });
  const scale = shown && errorScale(metric, shown.crowd.axis);
  const reading = shown && read(points, metric, noiseless.answer?.result);
  return (
    <Figure
      id="error-vs-j"
      title="Error against J"
      summary={reading?.summary}
      busy={busy || noiseless.busy}
      progress={progress}
      height={height}
      table={reading && scale && (() => errorTable('J', scale, reading.series))}
      tools={!isBrief && <MetricSwitch {...scope} />}
      note={
        isBrief ? (
          <p>Means of {trials} trials; 8 trials in 10 fall inside the band.</p>
        ) : (
          <p>
            Few levels blur the distribution; many spread the people thin. The dotted line is the paper’s blur
            alone. Lines are means of {trials} trials, and 8 trials in 10 fall inside a band. The shaded
            column is the current J: click to change it. Errors are measured at {grid.toLocaleString('en')}{' '}
            points
            {grid === PAPER_GRID && ', as in the paper, which hides all detail past J = 7'}.
          </p>
        )
      }
    >
      {reading && scale && (
        <ErrorChart
          height={height}
          variable={DEPTH}
          scale={scale}
          series={reading.series}
          flags={isBrief ? reading.flags.slice(0, 2) : reading.flags}
          current={crowd && resolveJ(settings, crowd.n)}
          onSelect={(J) => update({ J })}
        />
      )}
    </Figure>
  );
}

/** Measuring an error takes the truth. Without it, the bound is all there is. */
function BoundOnly({ height, crowd, settings, update }: Scope & { height: number }): ReactNode {
  const scale = crowd && errorScale('wasserstein', crowd.axis);
  const best = crowd && planLevels({ n: crowd.n, epsilon: settings.eps });
  const series = crowd ? [boundLine(crowd.n, settings.eps)] : [];
  return (
    <Figure
      id="error-vs-j"
      title="Error against J"
      summary={
        best &&
        scale &&
        `A collector cannot measure the error, only bound it: at J = ${best.J} it is at most ${scale.format(best.bound)} on average.`
      }
      busy={!crowd}
      height={height}
      table={scale && (() => errorTable('J', scale, series))}
    >
      {crowd && scale && (
        <ErrorChart
          height={height}
          variable={DEPTH}
          scale={scale}
          series={series}
          current={resolveJ(settings, crowd.n)}
          onSelect={(J) => update({ J })}
        />
      )}
    </Figure>
  );
}

export function ErrorVsJFigure(props: Scope & { height: number }): ReactNode {
  return props.settings.truth ? <MeasuredErrors {...props} /> : <BoundOnly {...props} />;
}
