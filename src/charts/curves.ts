import { scaleLinear } from 'd3-scale';
import { type Axis, formatDistance } from '../data/units.ts';
import { type Cdf, cdfAt, shareBetween } from '../ldp/cdf.ts';
import type { Band } from '../ldp/wavelet/bands.ts';
import { bandPath, linePath, stepPoints, type XY } from './paths.ts';
import type { Frame } from './style.ts';
import { acrossFrame } from './ticks.ts';

export type CurveKind = 'cdf' | 'density';

/** How distributions are drawn in one plot: as cdfs, or as shares in equal bins. */
export interface CurveView {
  title: string;
  y: (share: number) => number;
  tickValues: number[];
  /** The places that the pointer and the arrow keys can stop at. */
  stops: number;
  path: (cdf: Cdf) => string;
  /** The interval of [0, 1] whose share the curve shows at a stop. */
  intervalAt: (stop: number) => [number, number];
  positionAt: (stop: number) => number;
}

/** The cdf at about one point a pixel. */
export function cdfPoints(cdf: Cdf, frame: Frame, y: (share: number) => number): XY[] {
  const x = acrossFrame(frame);
  const count = Math.min(cdf.length - 1, frame.isNarrow ? 512 : 1024);
  return Array.from({ length: count + 1 }, (_, i) => [x(i / count), y(cdfAt(cdf, i / count))]);
}

export function cdfView(frame: Frame, span: XY): CurveView {
  const y = scaleLinear([0, 1], span);
  const stops = 257;
  return {
    title: 'Share of people below each value',
    y,
    tickValues: [0, 0.25, 0.5, 0.75, 1],
    stops,
    path: (cdf) => linePath(cdfPoints(cdf, frame, y)),
    intervalAt: (stop) => [0, stop / (stops - 1)],
    positionAt: (stop) => stop / (stops - 1),
  };
}

export function binShares(cdf: Cdf, bins: number): number[] {
  return Array.from({ length: bins }, (_, bin) => shareBetween(cdf, bin / bins, (bin + 1) / bins));
}

export function densityView(frame: Frame, span: XY, cdfs: Cdf[], axis: Axis, bins: number): CurveView {
  const shares = cdfs.flatMap((cdf) => binShares(cdf, bins));
  // Only an unclipped estimate goes below zero by more than rounding.
  const lowest = Math.min(...shares) < -1e-9 ? Math.min(...shares) : 0;
  const y = scaleLinear([lowest, Math.max(1 / bins, ...shares)], span).nice(4);
  return {
    title: `Share of people per ${formatDistance(axis, 1 / bins)}`,
    y,
    tickValues: y.ticks(4),
    stops: bins,
    path: (cdf) => linePath(stepPoints(binShares(cdf, bins), acrossFrame(frame), y)),
    intervalAt: (bin) => [bin / bins, (bin + 1) / bins],
    positionAt: (bin) => (bin + 0.5) / bins,
  };
}

/** The band as steps, since inside a cell only its edges' bounds are known. Merging cells can only widen it. */
export function bandOutline({ lower, upper }: Band, frame: Frame, y: (share: number) => number): string {
  const x = acrossFrame(frame);
  const steps = Math.min(lower.length - 1, 512);
  const stride = (lower.length - 1) / steps;
  return bandPath(
    Array.from({ length: 2 * steps }, (_, i) => {
      const step = i >> 1;
      return [x((step + (i & 1)) / steps), y(lower[step * stride]), y(upper[(step + 1) * stride])];
    }),
  );
}
