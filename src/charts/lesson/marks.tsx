import type { ReactNode } from 'react';
import { integers } from '../../ldp/numeric/arrays.ts';
import type { Plot } from '../DistributionChart.tsx';
import { round } from '../geometry/paths.ts';
import { BARS } from '../geometry/shapes.ts';
import { Glide } from '../parts/Glide.tsx';

/** The edges of equal cells, and their middles dotted if they are to be split. */
export function Dividers(props: { plot: Plot; cells: number; isSplit?: boolean }): ReactNode {
  const {
    plot: { x, top, floor },
    cells,
    isSplit,
  } = props;
  const linesAt = (offset: number): string =>
    integers(1, cells)
      .map((cell) => `M${round(x((cell - offset) / cells))},${top}V${floor}`)
      .join('');
  return (
    <>
      <path className="flag" d={linesAt(0)} />
      {isSplit && <path className="flag" strokeDasharray="2 3" d={linesAt(0.5)} />}
    </>
  );
}

interface BlockProps {
  plot: Plot;
  /** The ends along the axis, in [0, 1]. */
  from: number;
  to: number;
  /** The shares at its bottom and top. */
  low: number;
  high: number;
  colour: string;
  label?: string;
}

/** A lump of people in a histogram. */
export function Block({ plot: { x, view }, from, to, low, high, colour, label }: BlockProps): ReactNode {
  // A tall block on the axis has room at its foot, clear of any knob.
  const isInside = low === 0 && view.y(low) - view.y(high) > 64;
  return (
    <>
      <Glide
        shape={BARS}
        to={[x(from), view.y(low), x(to) - x(from), view.y(high)]}
        fill={colour}
        fillOpacity={0.3}
      />
      {label && (
        <text
          className="label halo"
          x={round(x((from + to) / 2))}
          y={round(isInside ? view.y(low) - 10 : view.y(high) - 16)}
          textAnchor="middle"
          fontSize={15}
          style={{ fill: isInside ? 'var(--ink)' : colour }}
        >
          {label}
        </text>
      )}
    </>
  );
}
