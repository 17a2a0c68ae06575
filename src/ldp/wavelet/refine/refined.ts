import { clamp } from '../../numeric/arrays.ts';
import { VISIBLE_DEPTH } from '../../errors.ts';
import { baseLevelOf } from '../base-level.ts';
import type { Tally } from '../collect.ts';
import type { WaveletVariant } from '../estimator.ts';
import type { Level } from '../plan.ts';
import { allocate } from './allocate.ts';
import { type Evidence, gatherEvidence } from './evidence.ts';
import { shrink } from './shrink.ts';
import { TUNING, type Tuning } from './tuning.ts';

/** How many levels below the last reported one are filled in by the prior, down to the visible depth. */
const EXTRA_LEVELS = 3;

/** A cell's noise depends on its mass, so a first pass with even masses supplies rough ones for the second. */
function evidenceOf(tallies: Tally[], levels: Level[], epsilon: number): Evidence[] {
  const masses = levels.map(({ d }) => new Float64Array(d).fill(1 / d));
  const first = gatherEvidence(tallies, levels, epsilon, masses);
  if (levels.every(({ m, d }) => m === d)) return first;
  for (let j = 0; j + 1 < levels.length; j++) {
    const { precision, pull, tilt } = first[j];
    for (let k = 0; k < levels[j].d; k++) {
      const mass = masses[j][k];
      // The posterior mean under a prior with a standard deviation of half the mass.
      const split = clamp(
        ((pull[k] - tilt[k] * mass) * mass * mass) / (precision[k] * mass * mass + 4),
        -mass,
        mass,
      );
      masses[j + 1][2 * k] = (mass + split) / 2;
      masses[j + 1][2 * k + 1] = (mass - split) / 2;
    }
  }
  return gatherEvidence(tallies, levels, epsilon, masses);
}

/** The paper's randomiser, with a better allocation and a Bayesian server. It sees only the tallies, n and ε. */
export function refinedWavelet(tuning: Tuning): WaveletVariant {
  return {
    levels: (n, epsilon, J) => allocate(tuning.allocation, n, epsilon, J),
    baseLevel: baseLevelOf,
    reconstruct: (tallies, levels, epsilon) =>
      shrink(
        tuning,
        evidenceOf(tallies, levels, epsilon),
        clamp(VISIBLE_DEPTH + 1, levels.length, levels.length + EXTRA_LEVELS),
      ),
  };
}

export const REFINED_WAVELET = refinedWavelet(TUNING);
