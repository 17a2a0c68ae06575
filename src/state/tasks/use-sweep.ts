import { startTransition, useContext, useEffect, useEffectEvent, useState } from 'react';
import { FigureAttention } from '../../drag/attention.ts';
import { whenStill } from '../../drag/move.ts';
import { dragNow } from '../../drag/store.ts';
import { unusualStatistic } from '../../ldp/statistics.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Point, Sweep } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { useFailure } from './use-failure.ts';
import { useStable } from './use-stable.ts';
import { workers } from './workers.ts';

/** A sweep waits for the slider's own figures to be painted, and longer in a move, so as not to take their cores. */
const WAIT_MILLISECONDS = { afterChange: 60, inMove: 350 };
const SPARED_MILLISECONDS = 400;
/** Means soon hardly change, so redraws grow rarer. */
const REDRAW_MILLISECONDS = { first: 200, longest: 1000 };

export interface SweepState {
  points: Point[];
  busy: boolean;
  /** From 0 to 1. */
  progress: number;
  /** The runs that every point has so far, of the `trials` that it will get. */
  runs: number;
  trials: number;
  /** True for the redraws between the first and the last. */
  isRefining: boolean;
}

/** Runs the experiments in the pool. The old points stay until every new one has a first value, if they have the metric. */
export function useSweep(
  wanted: Experiment[] | undefined,
  { trials, metric }: Pick<Settings, 'trials' | 'metric'>,
  { isUrgent = false } = {},
): SweepState {
  const statistic = unusualStatistic(metric);
  const experiments = statistic ? wanted?.map((one) => ({ ...one, statistic })) : wanted;
  const order = useStable(experiments && { experiments, trials });
  const [shown, setShown] = useState<{
    points: Point[];
    share: number;
    order?: typeof order;
    isRefining?: boolean;
  }>({
    points: [],
    share: 0,
  });
  const { isInSight, isPaused } = useContext(FigureAttention);
  const fail = useFailure();
  const askIfInSight = useEffectEvent(() => isInSight);

  useEffect(() => {
    if (!order || isPaused) return;
    let sweep: Sweep | undefined;
    let dueAt = -Infinity;
    let pause = REDRAW_MILLISECONDS.first;

    const show = (): void => {
      if (!sweep) return;
      const share = sweep.share();
      if (share < 1 && (!sweep.hasEveryPoint() || performance.now() < dueAt)) return;
      const isRefining = share < 1 && dueAt > 0;
      if (isRefining && !askIfInSight()) return;
      dueAt = performance.now() + pause;
      pause = Math.min(2 * pause, REDRAW_MILLISECONDS.longest);
      const points = sweep.points();
      startTransition(() => setShown({ points, share, order, isRefining }));
    };
    const start = (): void => {
      sweep = workers.sweeper.start(order.experiments, order.trials, {
        isUrgent,
        isInSight: () => askIfInSight(),
        onChange: show,
        onError: fail,
      });
      show();
    };

    if (dragNow().isMoving) workers.sweeper.spareOneFor(SPARED_MILLISECONDS);
    const cancel = whenStill(WAIT_MILLISECONDS.afterChange, WAIT_MILLISECONDS.inMove, start);
    return () => {
      cancel();
      sweep?.cancel();
    };
  }, [order, isUrgent, isPaused, fail]);

  const progress = order && shown.order === order ? shown.share : 0;
  const points = shown.points.every(({ summary }) => metric in summary) ? shown.points : [];
  const runs = progress > 0 ? Math.min(trials, ...points.map(({ summary }) => summary.ks.count)) : 0;
  return {
    points,
    busy: progress < 1,
    progress,
    runs,
    trials,
    isRefining: progress > 0 && shown.isRefining === true,
  };
}
