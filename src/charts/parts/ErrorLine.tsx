import { type ReactNode, useContext } from 'react';
import { PointMark } from '../../ui/figure/Measured.tsx';
import type { ErrorPoint } from '../geometry/error-series.ts';
import { between, CIRCLES } from '../geometry/shapes.ts';
import type { Pen } from '../pens.ts';
import { Glide } from './Glide.tsx';

interface ErrorLineProps {
  pen: Pen;
  /** A measured line has dots and a band. */
  isMeasured: boolean;
  isFaint?: boolean;
  /** With x in the chart's units. */
  points: ErrorPoint[];
  y: (error: number) => number;
}

export function ErrorLine({ pen, isMeasured, isFaint, points, y }: ErrorLineProps): ReactNode {
  const band = between(points.map(({ x, mean, low = mean, high = mean }) => [x, y(low), y(high)]));
  const markOf = useContext(PointMark);
  const { mark } = pen;
  return (
    <g fill={pen.colour} opacity={isFaint ? 0.25 : undefined}>
      {isMeasured && <Glide to={band} fillOpacity={0.14} />}
      <Glide
        className={isMeasured ? 'line' : 'line thin'}
        to={points.flatMap(({ x, mean }) => [x, y(mean)])}
        stroke={pen.colour}
        strokeDasharray={pen.dash}
      />
      {markOf && mark !== undefined
        ? points.map(({ x, mean }) => markOf(mark, x, y(mean), pen.colour))
        : isMeasured && <Glide shape={CIRCLES} to={points.flatMap(({ x, mean }) => [x, y(mean), 2.5])} />}
    </g>
  );
}
