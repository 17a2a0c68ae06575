import { memo, type ReactNode, useMemo } from 'react';
import { t } from '../../i18n/translate.ts';
import { clamp, largestSize } from '../../ldp/numeric/arrays.ts';
import { type Cdf, cdfAt } from '../../ldp/cdf.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import { useHeld } from '../../ui/figure/use-held.ts';
import { formatPercent } from '../../i18n/format.ts';
import type { Frame } from '../geometry/frame.ts';
import { extremes } from '../geometry/paths.ts';
import { closedTo, LINE } from '../geometry/shapes.ts';
import { acrossFrame, positionAlong, roundUp } from '../geometry/ticks.ts';
import { LeftAxis } from './axes.tsx';
import type { Curve } from './Curves.tsx';
import { Glide } from './Glide.tsx';

interface GapStripProps {
  frame: Frame;
  top: number;
  bottom: number;
  /** The first is filled, and its peak is marked. */
  curves: Curve[];
  others: Curve[];
  truth: Cdf;
  plain?: boolean;
}

const MOST_POINTS = 1024;
const FLAT = new Float64Array(2);

/** The gaps from one edge of the plot to the other. A zoom can show more than the error's grid holds. */
function gapsIn(frame: Frame, { cdf, gaps = FLAT }: Curve, truth: Cdf): Float64Array {
  if (!frame.zoom) return gaps;
  return new Float64Array(MOST_POINTS / 2 + 1).map((_, i, { length }) => {
    const at = positionAlong(frame, i / (length - 1));
    return cdfAt(cdf, at) - cdfAt(truth, at);
  });
}

function gapLine(gaps: Float64Array, x: (at: number) => number, y: (gap: number) => number): number[] {
  const groups = MOST_POINTS / 2;
  if (gaps.length > MOST_POINTS)
    return extremes(gaps, groups).flatMap((ends, i) =>
      ends.flatMap((gap) => [x((i + 0.5) / groups), y(gap)]),
    );
  const points: number[] = [];
  for (let i = 0; i < gaps.length; i++) points.push(x(i / (gaps.length - 1)), y(gaps[i]));
  return points;
}

/** The gap between the curves, magnified: its area is the Wasserstein error and its peak is KS. */
export const GapStrip = memo(function GapStrip(props: GapStripProps): ReactNode {
  const { frame, top, bottom, curves, others, truth, plain } = props;
  const widest = Math.max(
    1e-6,
    ...[...curves, ...others].map((curve) => largestSize(gapsIn(frame, curve, truth))),
  );
  const reach = useHeld(roundUp(widest));
  const { x, y, faint } = useMemo(() => {
    const x = acrossFrame({ ...frame, zoom: undefined });
    const y = (gap: number): number => (top + bottom - clamp(gap / reach, -1, 1) * (bottom - top)) / 2;
    const faint = others.map((curve, i) => (
      <path
        key={i}
        className="other-run"
        d={LINE(gapLine(gapsIn(frame, curve, truth), x, y))}
        stroke={curve.pen.colour}
      />
    ));
    return { x, y, faint };
  }, [frame, top, bottom, reach, others, truth]);
  const lines = curves.map((curve) => ({ pen: curve.pen, line: gapLine(gapsIn(frame, curve, truth), x, y) }));
  const [{ pen, gaps = FLAT, hiddenKs }] = curves;
  const ks = largestSize(gaps);
  const peak = gaps.findIndex((gap) => Math.abs(gap) === ks);
  const peakAt = peak / (gaps.length - 1);
  const label =
    hiddenKs === undefined
      ? `KS ${formatPercent(ks)}`
      : t('{error}, but {more} on the fine grid', {
          error: `KS ${formatPercent(ks)}`,
          more: formatPercent(hiddenKs),
        });
  const side = peakAt > (hiddenKs === undefined ? 0.75 : 0.5) ? -1 : 1;
  // On a phone the long label may have room on neither side.
  const room = side > 0 ? frame.width - x(peakAt) : x(peakAt);
  const shift = side * Math.min(8, Math.floor(room - textWidth(label, { isBold: true })));
  return (
    <g>
      <LeftAxis
        frame={frame}
        ticks={[-reach, 0, reach].map((gap) => ({ at: y(gap), text: gap ? formatPercent(gap) : '0' }))}
        top={top}
        title={plain ? t('Gap: errors added up from the left') : t('Gap: estimate minus truth')}
      />
      {faint}
      {lines.slice(0, plain ? undefined : 1).map(({ pen: { colour }, line }) => (
        <Glide key={colour} to={closedTo(y(0), line)} fill={colour} fillOpacity={0.2} />
      ))}
      {lines.toReversed().map(({ pen: { colour, dash }, line }) => (
        <Glide key={colour} className="line thin" to={line} stroke={colour} strokeDasharray={dash} />
      ))}
      {!plain && !frame.zoom && (
        <g transform={`translate(${x(peakAt).toFixed(1)},${y(gaps[peak]).toFixed(1)})`}>
          <circle className="dot" r={3.5} fill={pen.colour} />
          <text
            className="label halo"
            x={shift}
            dy="0.32em"
            textAnchor={side > 0 ? 'start' : 'end'}
            style={{ fill: pen.colour }}
          >
            {label}
          </text>
        </g>
      )}
    </g>
  );
});
