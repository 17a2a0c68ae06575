import { clamp, coarsen } from '../numeric/arrays.ts';
import type { Interval } from '../cdf.ts';
import { type Scaling, valueAt } from '../scaling.ts';
import { shareOf, type Statistic } from '../statistics.ts';
import { splitsOf } from './aggregate.ts';
import { quantileInterval, type Uncertainty, Z_95 } from './bands.ts';

/** The unclipped mean, if everyone in a finest cell had that cell's given value, and its 95% margin. */
function rawMean({ raw, variances }: Uncertainty, values: Float64Array): { mean: number; margin: number } {
  const mean = values.reduce((total, value, cell) => total + value * (raw[cell + 1] - raw[cell]), 0);
  let variance = 0;
  for (const level of variances) {
    // A cell's δ moves the mean by half of the difference between the average values of its two halves.
    const valuesInHalf = values.length / (2 * level.length);
    const differences = splitsOf(coarsen(values, 2 * level.length));
    for (let k = 0; k < level.length; k++) variance += level[k] * (differences[k] / valuesInHalf / 2) ** 2;
  }
  return { mean, margin: Z_95 * Math.sqrt(variance) };
}

/** Nothing is measured inside a finest cell, so its people count at its left edge below, and at its right edge above. */
function meanInterval(uncertainty: Uncertainty, scaling: Scaling): Interval {
  const edges = uncertainty.raw.map((_, edge, { length }) => valueAt(scaling, edge / (length - 1)));
  const least = rawMean(uncertainty, edges.subarray(0, -1));
  const most = rawMean(uncertainty, edges.subarray(1));
  return [
    clamp(least.mean - least.margin, ...scaling.domain),
    clamp(most.mean + most.margin, ...scaling.domain),
  ];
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
      : quantileInterval(uncertainty, shareOf(statistic)).map((x) => valueAt(scaling, x));
  return [Math.min(lower, estimate), Math.max(upper, estimate)];
}
