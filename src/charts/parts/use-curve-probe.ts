import { useState } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';
import type { Interval } from '../../ldp/cdf.ts';
import type { CurveView } from '../geometry/curves.ts';
import type { Frame } from '../geometry/frame.ts';
import { positionIn } from '../geometry/ticks.ts';
import type { Probe } from './Surface.tsx';

const KEY_STRIDE = 64;

export interface CurveInput {
  /** Makes a click or a drag choose a point, where no range is brushed. */
  onPick?: (x: number) => void;
  onRange?: (range?: Interval) => void;
}

/** Pointing along a distribution, and brushing a range of it. Gives the stop that is pointed at. */
export function useCurveProbe(
  frame: Frame,
  view: CurveView,
  { onPick, onRange }: CurveInput,
): [stop: number | undefined, probe: Probe] {
  const [stop, setStop] = useState<number>();
  const [anchor, setAnchor] = useState<number>();
  const last = view.stops - 1;
  const current = stop === undefined ? undefined : Math.min(stop, last);
  const brush = (...ends: Interval): void => {
    const [from, to] = ends.map((end) => Number(end.toFixed(4))).sort((a, b) => a - b);
    onRange?.(from < to ? [from, to] : undefined);
  };
  const probe: Probe = {
    onPoint: ([x]) => setStop(Math.floor(positionIn({ ...frame, zoom: undefined }, x) * view.stops)),
    onLeave: () => setStop(undefined),
    onStep(dx, dy, withShift) {
      const from = current ?? view.stops >> 1;
      const next = clamp(from + dx * Math.max(1, Math.round(view.stops / KEY_STRIDE)) + dy, 0, last);
      const start = withShift ? (anchor ?? view.positionAt(from)) : undefined;
      setStop(next);
      setAnchor(start);
      if (start !== undefined) brush(start, view.positionAt(next));
    },
    onDrag: ([from], [to]) =>
      onPick ? onPick(positionIn(frame, to)) : brush(positionIn(frame, from), positionIn(frame, to)),
    onActivate: (at) => at && onPick?.(positionIn(frame, at[0])),
    onEscape() {
      setStop(undefined);
      setAnchor(undefined);
      onRange?.();
    },
  };
  return [current, probe];
}
