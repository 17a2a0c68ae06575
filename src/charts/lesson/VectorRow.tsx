import type { ReactNode } from 'react';
import { integers } from '../../ldp/numeric/arrays.ts';
import { formatSigned } from '../../i18n/format.ts';
import type { Frame } from '../geometry/frame.ts';
import { rectPath, round } from '../geometry/paths.ts';

interface VectorRowProps {
  frame: Frame;
  d: number;
  top: number;
  height: number;
  /** Missing while it is a secret. */
  entries?: ArrayLike<number>;
  colour: string;
}

/** A vector laid over the cells that it stands for. A sign shades the half of its cell that it points to. */
export function VectorRow(props: VectorRowProps): ReactNode {
  const {
    frame: { left, right },
    d,
    top,
    height,
    entries,
    colour,
  } = props;
  const cell = (right - left) / d;
  const cells = integers(0, d - 1).map((k) => ({ start: left + k * cell, entry: entries?.[k] ?? 0 }));
  const shading = cells.map(({ start, entry }) =>
    entry ? rectPath(start + (entry > 0 ? 0 : cell / 2), top, cell / 2, top + height) : '',
  );
  return (
    <g textAnchor="middle" fontSize={cell > 34 ? Math.min(22, round(0.55 * height)) : 13}>
      <path d={shading.join('')} fill={colour} fillOpacity={0.28} />
      <path
        className="axis"
        d={cells.map(({ start }) => rectPath(start, top, cell, top + height)).join('')}
      />
      {cells.map(({ start, entry }) => (
        <text
          key={start}
          className={entry ? 'label ink' : undefined}
          x={round(start + cell / 2)}
          y={round(top + height / 2)}
          dy="0.34em"
        >
          {entries ? formatSigned(entry) : '?'}
        </text>
      ))}
    </g>
  );
}
