import type { Interval } from '../../ldp/cdf.ts';

/** Below this width, labels move from the ends of lines to a legend above them. */
const NARROW = 560;
const END_LABELS = 140;

/** The height of a bottom axis without its title. */
export const TICKS_HEIGHT = 22;

export const WHOLE: Interval = [0, 1];

export interface Frame {
  width: number;
  isNarrow: boolean;
  /** The plot's edges. Charts of one width share these, and so their x axis. */
  left: number;
  right: number;
  /** The part of [0, 1] that lies between them, if not all. */
  zoom?: Interval;
}

interface FrameOptions {
  hasEndLabels?: boolean;
  /** The room to keep at the right, where more is needed than for end labels. */
  gutter?: number;
  zoom?: Interval;
}

export function frameOf(width: number, { hasEndLabels = true, gutter, zoom }: FrameOptions = {}): Frame {
  const isNarrow = width < NARROW;
  const right = width - (gutter ?? (hasEndLabels && !isNarrow ? END_LABELS : 12));
  return { width, isNarrow, left: isNarrow ? 44 : 54, right, zoom };
}

/** Of `cells` equal cells of [0, 1], the first that shows and the one after the last. */
export function cellsInView(cells: number, [from, to]: Interval = WHOLE): [first: number, end: number] {
  return [Math.floor(from * cells + 1e-9), Math.ceil(to * cells - 1e-9)];
}
