import type { ReactNode } from 'react';
import {
  errorScale,
  type ErrorScale,
  type ErrorSeries,
  errorTable,
} from '../../charts/geometry/error-series.ts';
import { ErrorChart, type Variable } from '../../charts/ErrorChart.tsx';
import { sentences, t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { DEFAULTS } from '../../settings/settings.ts';
import { Checkbox } from '../../ui/controls/choices.tsx';
import { Figure } from '../../ui/figure/Figure.tsx';
import { formatList } from '../../i18n/format.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { MetricChoice } from '../controls/MetricChoice.tsx';
import { FlagSwitch } from '../controls/switches.tsx';
import { whyNoTheory } from '../captions/contest.ts';
import { originOfMeans } from '../captions/origin.ts';
import { useHiddenError } from '../errors/hidden-error.tsx';
import { isLocal, trustSeries } from '../errors/trust-lines.ts';
import { forecastName } from '../captions/forecast-words.ts';
import { useErrors, withForecast } from '../errors/use-errors.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { type Along, leadAlong } from '../captions/winning-method.ts';
import { runsIn, seriesOf, UNCERTAINTY_OF_MEAN } from '../errors/series.ts';

const HEIGHT = 360;

interface SweepFigureProps extends ViewProps {
  id: string;
  title: string;
  experiments?: Experiment[];
  along: Along;
  script?: () => Promise<string>;
  variableOf: (values: number[]) => Variable;
  /** The places that a forecast's sentence gives. */
  landmarks: (values: number[]) => [number, number];
  references?: (shown: Experiment[], metric: Metric) => ErrorSeries[];
  tools?: ReactNode;
  current?: number;
  onSelect: (x: number) => void;
}

/** Each method's error along one variable. */
export function SweepFigure(props: SweepFigureProps): ReactNode {
  const { id, title, experiments, along, variableOf, landmarks, references, tools } = props;
  const xOf = (experiment: Experiment): number => along.xOf(experiment) ?? 0;
  const { metric, methods, bound } = props.settings;
  const errors = useErrors(experiments, props.settings);
  const hidden = useHiddenError(props);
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
  const summaryOf = ({ format }: ErrorScale): string => {
    if (forecasts.length === 0) return leadAlong(points, metric, along);
    const named = forecasts.filter(({ experiment }) => landmarks(variable.values).includes(xOf(experiment)));
    return t('<forecast>{forecast}</forecast>: Wavelet’s error is {errors}.', {
      forecast: forecastName(named[0].experiment.recipe.n),
      errors: formatList(
        named.map(({ experiment, mean }) =>
          t('{error} {where}', { error: format(mean), where: along.at(along.format(xOf(experiment))) }),
        ),
      ),
    });
  };
  const showsAll = methods.length === METHOD_IDS.length;
  return (
    <Figure
      id={id}
      title={title}
      summary={scale && sentences(summaryOf(scale), hidden.warning)}
      busy={sweep.busy || hidden.busy}
      extra={hidden.offer}
      sweep={sweep}
      height={HEIGHT}
      script={props.script}
      origin={() => originOfMeans(experiments, props.settings)}
      tools={
        <>
          <MetricChoice {...props} />
          <Checkbox
            checked={showsAll}
            onChange={(isOn) => props.update({ methods: isOn ? METHOD_IDS : DEFAULTS.methods })}
          >
            {t('Every method')}
          </Checkbox>
          {references && !isStatistic(metric) && (
            <FlagSwitch {...props} flag="bound">
              {t('The bound')}
            </FlagSwitch>
          )}
          {tools}
        </>
      }
      table={scale && (() => errorTable(variable.name, scale, series))}
      note={sentences(
        t('Means of {runs}, with bands of ±2 <standardError>standard errors</standardError>.', {
          runs: runsIn(sweep),
        }),
        metric.startsWith('range') && t('The figure shows a <range>range error</range>.'),
        references && bound && whyNoTheory(metric),
        all.length > points.length &&
          t(
            'The broken blue lines are Wavelet with someone trusted, which is not local privacy, so they are not ranked. The shuffler’s promise has δ = 10⁻⁶.',
          ),
      )}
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
