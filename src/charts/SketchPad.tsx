import { type ReactNode, useRef, useState } from 'react';
import { clamp } from '../ldp/arrays.ts';
import { cellOf } from '../ldp/population.ts';
import { useChartWidth } from '../ui/Measured.tsx';
import { Surface, type Probe } from './parts/Surface.tsx';
import { rectPath, type XY } from './geometry/paths.ts';

interface SketchPadProps {
  heights: number[];
  tallest: number;
  height: number;
  onChange: (heights: number[]) => void;
}

const KEY_STEPS = 10;

/** Bars that follow the pointer. By keyboard, left and right choose a bar, and up and down change it. */
export function SketchPad({ heights, tallest, height, onChange }: SketchPadProps): ReactNode {
  const width = useChartWidth();
  const [chosen, setChosen] = useState<number>();
  const stroke = useRef<{ start: XY; last: XY; heights: number[] }>(undefined);
  const barAt = ([x]: XY): number => cellOf(clamp(x / width, 0, 1), heights.length);
  const levelAt = ([, y]: XY): number => clamp(1 - y / height, 0, 1) * tallest;

  // A quick stroke skips bars between two pointer events, so they are filled in along the line.
  const drawn = (base: number[], from: XY, to: XY): number[] => {
    const [first, last] = [barAt(from), barAt(to)];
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
  const step = width / heights.length;
  return (
    <Surface
      height={height}
      label="Drawing pad. Left and right choose a bar; up and down change its height."
      probe={probe}
      tooltip={
        chosen === undefined
          ? undefined
          : { at: [(chosen + 0.5) * step, 0], title: `Bar ${chosen + 1}: ${heights[chosen]}`, rows: [] }
      }
    >
      <rect className="noise" width={width} height={height} rx={4} />
      <path
        fill="var(--muted)"
        d={heights
          .map((level, bar) => rectPath(bar * step + 0.5, height, step - 1, height * (1 - level / tallest)))
          .join('')}
      />
      {chosen !== undefined && <rect className="brush" x={chosen * step} width={step} height={height} />}
    </Surface>
  );
}
