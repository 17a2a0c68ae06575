import { percentWith } from '../../i18n/format.ts';
import type { Interval } from '../../ldp/cdf.ts';
import { textWidth } from '../../ui/figure/text-width.ts';

/** Below this width, labels move from the ends of lines to a legend above them. */
const NARROW = 560;
const END_LABELS = 140;
/** The gap and the piece of line before an end label. */
const BEFORE_LABEL = 35;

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
  /** Their texts, so that long ones get more room. */
  endLabels?: string[];
  /** The room to keep at the right, where more is needed than for end labels. */
  gutter?: number;
  zoom?: Interval;
}

export const roomForEndLabels = (labels: string[] = []): number =>
  Math.max(
    END_LABELS,
    ...labels.map((label) => Math.ceil(BEFORE_LABEL + textWidth(label, { isBold: true }))),
  );

export function frameOf(width: number, options: FrameOptions = {}): Frame {
  const { hasEndLabels = true, endLabels, gutter, zoom } = options;
  const isNarrow = width < NARROW;
  // Some languages write “100 %”. The ticks on show do not count, since the plot would then move with every run.
  const left = (isNarrow ? 44 : 54) + Math.ceil(textWidth(percentWith(1, 0)) - textWidth('100%'));
  const right = width - (gutter ?? (hasEndLabels && !isNarrow ? roomForEndLabels(endLabels) : 12));
  return { width, isNarrow, left, right, zoom };
}

/** Of `cells` equal cells of [0, 1], the first that shows and the one after the last. */
export function cellsInView(cells: number, [from, to]: Interval = WHOLE): [first: number, end: number] {
  return [Math.floor(from * cells + 1e-9), Math.ceil(to * cells - 1e-9)];
}
