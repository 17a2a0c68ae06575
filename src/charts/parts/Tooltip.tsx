import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';
import type { XY } from '../geometry/paths.ts';
import type { Pen } from '../pens.ts';

export interface TooltipRow {
  label: string;
  value: string;
  pen?: Pen;
}

export interface TooltipContent {
  at: XY;
  title: string;
  rows: TooltipRow[];
  footer?: ReactNode;
}

const OFFSET = 14;

export function Swatch({ pen }: { pen: Pen }): ReactNode {
  return (
    <svg className="swatch" width="20" height="8" aria-hidden="true">
      <path d="M0,4h20" stroke={pen.colour} strokeDasharray={pen.dash} strokeWidth="2" />
    </svg>
  );
}

export function Tooltip(props: { content: TooltipContent; width: number; height: number }): ReactNode {
  const { content, width, height } = props;
  const box = useRef<HTMLDivElement>(null);
  const { at, title, rows, footer } = content;
  // It sits beside the point, on the roomier side, and never leaves the chart's width.
  useLayoutEffect(() => {
    const tip = box.current;
    const surface = tip?.offsetParent;
    if (!tip || !surface) return;
    const x = (at[0] / width) * surface.clientWidth;
    const y = (at[1] / height) * surface.clientHeight;
    const left = at[0] > width / 2 ? x - OFFSET - tip.offsetWidth : x + OFFSET;
    tip.style.left = `${clamp(left, 0, surface.clientWidth - tip.offsetWidth)}px`;
    tip.style.top = `${clamp(y - tip.offsetHeight / 2, 0, surface.clientHeight - tip.offsetHeight)}px`;
  });
  return (
    <div ref={box} className="tooltip">
      <strong>{title}</strong>
      {rows.map(({ label, value, pen }) => (
        <div className="row" key={label}>
          {pen && <Swatch pen={pen} />}
          <span>{label}</span> <b>{value}</b>
        </div>
      ))}
      {footer && <p>{footer}</p>}
    </div>
  );
}
