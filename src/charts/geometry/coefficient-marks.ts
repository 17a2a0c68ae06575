import { isImpossible, type LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import type { Frame } from './frame.ts';
import { extremes } from './paths.ts';

/** Lists of numbers for the shapes of one level's marks. */
export interface CoefficientMarks extends Record<
  'final' | 'truth' | 'raw' | 'rawRange' | 'clipped' | 'rug',
  number[]
> {
  /** Whether each cell has marks of its own. */
  isRoomy: boolean;
}

const ROOMY_CELL = 9;
const NARROWEST_COLUMN = 3.5;

/** In a deep level each column spans its cells' least to greatest value, and a rug shows the share clipped. */
export function coefficientMarks(
  row: LevelCoefficients,
  { left, right }: Frame,
  y: (value: number) => number,
  rugHeight: number,
): CoefficientMarks {
  const { d, users } = row.level;
  const isRoomy = (right - left) / d >= ROOMY_CELL;
  const marks: CoefficientMarks = {
    isRoomy,
    final: [],
    truth: [],
    raw: [],
    rawRange: [],
    clipped: [],
    rug: [],
  };
  const columns = isRoomy ? d : Math.min(d, 2 ** Math.floor(Math.log2((right - left) / NARROWEST_COLUMN)));
  const [column, cells] = [(right - left) / columns, d / columns];
  const inset = Math.min(3, column * 0.15);
  const size = column > 16 ? 3 : 2;
  const [raw, final, truth] = [row.raw, row.final, row.truth].map((values) => extremes(values, columns));
  for (let i = 0; i < columns; i++) {
    const [start, middle, length] = [
      left + i * column + inset,
      left + (i + 0.5) * column,
      column - 2 * inset,
    ];
    const bar = ([low, high]: number[]): number[] => [
      start,
      y(Math.min(0, low)),
      length,
      y(Math.max(0, high)),
    ];
    const [low, high] = truth[i];
    let clipped = 0;
    for (let k = i * cells; k < (i + 1) * cells; k++) if (isImpossible(row, k)) clipped++;
    marks.final.push(...bar(final[i]));
    marks.truth.push(start, y(-low > high ? low : high), length);
    if (isRoomy) {
      marks.raw.push(middle, y(raw[i][0]), clipped || users === 0 ? 0 : size);
      marks.clipped.push(middle, y(raw[i][0]), clipped ? size : 0);
    } else {
      marks.rawRange.push(...bar(raw[i]));
      marks.rug.push(start - inset, rugHeight, (column * clipped) / cells);
    }
  }
  return marks;
}
