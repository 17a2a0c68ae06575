import type { ReactNode } from 'react';
import { rectPath } from './geometry/paths.ts';

/** A small histogram with no axes, as wide as its box. */
export function Sparkline({ counts, height }: { counts: ArrayLike<number>; height: number }): ReactNode {
  const bars = Array.from(counts);
  const tallest = Math.max(1, ...bars);
  const path = bars.map((count, i) =>
    count > 0 ? rectPath(10 * i, height, 9, height - Math.max(1, (height * count) / tallest)) : '',
  );
  return (
    <svg
      className="sparkline"
      height={height}
      viewBox={`0 0 ${10 * Math.max(1, bars.length)} ${height}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path d={path.join('')} />
    </svg>
  );
}
