import { scaleLinear } from 'd3-scale';
import { type ReactNode, useState } from 'react';
import { clamp } from '../ldp/arrays.ts';
import type { Summary } from '../ldp/summary.ts';
import { formatNumber } from '../ui/format.ts';
import { useChartWidth } from '../ui/Measured.tsx';
import { Canvas } from './Canvas.tsx';
import type { ErrorScale } from './error-series.ts';
import { frameOf, type Pen } from './style.ts';

export interface Standing {
  pen: Pen;
  /** Such as “1” or, for a tie, “=2”. */
  place: string;
  summary: Summary;
  bits: number;
}

const ROW = 26;
const HEAD = 24;

export const rankingHeight = (rows: number): number => HEAD + rows * ROW;

/** Mean errors as bars from zero, best first, with ±2 standard errors. */
export function RankingChart({
  standings,
  scale,
  showsBits,
}: {
  standings: Standing[];
  scale: ErrorScale;
  showsBits: boolean;
}): ReactNode {
  const width = useChartWidth();
  const [row, setRow] = useState<number>();
  const { isNarrow } = frameOf(width);
  const [left, right] = isNarrow ? [122, width - 84] : [160, width - 170];
  const x = scaleLinear(
    [0, Math.max(1e-12, ...standings.map(({ summary }) => summary.mean + 2 * summary.standardError))],
    [left, right],
  );
  const middleOf = (index: number): number => HEAD + (index + 0.5) * ROW;
  const point = (index: number): void => setRow(clamp(index, 0, standings.length - 1));
  const pointed = row === undefined ? undefined : standings.at(row);
  return (
    <Canvas
      height={rankingHeight(standings.length)}
      label={`Methods by ${scale.name}, best first.`}
      probe={{
        onPoint: ([, y]) => point(Math.floor((y - HEAD) / ROW)),
        onLeave: () => setRow(undefined),
        onStep: (dx, dy) => point(row === undefined ? 0 : row + dx - dy),
      }}
      tooltip={
        pointed && {
          at: [x(pointed.summary.mean) + 44, middleOf(row ?? 0)],
          title: `${pointed.place}. ${pointed.pen.label}`,
          rows: [
            {
              label: `Mean of ${pointed.summary.count} trials`,
              value: `${scale.format(pointed.summary.mean)} ± ${scale.format(2 * pointed.summary.standardError)}`,
            },
            {
              label: '8 trials in 10',
              value: `${scale.format(pointed.summary.low)} to ${scale.format(pointed.summary.high)}`,
            },
            { label: 'Bits a report', value: formatNumber(pointed.bits, 2) },
          ],
        }
      }
    >
      <g className="axis-title">
        <text x={left} y={14}>
          {scale.name}
        </text>
        <text x={width} y={14} textAnchor="end">
          {showsBits && (isNarrow ? 'Bits' : 'Bits a report')}
        </text>
      </g>
      {standings.map(({ pen, place, summary: { mean, standardError }, bits }, index) => (
        <g key={pen.label} transform={`translate(0,${middleOf(index)})`}>
          {index === row && <rect className="current" y={-ROW / 2} width={width} height={ROW} />}
          <path className="grid" d={`M0,${0.5 - ROW / 2}H${width}`} />
          <text x={18} y={4} textAnchor="end">
            {place}
          </text>
          <text className="label" x={isNarrow ? 24 : 30} y={4} style={{ fill: pen.colour }}>
            {pen.label}
          </text>
          <rect x={left} y={-6} width={x(mean) - left} height={12} fill={pen.colour} opacity={0.7} />
          <path
            className="true-mark"
            d={`M${x(Math.max(0, mean - 2 * standardError))},0H${x(mean + 2 * standardError)}`}
          />
          <text x={x(mean + 2 * standardError) + 6} y={4} style={{ fill: 'var(--ink)' }}>
            {scale.format(mean)}
          </text>
          <text x={width} y={4} textAnchor="end">
            {showsBits && formatNumber(bits, bits < 10 ? 2 : 3)}
          </text>
        </g>
      ))}
    </Canvas>
  );
}
