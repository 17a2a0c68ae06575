import { useRef, useState } from 'react';
import { msg } from '../../i18n/translate.ts';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { cellOf } from '../../ldp/population.ts';
import type { XY } from '../geometry/paths.ts';
import { positionIn } from '../geometry/ticks.ts';
import type { Probe } from './Surface.tsx';

export interface Sketch {
  heights: number[];
  tallest: number;
  onChange: (heights: number[]) => void;
}

export const SKETCH_KEYS = msg('Left and right choose a bar; up and down change its height.');
const KEY_STEPS = 10;

/** Makes equal bars in an area follow the pointer or the arrow keys. Gives the bar that the keys have chosen. */
export function useSketch(
  { heights, tallest, onChange }: Sketch,
  area: { left: number; right: number; top: number; bottom: number },
): [chosen: number | undefined, probe: Probe] {
  const [chosen, setChosen] = useState<number>();
  const stroke = useRef<{ start: XY; last: XY; heights: number[] }>(undefined);
  const barAt = ([x]: XY): number => cellOf(positionIn(area, x), heights.length);
  const levelAt = ([, y]: XY): number => clamp((area.bottom - y) / (area.bottom - area.top), 0, 1) * tallest;

  // A quick stroke skips bars between two pointer events, so they are filled in along the line.
  const drawn = (base: number[], from: XY, to: XY): number[] => {
    const first = barAt(from);
    const last = barAt(to);
    return base.map((old, bar) => {
      const along = first === last ? (bar === last ? 1 : -1) : (bar - first) / (last - first);
      return along < 0 || along > 1 ? old : Math.round(levelAt(from) + along * (levelAt(to) - levelAt(from)));
    });
  };
  const probe: Probe = {
    onPoint: () => setChosen(undefined),
    onLeave: () => setChosen(undefined),
    onActivate: (at) => at && onChange(drawn(heights, at, at)),
    onDrag(start, to) {
      const before = stroke.current?.start === start ? stroke.current : { last: start, heights };
      stroke.current = { start, last: to, heights: drawn(before.heights, before.last, to) };
      onChange(stroke.current.heights);
    },
    onStep(dx, dy) {
      const bar = clamp((chosen ?? 0) + dx, 0, heights.length - 1);
      setChosen(bar);
      if (dy) onChange(heights.with(bar, clamp(heights[bar] + (dy * tallest) / KEY_STEPS, 0, tallest)));
    },
  };
  return [chosen, probe];
}
