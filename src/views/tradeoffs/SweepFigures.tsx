import type { ReactNode } from 'react';
import {
  BOUND,
  errorScale,
  type ErrorScale,
  type ErrorSeries,
  errorTable,
} from '../../charts/geometry/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { planLevels } from '../../ldp/wavelet/plan.ts';
import { comparedMethods, experimentFor } from '../../state/experiments.ts';
import { DEFAULTS } from '../../state/settings.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatList, formatPeople } from '../../ui/format.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { FlagSwitch, MetricSwitch } from '../controls/switches.tsx';
import { isLocal, trustExperiments, trustSeries } from '../trust-lines.ts';
import { forecastName } from '../forecast-words.ts';
import { useErrors, withForecast } from '../use-errors.ts';
import type { ViewProps } from '../view-props.ts';
import { referenceLine, runsIn, seriesOf, UNCERTAINTY_OF_MEAN, verdictOn } from '../series.ts';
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
  references?: (shown: Experiment[], metric: Metric) => ErrorSeries[];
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
  const { metric, methods, bound } = props.settings;
  const errors = useErrors(experiments, props.settings);
  const { points: all, forecasts, shown, sweep } = errors;
  // Lines that trust someone make another promise, so they are never ranked with the rest.
  const points = all.filter(isLocal);
  const scale = shown && errorScale(metric, shown.recipe.axis);
  const onShow = (forecasts.length > 0 ? forecasts : points).map(({ experiment }) => experiment);
  const variable = variableOf([...new Set(onShow.map(xOf))]);
  const series = [
    ...(bound && references ? references(onShow, metric) : []),
    ...withForecast(errors, xOf, [
      ...seriesOf(points, metric, xOf, UNCERTAINTY_OF_MEAN),
      ...trustSeries(all, metric),
    ]),
  ];
  const places = [...new Set(landmarks(variable.values))];
  const isAt =
    (x: number) =>
    ({ experiment }: { experiment: Experiment }) =>
      xOf(experiment) === x;
  const summaryOf = ({ format }: ErrorScale): string => {
    if (forecasts.length === 0)
      return places.map((x) => `${at(x)}, ${verdictOn(points.filter(isAt(x)), metric)}`).join('; ');
    const named = forecasts.filter((point) => places.some((x) => isAt(x)(point)));
    const clauses = named.map(({ experiment, mean }) => `${format(mean)} ${at(xOf(experiment))}`);
    return `${forecastName(named[0].experiment.recipe.n)}: Wavelet’s error is ${formatList(clauses)}`;
  };
  const showsAll = methods.length === METHOD_IDS.length;
  return (
    <Figure
      id={id}
      title={title}
      summary={scale && `${summaryOf(scale).replace(/^./, (first) => first.toUpperCase())}.`}
      busy={sweep.busy}
      sweep={sweep}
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
      note={`Means of ${runsIn(sweep)}, with bands of ±2 standard errors.${metric.startsWith('range') ? ' The figure shows a range error.' : ''}${all.length > points.length ? ' The broken blue lines are Wavelet with someone trusted, which is not local privacy, so they are not ranked. The shuffler’s promise has δ = 10⁻⁶.' : ''}`}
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

function boundAlong(shown: Experiment[], metric: Metric): ErrorSeries[] {
  const paper = shown.filter(({ method }) => method === 'wavelet');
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
