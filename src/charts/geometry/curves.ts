import { scaleLinear } from 'd3-scale';
import { type Axis, formatDistance } from '../../data/units.ts';
import { msg, t } from '../../i18n/translate.ts';
import { clamp, integers } from '../../ldp/numeric/arrays.ts';
import { type Cdf, cdfAt, type Interval, shareBetween } from '../../ldp/cdf.ts';
import { CELLS } from '../../ldp/population.ts';
import type { Band } from '../../ldp/wavelet/bands.ts';
import { cellsInView, type Frame, WHOLE } from './frame.ts';
import type { XY } from './paths.ts';
import { between } from './shapes.ts';
import { acrossFrame, positionAlong } from './ticks.ts';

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
  intervalAt: (stop: number) => Interval;
  positionAt: (stop: number) => number;
  /** The outline of what halving a cell adds to the curve: a tent on a cdf, and a step in a density. */
  effectOf: (cdf: Cdf, cell: Interval) => number[];
}

export const cdfTitle = msg('Share of people below each value');

export const densityTitle = (axis: Axis, binWidth: number): string =>
  axis.scale === 'log'
    ? t('Share of people in each bin')
    : t('Share of people per {binWidth}', { binWidth: formatDistance(axis, binWidth) });

/** About two pixels a segment. */
const segmentsIn = ({ isNarrow }: Frame): number => (isNarrow ? 256 : 512);

/** Round ends of a y axis that holds what a zoom shows of every cdf. */
export function cdfSpan(cdfs: Cdf[], zoom?: Interval): XY {
  if (!zoom || cdfs.length === 0) return [0, 1];
  const low = Math.min(0.999, ...cdfs.map((cdf) => cdfAt(cdf, zoom[0])));
  const high = Math.max(low + 0.001, ...cdfs.map((cdf) => cdfAt(cdf, zoom[1])));
  return scaleLinear([low, Math.min(1, high)], [0, 1])
    .nice(4)
    .domain() as XY;
}

export function cdfView(frame: Frame, span: XY, [low, high]: XY = [0, 1]): CurveView {
  const x = acrossFrame(frame);
  const y = scaleLinear([low, high], span).clamp(frame.zoom !== undefined);
  const stops = 257;
  const segments = segmentsIn(frame);
  const clampShare = (share: number): number => (frame.zoom ? clamp(share, 0, 1) : share);
  const isTall = span[0] - span[1] > 120;
  const positionAt = (stop: number): number => positionAlong(frame, stop / (stops - 1));
  return {
    title: cdfTitle(),
    y,
    shareAt: (height) => y.invert(height),
    tickValues: frame.zoom ? y.ticks(isTall ? 4 : 2) : isTall ? [0, 0.25, 0.5, 0.75, 1] : [0, 0.5, 1],
    stops,
    line(cdf) {
      const points: number[] = [];
      for (let i = 0; i <= segments; i++) {
        const at = positionAlong(frame, i / segments);
        // The scale's own arithmetic, without its overhead for each point.
        points.push(x(at), span[0] + clampShare((cdfAt(cdf, at) - low) / (high - low)) * (span[1] - span[0]));
      }
      return points;
    },
    intervalAt: (stop) => [0, positionAt(stop)],
    positionAt,
    effectOf(cdf, [from, to]) {
      const [start, middle, end] = [from, (from + to) / 2, to].map((at) =>
        clamp(at, ...(frame.zoom ?? WHOLE)),
      );
      const flat = (at: number): number =>
        cdfAt(cdf, from) + (shareBetween(cdf, from, to) * (at - from)) / (to - from);
      return [
        ...[start, middle, end].flatMap((at) => [x(at), y(cdfAt(cdf, at))]),
        ...[end, start].flatMap((at) => [x(at), y(flat(at))]),
      ];
    },
  };
}

/** The shares of equal bins of [0, 1]: of all, or of those that a zoom shows. */
export function binShares(cdf: Cdf, bins: number, zoom?: Interval): number[] {
  const [first, end] = cellsInView(bins, zoom);
  return integers(first, end - 1).map((bin) => shareBetween(cdf, bin / bins, (bin + 1) / bins));
}

/** How many bins the whole domain needs for a zoom to show about as many as `bins`. */
export const binsForZoom = (bins: number, [from, to]: Interval = WHOLE): number =>
  Math.min(CELLS, bins * 2 ** Math.round(-Math.log2(to - from)));

/** Round ends of a y axis that holds every bin of every distribution. */
export function densitySpan(cdfs: Cdf[], bins: number, zoom?: Interval): XY {
  const shares = cdfs.flatMap((cdf) => binShares(cdf, bins, zoom));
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
  const x = acrossFrame(frame);
  const y = scaleLinear(shares, span).clamp(true);
  const [first, end] = cellsInView(bins, frame.zoom);
  return {
    title: densityTitle(axis, 1 / bins),
    y,
    shareAt: (height) => y.invert(height),
    tickValues: y.ticks(span[0] - span[1] > 120 ? 4 : 2),
    stops: end - first,
    line: (cdf) =>
      steps(binShares(cdf, bins, frame.zoom), (along) => x((first + along * (end - first)) / bins), y),
    intervalAt: (stop) => [(first + stop) / bins, (first + stop + 1) / bins],
    positionAt: (stop) => (first + stop + 0.5) / bins,
    effectOf(cdf, [from, to]) {
      const middle = (from + to) / 2;
      const heightOf = (start: number, stop: number): number =>
        y(shareBetween(cdf, start, stop) / (stop - start) / bins);
      const flat = heightOf(from, to);
      const left = heightOf(from, middle);
      const right = heightOf(middle, to);
      return [x(from), flat, x(from), left, x(middle), left, x(middle), right, x(to), right, x(to), flat];
    },
  };
}

const BAND_STEPS = 256;

/** The band as steps, since inside a cell only its edges' bounds are known. Merging cells can only widen it. */
export function bandOutline({ lower, upper }: Band, frame: Frame, y: (share: number) => number): number[] {
  const x = acrossFrame(frame);
  const edgeAt = (step: number): number => positionAlong(frame, step / BAND_STEPS) * (lower.length - 1);
  return between(
    Array.from({ length: 2 * BAND_STEPS }, (_, i) => {
      const step = i >> 1;
      return [
        x(positionAlong(frame, (step + (i & 1)) / BAND_STEPS)),
        y(lower[Math.floor(edgeAt(step))]),
        y(upper[Math.min(upper.length - 1, Math.ceil(edgeAt(step + 1)))]),
      ];
    }),
  );
}
