import type { ReactNode } from 'react';
import { BOUND, errorScale, type ErrorSeries, errorTable } from '../../charts/geometry/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { planLevels } from '../../ldp/wavelet/plan.ts';
import { comparedMethods, experimentFor } from '../../state/experiments.ts';
import { DEFAULTS } from '../../state/settings.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatPeople } from '../../ui/format.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { FlagSwitch, MetricSwitch } from '../controls/switches.tsx';
import { isLocal, trustExperiments, trustSeries } from '../trust-lines.ts';
import type { ViewProps } from '../view-props.ts';
import { referenceLine, seriesOf, UNCERTAINTY_OF_MEAN, verdictOn } from '../series.ts';
import { EPSILONS, epsilonVariable, peopleVariable, sizesOf } from './variables.ts';

const HEIGHT = 360;

interface SweepFigureProps extends ViewProps {
  id: string;
  title: string;
  experiments?: Experiment[];
  xOf: (experiment: Experiment) => number;
  variableOf: (values: number[]) => Variable;
  /** Names a place on the x axis, to open a clause. */
  at: (x: number) => string;
  /** The places that the sentence compares. */
  landmarks: (values: number[]) => [number, number];
  references?: (points: Point[], metric: Metric) => ErrorSeries[];
  tools?: ReactNode;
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
  tools,
  current,
  onSelect,
  ...props
}: SweepFigureProps): ReactNode {
  const { metric, trials, methods, bound } = props.settings;
  const { points: all, busy, progress } = useSweep(experiments, trials);
  // Lines that trust someone make another promise, so they are never ranked with the rest.
  const points = all.filter(isLocal);
  const scale = points.length > 0 ? errorScale(metric, points[0].experiment.recipe.axis) : undefined;
  const variable = variableOf([...new Set(points.map(({ experiment }) => xOf(experiment)))]);
  const series = [
    ...(bound && references ? references(points, metric) : []),
    ...seriesOf(points, metric, xOf, UNCERTAINTY_OF_MEAN),
    ...trustSeries(all, metric),
  ];
  const sentence = (x: number): string =>
    `${at(x)}, ${verdictOn(
      points.filter(({ experiment }) => xOf(experiment) === x),
      metric,
    )}`;
  const showsAll = methods.length === METHOD_IDS.length;
  return (
    <Figure
      id={id}
      title={title}
      summary={
        scale &&
        `${[...new Set(landmarks(variable.values))]
          .map(sentence)
          .join('; ')
          .replace(/^./, (first) => first.toUpperCase())}.`
      }
      busy={busy}
      progress={progress}
      height={HEIGHT}
      tools={
        <>
          <MetricSwitch {...props} />
          <Checkbox
            checked={showsAll}
            onChange={(isOn) => props.update({ methods: isOn ? METHOD_IDS : DEFAULTS.methods })}
          >
            Every method
          </Checkbox>
          {references && (
            <FlagSwitch {...props} flag="bound">
              The bound
            </FlagSwitch>
          )}
          {tools}
        </>
      }
      table={scale && (() => errorTable(variable.name, scale, series))}
      note={`Means of ${trials} runs, with bands of ±2 standard errors.${metric.startsWith('range') ? ' The figure shows a range error.' : ''}${all.length > points.length ? ' The broken blue lines are Wavelet with someone trusted, which is not local privacy, so they are not ranked. The shuffler’s promise has δ = 10⁻⁶.' : ''}`}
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

export function ErrorVsEpsilonFigure(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  return (
    <SweepFigure
      {...props}
      id="error-vs-eps"
      title="Error against ε"
      experiments={
        recipe &&
        comparedMethods(settings).flatMap((method) =>
          EPSILONS.map((eps) => experimentFor(method, recipe, { ...settings, eps })),
        )
      }
      xOf={({ epsilon }) => epsilon}
      variableOf={epsilonVariable}
      at={(epsilon) => `at ε = ${epsilon}`}
      landmarks={() => [0.5, 4]}
      current={settings.eps}
      onSelect={(eps) => update({ eps })}
    />
  );
}

function boundAlong(points: Point[], metric: Metric): ErrorSeries[] {
  const paper = points.map(({ experiment }) => experiment).filter(({ method }) => method === 'wavelet');
  if (metric !== 'wasserstein' || paper.length === 0) return [];
  const bounds = paper.map(({ recipe, epsilon, J }) => planLevels({ n: recipe.n, epsilon, J }).bound);
  return [
    referenceLine(
      BOUND,
      bounds,
      paper.map(({ recipe }) => recipe.n),
    ),
  ];
}

export function ErrorVsPeopleFigure(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const sizes = recipe ? sizesOf(recipe) : [];
  const methods = comparedMethods(settings);
  return (
    <SweepFigure
      {...props}
      id="error-vs-n"
      title="Error against the number of people"
      experiments={
        recipe && [
          ...methods.flatMap((method) => sizes.map((n) => experimentFor(method, { ...recipe, n }, settings))),
          ...(settings.trust ? trustExperiments(recipe, sizes, settings) : []),
        ]
      }
      xOf={(experiment) => experiment.recipe.n}
      variableOf={peopleVariable}
      at={(n) => `with ${formatPeople(n)}`}
      landmarks={(values) => [values[0], values[values.length - 1]]}
      references={boundAlong}
      tools={
        <FlagSwitch {...props} flag="trust">
          With a shuffler, or a trusted collector
        </FlagSwitch>
      }
      current={recipe?.n}
      onSelect={(n) => update({ n })}
    />
  );
}
