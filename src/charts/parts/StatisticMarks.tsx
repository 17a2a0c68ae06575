import type { ReactNode } from 'react';
import { type Axis, formatStatistic } from '../../data/units.ts';
import { statisticName } from '../../i18n/statistics.ts';
import { t } from '../../i18n/translate.ts';
import { cdfAt } from '../../ldp/cdf.ts';
import { positionsOn } from '../../ldp/scaling.ts';
import { type Statistic, statisticOf } from '../../ldp/statistics.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import type { CurveKind, CurveView } from '../geometry/curves.ts';
import { type Frame, WHOLE } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { acrossFrame } from '../geometry/ticks.ts';
import type { Curve } from './Curves.tsx';

interface StatisticMarksProps {
  statistic: Statistic;
  axis: Axis;
  /** The truth's too, if it is on show. */
  curves: Curve[];
  kind: CurveKind;
  frame: Frame;
  view: CurveView;
  top: number;
  floor: number;
}

const ROW = 16;
const BESIDE = 10;

/** A pole at each curve's statistic, and their values in a list beside them. */
export function StatisticMarks(props: StatisticMarksProps): ReactNode {
  const { statistic, axis, curves, kind, frame, view, top, floor } = props;
  const [from, to] = frame.zoom ?? WHOLE;
  const marks = curves.map(({ pen, cdf }) => {
    const value = statisticOf(statistic, cdf, axis);
    const position = positionsOn(axis)(value);
    return {
      pen,
      text: t('{name}: {value}', { name: pen.label, value: formatStatistic(axis, value) }),
      isInView: position >= from && position <= to,
      x: round(acrossFrame(frame)(position)),
      y: round(kind === 'cdf' ? view.y(cdfAt(cdf, position)) : top),
    };
  });
  const heading = statisticName(statistic);
  const width = Math.max(
    ...[heading, ...marks.map(({ text }) => text)].map((text) => textWidth(text, { isBold: true })),
  );
  const after = Math.max(...marks.map(({ x }) => x)) + BESIDE;
  const before = Math.min(...marks.map(({ x }) => x)) - BESIDE - width;
  const fitsAfter = after + width <= frame.right;
  const beforeOrAtEdge = before >= frame.left ? before : frame.right - width;
  const left = fitsAfter ? after : beforeOrAtEdge;
  // A cdf leaves room under it, and a density above.
  const firstRow = kind === 'cdf' ? floor - 9 - ROW * marks.length : top + 14;
  return (
    <g className="statistic">
      {marks
        .filter(({ isInView }) => isInView)
        .map(({ pen, x, y }) => (
          <g key={pen.label}>
            <path className="pole" d={`M${x},${floor}V${y}`} stroke={pen.colour} />
            <circle className="dot" cx={x} cy={y} r={4} fill={pen.colour} />
          </g>
        ))}
      <text className="halo" x={left} y={firstRow}>
        {heading}
      </text>
      {marks.map(({ pen, text }, row) => (
        <text
          key={pen.label}
          className="label halo"
          x={left}
          y={firstRow + ROW * (row + 1)}
          style={{ fill: pen.colour }}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
