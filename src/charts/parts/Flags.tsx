import type { ReactNode } from 'react';
import { type Frame } from '../geometry/frame.ts';
import { textWidth } from '../../ui/figure/text-width.ts';

/** A named value of the x axis. */
export interface Flag {
  value: number;
  label: string;
}

const ROW = 16;

export const flagsHeight = (flags: Flag[]): number => flags.length * ROW;

interface FlagsProps {
  flags: Flag[];
  x: (value: number) => number;
  frame: Frame;
  top: number;
  bottom: number;
}

/** Vertical marks with their names, stepped so that no pole crosses a name. */
export function Flags({ flags, x, frame, top, bottom }: FlagsProps): ReactNode {
  const pointsLeft = ({ value, label }: Flag): boolean => x(value) + 6 + textWidth(label) > frame.width;
  const allLeft =
    flags.some(pointsLeft) && flags.every(({ value, label }) => x(value) - 6 > textWidth(label));
  return flags
    .toSorted((a, b) => (allLeft ? b.value - a.value : a.value - b.value))
    .map((flag, row) => {
      const isLeft = allLeft || pointsLeft(flag);
      return (
        <g key={flag.label}>
          <path className="flag" d={`M${x(flag.value)},${top + row * ROW - 3}V${bottom}`} />
          <text
            className="halo"
            x={x(flag.value) + (isLeft ? -5 : 5)}
            y={top + row * ROW + 7}
            textAnchor={isLeft ? 'end' : 'start'}
          >
            {flag.label}
          </text>
        </g>
      );
    });
}
