import { type ReactNode, useContext, useMemo } from 'react';
import { type Axis, axisTitle, formatPosition } from '../data/units.ts';
import { sentences, t } from '../i18n/translate.ts';
import { type Cdf, type Interval, shareBetween } from '../ldp/cdf.ts';
import type { Statistic } from '../ldp/statistics.ts';
import type { Band } from '../ldp/wavelet/bands.ts';
import { useHeld } from '../ui/figure/use-held.ts';
import { formatShare, percentWith } from '../i18n/format.ts';
import { IsExported, PointMark, useChartSize } from '../ui/figure/Measured.tsx';
import { textWidth } from '../ui/figure/text-width.ts';
import { gutterOf, type Margins } from './geometry/coefficient-marks.ts';
import {
  bandOutline,
  binsForZoom,
  cdfSpan,
  cdfTitle,
  cdfView,
  type CurveKind,
  type CurveView,
  densitySpan,
  densityTitle,
  densityView,
} from './geometry/curves.ts';
import { type Frame, frameOf } from './geometry/frame.ts';
import { acrossFrame, dataTicks } from './geometry/ticks.ts';
import { AXIS_HEIGHT, BottomAxis, LeftAxis } from './parts/axes.tsx';
import { type Curve, Curves } from './parts/Curves.tsx';
import { GapStrip } from './parts/GapStrip.tsx';
import { Glide } from './parts/Glide.tsx';
import { Handle, type HandleProps } from './parts/Handle.tsx';
import { EndLabels, Legend, legendBeside, type LegendItem, NO_LEGEND } from './parts/labels.tsx';
import { StatisticMarks } from './parts/StatisticMarks.tsx';
import { Surface } from './parts/Surface.tsx';
import { type CurveInput, useCurveProbe } from './parts/use-curve-probe.ts';
import { TRUTH } from './pens.ts';

/** Where things are in the plot, for what a lesson draws on it. */
export interface Plot {
  frame: Frame;
  x: (position: number) => number;
  view: CurveView;
  top: number;
  floor: number;
}

export interface DistributionChartProps extends CurveInput {
  axis: Axis;
  height: number;
  kind: CurveKind;
  truth?: Cdf;
  curves: Curve[];
  /** Other runs, drawn faintly behind. */
  others?: Curve[];
  /** The wavelet estimate's band, drawn on the cdf only. */
  band?: Band;
  bandLabel?: string;
  /** Bins of the density view. */
  bins?: number;
  /** Fixes the least and the greatest share of the density view. */
  span?: [number, number];
  /** For a first look: bold estimates, a legend on top, and no KS mark. */
  plain?: boolean;
  /** Marked on each curve. */
  statistic?: Statistic;
  /** An interval that another figure points at. */
  highlight?: Interval;
  range?: Interval;
  zoom?: Interval;
  /** Given where coefficients stand under it, to keep their x axis. The lines' names then go in that margin. */
  margins?: Margins;
  decorate?: (plot: Plot) => { marks?: ReactNode; handles?: HandleProps[] };
}

const TITLE_HEIGHT = 24;
const AFTER_TITLE = 12;
const NONE: Curve[] = [];
const BAND_KEY: Omit<LegendItem, 'label'> = {
  colour: 'var(--wavelet)',
  glyph: <rect className="band" y={-5} width={18} height={10} />,
};
const OTHERS_KEY: Omit<LegendItem, 'label'> = {
  colour: 'var(--muted)',
  glyph: <path className="other-run" stroke="var(--muted)" d="M0,-3h18M0,0h18M0,3h18" />,
};

/** True and estimated distributions, with the gap between them in a strip beneath. */
export function DistributionChart(props: DistributionChartProps): ReactNode {
  const { axis, kind, truth, curves, plain, highlight, range, zoom } = props;
  // In greyscale, the other runs would be taken for the truth.
  const others = useContext(PointMark) ? NONE : (props.others ?? NONE);
  // An export leaves the page's coefficients behind, but a lesson has its own in the same picture.
  const margins = useContext(IsExported) && !plain ? undefined : props.margins;
  const [width, height] = useChartSize(props.height);
  const band = kind === 'cdf' ? props.band : undefined;
  const all = useMemo(() => (truth ? [{ pen: TRUTH, cdf: truth }, ...curves] : curves), [truth, curves]);
  const keys = [
    ...all.map(({ pen }) => pen),
    ...(band ? [{ ...BAND_KEY, label: props.bandLabel ?? t('95% band') }] : []),
    ...(others.length ? [{ ...OTHERS_KEY, label: t('Other runs') }] : []),
  ];
  const { isNarrow } = frameOf(width);
  const hasEndLabels = margins !== undefined && !isNarrow && !plain;
  const binsInView = props.bins ?? (isNarrow ? 64 : 128);
  const bins = useMemo(() => binsForZoom(binsInView, zoom), [binsInView, zoom]);
  const title = kind === 'cdf' ? cdfTitle() : densityTitle(axis, 1 / bins);
  const legend = hasEndLabels
    ? NO_LEGEND
    : legendBeside(keys, width, textWidth(title, { isBold: true }) + AFTER_TITLE);

  // A narrow chart has no width to give away.
  const gutter = margins && (plain || !isNarrow) ? gutterOf(width, margins) : undefined;
  const frame = useMemo(() => frameOf(width, { hasEndLabels: false, gutter, zoom }), [width, gutter, zoom]);

  const hasStrip = truth !== undefined && curves.some(({ gaps }) => gaps);
  const top = legend.height + TITLE_HEIGHT;
  const bottom = height - AXIS_HEIGHT;
  const stripTop = Math.round(bottom - 4 - (plain ? 0.19 : 0.14) * height);
  const floor = hasStrip ? stripTop - TITLE_HEIGHT - 8 : bottom;

  const cdfs = all.map(({ cdf }) => cdf);
  const shares = kind === 'cdf' ? cdfSpan(cdfs, zoom) : (props.span ?? densitySpan(cdfs, bins, zoom));
  const lowest = useHeld(shares[0], Math.min);
  const highest = useHeld(shares[1]);
  const view = useMemo(
    () =>
      kind === 'cdf'
        ? cdfView(frame, [floor, top], [lowest, highest])
        : densityView(frame, [floor, top], [lowest, highest], axis, bins),
    [kind, frame, floor, top, lowest, highest, axis, bins],
  );
  const outline = useMemo(() => band && bandOutline(band, frame, view.y), [band, frame, view]);
  const ticks = useMemo(() => dataTicks(axis, frame), [axis, frame]);

  const x = acrossFrame(frame);
  const [stop, probe] = useCurveProbe(frame, view, props);
  const pointed =
    stop === undefined ? undefined : { x: x(view.positionAt(stop)), interval: view.intervalAt(stop) };
  const [from, to] = pointed?.interval.map((end) => formatPosition(axis, end)) ?? [];
  const { marks, handles } = props.decorate?.({ frame, x, view, top, floor }) ?? {};
  const shade = ([start, end]: Interval, className: string): ReactNode => (
    <rect
      className={className}
      x={x(start)}
      width={Math.max(1, x(end) - x(start))}
      y={top}
      height={bottom - top}
    />
  );
  return (
    <Surface
      height={height}
      label={sentences(
        t('{title}.', { title }),
        props.onRange && t('Hold Shift with the arrow keys to select a range.'),
      )}
      probe={probe}
      overlay={handles?.map((handle) => (
        <Handle key={handle.label} {...handle} />
      ))}
      tooltip={
        pointed && {
          at: [pointed.x, (top + bottom) / 2],
          title: kind === 'cdf' ? t('Below {value}', { value: to }) : t('From {from} to {to}', { from, to }),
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
      <Legend layout={legend} />
      <LeftAxis
        frame={frame}
        top={top}
        title={title}
        ticks={view.tickValues.map((share) => ({ at: view.y(share), text: percentWith(share, 4, 0) }))}
      />
      {outline && <Glide className="band" to={outline} />}
      {kind === 'density' && view.y(0) < floor - 1 && (
        <rect
          className="negative"
          x={frame.left}
          width={frame.right - frame.left}
          y={view.y(0)}
          height={floor - view.y(0)}
        />
      )}
      <Curves view={view} kind={kind} truth={truth} curves={curves} others={others} plain={plain} />
      {props.statistic && all.length > 0 && (
        <StatisticMarks
          statistic={props.statistic}
          curves={all}
          {...{ axis, kind, frame, view, top, floor }}
        />
      )}
      {hasEndLabels && (
        <EndLabels frame={frame} ends={keys.map((pen) => ({ pen, y: top }))} top={4} bottom={floor + 40} />
      )}
      {hasStrip && (
        <GapStrip
          frame={frame}
          top={stripTop}
          bottom={bottom - 4}
          curves={curves}
          others={others}
          truth={truth}
          plain={plain}
        />
      )}
      <BottomAxis frame={frame} y={bottom} ticks={ticks} title={axisTitle(axis)} />
      {marks}
      {pointed && <path className="cursor" d={`M${pointed.x},${top}V${bottom}`} />}
    </Surface>
  );
}
