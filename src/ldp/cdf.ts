import { bisectLeft } from 'd3-array';
import { clamp, sum } from './numeric/arrays.ts';

/** A cdf at the edges of equal cells of [0, 1]: one entry more than there are cells, linear in between. */
export type Cdf = Float64Array;

export type Interval = [from: number, to: number];

/** The cdf of non-negative masses or counts. It starts at exactly 0 and ends at exactly 1. */
export function cdfOf(masses: Float64Array): Cdf {
  const total = sum(masses);
  const cdf = new Float64Array(masses.length + 1);
  for (let i = 0, below = 0; i < masses.length; i++) {
    below += masses[i];
    cdf[i + 1] = below / total;
  }
  return cdf;
}

export function cdfAt(cdf: Cdf, x: number): number {
  const cells = cdf.length - 1;
  const position = clamp(x, 0, 1) * cells;
  const cell = Math.min(cells - 1, Math.floor(position));
  return cdf[cell] + (position - cell) * (cdf[cell + 1] - cdf[cell]);
}

/** The share of the mass between two points. */
export function shareBetween(cdf: Cdf, from: number, to: number): number {
  return cdfAt(cdf, to) - cdfAt(cdf, from);
}

/** The first x at which the cdf reaches `share`. */
export function quantile(cdf: Cdf, share: number): number {
  const edge = bisectLeft(cdf, share);
  if (edge === 0 || edge === cdf.length) return Math.min(1, edge);
  return (edge - 1 + (share - cdf[edge - 1]) / (cdf[edge] - cdf[edge - 1])) / (cdf.length - 1);
}
