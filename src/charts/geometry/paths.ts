export type XY = [x: number, y: number];

export const round = (value: number): number => Math.round(value * 10) / 10;

const LARGEST_TENTHS = 30_000;
const written = new Array<string | undefined>(2 * LARGEST_TENTHS);

/** A coordinate as text, to a tenth. Writing fractions takes most of a redraw's time, so each is written once. */
export function coordinate(value: number): string {
  const tenths = Math.round(value * 10);
  return Math.abs(tenths) < LARGEST_TENTHS
    ? (written[tenths + LARGEST_TENTHS] ??= String(tenths / 10))
    : String(tenths / 10);
}

export function linePath(points: XY[]): string {
  return points.map(([x, y], i) => `${i ? 'L' : 'M'}${coordinate(x)},${coordinate(y)}`).join('');
}

export function rectPath(x: number, y0: number, width: number, y1: number): string {
  return `M${coordinate(x)},${coordinate(y0)}h${coordinate(width)}V${coordinate(y1)}H${coordinate(x)}z`;
}

export function dashPath(x: number, y: number, width: number): string {
  return `M${coordinate(x)},${coordinate(y)}h${coordinate(width)}`;
}

export function circlePath(x: number, y: number, radius: number): string {
  const arc = `a${coordinate(radius)},${coordinate(radius)} 0 1 0 `;
  return `M${coordinate(x - radius)},${coordinate(y)}${arc}${coordinate(2 * radius)},0${arc}${coordinate(-2 * radius)},0`;
}

export function crossPath(x: number, y: number, arm: number): string {
  const forth = coordinate(2 * arm);
  const back = coordinate(-2 * arm);
  return `M${coordinate(x - arm)},${coordinate(y - arm)}l${forth},${forth}m0,${back}l${back},${forth}`;
}

/** The least and the greatest value in each of `groups` equal runs, so that thinning a series hides no extreme. */
export function extremes(values: Float64Array, groups: number): [low: number, high: number][] {
  return Array.from({ length: groups }, (_, group) => {
    const end = Math.floor(((group + 1) * values.length) / groups);
    let low = Infinity;
    let high = -Infinity;
    for (let i = Math.floor((group * values.length) / groups); i < end; i++) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    return [low, high];
  });
}
