import { contours } from 'd3-contour';
import { indexOfMinimum, integers } from '../../ldp/numeric/arrays.ts';
import type { Column } from '../../worker/tasks/forecast.ts';
import { LINE } from './shapes.ts';

/** Places on the plot, for a share of the way along ε's columns and for a J. */
interface Places {
  x: (along: number) => number;
  y: (J: number) => number;
}

export interface Terrain {
  /** For each of `SHADES`, where the error is at least that many times the lowest at its ε. */
  shades: string[];
  /** Lines of equal error, each with the place for its label. */
  contours: { error: number; path: string; labelAt?: number }[];
  best: number[];
  byBound: number[];
}

/** Close steps near 1, since the valley is shallow on its noisy side. */
export const SHADES = [1.03, 1.07, 1.12, 1.18, 1.25, 1.35, 1.5, 1.7, 2, 2.5, 3.2, 4.5, 6.5, 10];
/** The row on which the contours are labelled. */
export const LABEL_J = 11;
const FINER_EPSILON = 2;
const FINER_J = 3;
const LINE_STEPS = 96;

const logOf = (error: number): number => Math.log(Math.max(1e-12, error));

/** A smooth curve through the values, `times` as densely. It never overshoots, so it shows no valley that is not there. */
function refined(values: number[], times: number): number[] {
  const last = values.length - 1;
  const slopes = values.map((value, i) => {
    const before = value - values[i - 1];
    const after = values[i + 1] - value;
    if (i === 0 || i === last) return i === 0 ? after : before;
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  return integers(0, last * times).map((step) => {
    const i = Math.min(last - 1, Math.floor(step / times));
    const t = step / times - i;
    const bend = t * (1 - t) * ((1 - t) * slopes[i] - t * slopes[i + 1]);
    return values[i] + t * t * (3 - 2 * t) * (values[i + 1] - values[i]) + bend;
  });
}

/** The J with the lowest value, all along ε. It is a whole number, so its line has steps. */
function lowestLine(columns: number[][], { x, y }: Places): number[] {
  return integers(0, LINE_STEPS).flatMap((step) => {
    const position = (step / LINE_STEPS) * (columns.length - 1);
    const before = columns[Math.floor(position)];
    const after = columns[Math.ceil(position)];
    const t = position % 1;
    const values = before.map((value, J) => (t === 0 ? value : value ** (1 - t) * after[J] ** t));
    return [x(step / LINE_STEPS), y(indexOfMinimum(values))];
  });
}

/** The columns must be evenly spaced along the plot. Paths run half a step past its edges, and need clipping. */
export function terrainOf(columns: Column[], errorLevels: number[], places: Places): Terrain {
  const rows = columns[0].errors.map((_, J) =>
    refined(
      columns.map(({ errors }) => logOf(errors[J])),
      FINER_EPSILON,
    ),
  );
  const fine = rows[0].map((_, i) =>
    refined(
      rows.map((row) => row[i]),
      FINER_J,
    ),
  );
  const lowest = fine.map((column) => Math.min(...column));
  const across = fine.length;
  const up = fine[0].length;
  const grid = fine[0].flatMap((_, row) => fine.map((column) => column[row]));
  const excess = grid.map((value, i) => value - lowest[i % across]);

  const tracer = contours().size([across, up]);
  const trace = (values: number[], level: number): string =>
    tracer
      .contour(values, Math.log(level))
      .coordinates.flat()
      .map(
        (ring) =>
          `${LINE(ring.flatMap(([i, row]) => [places.x((i - 0.5) / (across - 1)), places.y((row - 0.5) / FINER_J)]))}z`,
      )
      .join('');
  const labelPlace = (error: number): number | undefined => {
    const row = rows[LABEL_J];
    const level = Math.log(error);
    const i = row.findIndex((value, at) => value >= level && row[at + 1] < level);
    return i < 0 ? undefined : places.x((i + (row[i] - level) / (row[i] - row[i + 1])) / (across - 1));
  };
  return {
    shades: SHADES.map((ratio) => trace(excess, ratio)),
    contours: errorLevels.map((error) => ({ error, path: trace(grid, error), labelAt: labelPlace(error) })),
    best: lowestLine(
      columns.map(({ errors }) => errors),
      places,
    ),
    byBound: lowestLine(
      columns.map(({ bounds }) => bounds),
      places,
    ),
  };
}
