import { type ReactNode, useState } from 'react';
import { type Axis, formatPosition } from '../data/units.ts';
import { clamp } from '../ldp/arrays.ts';
import { cellOf } from '../ldp/population.ts';
import { useChartWidth } from '../ui/Measured.tsx';
import { AXIS_HEIGHT, BottomAxis } from './axes.tsx';
import { Canvas } from './Canvas.tsx';
import { acrossFrame } from './ticks.ts';

export interface VectorRow {
  title: string;
  /** Missing while it is a secret. */
  entries?: ArrayLike<number>;
  colour: string;
}

interface ReportChartProps {
  axis: Axis;
  d: number;
  rows: VectorRow[];
  /** Values in [0, 1], marked on the axis: the first above it, the second higher still. */
  pins: { x: number; label: string }[];
  onPick: (x: number) => void;
}

const ROW = 78;
const BOX = 46;
const PINS = 44;

export const reportChartHeight = (rows: number): number => rows * ROW + PINS + AXIS_HEIGHT;
export const signOf = (entry: number): string => (entry > 0 ? '+1' : entry < 0 ? '−1' : '0');

/** Vectors laid over the cells that they stand for. A sign shades the half of its cell that it points to. */
export function ReportChart({ axis, d, rows, pins, onPick }: ReportChartProps): ReactNode {
  const width = useChartWidth();
  const [pointed, setPointed] = useState<number>();
  const frame = { width, left: 10, right: width - 12, isNarrow: false };
  const x = acrossFrame(frame);
  const cell = x(1 / d) - x(0);
  const base = rows.length * ROW + PINS;
  const positionOf = (px: number): number => clamp((px - frame.left) / (frame.right - frame.left), 0, 1);
  const k = pointed === undefined ? undefined : clamp(pointed, 0, d - 1);
  const edges = Array.from({ length: d + 1 }, (_, edge) => edge / d);
  return (
    <Canvas
      height={reportChartHeight(rows.length)}
      label={`${rows.map(({ title }) => title).join('; ')}.`}
      probe={{
        onPoint: ([px]) => setPointed(cellOf(positionOf(px), d)),
        onLeave: () => setPointed(undefined),
        onStep: (dx) => setPointed(k === undefined ? 0 : k + dx),
        onActivate: (at) => at && onPick(positionOf(at[0])),
        onDrag: (_, [px]) => onPick(positionOf(px)),
      }}
      tooltip={
        k === undefined
          ? undefined
          : {
              at: [x((k + (2 * k < d ? 0.9 : 0.1)) / d), ROW],
              title: `${formatPosition(axis, k / d)} to ${formatPosition(axis, (k + 1) / d)}`,
              rows: rows.map(({ title, entries }) => ({
                label: title,
                value: entries ? signOf(entries[k]) : 'hidden',
              })),
            }
      }
    >
      {rows.map(({ title, entries, colour }, row) => (
        <g key={title} transform={`translate(0,${row * ROW + 24})`}>
          <text className="axis-title" x={frame.left} y={-7}>
            {title}
          </text>
          {edges.slice(0, -1).map((edge, position) => {
            const entry = entries?.[position] ?? 0;
            return (
              <g key={position}>
                {entry !== 0 && (
                  <rect
                    x={x(edge) + (entry > 0 ? 0 : cell / 2)}
                    width={cell / 2}
                    height={BOX}
                    fill={colour}
                    opacity={0.25}
                  />
                )}
                <rect className="axis" x={x(edge)} width={cell} height={BOX} />
                <text
                  x={x(edge) + cell / 2}
                  y={BOX / 2}
                  dy="0.34em"
                  textAnchor="middle"
                  fontSize={cell > 30 ? 18 : 12}
                  fontWeight={entry ? 600 : 400}
                  style={entry ? { fill: 'var(--ink)' } : undefined}
                >
                  {entries ? signOf(entry) : '?'}
                </text>
              </g>
            );
          })}
        </g>
      ))}
      {pins.map(({ x: at, label }, i) => (
        <g key={label}>
          <path className="true-mark" d={`M${x(at)},${base}v${-22 - 17 * i}`} />
          <circle className="dot" cx={x(at)} cy={base} r={5.5} fill={i ? 'var(--accent)' : 'var(--ink)'} />
          <text
            className="label halo"
            x={x(at) + (at > 0.6 ? -6 : 6)}
            y={base - 12 - 17 * i}
            textAnchor={at > 0.6 ? 'end' : 'start'}
            style={{ fill: 'var(--ink)' }}
          >
            {label}
          </text>
        </g>
      ))}
      <BottomAxis
        frame={frame}
        y={base}
        title={axis.label}
        ticks={edges.map((edge) => ({ at: x(edge), text: formatPosition(axis, edge).replace(/\.00$/, '') }))}
      />
    </Canvas>
  );
}
