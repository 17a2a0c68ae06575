import { scaleLinear } from 'd3-scale';
import { type Axis, formatDistance } from '../../data/units.ts';
import { type Cdf, cdfAt, shareBetween } from '../../ldp/cdf.ts';
import type { Band } from '../../ldp/wavelet/bands.ts';
import type { Frame } from './frame.ts';
import type { XY } from './paths.ts';
import { between } from './shapes.ts';
import { acrossFrame } from './ticks.ts';

export type CurveKind = 'cdf' | 'density';

/** How distributions are drawn in one plot: as cdfs, or as shares in equal bins. */
export interface CurveView {
  title: string;
  y: (share: number) => number;
  shareAt: (y: number) => number;
  tickValues: number[];
  /** The places that the pointer and the arrow keys can stop at. */
  stops: number;
  /** A curve's points. Their number does not depend on J, so that any estimate can glide to any other. */
  line: (cdf: Cdf) => number[];
  /** The interval of [0, 1] whose share the curve shows at a stop. */
  intervalAt: (stop: number) => [number, number];
  positionAt: (stop: number) => number;
}

/** About two pixels a segment. */
const segmentsIn = ({ isNarrow }: Frame): number => (isNarrow ? 256 : 512);

export function cdfView(frame: Frame, span: XY): CurveView {
  const [x, y] = [acrossFrame(frame), scaleLinear([0, 1], span)];
  const [stops, segments] = [257, segmentsIn(frame)];
  return {
    title: 'Share of people below each value',
    y,
    shareAt: (height) => y.invert(height),
    tickValues: span[0] - span[1] > 120 ? [0, 0.25, 0.5, 0.75, 1] : [0, 0.5, 1],
    stops,
    line(cdf) {
      const points: number[] = [];
      for (let i = 0; i <= segments; i++)
        points.push(x(i / segments), span[0] + cdfAt(cdf, i / segments) * (span[1] - span[0]));
      return points;
    },
    intervalAt: (stop) => [0, stop / (stops - 1)],
    positionAt: (stop) => stop / (stops - 1),
  };
}

export function binShares(cdf: Cdf, bins: number): number[] {
  return Array.from({ length: bins }, (_, bin) => shareBetween(cdf, bin / bins, (bin + 1) / bins));
}

/** Round ends of a y axis that holds every bin of every distribution. */
export function densitySpan(cdfs: Cdf[], bins: number): XY {
  const shares = cdfs.flatMap((cdf) => binShares(cdf, bins));
  // Only an unclipped estimate goes below zero by more than rounding.
  const lowest = Math.min(...shares) < -1e-9 ? Math.min(...shares) : 0;
  return scaleLinear([lowest, Math.max(1 / bins, ...shares)], [0, 1])
    .nice(4)
    .domain() as XY;
}

/** The outline of bars over equal cells of [0, 1]. */
export function steps(shares: number[], x: (at: number) => number, y: (share: number) => number): number[] {
  return shares.flatMap((share, i) => [x(i / shares.length), y(share), x((i + 1) / shares.length), y(share)]);
}

export function densityView(frame: Frame, span: XY, shares: XY, axis: Axis, bins: number): CurveView {
  // An axis that is held still may be too short for the moment.
  const y = scaleLinear(shares, span).clamp(true);
  return {
    title: `Share of people per ${formatDistance(axis, 1 / bins)}`,
    y,
    shareAt: (height) => y.invert(height),
    tickValues: y.ticks(span[0] - span[1] > 120 ? 4 : 2),
    stops: bins,
    line: (cdf) => steps(binShares(cdf, bins), acrossFrame(frame), y),
    intervalAt: (bin) => [bin / bins, (bin + 1) / bins],
    positionAt: (bin) => (bin + 0.5) / bins,
  };
}

const BAND_STEPS = 256;

/** The band as steps, since inside a cell only its edges' bounds are known. Merging cells can only widen it. */
export function bandOutline({ lower, upper }: Band, frame: Frame, y: (share: number) => number): number[] {
  const x = acrossFrame(frame);
  const stride = (lower.length - 1) / BAND_STEPS;
  return between(
    Array.from({ length: 2 * BAND_STEPS }, (_, i) => {
      const step = i >> 1;
      return [
        x((step + (i & 1)) / BAND_STEPS),
        y(lower[Math.floor(step * stride)]),
        y(upper[Math.ceil((step + 1) * stride)]),
      ];
    }),
  );
}
