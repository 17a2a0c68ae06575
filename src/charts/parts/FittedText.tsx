import type { ReactNode, SVGAttributes } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { shortened, smallestType, textWidth } from '../../ui/figure/text-width.ts';

const USUAL = 13;

/** The largest type, up to `size`, in which each text fits. It goes in half pixels, so that it seldom changes. */
export function sizeToFit(
  texts: string[],
  room: number,
  { size = USUAL, isBold = false, face = 'sans' } = {},
): number {
  const widest = Math.max(1, ...texts.map((text) => textWidth(text, { size, isBold, face })));
  return clamp(Math.floor((2 * size * room) / widest) / 2, smallestType(), size);
}

interface FittedTextProps extends SVGAttributes<SVGTextElement> {
  room: number;
  size?: number;
  /** Whether its class makes it bold. */
  isBold?: boolean;
  children: string;
}

/** A label that shrinks to fit its room, and is cut only where even small type is too wide. */
export function FittedText({ room, size: most, isBold, children, ...rest }: FittedTextProps): ReactNode {
  const size = sizeToFit([children], room, { size: most, isBold });
  return (
    <text {...rest} fontSize={size === USUAL ? undefined : size}>
      {size > smallestType() ? children : shortened(children, room, { size, isBold })}
    </text>
  );
}
