import { least } from 'd3-array';
import { scaledBy } from './measures.ts';

/** A plain number outside `usual` is multiplied by the factor that brings it inside, if one does. */
export interface Rescaling {
  usual: { low: number; high: number };
  factors: number[];
  /** Likely codes for “missing”, which stay as they are. */
  spared?: number[];
}

export function rescaled(value: number, { usual: { low, high }, factors, spared }: Rescaling): number {
  if ((value >= low && value <= high) || spared?.includes(value)) return value;
  const fitting = factors.filter((factor) => value * factor >= low && value * factor <= high);
  const best = least(fitting, (factor) => Math.abs(Math.log((value * factor) / Math.sqrt(low * high))));
  return scaledBy(value, best ?? 1);
}
