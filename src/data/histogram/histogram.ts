import type { Axis } from '../units.ts';

/** Real values, reduced to counts in the 8,192 cells of their axis. */
export interface Histogram {
  /** For a user's data this holds file and column names, which are only ever shown as text. */
  name: string;
  axis: Axis;
  counts: Float64Array;
  /** One or two sentences on where the values come from. */
  credit: string;
}
