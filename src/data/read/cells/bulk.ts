import { least, minIndex } from 'd3-array';

/** Where most of a column's values lie, in logarithms. Up to half of them may be in other units. */
export type Bulk = [centre: number, spread: number];

export const BULK_SIZE = 500;
const SPREAD = { least: 0.1, most: 0.6 };

/** Of the positive values: the middle of their closest half. NaN if there are none. */
export function bulkOf(values: number[]): Bulk {
  const logs = Float64Array.from(
    values.filter((value) => value > 0),
    Math.log,
  ).sort();
  const half = logs.length >> 1;
  const start = minIndex(logs.subarray(half), (log, i) => log - logs[i]);
  const centre = logs[start + (half >> 1)] ?? NaN;
  const deviations = logs.map((log) => Math.abs(log - centre)).sort();
  // A third of a normal distribution is within 0.43 standard deviations of its centre.
  return [centre, Math.max(SPREAD.least, deviations[Math.floor((logs.length - 1) / 3)] / 0.43)];
}

/** Values between these are never taken to be in another unit. Nor are any, where the bulk itself is wide. */
export function usualRange([centre, spread]: Bulk): [number, number] {
  const reach = Math.max(Math.log(1.8), 4 * spread);
  return spread <= SPREAD.most ? [Math.exp(centre - reach), Math.exp(centre + reach)] : [0, Infinity];
}

/** The factor that brings an unusual value into the bulk, if one does. */
export function factorToBulk(value: number, factors: number[], [centre, spread]: Bulk): number | undefined {
  const misfit = (factor: number): number => Math.abs(Math.log(value * factor) - centre);
  const best = least(factors, misfit);
  return best && misfit(best) < Math.max(2.5 * spread, misfit(1) / 4) ? best : undefined;
}
