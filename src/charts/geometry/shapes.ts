import { circlePath, coordinate, crossPath, dashPath, rectPath } from './paths.ts';

/** Writes a path from a flat list of numbers. Two lists of one length can be blended, which is how marks glide. */
export type Shape = (numbers: ArrayLike<number>) => string;

function repeating(size: number, write: (numbers: ArrayLike<number>, i: number) => string): Shape {
  return (numbers) => {
    let path = '';
    for (let i = 0; i < numbers.length; i += size) path += write(numbers, i);
    return path;
  };
}

/** How far a line may stray from a point that it leaves out. */
const TOLERANCE = 0.12;

/** x, y. Points on a straight stretch are left out, since drawing them takes most of a frame's time. */
export const LINE: Shape = (n) => {
  if (n.length === 0) return '';
  let path = `M${coordinate(n[0])},${coordinate(n[1])}`;
  // The slopes from the last point written that pass close to every point since.
  let anchor = 0;
  let least = -Infinity;
  let most = Infinity;
  for (let i = 2; i < n.length; i += 2) {
    const run = n[i] - n[anchor];
    const slope = (n[i + 1] - n[anchor + 1]) / run;
    const goesOn = (n[i] - n[i - 2]) * (n[anchor + 2] - n[anchor]) > 0 && slope >= least && slope <= most;
    if (i > anchor + 2 && !goesOn) {
      anchor = i -= 2;
      path += `L${coordinate(n[i])},${coordinate(n[i + 1])}`;
      least = -Infinity;
      most = Infinity;
    } else {
      least = Math.max(least, slope - TOLERANCE / Math.abs(run));
      most = Math.min(most, slope + TOLERANCE / Math.abs(run));
    }
  }
  return `${path}L${coordinate(n[n.length - 2])},${coordinate(n[n.length - 1])}`;
};

/** x, y, width, the other y */
export const BARS = repeating(4, (n, i) => rectPath(n[i], n[i + 1], n[i + 2], n[i + 3]));
/** x, y, width */
export const DASHES = repeating(3, (n, i) => dashPath(n[i], n[i + 1], n[i + 2]));
/** x, y, the other y */
export const WHISKERS = repeating(
  3,
  (n, i) => `${dashPath(n[i] - 3, n[i + 1], 6)}m-3,0V${coordinate(n[i + 2])}m-3,0h6`,
);
/** x, y, radius; a radius of 0 keeps a mark's place without drawing it */
export const CIRCLES = repeating(3, (n, i) => (n[i + 2] > 0 ? circlePath(n[i], n[i + 1], n[i + 2]) : ''));
/** x, y, arm; likewise */
export const CROSSES = repeating(3, (n, i) => (n[i + 2] > 0 ? crossPath(n[i], n[i + 1], n[i + 2]) : ''));

/** A line's points, closed down to the height `base` so that they can be filled. */
export function closedTo(base: number, line: number[]): number[] {
  return [...line, line[line.length - 2], base, line[0], base];
}

/** The outline between two heights at each x. */
export function between(points: [x: number, y0: number, y1: number][]): number[] {
  return [...points.flatMap(([x, y0]) => [x, y0]), ...points.toReversed().flatMap(([x, , y1]) => [x, y1])];
}

/** Head and shoulders, standing on (x, y). */
export function personPath(x: number, y: number, size: number): string {
  const half = 0.36 * size;
  const rise = 0.44 * size;
  const shoulders = `M${coordinate(x - half)},${coordinate(y)}a${coordinate(half)},${coordinate(rise)} 0 0 1 ${coordinate(2 * half)},0z`;
  return shoulders + circlePath(x, y - 0.69 * size, 0.2 * size);
}
