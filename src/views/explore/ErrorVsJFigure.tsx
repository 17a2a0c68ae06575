import { type ReactNode, useMemo } from 'react';
import {
  BOUND,
  errorScale,
  type ErrorSeries,
  errorTable,
  METRIC_NAMES,
} from '../../charts/geometry/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import type { Flag } from '../../charts/parts/Flags.tsx';
import type { Pen } from '../../charts/pens.ts';
import { integers } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { isTie } from '../../ldp/summary.ts';
import { planLevels, plansByJ, shortRuleJ } from '../../ldp/wavelet/plan.ts';
import { comparedMethods, experimentFor, resolveJ } from '../../state/experiments.ts';
import type { Settings } from '../../state/settings.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { useTask } from '../../state/use-task.ts';
import { Figure } from '../../ui/Figure.tsx';
import { formatCount } from '../../ui/format.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Expansion } from '../../worker/tasks/expansions.ts';
import { FlagSwitch, MetricSwitch } from '../controls/switches.tsx';
import type { ViewProps } from '../view-props.ts';
import { ranked, referenceLine, seriesOf, SPREAD_OF_TRIALS } from '../series.ts';

const DEPTH: Variable = {
  name: 'J',
  title: 'Detail J, the deepest level',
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
  { metric, bound }: Pick<Settings, 'metric' | 'bound'>,
  expansions: Expansion[] = [],
): { series: ErrorSeries[]; flags: Flag[]; summary: string } {
  const { recipe, epsilon } = points[0].experiment;
  const { format } = errorScale(metric, recipe.axis);
  const order = ranked(points, metric);
  const best = order.find(({ experiment }) => experiment.method === 'wavelet') ?? order[0];
  const rival = order.find(({ experiment }) => experiment.J === undefined);
  const bestJ = best.experiment.J ?? 0;
  let summary = `Wavelet does best at J = ${bestJ}, with a mean error of ${format(best.summary[metric].mean)}`;
  if (rival) {
    const [own, other] = [best.summary[metric], rival.summary[metric]];
    const verdict = isTie(own, other)
      ? 'ties with it at'
      : other.mean < own.mean
        ? 'beats it with'
        : 'is the best rival shown, with';
    summary += `; ${METHODS[rival.experiment.method].label} ${verdict} ${format(other.mean)}`;
  }
  return {
    series: [
      ...(bound && metric === 'wasserstein' ? [boundLine(recipe.n, epsilon)] : []),
      referenceLine(
        NO_NOISE,
        expansions.map(({ errors }) => errors[metric]),
      ),
      ...seriesOf(points, metric, ({ J }) => J, SPREAD_OF_TRIALS),
    ],
    flags: [
      { value: bestJ, label: 'Measured best' },
      { value: planLevels({ n: recipe.n, epsilon }).J, label: 'Bound’s best' },
      { value: shortRuleJ(recipe.n), label: 'Short rule' },
    ].slice(0, bound ? undefined : 1),
    summary: `${summary}.`,
  };
}

function noteOn({ trials, grid, bound, metric }: Settings): string {
  const hidden = grid === PAPER_GRID ? ', which hides all detail past level 7' : '';
  return [
    `Few levels blur the picture; many spread the people thin. Click to choose. Lines are means of ${trials} runs, and 8 runs in 10 fall inside a band.`,
    `The ${METRIC_NAMES[metric].replace(/,.*/, '')} is measured at ${formatCount(grid)} points${hidden}.`,
    bound ? 'The bound and the short rule are two ways to choose J without the truth.' : '',
  ].join(' ');
}

interface MeasuredErrorsProps extends ViewProps {
  height: number;
  methods?: MethodId[];
  /** A lesson's picture over the chart, which then has a knob and no options. */
  above?: { chart: ReactNode; height: number };
}

export function MeasuredErrors({ height, methods, above, ...props }: MeasuredErrorsProps): ReactNode {
  const { recipe, settings, update } = props;
  const { metric, trials, bound } = settings;
  const experiments =
    recipe &&
    (methods ?? comparedMethods(settings)).flatMap((method) =>
      (METHODS[method].variant ? DEPTH.values : [0]).map((J) =>
        experimentFor(method, recipe, { ...settings, J }),
      ),
    );
  const { points, busy, progress } = useSweep(experiments, trials);
  // Asked for the data of the points on show, so that the two never disagree.
  const shown = points.at(0)?.experiment;
  const noiseless = useTask('expansions', shown && { recipe: shown.recipe, grid: shown.grid });
  const scale = shown && errorScale(metric, shown.recipe.axis);
  const expansions = noiseless.answer?.result;
  const reading = useMemo(
    () => (points.length > 0 ? read(points, { metric, bound }, expansions) : undefined),
    [points, metric, bound, expansions],
  );
  return (
    <Figure
      id="error-vs-j"
      title="Error against J"
      summary={reading?.summary}
      busy={busy || noiseless.busy}
      progress={progress}
      height={height + (above?.height ?? 0)}
      table={reading && scale && (() => errorTable('J', scale, reading.series))}
      tools={
        !above && (
          <>
            <MetricSwitch {...props} />
            <FlagSwitch {...props} flag="bound">
              The bound and the short rule
            </FlagSwitch>
          </>
        )
      }
      note={above ? undefined : noteOn(settings)}
    >
      {above?.chart}
      {reading && scale && (
        <ErrorChart
          height={height}
          variable={DEPTH}
          scale={scale}
          series={reading.series}
          hasHandle={above !== undefined}
          flags={above ? reading.flags.slice(0, 2) : reading.flags}
          current={recipe && resolveJ(settings, recipe.n)}
          onSelect={(J) => update({ J })}
        />
      )}
    </Figure>
  );
}

/** Measuring an error takes the truth. Without it, the bound is all there is. */
function BoundOnly({ height, recipe, settings, update }: ViewProps & { height: number }): ReactNode {
  const scale = recipe && errorScale('wasserstein', recipe.axis);
  const best = recipe && planLevels({ n: recipe.n, epsilon: settings.eps });
  const series = recipe ? [boundLine(recipe.n, settings.eps)] : [];
  return (
    <Figure
      id="error-vs-j"
      title="Error against J"
      summary={
        best &&
        scale &&
        `A collector cannot measure the error, only bound it: at J = ${best.J} it is at most ${scale.format(best.bound)} on average.`
      }
      busy={!recipe}
      height={height}
      table={scale && (() => errorTable('J', scale, series))}
    >
      {recipe && scale && (
        <ErrorChart
          height={height}
          variable={DEPTH}
          scale={scale}
          series={series}
          current={resolveJ(settings, recipe.n)}
          onSelect={(J) => update({ J })}
        />
      )}
    </Figure>
  );
}

export function ErrorVsJFigure(props: ViewProps & { height: number }): ReactNode {
  return props.settings.truth ? <MeasuredErrors {...props} /> : <BoundOnly {...props} />;
}
