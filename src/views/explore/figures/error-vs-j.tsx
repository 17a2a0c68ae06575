import { least } from 'd3-array';
import type { ReactNode } from 'react';
import {
  BOUND,
  errorScale,
  type ErrorScale,
  type ErrorSeries,
  errorTable,
} from '../../../charts/geometry/error-series.ts';
import { ErrorChart, type Variable } from '../../../charts/ErrorChart.tsx';
import type { Flag } from '../../../charts/parts/Flags.tsx';
import type { Pen } from '../../../charts/pens.ts';
import type { Axis } from '../../../data/units.ts';
import { statisticInProse } from '../../../i18n/statistics.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { integers } from '../../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../../ldp/api/check.ts';
import { type CdfMetric, type Metric, PAPER_GRID } from '../../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../../ldp/methods.ts';
import { isStatistic, shareApart, statisticOf } from '../../../ldp/statistics.ts';
import { paperPlan, plansByJ, ruleOfThumbJ } from '../../../ldp/wavelet/plan.ts';
import { comparedMethods } from '../../../settings/compared-methods.ts';
import { experimentFor, resolveJ } from '../../../state/tasks/experiments.ts';
import type { Settings } from '../../../settings/settings.ts';
import { useTask } from '../../../state/tasks/use-task.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatCount } from '../../../i18n/format.ts';
import type { Expansion } from '../../../worker/tasks/expansions.ts';
import type { Experiment } from '../../../worker/tasks/experiment.ts';
import { MetricChoice } from '../../controls/MetricChoice.tsx';
import { FlagSwitch } from '../../controls/switches.tsx';
import { contestOf, whyNoTheory } from '../../captions/contest.ts';
import { forecastName } from '../../captions/forecast-words.ts';
import { ALONG_J, leadAlong } from '../../captions/winning-method.ts';
import { originOf } from '../../captions/origin.ts';
import { asDrawn, errorsScript } from '../../code/scripts.ts';
import { useHiddenError } from '../../errors/hidden-error.tsx';
import { type Errors, useErrors, withForecast } from '../../errors/use-errors.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { isDecided, ranked, referenceLine, runsIn, seriesOf, SPREAD_OF_TRIALS } from '../../errors/series.ts';

const DEPTH: Variable = {
  name: 'J',
  get title() {
    return t('Detail J, the deepest level');
  },
  values: integers(0, LIMITS.J.max),
};
const NO_NOISE: Pen = {
  get label() {
    return t('No privacy noise');
  },
  colour: 'var(--ink)',
  dash: '1 3',
};

function boundLine(n: number, epsilon: number): ErrorSeries {
  return referenceLine(
    BOUND,
    plansByJ(n, epsilon).map(({ bound }) => bound),
  );
}

/** Wavelet's best J, and the caption that gives it. Unfinished runs name one only if it is clearly the best. */
function findingOf(
  { points, forecasts }: Errors,
  metric: Metric,
  { format }: ErrorScale,
  byBound?: number,
): { best?: Flag; summary: string } {
  const expected = least(forecasts, ({ mean }) => mean);
  if (expected) {
    const { J = 0, recipe } = expected.experiment;
    return {
      best: { value: J, label: t('Forecast best') },
      summary: t('<forecast>{forecast}</forecast>: Wavelet’s error is lowest near J = {J}, at {error}.', {
        forecast: forecastName(recipe.n),
        J,
        error: format(expected.mean),
      }),
    };
  }
  const own = points.filter(({ experiment }) => experiment.method === 'wavelet');
  if (!isDecided(own, metric)) return { summary: t('It is too early to say which J is best.') };
  const [{ experiment, summary }] = ranked(own, metric);
  const best = { value: experiment.J ?? 0, label: t('Measured best') };
  const J = best.value;
  const error = format(summary[metric].mean);
  const finding = isStatistic(metric)
    ? t(
        'Wavelet does best at J = {J}, where {statistic} is <statistic>typically off</statistic> by {error}',
        {
          J,
          statistic: statisticInProse(metric),
          error,
        },
      )
    : t('Wavelet does best at J = {J}, with a mean error of {error}', { J, error });
  const picked = own.find((point) => point.experiment.J === byBound);
  return {
    best,
    summary: sentences(
      !picked || byBound === undefined
        ? t('{finding}.', { finding })
        : byBound === J
          ? t('{finding}; the <bound>bound</bound> picks it too.', { finding })
          : t('{finding}; the <bound>bound</bound> picks J = {byBound}, with {itsError}.', {
              finding,
              byBound,
              itsError: format(picked.summary[metric].mean),
            }),
      points.length > own.length &&
        !points.some(({ isPartial }) => isPartial) &&
        leadAlong(points, metric, ALONG_J, { isBrief: true, setting: contestOf(points) }),
    ),
  };
}

/** The last expansion is the truth itself. */
function errorsWithoutNoise(expansions: Expansion[], metric: Metric, axis: Axis): number[] {
  if (!isStatistic(metric)) return expansions.map(({ errors }) => errors[metric]);
  const values = expansions.map(({ cdf }) => statisticOf(metric, cdf, axis));
  return values.map((value) => shareApart(value, values[values.length - 1], axis));
}

function read(
  errors: Errors,
  { recipe, epsilon }: Experiment,
  { metric, bound }: Settings,
  expansions: Expansion[] = [],
): { series: ErrorSeries[]; flags: Flag[]; summary: string } {
  const byBound = paperPlan({ n: recipe.n, epsilon }).J;
  const { best, summary } = findingOf(
    errors,
    metric,
    errorScale(metric, recipe.axis),
    bound ? byBound : undefined,
  );
  const depthOf = ALONG_J.xOf;
  const rules = [
    { value: byBound, label: t('Bound’s best') },
    { value: ruleOfThumbJ(recipe.n), label: t('Rule of thumb') },
  ];
  return {
    series: [
      ...(bound && metric === 'wasserstein' ? [boundLine(recipe.n, epsilon)] : []),
      referenceLine(NO_NOISE, errorsWithoutNoise(expansions, metric, recipe.axis)),
      ...withForecast(errors, depthOf, seriesOf(errors.points, metric, depthOf, SPREAD_OF_TRIALS)),
    ],
    flags: [...(best ? [best] : []), ...(bound ? rules : [])],
    summary,
  };
}

function subjectOf(metric: CdfMetric): string {
  if (metric === 'wasserstein') return t('The <wasserstein>Wasserstein error</wasserstein>');
  return metric === 'ks' ? t('The <ks>KS error</ks>') : t('The <range>range error</range>');
}

function whereMeasured(metric: CdfMetric, grid: number): string {
  const theError = subjectOf(metric);
  const points = formatCount(grid);
  return grid === PAPER_GRID
    ? t('{theError} is measured at {points} points, which hides all detail past level 7.', {
        theError,
        points,
      })
    : t('{theError} is measured at {points} points.', { theError, points });
}

function noteOn({ grid, bound, metric }: Settings, runs: string): string {
  return sentences(
    t(
      'Few levels lose detail; many leave few people for each. Click to choose. Lines are means of {runs}, and 8 runs in 10 fall inside a band.',
      { runs },
    ),
    isStatistic(metric) ? whyNoTheory(metric) : whereMeasured(metric, grid),
    bound &&
      !isStatistic(metric) &&
      t(
        'The <bound>bound</bound> and the <ruleOfThumb>rule of thumb</ruleOfThumb> are two ways to choose J without the truth.',
      ),
  );
}

interface MeasuredErrorsProps extends ViewProps {
  height: number;
  methods?: MethodId[];
  /** A lesson's picture over the chart, which then has a knob and no options. */
  above?: { chart: ReactNode; height: number };
}

export function MeasuredErrors({ height, methods, above, ...props }: MeasuredErrorsProps): ReactNode {
  const { recipe, settings, update } = props;
  const compared = methods ?? comparedMethods(settings);
  const experiments =
    recipe &&
    compared.flatMap((method) =>
      (METHODS[method].variant ? DEPTH.values : [0]).map((J) =>
        experimentFor(method, recipe, { ...settings, J }),
      ),
    );
  const errors = useErrors(experiments, settings);
  const { shown, sweep } = errors;
  // Asked for the data of the points on show, so that the two never disagree.
  const noiseless = useTask('expansions', shown && { recipe: shown.recipe, grid: shown.grid });
  // A lesson's step has no room for it.
  const hidden = useHiddenError(above ? { ...props, recipe: undefined } : props);
  const scale = shown && errorScale(settings.metric, shown.recipe.axis);
  const reading = shown && read(errors, shown, settings, noiseless.answer?.result);
  return (
    <Figure
      id="error-vs-j"
      title={t('Error against J')}
      summary={reading && sentences(reading.summary, hidden.warning)}
      busy={sweep.busy || noiseless.busy || hidden.busy}
      extra={hidden.offer}
      sweep={sweep}
      height={height + (above?.height ?? 0)}
      table={reading && scale && (() => errorTable('J', scale, reading.series))}
      script={errorsScript(props, { method: asDrawn(compared), J: DEPTH.values })}
      origin={() => originOf(experiments, { trials: settings.trials })}
      tools={
        !above && (
          <>
            <MetricChoice {...props} />
            <FlagSwitch {...props} flag="bound">
              {t('The bound and the rule of thumb')}
            </FlagSwitch>
          </>
        )
      }
      note={above ? undefined : noteOn(settings, runsIn(sweep))}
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
  const best = recipe && paperPlan({ n: recipe.n, epsilon: settings.eps });
  const series = recipe ? [boundLine(recipe.n, settings.eps)] : [];
  return (
    <Figure
      id="error-vs-j"
      title={t('Error against J')}
      summary={
        best &&
        scale &&
        sentences(
          t(
            'A collector cannot measure the error, only <bound>bound</bound> it: at J = {J} it is at most {error} on average.',
            { J: best.J, error: scale.format(best.bound) },
          ),
          isStatistic(settings.metric) &&
            t('That is the whole distribution’s error, not that in {statistic}.', {
              statistic: statisticInProse(settings.metric),
            }),
        )
      }
      busy={!recipe}
      height={height}
      table={scale && (() => errorTable('J', scale, series))}
      origin={() => originOf(DEPTH.values.map((J) => ({ recipe, epsilon: settings.eps, J })))}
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

export default function ErrorVsJFigure(props: ViewProps): ReactNode {
  const Shown = props.settings.truth ? MeasuredErrors : BoundOnly;
  return <Shown {...props} height={420} />;
}
