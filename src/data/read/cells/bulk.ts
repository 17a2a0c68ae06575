import { minIndex } from 'd3-array';

/** Where most of a column's values lie, in logarithms. Up to half of them may be in other units. */
export interface Bulk {
  centre: number;
  spread: number;
}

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
  return { centre, spread: Math.max(SPREAD.least, deviations[Math.floor((logs.length - 1) / 3)] / 0.43) };
}

/** The logarithm of how many times as large the first values typically are as the second. NaN if either has none. */
export const logRatio = (values: number[], others: number[]): number =>
  bulkOf(values).centre - bulkOf(others).centre;
