import { type ReactNode, useMemo, useState } from 'react';
import { type Axis, formatPosition } from '../data/units.ts';
import { clamp } from '../ldp/arrays.ts';
import { type Cdf, type Interval, shareBetween } from '../ldp/cdf.ts';
import type { Band } from '../ldp/wavelet/bands.ts';
import { formatPercent, formatShare } from '../ui/format.ts';
import { useChartWidth } from '../ui/Measured.tsx';
import { AXIS_HEIGHT, BottomAxis, LeftAxis } from './axes.tsx';
import { Canvas, type Probe } from './Canvas.tsx';
import { bandOutline, cdfView, type CurveKind, densityView } from './curves.ts';
import { GapStrip } from './GapStrip.tsx';
import { EndLabels, layOutLegend, Legend, type LegendItem, NO_LEGEND } from './labels.tsx';
import type { XY } from './paths.ts';
import { alignedFrameOf, frameOf, type Pen, TRUTH } from './style.ts';
import { acrossFrame, dataTicks } from './ticks.ts';

export interface Curve {
  pen: Pen;
  cdf: Cdf;
  gaps?: Float64Array;
}

interface DistributionChartProps {
  axis: Axis;
  height: number;
  kind: CurveKind;
  truth?: Cdf;
  curves: Curve[];
  /** The paper's estimate's band, drawn on the cdf only. */
  band?: Band;
  /** Bins of the density view. */
  bins?: number;
  /** Lines the x axis up with a coefficient chart beneath. */
  aligned?: boolean;
  /** An interval that another figure points at. */
  highlight?: Interval;
  /** For a first look: bold estimates, and no KS mark. */
  plain?: boolean;
  /** Marks the edges and the middles of this many equal cells. */
  dividers?: number;
  /** Makes a click or a drag choose a point, where no range is brushed. */
  onPick?: (x: number) => void;
  range?: Interval;
  onRange?: (range?: Interval) => void;
}

const STRIP_HEIGHT = 58;
const TITLE_HEIGHT = 22;
const KEY_STRIDE = 64;
const BAND_KEY: LegendItem = {
  label: 'Paper’s 95% band',
  colour: 'var(--wavelet)',
  glyph: <rect className="band" y={-5} width={18} height={10} />,
};

/** True and estimated distributions, with the gap between them in a strip beneath. */
export function DistributionChart(props: DistributionChartProps): ReactNode {
  const {
    axis,
    height,
    kind,
    truth,
    curves,
    band,
    bins,
    aligned,
    plain,
    dividers = 0,
    highlight,
    range,
    onRange,
    onPick,
  } = props;
  const width = useChartWidth();
  const [stop, setStop] = useState<number>();
  const [anchor, setAnchor] = useState<number>();

  // Pointing redraws only the overlay, not the curves.
  const { frame, view, all, top, bottom, drawing } = useMemo(() => {
    const frame = aligned ? alignedFrameOf(width) : frameOf(width);
    const all = truth ? [{ pen: TRUTH, cdf: truth }, ...curves] : curves;
    const shownBand = kind === 'cdf' ? band : undefined;
    const pens = [...all.map(({ pen }) => pen), ...(shownBand ? [BAND_KEY] : [])];
    const legend = frame.isNarrow ? layOutLegend(pens, width) : NO_LEGEND;
    const gapSeries = truth ? curves.flatMap(({ pen, gaps }) => (gaps ? [{ pen, gaps }] : [])) : [];
    const top = legend.height + TITLE_HEIGHT;
    const bottom = height - AXIS_HEIGHT;
    const stripTop = bottom - 6 - STRIP_HEIGHT;
    const floor = gapSeries.length > 0 ? stripTop - TITLE_HEIGHT - 10 : bottom;
    const cdfs = all.map(({ cdf }) => cdf);
    const view =
      kind === 'cdf'
        ? cdfView(frame, [floor, top])
        : densityView(frame, [floor, top], cdfs, axis, bins ?? (frame.isNarrow ? 64 : 128));
    const truthPath = truth && view.path(truth);
    const drawing = (
      <>
        <Legend layout={legend} />
        <LeftAxis
          frame={frame}
          top={top}
          title={view.title}
          ticks={view.tickValues.map((share) => ({ at: view.y(share), text: formatPercent(share) }))}
        />
        {shownBand && <path className="band" d={bandOutline(shownBand, frame, view.y)} />}
        {view.y(0) < floor - 1 && (
          <rect
            className="negative"
            x={frame.left}
            width={frame.right - frame.left}
            y={view.y(0)}
            height={floor - view.y(0)}
          />
        )}
        {truthPath && kind === 'density' && (
          <path className="truth-area" d={`${truthPath}V${view.y(0)}H${frame.left}z`} />
        )}
        {truthPath && (
          <path className={kind === 'cdf' ? 'line truth' : 'line thin'} d={truthPath} stroke={TRUTH.colour} />
        )}
        {curves.toReversed().map(({ pen, cdf }) => (
          <path
            key={pen.label}
            className={kind === 'cdf' || plain ? 'line' : 'line thin'}
            d={view.path(cdf)}
            stroke={pen.colour}
            strokeDasharray={pen.dash}
          />
        ))}
        {!frame.isNarrow && (
          <EndLabels frame={frame} ends={pens.map((pen) => ({ pen, y: top }))} top={4} bottom={floor + 40} />
        )}
        {gapSeries.length > 0 && (
          <GapStrip frame={frame} top={stripTop} bottom={bottom - 6} series={gapSeries} plain={plain} />
        )}
        <BottomAxis frame={frame} y={bottom} ticks={dataTicks(axis, frame)} title={axis.label} />
      </>
    );
    return { frame, view, all, top, bottom, drawing };
  }, [width, axis, height, kind, truth, curves, band, bins, aligned, plain]);

  const x = acrossFrame(frame);
  const positionOf = ([px]: XY): number => clamp((px - frame.left) / (frame.right - frame.left), 0, 1);
  const brush = (...ends: Interval): void => {
    const [from, to] = ends.map((end) => Number(end.toFixed(4))).sort((a, b) => a - b);
    onRange?.(from < to ? [from, to] : undefined);
  };
  const current = stop === undefined ? undefined : Math.min(stop, view.stops - 1);
  const probe: Probe = {
    onPoint: (at) => setStop(Math.min(view.stops - 1, Math.floor(positionOf(at) * view.stops))),
    onLeave: () => setStop(undefined),
    onStep(dx, dy, withShift) {
      const from = current ?? view.stops >> 1;
      const next = clamp(
        from + dx * Math.max(1, Math.round(view.stops / KEY_STRIDE)) + dy,
        0,
        view.stops - 1,
      );
      const start = withShift ? (anchor ?? view.positionAt(from)) : undefined;
      setStop(next);
      setAnchor(start);
      if (start !== undefined) brush(start, view.positionAt(next));
    },
    onDrag: (from, to) => (onPick ? onPick(positionOf(to)) : brush(positionOf(from), positionOf(to))),
    onActivate: (at) => at && onPick?.(positionOf(at)),
    onEscape() {
      setStop(undefined);
      setAnchor(undefined);
      onRange?.();
    },
  };

  const shade = ([from, to]: Interval, className: string): ReactNode => (
    <rect
      className={className}
      x={x(from)}
      width={Math.max(1, x(to) - x(from))}
      y={top}
      height={bottom - top}
    />
  );
  const pointed =
    current === undefined
      ? undefined
      : { x: x(view.positionAt(current)), interval: view.intervalAt(current) };
  const [from, to] = pointed?.interval.map((end) => formatPosition(axis, end)) ?? [];
  return (
    <Canvas
      height={height}
      label={`${view.title}.${onRange ? ' Hold Shift with the arrow keys to select a range.' : ''}`}
      probe={probe}
      tooltip={
        pointed && {
          at: [pointed.x, (top + bottom) / 2],
          title: kind === 'cdf' ? `Below ${to}` : `From ${from} to ${to}`,
          rows: all.map(({ pen, cdf }) => ({
            pen,
            label: pen.label,
            value: formatShare(shareBetween(cdf, ...pointed.interval)),
          })),
        }
      }
    >
      {range && shade(range, 'brush')}
      {highlight && shade(highlight, 'highlight')}
      {Array.from({ length: 2 * dividers }, (_, i) => (
        <path
          key={i}
          className="flag"
          strokeDasharray={i % 2 ? undefined : '2 3'}
          d={`M${x((i + 1) / (2 * dividers))},${top}V${bottom}`}
        />
      ))}
      {drawing}
      {pointed && <path className="cursor" d={`M${pointed.x},${top}V${bottom}`} />}
    </Canvas>
  );
}
