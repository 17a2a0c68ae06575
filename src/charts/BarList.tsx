import { type ReactNode, useState } from 'react';
import { clamp } from '../ldp/arrays.ts';
import { useChartWidth } from '../ui/Measured.tsx';
import type { TableData } from '../ui/Table.tsx';
import { Canvas } from './Canvas.tsx';
import { textWidth } from './style.ts';

export interface Bar {
  label: string;
  value: number;
  text: string;
  colour?: string;
}

export interface BarGroup {
  title: string;
  bars: Bar[];
}

const TITLE = 24;

export function barTable(groups: BarGroup[], unit: string): TableData {
  return {
    columns: ['Group', 'Bar', unit],
    rows: groups.flatMap(({ title, bars }) => bars.map(({ label, value }) => [title, label, value])),
  };
}

/** Labelled horizontal bars from zero, under headings. `full` is the value of a bar of full length. */
export function BarList({
  groups,
  full,
  rowHeight = 26,
}: {
  groups: BarGroup[];
  full: number;
  rowHeight?: number;
}): ReactNode {
  const width = useChartWidth();
  const [pointed, setPointed] = useState<number>();
  const rows = groups.flatMap(({ title, bars }, group) =>
    bars.map((bar, i) => ({ ...bar, title, group, isFirst: i === 0 })),
  );
  const topOf = (index: number): number => (rows[index].group + 1) * TITLE + index * rowHeight;
  const left = Math.max(...rows.map(({ label }) => textWidth(label))) + 14;
  const span = Math.max(1, width - left - Math.max(44, ...rows.map(({ text }) => textWidth(text) + 8)));
  const lengthOf = (value: number): number => clamp(value / full, 0, 1) * span;
  const index = pointed === undefined ? undefined : clamp(pointed, 0, rows.length - 1);
  return (
    <Canvas
      height={topOf(rows.length - 1) + rowHeight + 4}
      label={`${groups.map(({ title }) => title).join('; ')}.`}
      probe={{
        onPoint: ([, y]) => setPointed(rows.findLastIndex((_, i) => topOf(i) <= y)),
        onLeave: () => setPointed(undefined),
        onStep: (dx, dy) => setPointed(index === undefined ? 0 : index + dx - dy),
      }}
      tooltip={
        index === undefined
          ? undefined
          : {
              at: [left + span / 2, topOf(index) + rowHeight / 2],
              title: rows[index].title,
              rows: [{ label: rows[index].label, value: rows[index].text }],
            }
      }
    >
      {rows.map(({ title, label, value, text, colour = 'var(--muted)', isFirst }, i) => (
        <g key={i} transform={`translate(0,${topOf(i)})`}>
          {isFirst && (
            <text className="axis-title" y={-4}>
              {title}
            </text>
          )}
          <text y={rowHeight / 2 + 4} style={{ fill: 'var(--ink)' }}>
            {label}
          </text>
          <rect className="noise" x={left} y={0.18 * rowHeight} width={span} height={0.64 * rowHeight} />
          <rect
            x={left}
            y={0.18 * rowHeight}
            width={lengthOf(value)}
            height={0.64 * rowHeight}
            fill={colour}
          />
          <text
            className="label"
            x={width}
            y={rowHeight / 2 + 4}
            textAnchor="end"
            style={{ fill: 'var(--ink)' }}
          >
            {text}
          </text>
        </g>
      ))}
    </Canvas>
  );
}
