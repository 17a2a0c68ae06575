import type { ReactNode } from 'react';
import { clamp } from '../ldp/arrays.ts';
import { isImpossible, type LevelCoefficients } from '../ldp/wavelet/coefficients.ts';
import { formatCompact, formatCount } from '../ui/format.ts';
import { circlePath, crossPath, dashPath, extremes, largestSize, rectPath, round } from './paths.ts';
import type { Frame } from './style.ts';

export interface RowProps {
  frame: Frame;
  top: number;
  height: number;
  row: LevelCoefficients;
  colour: string;
  showsTruth: boolean;
  plain?: boolean;
}

type Marks = Record<'final' | 'truth' | 'raw' | 'rawRange' | 'clipped', string>;

/** Cells narrower than this cannot hold separate marks. */
const ROOMY_CELL = 9;
const NARROWEST_COLUMN = 3.5;

function marksOfCells({ frame, row }: RowProps, y: (value: number) => number): Marks {
  const marks = { final: '', truth: '', raw: '', rawRange: '', clipped: '' };
  const cell = (frame.right - frame.left) / row.level.d;
  const inset = Math.min(3, cell * 0.14);
  const size = cell > 16 ? 2.5 : 2;
  row.raw.forEach((raw, k) => {
    const [start, middle] = [frame.left + k * cell + inset, frame.left + (k + 0.5) * cell];
    marks.final += rectPath(start, y(0), cell - 2 * inset, y(row.final[k]));
    marks.truth += dashPath(start, y(row.truth[k]), cell - 2 * inset);
    if (isImpossible(row, k)) marks.clipped += crossPath(middle, y(raw), size);
    else if (row.level.users > 0) marks.raw += circlePath(middle, y(raw), size);
  });
  return marks;
}

/** Deep levels: each column spans its cells' least to greatest value, and a rug beneath shows the share clipped. */
function marksOfColumns({ frame, row, top, height }: RowProps, y: (value: number) => number): Marks {
  const marks = { final: '', truth: '', raw: '', rawRange: '', clipped: '' };
  const span = frame.right - frame.left;
  const columns = Math.min(row.level.d, 2 ** Math.floor(Math.log2(span / NARROWEST_COLUMN)));
  const [column, cells] = [span / columns, row.level.d / columns];
  const [raw, final, truth] = [row.raw, row.final, row.truth].map((values) => extremes(values, columns));
  const bar = (i: number, [low, high]: [number, number]): string =>
    rectPath(frame.left + (i + 0.15) * column, y(Math.min(0, low)), 0.7 * column, y(Math.max(0, high)));
  for (let i = 0; i < columns; i++) {
    const start = frame.left + i * column;
    const [low, high] = truth[i];
    marks.rawRange += bar(i, raw[i]);
    marks.final += bar(i, final[i]);
    marks.truth += dashPath(start, y(-low > high ? low : high), column);
    let clipped = 0;
    for (let k = i * cells; k < (i + 1) * cells; k++) if (isImpossible(row, k)) clipped++;
    if (clipped > 0) marks.clipped += dashPath(start, top + height - 1.5, (column * clipped) / cells);
  }
  return marks;
}

/** One level, on a vertical scale of its own. */
export function CoefficientRow(props: RowProps): ReactNode {
  const { frame, top, height, row, colour, showsTruth, plain } = props;
  const { j, d, m, users } = row.level;
  const middle = top + height / 2;
  const reach = Math.max(
    1e-9,
    2.4 * row.sigma,
    largestSize(row.raw),
    largestSize(row.final),
    showsTruth ? largestSize(row.truth) : 0,
  );
  const y = (value: number): number => middle - clamp(value / reach, -1, 1) * (height / 2 - 3);
  const span = frame.right - frame.left;
  const isRoomy = span / d >= ROOMY_CELL;
  const marks = (isRoomy ? marksOfCells : marksOfColumns)(props, y);
  return (
    <g>
      <rect
        className="noise"
        x={frame.left}
        width={span}
        y={y(2 * row.sigma)}
        height={y(-2 * row.sigma) - y(2 * row.sigma)}
      />
      <path className="zero" d={`M${frame.left},${round(middle)}H${frame.right}`} />
      {!plain && <path className="raw-range" d={marks.rawRange} />}
      <path d={marks.final} fill={colour} opacity={isRoomy ? 0.6 : 1} />
      {showsTruth && <path className={isRoomy ? 'true-mark' : 'true-mark fine'} d={marks.truth} />}
      {!plain && <path className="raw-mark" d={marks.raw} />}
      {!plain && <path className="clip-mark" d={marks.clipped} />}
      <g transform={`translate(0,${round(middle + 4)})`} textAnchor="end">
        {plain ? (
          <>
            <text x={frame.left - 3}>Level {j}</text>
            <text x={frame.width}>{formatCount(users)}</text>
          </>
        ) : (
          <>
            <text x={frame.left - 8}>j = {j}</text>
            <text x={frame.right + (frame.isNarrow ? 30 : 80)}>
              {frame.isNarrow ? formatCompact(users) : users ? formatCount(users) : 'nobody'}
            </text>
            <text x={frame.width - (frame.isNarrow ? 0 : 14)}>
              {frame.isNarrow && m > 999 ? formatCompact(m) : m}
            </text>
          </>
        )}
      </g>
    </g>
  );
}
