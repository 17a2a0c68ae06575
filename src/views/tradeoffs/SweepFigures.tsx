import type { ReactNode } from 'react';
import { BOUND, errorScale, type ErrorSeries, errorTable } from '../../charts/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { planLevels } from '../../ldp/wavelet/plan.ts';
import { comparedMethods, experimentFor } from '../../state/experiments.ts';
import { DEFAULTS } from '../../state/settings.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { Figure } from '../../ui/Figure.tsx';
import { formatPeople } from '../../ui/format.ts';
import { logSteps } from '../../ui/steps.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/batch.ts';
import { MetricSwitch } from '../controls/MetricSwitch.tsx';
import { mostPeople } from '../controls/sliders.tsx';
import type { Scope } from '../scope.ts';
import { referenceLine, seriesOf, UNCERTAINTY_OF_MEAN, verdictOn } from '../series.ts';
import { EPSILONS, epsilonVariable, peopleVariable } from './variables.ts';

const HEIGHT = 400;

interface SweepFigureProps extends Scope {
  id: string;
  title: string;
  experiments?: Experiment[];
  xOf: (experiment: Experiment) => number;
  variableOf: (values: number[]) => Variable;
  /** Names a place on the x axis, to open a sentence. */
  at: (x: number) => string;
  /** The places that the sentence compares. */
  landmarks: (values: number[]) => [number, number];
  references?: (points: Point[], metric: Metric) => ErrorSeries[];
  current?: number;
  onSelect: (x: number) => void;
}

function SweepFigure({
  id,
  title,
  experiments,
  xOf,
  variableOf,
  at,
  landmarks,
  references,
  current,
  onSelect,
  ...scope
}: SweepFigureProps): ReactNode {
  const { metric, trials, methods } = scope.settings;
  const { points, busy, progress } = useSweep(experiments, trials);
  const scale = points.length > 0 ? errorScale(metric, points[0].experiment.crowd.axis) : undefined;
  const variable = variableOf([...new Set(points.map(({ experiment }) => xOf(experiment)))]);
  const series = [
    ...(references?.(points, metric) ?? []),
    ...seriesOf(points, metric, xOf, UNCERTAINTY_OF_MEAN),
  ];
  const sentence = (x: number): string =>
    `${at(x)}, ${verdictOn(
      points.filter(({ experiment }) => xOf(experiment) === x),
      metric,
    )}.`;
  const showsAll = methods.length === METHOD_IDS.length;
  return (
    <Figure
      id={id}
      title={title}
      summary={scale && [...new Set(landmarks(variable.values))].map(sentence).join(' ')}
      busy={busy}
      progress={progress}
      height={HEIGHT}
      tools={<MetricSwitch {...scope} />}
      table={scale && (() => errorTable(variable.name, scale, series))}
      note={
        <p>
          Means of {trials} trials, with bands of ±2 standard errors.{' '}
          {metric.startsWith('range') &&
            'A range error is the mean error of the share of people in a window α of the domain wide. '}
          <button
            type="button"
            className="link"
            onClick={() => scope.update({ methods: showsAll ? DEFAULTS.methods : METHOD_IDS })}
          >
            {showsAll ? 'Show fewer methods' : 'Show every method'}
          </button>
        </p>
      }
    >
      {scale && (
        <ErrorChart
          height={HEIGHT}
          variable={variable}
          scale={scale}
          series={series}
          current={current}
          onSelect={onSelect}
        />
      )}
    </Figure>
  );
}

export function ErrorVsEpsilonFigure(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  return (
    <SweepFigure
      {...scope}
      id="error-vs-eps"
      title="Error against ε"
      experiments={
        crowd &&
        comparedMethods(settings).flatMap((method) =>
          EPSILONS.map((eps) => experimentFor(method, crowd, { ...settings, eps })),
        )
      }
      xOf={({ epsilon }) => epsilon}
      variableOf={epsilonVariable}
      at={(epsilon) => `At ε = ${epsilon}`}
      landmarks={() => [0.5, 4]}
      current={settings.eps}
      onSelect={(eps) => update({ eps })}
    />
  );
}

function boundAlong(points: Point[], metric: Metric): ErrorSeries[] {
  const paper = points.map(({ experiment }) => experiment).filter(({ method }) => method === 'wavelet');
  if (metric !== 'wasserstein' || paper.length === 0) return [];
  const bounds = paper.map(({ crowd, epsilon, J }) => planLevels({ n: crowd.n, epsilon, J }).bound);
  return [
    referenceLine(
      BOUND,
      bounds,
      paper.map(({ crowd }) => crowd.n),
    ),
  ];
}

export function ErrorVsPeopleFigure(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  const most = mostPeople(crowd);
  const sizes = logSteps(Math.min(most, most > 1000 ? 100 : 1), most, most > 1e7 ? [1] : [1, 3]);
  const methods = comparedMethods(settings);
  return (
    <SweepFigure
      {...scope}
      id="error-vs-n"
      title="Error against the number of people"
      experiments={
        crowd &&
        methods.flatMap((method) => sizes.map((n) => experimentFor(method, { ...crowd, n }, settings)))
      }
      xOf={(experiment) => experiment.crowd.n}
      variableOf={peopleVariable}
      at={(n) => `With ${formatPeople(n)}`}
      landmarks={(values) => [values[0], values[values.length - 1]]}
      references={boundAlong}
      current={crowd?.n}
      onSelect={(n) => update({ n })}
    />
  );
}
