import { largestSize, sum } from './numeric/arrays.ts';
import { type Cdf, cdfAt } from './cdf.ts';
import { CELLS } from './population.ts';
import { type Scaling, valueAt } from './scaling.ts';
import { isStatistic, type Statistic } from './statistics.ts';

export const PAPER_GRID = 256;
/** The numbers of points at which errors may be measured. */
export const GRIDS = [PAPER_GRID, CELLS] as const;
/** The deepest level that the paper's grid can see. */
export const VISIBLE_DEPTH = 7;

/** A grid's points in a domain's own units. The low end, where every cdf is 0, is not one. */
export function gridOver(scaling: Scaling, grid = PAPER_GRID): Float64Array {
  return new Float64Array(grid).map((_, i) =>
    i === grid - 1 ? scaling.domain[1] : valueAt(scaling, (i + 1) / grid),
  );
}

/** The errors of a whole distribution. */
export const CDF_METRICS = ['wasserstein', 'ks', 'range20', 'range40'] as const;
export type CdfMetric = (typeof CDF_METRICS)[number];
/** What an estimate is judged by. */
export type Metric = CdfMetric | Statistic;
/** `shift` is the signed area between the cdfs: the estimated mean position minus the true one. */
export type Errors = Record<CdfMetric | 'shift', number>;

/** For what describes only whole distributions, such as the forecast. */
export const cdfMetricOf = (metric: Metric): CdfMetric => (isStatistic(metric) ? 'wasserstein' : metric);

/** Whether most of an error on the finest grid falls between the points of a coarser one. */
export const isMostlyHidden = (seen: number, onFinest: number): boolean => onFinest > 2 * seen;

/** Estimate minus truth at x = 0, 1/grid … 1. */
export function gapsBetween(
  estimate: Cdf,
  truth: Cdf,
  grid: number,
  gaps = new Float64Array(grid + 1),
): Float64Array {
  for (let i = 1; i <= grid; i++) gaps[i] = cdfAt(estimate, i / grid) - cdfAt(truth, i / grid);
  return gaps;
}

/** The mean absolute error of the share in a window of width α, over every window that starts on the grid. */
function rangeError(gaps: Float64Array, alpha: number): number {
  const width = Math.round(alpha * (gaps.length - 1));
  let total = 0;
  for (let end = width; end < gaps.length; end++) total += Math.abs(gaps[end] - gaps[end - width]);
  return total / (gaps.length - width);
}

function meanSize(gaps: Float64Array): number {
  let total = 0;
  for (let i = 1; i < gaps.length; i++) total += Math.abs(gaps[i]);
  return total / (gaps.length - 1);
}

export const ERROR_OF: Record<CdfMetric, (gaps: Float64Array) => number> = {
  wasserstein: meanSize,
  ks: largestSize,
  range20: (gaps) => rangeError(gaps, 0.2),
  range40: (gaps) => rangeError(gaps, 0.4),
};

export function errorsOf(gaps: Float64Array): Errors {
  return {
    wasserstein: ERROR_OF.wasserstein(gaps),
    ks: ERROR_OF.ks(gaps),
    range20: ERROR_OF.range20(gaps),
    range40: ERROR_OF.range40(gaps),
    shift: (0 - sum(gaps)) / (gaps.length - 1),
  };
}
