import type { ReactNode } from 'react';
import type { Frame } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { personPath } from '../geometry/shapes.ts';
import { FittedText } from '../parts/FittedText.tsx';

interface PersonPinProps {
  frame: Frame;
  x: number;
  base: number;
  size: number;
  label: string;
  /** How far above the base the label is. */
  rise: number;
  colour?: string;
}

/** A person who stands at their value, with a label on the side that has room. */
export function PersonPin(props: PersonPinProps): ReactNode {
  const { frame, x, base, size, label, rise, colour = 'var(--ink)' } = props;
  const side = x > 0.55 * frame.width ? -1 : 1;
  const room = (side > 0 ? frame.width - x : x) - 0.5 * size;
  return (
    <g>
      <path d={personPath(x, base, size)} fill={colour} />
      <FittedText
        className="label halo"
        x={round(x + side * 0.5 * size)}
        y={round(base - rise)}
        textAnchor={side > 0 ? 'start' : 'end'}
        room={room}
        size={15}
        isBold
        style={{ fill: colour }}
      >
        {label}
      </FittedText>
    </g>
  );
}
