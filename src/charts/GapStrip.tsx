import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatPercent } from '../ui/format.ts';
import { LeftAxis } from './axes.tsx';
import { extremes, largestSize, linePath, type XY } from './paths.ts';
import type { Frame, Pen } from './style.ts';
import { acrossFrame } from './ticks.ts';

interface GapStripProps {
  frame: Frame;
  top: number;
  bottom: number;
  /** Estimate minus truth on the error grid. The first is filled, and its peak is marked. */
  series: { pen: Pen; gaps: Float64Array }[];
  plain?: boolean;
}

const MOST_POINTS = 1024;

function gapPoints(gaps: Float64Array, x: (at: number) => number, y: (gap: number) => number): XY[] {
  if (gaps.length <= MOST_POINTS) return Array.from(gaps, (gap, i) => [x(i / (gaps.length - 1)), y(gap)]);
  const groups = MOST_POINTS / 2;
  return extremes(gaps, groups).flatMap((ends, i) => ends.map((gap): XY => [x((i + 0.5) / groups), y(gap)]));
}

/** The gap between the curves, magnified: its area is the Wasserstein error and its peak is KS. */
export function GapStrip({ frame, top, bottom, series, plain }: GapStripProps): ReactNode {
  const x = acrossFrame(frame);
  const widest = Math.max(1e-6, ...series.map(({ gaps }) => largestSize(gaps)));
  const reach = scaleLinear([0, widest], [0, 1]).nice(4).domain()[1];
  const y = scaleLinear([-reach, reach], [bottom, top]);
  const paths = series.map(({ gaps }) => linePath(gapPoints(gaps, x, y)));
  const [{ pen, gaps }] = series;
  const ks = largestSize(gaps);
  const peak = gaps.findIndex((gap) => Math.abs(gap) === ks);
  const peakAt = peak / (gaps.length - 1);
  const side = peakAt > 0.75 ? -1 : 1;
  const ticks = [-reach, 0, reach].map((gap) => ({ at: y(gap), text: gap ? formatPercent(gap) : '0' }));
  return (
    <g>
      <LeftAxis
        frame={frame}
        ticks={ticks}
        top={top}
        title={plain ? 'Gap: errors added up from the left' : 'Gap: estimate minus truth'}
      />
      {series.slice(0, plain ? undefined : 1).map((one, i) => (
        <path key={i} d={`${paths[i]}V${y(0)}H${frame.left}z`} fill={one.pen.colour} opacity={0.22} />
      ))}
      {series
        .map((one, i) => (
          <path
            key={i}
            className="line thin"
            d={paths[i]}
            stroke={one.pen.colour}
            strokeDasharray={one.pen.dash}
          />
        ))
        .reverse()}
      {!plain && (
        <>
          <circle className="dot" cx={x(peakAt)} cy={y(gaps[peak])} r={3.5} fill={pen.colour} />
          <text
            className="label halo"
            x={x(peakAt) + 8 * side}
            y={y(gaps[peak])}
            dy="0.32em"
            textAnchor={side > 0 ? 'start' : 'end'}
            style={{ fill: pen.colour }}
          >
            KS {formatPercent(ks)}
          </text>
        </>
      )}
      {!frame.isNarrow && (
        <text x={frame.right + 12} y={y(0) - 11}>
          <tspan>Shaded area:</tspan>
          <tspan x={frame.right + 12} dy={15}>
            Wasserstein error.
          </tspan>
          <tspan x={frame.right + 12} dy={15}>
            {!plain && 'Peak: KS error.'}
          </tspan>
        </text>
      )}
    </g>
  );
}
