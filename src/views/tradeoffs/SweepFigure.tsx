import type { ReactNode } from 'react';
import {
  errorScale,
  type ErrorScale,
  type ErrorSeries,
  errorTable,
} from '../../charts/geometry/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { DEFAULTS } from '../../state/settings.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { formatList } from '../../i18n/format.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { FlagSwitch, MetricSwitch } from '../controls/switches.tsx';
import { isLocal, trustSeries } from '../trust-lines.ts';
import { forecastName } from '../forecast-words.ts';
import { useErrors, withForecast } from '../use-errors.ts';
import type { ViewProps } from '../view-props.ts';
import { runsIn, seriesOf, UNCERTAINTY_OF_MEAN, verdictOn } from '../series.ts';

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

/** Each method's error along one variable. */
export function SweepFigure(props: SweepFigureProps): ReactNode {
  const { id, title, experiments, xOf, variableOf, at, landmarks, references, tools } = props;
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
          current={props.current}
          onSelect={props.onSelect}
        />
      )}
    </Figure>
  );
}
