import { cdfMetricOf } from '../../ldp/errors.ts';
import type { Summary } from '../../ldp/numeric/summary.ts';
import { experimentFor, resolveJ } from '../../state/tasks/experiments.ts';
import { type SweepState, useSweep } from '../../state/tasks/use-sweep.ts';
import { type Answer, useTask } from '../../state/tasks/use-task.ts';
import type { ViewProps } from '../workbench/view-props.ts';

export interface ChosenPoint {
  /** One run at the point, and the forecast for each J at its ε. */
  answer?: Answer<'mapPoint'>;
  /** The mean of its runs, once they are all there. */
  simulated?: Summary;
  sweep: SweepState;
  busy: boolean;
}

/** The paper's estimator at the ε and J of the settings. */
export function useChosenPoint({ recipe, settings }: ViewProps): ChosenPoint {
  const { eps: epsilon, oracle, grid, seed } = settings;
  const metric = cdfMetricOf(settings.metric);
  const { answer, busy } = useTask(
    'mapPoint',
    recipe && { recipe, epsilon, J: resolveJ(settings, recipe.n), oracle, grid, seed, metric },
  );
  const sweep = useSweep(
    recipe && [experimentFor('wavelet', recipe, settings)],
    { ...settings, metric },
    { isUrgent: true },
  );
  const isBusy = busy || sweep.busy;
  return { answer, simulated: isBusy ? undefined : sweep.points[0].summary[metric], sweep, busy: isBusy };
}
