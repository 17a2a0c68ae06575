import { type Cdf, cdfOf } from '../../cdf.ts';
import { type CdfMetric, ERROR_OF } from '../../errors.ts';
import { countsIn, type Population } from '../../population.ts';
import type { Level } from '../plan.ts';
import { cellsOf, deviationsOf } from './cells.ts';
import { drawsOf, FORECAST_RUNS } from './draws.ts';

/** The estimated cdfs of all runs at once. Each step sets them at one point, and returns the sum of their gaps there. */
class Runs {
  private readonly points: Float64Array[];

  constructor(private readonly truth: Cdf) {
    const all = new Float64Array(truth.length * FORECAST_RUNS).fill(1, -FORECAST_RUNS);
    this.points = Array.from(truth, (_, at) => all.subarray(at * FORECAST_RUNS, (at + 1) * FORECAST_RUNS));
  }

  /** Halves a cell by a noisy δ, clipped to the cell's mass. */
  split(from: number, width: number, split: number, deviation: number, draws: Float64Array): number {
    const at = from + (width >> 1);
    const left = this.points[from];
    const middle = this.points[at];
    const right = this.points[from + width];
    const truth = this.truth[at];
    let gaps = 0;
    for (let run = 0; run < FORECAST_RUNS; run++) {
      const low = left[run];
      const mass = right[run] - low;
      const raw = split + deviation * draws[run];
      // Clipping without a branch, which the processor would guess wrong half of the time.
      const share = low + 0.5 * mass + 0.25 * (Math.abs(raw + mass) - Math.abs(raw - mass));
      middle[run] = share;
      gaps += Math.abs(share - truth);
    }
    return gaps;
  }

  /** Inside a cell that is not halved, the cdf is linear. */
  interpolate(from: number, width: number, at: number): number {
    const left = this.points[from];
    const inside = this.points[at];
    const right = this.points[from + width];
    const truth = this.truth[at];
    const along = (at - from) / width;
    let gaps = 0;
    for (let run = 0; run < FORECAST_RUNS; run++) {
      const low = left[run];
      const share = low + along * (right[run] - low);
      inside[run] = share;
      gaps += Math.abs(share - truth);
    }
    return gaps;
  }

  meanOf(errorOf: (gaps: Float64Array) => number): number {
    const { points, truth } = this;
    const gaps = new Float64Array(truth.length);
    let total = 0;
    for (let run = 0; run < FORECAST_RUNS; run++) {
      for (let at = 1; at < gaps.length; at++) gaps[at] = points[at][run] - truth[at];
      total += errorOf(gaps);
    }
    return total / FORECAST_RUNS;
  }
}

/** Readies a population, and returns the function that forecasts the mean error of the paper's estimator under a plan. */
export function errorForecaster(
  population: Population,
  metric: CdfMetric,
  grid: number,
): (levels: Level[], epsilon: number) => number {
  const runs = new Runs(cdfOf(countsIn(population, grid)));
  return (levels, epsilon) => {
    let gaps = 0;
    let width = grid;
    // Clipping goes downwards, so levels finer than the grid cannot change the error.
    for (const level of levels.filter(({ d }) => d < grid)) {
      const { j, d, users } = level;
      // A level with nobody halves its cells evenly.
      const splits = users > 0 ? cellsOf(population, j).splits : new Float64Array(d);
      const deviations = users > 0 ? deviationsOf(population, level, epsilon) : splits;
      for (let k = 0; k < d; k++)
        gaps += runs.split(k * width, width, splits[k], deviations[k], drawsOf(d + k));
      width >>= 1;
    }
    for (let from = 0; from < grid; from += width)
      for (let at = from + 1; at < from + width; at++) gaps += runs.interpolate(from, width, at);
    return metric === 'wasserstein' ? gaps / grid / FORECAST_RUNS : runs.meanOf(ERROR_OF[metric]);
  };
}
