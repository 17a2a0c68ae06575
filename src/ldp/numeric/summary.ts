import { sum } from './arrays.ts';

/** What a set of trials says about one error. */
export interface Summary {
  count: number;
  mean: number;
  /** The uncertainty of the mean; 0 for a single trial. */
  standardError: number;
  /** The 10th and 90th percentiles of the trials. */
  low: number;
  high: number;
}

export function summarise(values: ArrayLike<number>): Summary {
  const sorted = Float64Array.from(values).sort();
  const count = sorted.length;
  const mean = sum(sorted) / count;
  const squares = sorted.reduce((total, value) => total + (value - mean) ** 2, 0);
  const percentile = (share: number): number => sorted[Math.round(share * (count - 1))];
  return {
    count,
    mean,
    standardError: count > 1 ? Math.sqrt(squares / (count - 1) / count) : 0,
    low: percentile(0.1),
    high: percentile(0.9),
  };
}

export type Mean = Pick<Summary, 'mean' | 'standardError'>;

/** The difference of two independent means, in combined standard errors. */
export function separation(a: Mean, b: Mean): number {
  return a.mean === b.mean ? 0 : Math.abs(a.mean - b.mean) / Math.hypot(a.standardError, b.standardError);
}

/** Two means tie unless they differ by more than two combined standard errors. */
export function isTie(a: Mean, b: Mean): boolean {
  return separation(a, b) <= 2;
}
