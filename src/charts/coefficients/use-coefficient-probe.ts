import { useState } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';
import type { Interval } from '../../ldp/cdf.ts';
import { cellOf } from '../../ldp/population.ts';
import { cellsInView, type Frame } from '../geometry/frame.ts';
import type { XY } from '../geometry/paths.ts';
import { positionIn } from '../geometry/ticks.ts';
import type { Probe } from '../parts/Surface.tsx';

/** Coefficient k of level j, or without k the whole level. */
export interface Pointed {
  j: number;
  k?: number;
}

export const intervalOf = (j: number, k: number): Interval => [k / 2 ** j, (k + 1) / 2 ** j];

export interface CoefficientInput {
  pointed?: Pointed;
  onPoint: (pointed?: Pointed) => void;
  onZoom?: (zoom?: Interval) => void;
}

/** Pointing at a coefficient or, beside the rows, at a level; and dragging to zoom. Gives the stretch being dragged over. */
export function useCoefficientProbe(
  frame: Frame,
  levels: number,
  levelAt: (y: number) => number,
  { pointed, onPoint, onZoom }: CoefficientInput,
): [brushed: Interval | undefined, probe: Probe] {
  const [brushed, setBrushed] = useState<Interval>();
  const between = (...ends: XY[]): Interval =>
    ends.map(([x]) => positionIn(frame, x)).sort((a, b) => a - b) as Interval;
  const pointAt = (j: number, k?: number): void => {
    const [first, end] = cellsInView(2 ** j, frame.zoom);
    const inView = k !== undefined && k >= first && k < end ? k : undefined;
    if (j !== pointed?.j || inView !== pointed.k) onPoint({ j, k: inView });
  };
  const leave = (): void => {
    setBrushed(undefined);
    onPoint();
  };
  const probe: Probe = {
    onPoint([x, y]) {
      const j = clamp(levelAt(y), 0, levels - 1);
      pointAt(j, x >= frame.left && x <= frame.right ? cellOf(positionIn(frame, x), 2 ** j) : undefined);
    },
    onLeave: leave,
    onStep(dx, dy) {
      if (!pointed) return pointAt(0, 0);
      const j = clamp(pointed.j - dy, 0, levels - 1);
      const [first, end] = cellsInView(2 ** j, frame.zoom);
      // A step off either end of a row points at its level, and the next comes back in.
      if (pointed.k === undefined) return pointAt(j, dx > 0 ? first : dx < 0 ? end - 1 : undefined);
      pointAt(j, clamp(Math.floor(pointed.k * 2 ** (j - pointed.j)), first, end - 1) + dx);
    },
    onActivate(at) {
      if (!at && pointed?.k !== undefined) onZoom?.(intervalOf(pointed.j, pointed.k));
    },
    onDrag: onZoom && ((from, to) => setBrushed(between(from, to))),
    onDrop(from, to) {
      const [start, end] = between(from, to);
      leave();
      if (start < end) onZoom?.([start, end]);
    },
    onEscape() {
      leave();
      if (frame.zoom) onZoom?.();
    },
  };
  return [brushed, probe];
}
