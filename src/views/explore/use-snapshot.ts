import type { MethodId } from '../../ldp/methods.ts';
import { resolveJ } from '../../state/tasks/experiments.ts';
import { type TaskState, useTask } from '../../state/tasks/use-task.ts';
import { nearestStep } from '../../ui/controls/slider-stops.ts';
import type { SnapshotRequest } from '../../worker/tasks/snapshot.ts';
import { EPSILON_STEPS } from '../controls/sliders.tsx';
import type { ViewProps } from '../workbench/view-props.ts';

/** The stops of the ε slider that are computed ahead, counted from the current one. */
const STOPS_AHEAD = [1, -1, 2, -2];

export function useSnapshot(
  { recipe, settings }: ViewProps,
  wanted: { methods: MethodId[]; detail?: MethodId; collector?: MethodId },
): TaskState<'snapshot'> {
  const { eps, oracle, grid, seed, embed, controls } = settings;
  const requestsAt = (epsilon?: number): SnapshotRequest[] =>
    recipe && epsilon
      ? [
          {
            recipe,
            epsilon,
            J: resolveJ({ ...settings, eps: epsilon }, recipe.n),
            oracle,
            grid,
            seed,
            ...wanted,
          },
        ]
      : [];
  const ahead = (): SnapshotRequest[] =>
    STOPS_AHEAD.flatMap((offset) => requestsAt(EPSILON_STEPS[nearestStep(EPSILON_STEPS, eps) + offset]));
  const hasSlider = embed.length === 0 || controls.includes('eps');
  return useTask('snapshot', requestsAt(eps).at(0), { ahead: hasSlider ? ahead : undefined });
}
