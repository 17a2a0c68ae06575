export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** Adds up neighbouring entries so that `size` remain. `size` divides the length. `merged` may be the start of `values`. */
export function coarsen(
  values: Float64Array,
  size: number,
  merged: Float64Array = new Float64Array(size),
): Float64Array {
  const group = values.length / size;
  for (let k = 0, i = 0; k < size; k++) {
    let total = 0;
    for (const end = i + group; i < end; i++) total += values[i];
    merged[k] = total;
  }
  return merged;
}

/** The integers from `first` to `last`, both included. */
export function integers(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function indexOfMinimum(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[best]) best = i;
  return best;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Whole numbers in proportion to the weights that add up to `total`, by largest remainder. */
export function apportion(total: number, weights: number[]): number[] {
  const weightSum = sum(weights);
  const exact = weights.map((weight) => (total * weight) / weightSum);
  const shares = exact.map(Math.floor);
  // Remainders that differ only by rounding error tie, and a tie goes to the earlier entry.
  const remainders = exact.map((share, i) => Math.round((share - shares[i]) * 1e6));
  const order = weights.map((_, i) => i).sort((a, b) => remainders[b] - remainders[a]);
  for (const i of order.slice(0, total - sum(shares))) shares[i]++;
  return shares;
}

export function scaled(values: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = values[i] * factor;
  return result;
}

export function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  return largest;
}

/** Several times as quick as d3's, which counts for millions of values. */
export function extentOf(values: Float64Array): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > greatest) greatest = values[i];
  }
  return [least, greatest];
}
