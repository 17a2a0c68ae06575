import type { CheatedMethod, Cheating } from '../../ldp/lesson/cheating.ts';
import type { Mean } from '../../ldp/numeric/summary.ts';
import { experimentFor } from '../../state/tasks/experiments.ts';
import { type SweepState, useSweep } from '../../state/tasks/use-sweep.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import type { ViewProps } from '../workbench/view-props.ts';

export const CHEATED: CheatedMethod[] = ['wavelet', 'sw-ems', 'binning-16'];

/** How far cheating moves a method's estimated mean, as a share of the domain. */
export type Pull = Mean;

/** One experiment for each method. With nobody cheating, they are the honest ones. */
export function cheatedExperiments(
  { recipe, settings }: Omit<ViewProps, 'update'>,
  cheating?: Cheating,
): Experiment[] | undefined {
  return (
    recipe &&
    CHEATED.map((method) => ({
      ...experimentFor(method, recipe, settings),
      cheating: cheating?.share ? cheating : undefined,
    }))
  );
}

/** Each method's pull: the signed area between its cdfs with and without the cheating, so that its own bias is left out. */
export function usePulls(
  props: Omit<ViewProps, 'update'>,
  cheating: Cheating,
): { pulls: Pull[]; shown?: Experiment; busy: boolean; sweep: SweepState } {
  const honest = cheatedExperiments(props);
  const cheated = cheatedExperiments(props, cheating);
  const sweep = useSweep(honest && cheated && [...cheated, ...honest], props.settings);
  const { points, busy } = sweep;
  const pulls = points.slice(0, CHEATED.length).map(({ summary: { shift } }, i) => {
    const without = points[CHEATED.length + i].summary.shift;
    return {
      mean: shift.mean - without.mean,
      standardError: Math.hypot(shift.standardError, without.standardError),
    };
  });
  return { pulls, shown: points.at(0)?.experiment, busy, sweep };
}
