import { area, line } from 'd3-shape';

export type XY = [x: number, y: number];

export const round = (value: number): number => Math.round(value * 10) / 10;

const LARGEST_TENTHS = 30_000;
const written = new Array<string | undefined>(2 * LARGEST_TENTHS);

/** A coordinate as text, to a tenth. Writing fractions takes most of a redraw's time, so each is written once. */
function at(value: number): string {
  const tenths = Math.round(value * 10);
  return Math.abs(tenths) < LARGEST_TENTHS
    ? (written[tenths + LARGEST_TENTHS] ??= String(tenths / 10))
    : String(tenths / 10);
}

/** Collects what a D3 shape draws, with the cached coordinates. */
function traced(draw: (context: CanvasRenderingContext2D) => void): string {
  const parts: string[] = [];
  const context: Pick<CanvasPath, 'moveTo' | 'lineTo' | 'closePath'> = {
    moveTo: (x, y) => parts.push('M', at(x), ',', at(y)),
    lineTo: (x, y) => parts.push('L', at(x), ',', at(y)),
    closePath: () => parts.push('Z'),
  };
  draw(context as CanvasRenderingContext2D);
  return parts.join('');
}

export function linePath(points: XY[]): string {
  return traced((context) => line().context(context)(points));
}

export function bandPath(points: [x: number, y0: number, y1: number][]): string {
  const band = area<(typeof points)[number]>(
    ([x]) => x,
    ([, y0]) => y0,
    ([, , y1]) => y1,
  );
  return traced((context) => band.context(context)(points));
}

export function rectPath(x: number, y0: number, width: number, y1: number): string {
  return `M${at(x)},${at(y0)}h${at(width)}V${at(y1)}H${at(x)}z`;
}

export function dashPath(x: number, y: number, width: number): string {
  return `M${at(x)},${at(y)}h${at(width)}`;
}

export function circlePath(x: number, y: number, radius: number): string {
  const arc = `a${at(radius)},${at(radius)} 0 1 0 `;
  return `M${at(x - radius)},${at(y)}${arc}${at(2 * radius)},0${arc}${at(-2 * radius)},0`;
}

export function crossPath(x: number, y: number, arm: number): string {
  const [forth, back] = [at(2 * arm), at(-2 * arm)];
  return `M${at(x - arm)},${at(y - arm)}l${forth},${forth}m0,${back}l${back},${forth}`;
}

/** The outline of bars over equal cells of [0, 1]. */
export function stepPoints(
  heights: ArrayLike<number>,
  x: (position: number) => number,
  y: (height: number) => number,
): XY[] {
  const cells = heights.length;
  return Array.from(heights).flatMap((height, i): XY[] => [
    [x(i / cells), y(height)],
    [x((i + 1) / cells), y(height)],
  ]);
}

/** The least and the greatest value in each of `groups` equal runs, so that thinning a series hides no extreme. */
export function extremes(values: Float64Array, groups: number): [low: number, high: number][] {
  return Array.from({ length: groups }, (_, group) => {
    const end = Math.floor(((group + 1) * values.length) / groups);
    let [low, high] = [Infinity, -Infinity];
    for (let i = Math.floor((group * values.length) / groups); i < end; i++) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    return [low, high];
  });
}

export function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}
