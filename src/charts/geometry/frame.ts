/** Below this width, labels move from the ends of lines to a legend above them. */
const NARROW = 560;

/** The height of a bottom axis without its title. */
export const TICKS_HEIGHT = 22;

export interface Frame {
  width: number;
  isNarrow: boolean;
  /** The plot's edges. Charts of one width share these, and so their x axis. */
  left: number;
  right: number;
}

export function frameOf(width: number, { hasEndLabels = true } = {}): Frame {
  const isNarrow = width < NARROW;
  return { width, isNarrow, left: isNarrow ? 44 : 54, right: width - (hasEndLabels && !isNarrow ? 140 : 12) };
}

/** About how wide a label is in the charts' type. */
export const textWidth = (text: string): number => text.length * 6.4;
