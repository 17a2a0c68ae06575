import { memo, type ReactNode } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { round } from '../geometry/paths.ts';
import { type Frame } from '../geometry/frame.ts';
import { shortened, textWidth } from '../../ui/figure/text-width.ts';
import type { Tick } from '../geometry/ticks.ts';
import { FittedText } from './FittedText.tsx';

/** The height of a bottom axis with its title. */
export const AXIS_HEIGHT = 38;

/** Drops each tick whose text would touch the one before. */
function withoutCollisions(ticks: Tick[]): Tick[] {
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, i) => i % stride === 0);
    const isClear = (tick: Tick, i: number): boolean =>
      i === 0 || tick.at - kept[i - 1].at >= (textWidth(tick.text) + textWidth(kept[i - 1].text)) / 2 + 5;
    if (kept.every(isClear)) return kept;
  }
}

export const BottomAxis = memo(function BottomAxis(props: {
  frame: Frame;
  y: number;
  ticks: Tick[];
  title?: string;
}): ReactNode {
  const { frame, y, ticks } = props;
  const title = props.title && shortened(props.title, frame.width, { isBold: true });
  const inside = ({ at, text }: Tick, isBold = false): number => {
    const half = textWidth(text, { isBold }) / 2;
    return clamp(at, half, frame.width - half);
  };
  return (
    <g>
      <path
        className="axis"
        d={`M${frame.left},${y}H${frame.right}${ticks.map(({ at }) => `M${round(at)},${y}v4`).join('')}`}
      />
      {withoutCollisions(ticks).map((tick) => (
        <text key={tick.at} x={round(inside(tick))} y={y + 17} textAnchor="middle">
          {tick.text}
        </text>
      ))}
      {title && (
        <text
          className="axis-title"
          x={inside({ at: (frame.left + frame.right) / 2, text: title }, true)}
          y={y + 34}
          textAnchor="middle"
        >
          {title}
        </text>
      )}
    </g>
  );
});

/** Grid lines across the plot with their values at the left, and the axis' title above them. */
export function LeftAxis(props: { frame: Frame; ticks: Tick[]; title?: string; top?: number }): ReactNode {
  const { frame, ticks, title, top = 0 } = props;
  return (
    <g>
      <path
        className="grid"
        d={ticks.map(({ at }) => `M${frame.left},${Math.round(at) + 0.5}H${frame.right}`).join('')}
      />
      {ticks.map(({ at, text }) => (
        <text key={at} x={frame.left - 6} y={round(at)} dy="0.32em" textAnchor="end">
          {text}
        </text>
      ))}
      {title && (
        <FittedText className="axis-title" x={0} y={top - 10} room={frame.width} isBold>
          {title}
        </FittedText>
      )}
    </g>
  );
}
