import type { Tally } from '../collect.ts';
import { type Level, type Mechanism, truthfulShare } from '../plan.ts';

/** What one person's report says about one cell. */
export interface Information {
  /** The precision that it adds to the cell's δ, and to its mass. */
  split: number;
  mass: number;
}

/** How much likelier a position is to be non-zero when it is the person's own. */
function massSignal({ p, q, d, m }: Mechanism, epsilon: number): number {
  return m < d ? p * (1 + Math.exp(-epsilon)) - 2 * q : 0;
}

/** Returns the information per person as a function of the cell's mass, which matters at large ε. */
export function informationOf(level: Mechanism, epsilon: number): (mass: number) => Information {
  const { d, m, q } = level;
  const signal = massSignal(level, epsilon);
  const aboutSplit = truthfulShare(level, epsilon) ** 2;
  // A report has exactly m non-zeros, which makes contrasts between positions this much steadier than Poisson counts.
  const aboutMass = m < d ? (signal ** 2 * (d - 1)) / (d - m) : 0;
  return (mass) => {
    const nonZeroChance = m < d ? 2 * q + mass * signal : 1;
    return { split: aboutSplit / nonZeroChance, mass: aboutMass / nonZeroChance };
  };
}

/**
 * The Gaussian likelihood of each cell's δ, given its mass M and every report on it and below it:
 * the precision is `precision`, and precision × mean is `pull` − `tilt`·M.
 */
export interface Evidence {
  precision: Float64Array;
  pull: Float64Array;
  tilt: Float64Array;
}

/** The upward pass: merges each cell's two measurements with its children's by inverse variance. */
export function gatherEvidence(
  tallies: Tally[],
  levels: Level[],
  epsilon: number,
  roughMasses: Float64Array[],
): Evidence[] {
  const evidence = new Array<Evidence>(levels.length);
  // The likelihood of each cell's mass on the level below, overwritten in place on the way up.
  const massPrecision = new Float64Array(2 ** levels.length);
  const massPull = new Float64Array(2 ** levels.length);
  for (const level of levels.toReversed()) {
    const { j, d, q, users } = level;
    const { signed, nonZero } = tallies[j];
    const informationAt = informationOf(level, epsilon);
    const toSplit = 1 / truthfulShare(level, epsilon);
    const toMass = level.m < d ? 1 / massSignal(level, epsilon) : 0;
    const all = new Float64Array(3 * d);
    const precision = all.subarray(0, d);
    const pull = all.subarray(d, 2 * d);
    const tilt = all.subarray(2 * d);
    for (let k = 0; k < d; k++) {
      const own = informationAt(roughMasses[j][k]);
      // The children hold (M + δ)/2 and (M − δ)/2.
      const both = (massPrecision[2 * k] + massPrecision[2 * k + 1]) / 4;
      tilt[k] = (massPrecision[2 * k] - massPrecision[2 * k + 1]) / 4;
      precision[k] = users * own.split + both;
      pull[k] = own.split * signed[k] * toSplit + (massPull[2 * k] - massPull[2 * k + 1]) / 2;
      const coupling = precision[k] > 0 ? tilt[k] / precision[k] : 0;
      massPull[k] =
        own.mass * (nonZero[k] - 2 * q * users) * toMass +
        (massPull[2 * k] + massPull[2 * k + 1]) / 2 -
        coupling * pull[k];
      massPrecision[k] = users * own.mass + both - coupling * tilt[k];
    }
    evidence[j] = { precision, pull, tilt };
  }
  return evidence;
}
