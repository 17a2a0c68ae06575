import { resolveJ } from '../../state/experiments.ts';
import { type TaskState, useTask } from '../../state/use-task.ts';
import type { Scope } from '../scope.ts';

export type SnapshotState = TaskState<'snapshot'>;

export function useSnapshot(
  { crowd, settings }: Scope,
  shows: { cdf: boolean; coefficients: boolean },
): SnapshotState {
  const { eps: epsilon, methods, oracle, grid, seed, detail, band } = settings;
  return useTask(
    'snapshot',
    crowd && {
      crowd,
      epsilon,
      J: resolveJ(settings, crowd.n),
      methods: shows.cdf ? methods : [],
      detail: shows.coefficients ? detail : undefined,
      band,
      oracle,
      grid,
      seed,
    },
  );
}
