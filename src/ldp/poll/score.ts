import { bisectLeft } from 'd3-array';
import type { CdfEstimate } from '../wavelet/estimate-reports.ts';

const ROUNDING = 1e-9;

/** An estimate against the true values: its Wasserstein error as a share of the domain, and the share of points in its band. */
export function scoreCdf(
  { x, cdf, lower, upper }: CdfEstimate,
  values: number[],
): { error: number; held: number } {
  const sorted = Float64Array.from(values).sort();
  let error = 0;
  let held = 0;
  x.forEach((point, i) => {
    const truth = i === x.length - 1 ? 1 : bisectLeft(sorted, point) / sorted.length;
    error += Math.abs(cdf[i] - truth);
    if (truth >= lower[i] - ROUNDING && truth <= upper[i] + ROUNDING) held++;
  });
  return { error: error / x.length, held: held / x.length };
}
