import { useContext } from 'react';
import type { ErrorSeries } from '../../charts/geometry/error-series.ts';
import { penOf } from '../../charts/pens.ts';
import { t } from '../../i18n/translate.ts';
import { METHODS } from '../../ldp/methods.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { FigureAttention } from '../../drag/attention.ts';
import type { Settings } from '../../settings/settings.ts';
import { type SweepState, useSweep } from '../../state/tasks/use-sweep.ts';
import { useTask } from '../../state/tasks/use-task.ts';
import { keyOf } from '../../worker/keys.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';

export interface ForecastPoint {
  experiment: Experiment;
  mean: number;
}

export interface Errors {
  sweep: SweepState;
  /** The simulated points to draw. */
  points: Point[];
  /** Wavelet's points, for as long as the forecast stands in for its runs. */
  forecasts: ForecastPoint[];
  /** Whether the simulated points are from earlier settings than the forecast beside them. */
  areOutdated: boolean;
  /** Any experiment on show, for its data and its settings. */
  shown?: Experiment;
}

const isForecastable = ({ method, trust, cheating }: Experiment): boolean =>
  METHODS[method].hasTheory === true && !trust && !cheating;

/** A sweep in which the forecast stands in for the paper's estimator until all of that one's runs are there. A statistic has no forecast. */
export function useErrors(
  experiments: Experiment[] | undefined,
  { trials, metric }: Pick<Settings, 'trials' | 'metric'>,
): Errors {
  const sweep = useSweep(experiments, { trials, metric });
  const { isInSight } = useContext(FigureAttention);
  const { answer } = useTask(
    'forecasts',
    experiments && isInSight && !isStatistic(metric)
      ? { experiments: experiments.filter(isForecastable), metric }
      : undefined,
    { lane: 'background' },
  );
  const own = sweep.points.filter(({ experiment }) => isForecastable(experiment));
  const areDone = own.length > 0 && !own.some(({ isPartial }) => isPartial);
  // Finished runs stay until the forecast for newer settings has come.
  const standsIn =
    answer?.request.metric === metric &&
    isInSight &&
    !(
      areDone &&
      (sweep.progress > 0 ||
        keyOf(own.map(({ experiment }) => experiment)) === keyOf(answer.request.experiments))
    );
  if (!standsIn) {
    const { points } = sweep;
    return { sweep, points, forecasts: [], areOutdated: false, shown: points.at(0)?.experiment };
  }
  const [shown] = answer.request.experiments;
  const hasSameData =
    keyOf(sweep.points.at(0)?.experiment.recipe.source ?? null) === keyOf(shown.recipe.source);
  return {
    sweep,
    points: hasSameData ? sweep.points.filter((point) => !own.includes(point)) : [],
    forecasts: answer.request.experiments.map((experiment, i) => ({ experiment, mean: answer.result[i] })),
    areOutdated: sweep.progress === 0,
    shown,
  };
}

/** The forecast's line, if it stands in, and then the simulated ones. */
export function withForecast(
  { forecasts, areOutdated }: Errors,
  xOf: (experiment: Experiment) => number | undefined,
  simulated: ErrorSeries[],
): ErrorSeries[] {
  if (forecasts.length === 0) return simulated;
  return [
    {
      pen: { ...penOf('wavelet'), label: t('Wavelet, forecast') },
      kind: 'forecast',
      points: forecasts.map(({ experiment, mean }) => ({ x: xOf(experiment) ?? 0, mean })),
    },
    ...simulated.map((line) => ({ ...line, isFaint: areOutdated })),
  ];
}
