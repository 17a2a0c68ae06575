import { memo, type ReactNode } from 'react';
import { clamp, largestSize } from '../../ldp/arrays.ts';
import type { LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import { useHeld } from '../../ui/dragging.ts';
import { formatCompact, formatCount, formatNumber } from '../../ui/format.ts';
import { coefficientMarks } from '../geometry/coefficient-marks.ts';
import type { Frame } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { BARS, CIRCLES, CROSSES, DASHES } from '../geometry/shapes.ts';
import { roundUp } from '../geometry/ticks.ts';
import { Glide } from './Glide.tsx';

interface CoefficientRowProps {
  frame: Frame;
  top: number;
  height: number;
  row: LevelCoefficients;
  colour: string;
  showsTruth: boolean;
  /** Whether to give the level's people and its m. */
  showsGroup: boolean;
}

/** One level, on a vertical scale of its own. */
export const CoefficientRow = memo(function CoefficientRow(props: CoefficientRowProps): ReactNode {
  const { frame, top, height, row, colour, showsTruth, showsGroup } = props;
  const { j, m, users } = row.level;
  const sizes = [row.raw, row.final, ...(showsTruth ? [row.truth] : [])].map(largestSize);
  const reach = useHeld(roundUp(Math.max(1e-9, 2 * row.sigma, ...sizes)));
  // On a phone, the group has a line of its own above the marks.
  const headroom = showsGroup && frame.isNarrow ? 14 : 0;
  const middle = round(top + (height + headroom) / 2);
  const y = (value: number): number => middle - clamp(value / reach, -1, 1) * ((height - headroom) / 2 - 3);
  const marks = coefficientMarks(row, frame, y, top + height - 1.5);
  const group = frame.isNarrow
    ? `${formatCompact(users)} people, m = ${formatCount(m)}`
    : `${users ? formatCount(users) : 'nobody'} · ${formatCount(m)}`;
  return (
    <g>
      <path className="grid" d={`M0,${Math.round(top) + 0.5}H${frame.width}`} />
      <Glide
        className="noise"
        shape={BARS}
        to={[frame.left, y(2 * row.sigma), frame.right - frame.left, y(-2 * row.sigma)]}
      />
      <path className="zero" d={`M${frame.left},${middle}H${frame.right}`} />
      <Glide className="raw-range" shape={BARS} to={marks.rawRange} />
      <Glide shape={BARS} to={marks.final} fill={colour} fillOpacity={marks.isRoomy ? 0.7 : 1} />
      {showsTruth && (
        <Glide className={marks.isRoomy ? 'true-mark' : 'true-mark fine'} shape={DASHES} to={marks.truth} />
      )}
      <Glide className="raw-mark" shape={CIRCLES} to={marks.raw} />
      <Glide className="clip-mark" shape={CROSSES} to={marks.clipped} />
      <Glide className="clip-mark" shape={DASHES} to={marks.rug} />
      <text className="label ink" y={middle - 3}>
        {frame.isNarrow ? `j = ${j}` : `Level ${j}`}
      </text>
      <text y={middle + 12}>±{formatNumber(reach, 2)}</text>
      {showsGroup && (
        <text className="halo" x={frame.width} y={frame.isNarrow ? top + 13 : middle + 4} textAnchor="end">
          {group}
        </text>
      )}
    </g>
  );
});
