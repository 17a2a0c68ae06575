import type { ReactNode } from 'react';
import { sentences, t } from '../i18n/translate.ts';
import { useChartWidth } from '../ui/figure/Measured.tsx';
import { rectPath } from './geometry/paths.ts';
import { Surface } from './parts/Surface.tsx';
import { type Sketch, SKETCH_KEYS, useSketch } from './parts/use-sketch.ts';

/** Bars to draw, with no axis. */
export function SketchPad({ height, ...sketch }: Sketch & { height: number }): ReactNode {
  const { heights, tallest } = sketch;
  const width = useChartWidth();
  const [chosen, probe] = useSketch(sketch, { left: 0, right: width, top: 0, bottom: height });
  const step = width / heights.length;
  return (
    <Surface
      height={height}
      label={sentences(t('Drawing pad.'), SKETCH_KEYS())}
      probe={probe}
      tooltip={
        chosen !== undefined && {
          at: [(chosen + 0.5) * step, 0],
          title: t('Bar {number}: {height}', { number: chosen + 1, height: heights[chosen] }),
          rows: [],
        }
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
