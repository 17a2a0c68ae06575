import { startTransition, useContext, useEffect, useRef, useState } from 'react';
import type { Point, Sweep } from '../worker/sweeper.ts';
import type { Experiment } from '../worker/tasks/batch.ts';
import { Paused } from './paused.ts';
import { useStable } from './use-stable.ts';
import { reportFailure, workers } from './workers.ts';

/** A change that follows another this closely is part of a drag, and its sweep waits for a pause. */
const SETTLE_MILLISECONDS = 120;
const REDRAW_MILLISECONDS = 200;

export interface SweepState {
  points: Point[];
  busy: boolean;
  /** From 0 to 1. */
  progress: number;
}

/** Runs the experiments in the pool. The old points stay until every new one has a first value. */
export function useSweep(wanted: Experiment[] | undefined, trials: number): SweepState {
  const order = useStable(wanted && { experiments: wanted, trials });
  const [shown, setShown] = useState<{ points: Point[]; share: number; order?: typeof order }>({
    points: [],
    share: 0,
  });
  const isPaused = useContext(Paused);
  const lastChange = useRef(-Infinity);

  useEffect(() => {
    if (!order || isPaused) return;
    let sweep: Sweep | undefined;
    let shownAt = -Infinity;

    const show = (): void => {
      if (!sweep) return;
      const share = sweep.share();
      if (share < 1 && (!sweep.hasEveryPoint() || performance.now() - shownAt < REDRAW_MILLISECONDS)) return;
      shownAt = performance.now();
      const points = sweep.points();
      startTransition(() => setShown({ points, share, order }));
    };
    const start = (): void => {
      sweep = workers.sweeper.start(order.experiments, order.trials, {
        onChange: show,
        onError: reportFailure,
      });
      show();
    };

    const isDragging = performance.now() - lastChange.current < SETTLE_MILLISECONDS;
    lastChange.current = performance.now();
    const timer = setTimeout(start, isDragging ? SETTLE_MILLISECONDS : 0);
    return () => {
      clearTimeout(timer);
      sweep?.cancel();
    };
  }, [order, isPaused]);

  const progress = order && shown.order === order ? shown.share : 0;
  return { points: shown.points, busy: progress < 1, progress };
}
