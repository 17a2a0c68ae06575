import { clamp } from '../numeric/arrays.ts';

/**
 * The masses of the finest half-cells, from each level's δ, top down. Each δ is clipped to its own cell's
 * mass so that none turns negative; `clip: false` gives the raw expansion.
 */
export function rebuild(splits: Float64Array[], { clip = true } = {}): Float64Array {
  const masses = new Float64Array(2 ** splits.length);
  masses[0] = 1;
  for (const level of splits) {
    // Right to left, so that children never overwrite a parent that is still needed.
    for (let k = level.length - 1; k >= 0; k--) {
      const mass = masses[k];
      const split = clip ? clamp(level[k], -mass, mass) : level[k];
      masses[2 * k] = (mass + split) / 2;
      masses[2 * k + 1] = (mass - split) / 2;
    }
  }
  return masses;
}
