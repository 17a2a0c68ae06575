import { randomNormal } from 'd3-random';
import { clamp, coarsen, sum } from '../numeric/arrays.ts';
import { type Cdf, cdfAt, cdfOf, type Interval, quantile, shareBetween } from '../cdf.ts';
import { cellOf } from '../population.ts';
import { type Random, randomIndex, seededRandom } from '../random/generator.ts';
import { aggregate, splitVariance } from './aggregate.ts';
import { type BaseNoise, baseVariance, noiseOfBase, splitsFromBase } from './base-level.ts';
import type { Tally } from './collect.ts';
import type { Level } from './plan.ts';
import { rebuild } from './rebuild.ts';

/** What the collector knows about the error of the paper's estimate, from the reports alone. */
export interface Uncertainty {
  estimate: Cdf;
  /** The unclipped cdf at the edges of the finest cells. It is unbiased, and its error is close to Gaussian. */
  raw: Float64Array;
  /** The variance of each δ, level by level. It is 0 down to a base level, whose noise is given apart. */
  variances: Float64Array[];
  base?: BaseNoise;
  /** Those that it rests on. */
  levels: Level[];
  epsilon: number;
}

/** Bounds at the edges of the finest cells. Inside a cell, the left edge's lower and the right edge's upper hold. */
export interface Band {
  lower: Float64Array;
  upper: Float64Array;
}

export const Z_95 = 1.96;
/** The true error exceeds the kth largest of 20k − 1 simulated ones in 5% of runs. Deep plans take a smaller k, for speed. */
const rankFor = (cells: number): number => (cells > 1024 ? 7 : 20);

/** With fewer people than half-cells, one stray report is a spike in the raw cdf. */
export const isSparse = ({ users, d }: Level): boolean => users < 2 * d;

/** How many of the coarsest levels the base level stands in for. */
export const levelsInBase = ({ base }: Uncertainty): number => (base ? Math.log2(base.chances.length) : 0);

export function uncertaintyOf(
  tallies: Tally[],
  allLevels: Level[],
  epsilon: number,
  base?: Level,
): Uncertainty {
  const n = sum(allLevels.map(({ users }) => users));
  const covered = base?.j ?? -1;
  const splits = allLevels.map((level) =>
    base && level.j <= covered
      ? splitsFromBase(tallies[base.j], base, epsilon, level.j)
      : aggregate(tallies[level.j], level, epsilon),
  );
  const masses = rebuild(splits);
  // Nothing is known from the first empty level down. Groups that need a base also end in levels too sparse to be Gaussian.
  const firstUnusable = allLevels.findIndex((level) =>
    base ? level.j > covered && isSparse(level) : level.users === 0,
  );
  const levels = firstUnusable < 0 ? allLevels : allLevels.slice(0, firstUnusable);
  const variances = levels.map((level) => {
    if (level.j <= covered) return new Float64Array(level.d);
    const halves = coarsen(masses, 2 * level.d);
    const fromGroup = (1 - level.users / n) / level.users;
    // The randomiser's variance is linear in the mass.
    const empty = splitVariance(level, epsilon, 0);
    const full = splitVariance(level, epsilon, 1);
    const variance = new Float64Array(level.d);
    for (let k = 0; k < level.d; k++) {
      const mass = halves[2 * k] + halves[2 * k + 1];
      variance[k] =
        empty +
        mass * (full - empty) +
        fromGroup * Math.max(0, mass - (halves[2 * k] - halves[2 * k + 1]) ** 2);
    }
    return variance;
  });
  return {
    estimate: cdfOf(masses),
    raw: cdfOf(rebuild(splits.slice(0, levels.length), { clip: false })),
    variances,
    levels,
    epsilon,
    base: base && noiseOfBase(base, epsilon, masses),
  };
}

let normals: Float64Array | undefined;
const NORMALS = 2 ** 17;

/** Sets the cdf's errors at the edges of a base level's half-cells to a Brownian bridge, and returns the largest. */
function drawBaseErrors({ chances, scale }: BaseNoise, errors: Float64Array, normals: Float64Array): number {
  const steps = chances.map((chance, half) => Math.sqrt(scale * chance) * normals[half]);
  const total = sum(steps);
  const width = (errors.length - 1) / chances.length;
  let largest = 0;
  for (let half = 0, error = 0; half < chances.length - 1; half++) {
    error += steps[half] - chances[half] * total;
    errors[(half + 1) * width] = error;
    largest = Math.max(largest, Math.abs(error));
  }
  return largest;
}

/** The largest error of the cdf in one simulated run. Each level displaces its cells' midpoints by half of δ's error. */
function largestError(
  deviations: Float64Array[],
  errors: Float64Array,
  random: Random,
  base?: BaseNoise,
): number {
  // Runs read one table from random places: fresh Gaussians would take longer than all else in a redraw.
  const table = (normals ??= new Float64Array(NORMALS).map(randomNormal.source(seededRandom('normals'))()));
  const cells = errors.length - 1;
  let largest = base ? drawBaseErrors(base, errors, table.subarray(randomIndex(NORMALS - cells, random))) : 0;
  for (const level of deviations) {
    const half = cells / level.length / 2;
    const start = randomIndex(NORMALS - level.length, random);
    for (let k = 0, middle = half; k < level.length; k++, middle += 2 * half) {
      const error = (errors[middle] =
        (errors[middle - half] + errors[middle + half] + level[k] * table[start + k]) / 2);
      if (Math.abs(error) > largest) largest = Math.abs(error);
    }
  }
  return largest;
}

/** A simultaneous band: in 95% of runs the whole true cdf lies inside it. */
export function simultaneousBand(uncertainty: Uncertainty, random: Random): Band {
  const { estimate, raw, variances, base } = uncertainty;
  const below = variances.slice(levelsInBase(uncertainty));
  const deviations = below.map((level) => level.map(Math.sqrt));
  const scratch = new Float64Array(raw.length);
  const cells = raw.length - 1;
  const rank = rankFor(cells);
  const largest = new Float64Array(20 * rank - 1)
    .map(() => largestError(deviations, scratch, random, base))
    .sort();
  const reach = largest[largest.length - rank];
  const lower = new Float64Array(cells + 1);
  const upper = new Float64Array(cells + 1).fill(1);
  // A cdf never falls, so each bound carries over to its neighbours at no cost in coverage.
  for (let i = 1; i < cells; i++) lower[i] = Math.max(lower[i - 1], raw[i] - reach);
  for (let i = cells - 1; i > 0; i--) upper[i] = Math.min(upper[i + 1], raw[i] + reach);
  [upper[0], lower[cells]] = [0, 1];
  for (let i = 1; i < cells; i++) {
    const clipped = cdfAt(estimate, i / cells);
    lower[i] = Math.min(lower[i], clipped);
    upper[i] = Math.max(upper[i], clipped);
  }
  return { lower, upper };
}

/** The standard error of the raw share between two edges. A cell's δ counts by a triangle over the cell. */
function standardError({ variances, base }: Uncertainty, from: number, to: number): number {
  const halves = base?.chances.length ?? 0;
  const shareInRange = (half: number): number =>
    clamp(to * halves - half, 0, 1) - clamp(from * halves - half, 0, 1);
  let variance = base ? baseVariance(base, shareInRange) : 0;
  for (const level of variances) {
    const d = level.length;
    const [first, last] = [from, to].map((x) => cellOf(x, d));
    const [start, end] = [from * d - first, to * d - last].map((offset) => Math.min(offset, 1 - offset));
    variance +=
      first === last ? level[first] * (end - start) ** 2 : level[first] * start ** 2 + level[last] * end ** 2;
  }
  return Math.sqrt(variance);
}

function edgeInterval(uncertainty: Uncertainty, first: number, last: number): Interval {
  const { raw } = uncertainty;
  if (last <= first) return [0, 0];
  const margin = Z_95 * standardError(uncertainty, first / (raw.length - 1), last / (raw.length - 1));
  return [clamp(raw[last] - raw[first] - margin, 0, 1), clamp(raw[last] - raw[first] + margin, 0, 1)];
}

/** A 95% interval for the share in a range. A cell that the range cuts counts as all out below, and all in above. */
export function rangeInterval(uncertainty: Uncertainty, [from, to]: Interval): Interval {
  const cells = uncertainty.raw.length - 1;
  const share = shareBetween(uncertainty.estimate, from, to);
  const [least] = edgeInterval(uncertainty, Math.ceil(from * cells), Math.floor(to * cells));
  const [, most] = edgeInterval(uncertainty, Math.floor(from * cells), Math.ceil(to * cells));
  return [Math.min(least, share), Math.max(most, share)];
}

/** A 95% interval for a quantile: the span of the cells that a test at their edges cannot rule out. */
export function quantileInterval(uncertainty: Uncertainty, share: number): Interval {
  const { raw, estimate } = uncertainty;
  const cells = raw.length - 1;
  // No edge's standard error exceeds this, which spares most edges the exact one.
  const largest = uncertainty.variances.map((level) => level.reduce((a, b) => Math.max(a, b)));
  const widest = Z_95 * Math.sqrt((sum(largest) + (uncertainty.base?.scale ?? 0)) / 4);
  const exceeds = (edge: number, gap: number): boolean =>
    gap > widest || (gap > 0 && gap > Z_95 * standardError(uncertainty, 0, edge / cells));
  let from = quantile(estimate, share);
  let to = quantile(estimate, share);
  for (let cell = 0; cell < cells; cell++) {
    if (exceeds(cell, raw[cell] - share) || exceeds(cell + 1, share - raw[cell + 1])) continue;
    [from, to] = [Math.min(from, cell / cells), Math.max(to, (cell + 1) / cells)];
  }
  return [from, to];
}
