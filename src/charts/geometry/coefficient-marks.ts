import { msg } from '../../i18n/translate.ts';
import { largestSize } from '../../ldp/numeric/arrays.ts';
import { isImpossible, type LevelCoefficients, standsOut } from '../../ldp/wavelet/coefficients.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import { cellsInView, type Frame, frameOf, roomForEndLabels } from './frame.ts';
import { acrossFrame } from './ticks.ts';

/** Lists of numbers for the shapes of one level's marks. */
export type CoefficientMarks = Record<'cells' | 'clear' | 'lost' | 'truth' | 'raw' | 'clipped', number[]> & {
  /** Whether each cell has marks of its own. */
  isRoomy: boolean;
};

const ROOMY_CELL = 6;
const NARROWEST_COLUMN = 3;
/** Narrower cells are not boxed one by one. */
const BOXED_CELL = 11;
const LEAST_GROUPS_WIDTH = 112;

export const groupsTitle = msg('People · signs m');

export interface Margins {
  hasBalance: boolean;
  showsGroups: boolean;
  /** The names beside the distribution's lines, which share this room. */
  endLabels?: string[];
}

/** The room at the right of the rows: for signal and noise, and on a wide chart for each level's people too. */
export function gutterOf(width: number, { hasBalance, showsGroups, endLabels }: Margins): number | undefined {
  const frame = frameOf(width);
  if (frame.isNarrow) return hasBalance ? Math.round(0.43 * width) : undefined;
  const balance = hasBalance ? Math.round(Math.max(190, 0.26 * width)) : 0;
  return Math.max(roomForEndLabels(endLabels), balance + groupsWidth(frame, showsGroups));
}

export const groupsWidth = ({ isNarrow }: Frame, showsGroups: boolean): number =>
  showsGroups && !isNarrow
    ? Math.max(LEAST_GROUPS_WIDTH, Math.ceil(textWidth(groupsTitle(), { isBold: true })) + 8)
    : 0;

/** The largest size that a row must have room for. */
export function reachOf(row: LevelCoefficients, { zoom }: Frame, stages: Float64Array[]): number {
  const [first, end] = cellsInView(row.level.d, zoom);
  return Math.max(1e-9, 2 * row.sigma, ...stages.map((values) => largestSize(values.subarray(first, end))));
}

/**
 * A coefficient is a bar of its size, on the half of its cell that has more people. Where cells are too narrow for that,
 * a column shows the largest of its cells, and a rug under it the share that was clipped.
 */
export function coefficientMarks(
  row: LevelCoefficients,
  frame: Frame,
  y: (size: number) => number,
  top: number,
): CoefficientMarks {
  const { d, users } = row.level;
  const x = acrossFrame(frame);
  const floor = y(0);
  const cell = (frame.right - frame.left) / d / (frame.zoom ? frame.zoom[1] - frame.zoom[0] : 1);
  const isRoomy = cell >= ROOMY_CELL;
  const merged = isRoomy ? 1 : Math.min(d, 2 ** Math.max(0, Math.ceil(Math.log2(NARROWEST_COLUMN / cell))));
  const columns = d / merged;
  const gap = cell >= BOXED_CELL ? Math.min(1.5, cell / 16) : 0;
  const marks: CoefficientMarks = {
    isRoomy,
    cells: [],
    clear: [],
    lost: [],
    truth: [],
    raw: [],
    clipped: [],
  };
  if (gap === 0) marks.cells.push(frame.left, top, frame.right - frame.left, floor);

  for (let [column, end] = cellsInView(columns, frame.zoom); column < end; column++) {
    const left = x(column / columns);
    const middle = x((column + 0.5) / columns);
    const right = x((column + 1) / columns);
    const placeOf = (value: number): [start: number, width: number] =>
      !isRoomy
        ? [left, Math.max(0, right - left - 0.5)]
        : value >= 0
          ? [left + gap, Math.max(0, middle - left - gap)]
          : [middle, Math.max(0, right - middle - gap)];
    let clear = 0;
    let lost = 0;
    let truth = 0;
    let clipped = 0;
    for (let k = column * merged; k < (column + 1) * merged; k++) {
      if (standsOut(row, k)) clear = Math.max(clear, Math.abs(row.final[k]));
      else lost = Math.max(lost, Math.abs(row.final[k]));
      if (row.truth && Math.abs(row.truth[k]) > Math.abs(truth)) truth = row.truth[k];
      if (isImpossible(row, k)) clipped++;
    }
    const [start, width] = placeOf(row.final[column]);
    const [trueStart, trueWidth] = placeOf(truth);
    if (gap > 0) marks.cells.push(left + gap, top, Math.max(0, right - left - 2 * gap), floor);
    marks.clear.push(start, floor, width, y(clear));
    marks.lost.push(start, floor, width, y(lost));
    marks.truth.push(trueStart, y(Math.abs(truth)), trueWidth);
    if (isRoomy) {
      const [rawStart, rawWidth] = placeOf(row.raw[column]);
      const at = [rawStart + rawWidth / 2, y(Math.abs(row.raw[column]))];
      const size = rawWidth === 0 || users === 0 ? 0 : cell > 16 ? 3 : 2;
      marks.raw.push(...at, clipped ? 0 : size);
      marks.clipped.push(...at, clipped ? size : 0);
    } else marks.clipped.push(left, floor + 1.5, ((right - left) * clipped) / merged);
  }
  return marks;
}
