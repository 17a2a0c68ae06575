import { type MethodId, METHODS } from '../ldp/methods.ts';
import { methodColour } from '../ui/theme.ts';

/** How a line is drawn and named, the same in every figure. */
export interface Pen {
  label: string;
  colour: string;
  dash?: string;
}

export const TRUTH: Pen = { label: 'Truth', colour: 'var(--ink)' };

export function penOf(method: MethodId): Pen {
  return {
    label: METHODS[method].label,
    colour: methodColour(method),
    dash: METHODS[method].dash || undefined,
  };
}

/** Below this width, labels move from the ends of lines to a legend above them. */
const NARROW = 560;

export interface Frame {
  width: number;
  isNarrow: boolean;
  /** The plot's edges. Figures that share an x axis share these. */
  left: number;
  right: number;
}

export function frameOf(width: number, narrowMargin = 12): Frame {
  const isNarrow = width < NARROW;
  return { width, isNarrow, left: isNarrow ? 42 : 52, right: width - (isNarrow ? narrowMargin : 136) };
}

/** Leaves room for the coefficients' side columns on a phone too, so that the cdf lines up with them. */
export const alignedFrameOf = (width: number): Frame => frameOf(width, 58);

/** About how wide a label is in the charts' type. */
export const textWidth = (text: string): number => text.length * 6.1;
