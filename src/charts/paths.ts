import { area, line } from 'd3-shape';

export type XY = [x: number, y: number];

export const round = (value: number): number => Math.round(value * 10) / 10;

export function linePath(points: XY[]): string {
  return line().digits(1)(points) ?? '';
}

export function bandPath(points: [x: number, y0: number, y1: number][]): string {
  const band = area<(typeof points)[number]>(
    ([x]) => x,
    ([, y0]) => y0,
    ([, , y1]) => y1,
  );
  return band.digits(1)(points) ?? '';
}

export function rectPath(x: number, y0: number, width: number, y1: number): string {
  return `M${round(x)},${round(y0)}h${round(width)}V${round(y1)}h${-round(width)}z`;
}

export function circlePath(x: number, y: number, radius: number): string {
  const arc = `a${radius},${radius} 0 1 0 `;
  return `M${round(x - radius)},${round(y)}${arc}${2 * radius},0${arc}${-2 * radius},0`;
}

export function crossPath(x: number, y: number, arm: number): string {
  return `M${round(x - arm)},${round(y - arm)}l${2 * arm},${2 * arm}m0,${-2 * arm}l${-2 * arm},${2 * arm}`;
}

/** The outline of bars over equal cells of [0, 1]. */
export function stepPoints(
  heights: ArrayLike<number>,
  x: (at: number) => number,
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
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
