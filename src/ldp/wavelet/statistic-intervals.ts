import { least } from 'd3-array';
import { clamp, coarsen, integers, sum } from '../numeric/arrays.ts';
import { type Interval, shareBetween } from '../cdf.ts';
import { type Scaling, valueAt } from '../scaling.ts';
import { shareOf, type Statistic } from '../statistics.ts';
import { splitsOf, splitVariance } from './aggregate.ts';
import { isSparse, levelsInBase, quantileInterval, type Uncertainty, Z_95 } from './bands.ts';
import { baseVariance } from './base-level.ts';
import type { Level } from './plan.ts';

/**
 * What one level adds to the variance of a mean. Its people count as drawn with replacement: the band's correction for a
 * finite crowd ignores how the levels covary, and here would make the interval too short at a large ε.
 */
function varianceFrom(level: Level, { estimate, epsilon }: Uncertainty, values: Float64Array): number {
  const halves = 2 * level.d;
  const differences = splitsOf(coarsen(values, halves));
  let randomised = 0;
  let square = 0;
  let mean = 0;
  for (let k = 0; k < level.d; k++) {
    // A cell's δ moves the mean by half of the difference between the average values of its two halves.
    const weight = (differences[k] * level.d) / values.length;
    const left = shareBetween(estimate, (2 * k) / halves, (2 * k + 1) / halves);
    const right = shareBetween(estimate, (2 * k + 1) / halves, (2 * k + 2) / halves);
    randomised += weight ** 2 * splitVariance(level, epsilon, left + right);
    square += weight ** 2 * (left + right);
    mean += weight * (left - right);
  }
  return randomised + Math.max(0, square - mean ** 2) / level.users;
}

/** The unclipped mean, if everyone in a finest cell had that cell's given value, and its 95% margin. */
function rawMean(uncertainty: Uncertainty, values: Float64Array): { mean: number; margin: number } {
  const { raw, levels, base } = uncertainty;
  const mean = values.reduce((total, value, cell) => total + value * (raw[cell + 1] - raw[cell]), 0);
  let variance = sum(
    levels.slice(levelsInBase(uncertainty)).map((level) => varianceFrom(level, uncertainty, values)),
  );
  if (base) {
    const totals = coarsen(values, base.chances.length);
    variance += baseVariance(base, (half) => (totals[half] * totals.length) / values.length);
  }
  return { mean, margin: Z_95 * Math.sqrt(variance) };
}

/** Nothing is measured inside a finest cell, so its people count at its left edge below, and at its right edge above. */
function meanIntervalAtFinest(uncertainty: Uncertainty, scaling: Scaling): Interval {
  const edges = uncertainty.raw.map((_, edge, { length }) => valueAt(scaling, edge / (length - 1)));
  const lowest = rawMean(uncertainty, edges.subarray(0, -1));
  const highest = rawMean(uncertainty, edges.subarray(1));
  return [lowest.mean - lowest.margin, highest.mean + highest.margin];
}

function withFirstLevels(uncertainty: Uncertainty, count: number): Uncertainty {
  const { raw, variances, levels } = uncertainty;
  const stride = 2 ** (variances.length - count);
  return {
    ...uncertainty,
    raw: raw.filter((_, edge) => edge % stride === 0),
    variances: variances.slice(0, count),
    levels: levels.slice(0, count),
  };
}

/** A last level with few people adds more noise than it resolves, so the interval stops where it is narrowest. */
function meanInterval(uncertainty: Uncertainty, scaling: Scaling): number[] {
  const intervals = integers(levelsInBase(uncertainty), uncertainty.variances.length).map((count) =>
    meanIntervalAtFinest(withFirstLevels(uncertainty, count), scaling),
  );
  const narrowest = least(intervals, ([lower, upper]) => upper - lower) ?? scaling.domain;
  return narrowest.map((end) => clamp(end, ...scaling.domain));
}

/** No test can rule out a sparse level's spikes, so the interval stops above it. */
function percentileInterval(uncertainty: Uncertainty, scaling: Scaling, share: number): number[] {
  const { levels } = uncertainty;
  const firstSparse = levels.find((level) => level.j >= levelsInBase(uncertainty) && isSparse(level));
  const usable = withFirstLevels(uncertainty, firstSparse?.j ?? levels.length);
  return quantileInterval(usable, share).map((x) => valueAt(scaling, x));
}

/** A 95% interval in the data's units, from the reports alone. It is widened, if need be, to hold the estimate. */
export function statisticInterval(
  statistic: Statistic,
  uncertainty: Uncertainty,
  scaling: Scaling,
  estimate: number,
): Interval {
  const [lower, upper] =
    statistic === 'mean'
      ? meanInterval(uncertainty, scaling)
      : percentileInterval(uncertainty, scaling, shareOf(statistic));
  return [Math.min(lower, estimate), Math.max(upper, estimate)];
}
