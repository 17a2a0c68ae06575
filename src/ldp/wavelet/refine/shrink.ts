import { clamp } from '../../numeric/arrays.ts';
import type { Evidence } from './evidence.ts';
import { ALL_LEFT, ALL_RIGHT, Hypotheses, HYPOTHESES, SPIKE_LEFT, SPIKE_RIGHT } from './hypotheses.ts';
import { Lookahead } from './lookahead.ts';
import { Regimes } from './regimes.ts';
import type { Tuning } from './tuning.ts';

/** A cell with less mass than this is simply halved. */
const EMPTY = 1e-7;
/** Below this squared ratio of mass to noise, the likelihood is as good as linear in δ. */
const DROWNED = 0.04;
const SPIKE_DEPTH = 3;
const ONE_SIDE_DEPTH = 4;

/** The downward pass: splits each cell by the posterior mean of its δ. */
class Descent {
  private readonly prior: Hypotheses;
  private readonly lookahead: Lookahead;
  private readonly regimes: Regimes;
  /** For each cell and hypothesis: prior odds × likelihood, and the posterior mean of δ. */
  private readonly joint: Float64Array;
  private readonly means: Float64Array;
  private readonly misfits = new Float64Array(HYPOTHESES);
  private readonly excesses: Float64Array;
  /** How much of each cell's mass seems to be a point mass. */
  private readonly lumps: Float64Array;
  readonly masses: Float64Array;

  constructor(
    tuning: Tuning,
    private readonly evidence: Evidence[],
    levels: number,
  ) {
    const widest = 2 ** (levels - 1);
    this.prior = new Hypotheses(tuning);
    this.lookahead = new Lookahead(tuning.lookahead, evidence);
    this.regimes = new Regimes(tuning.regimes);
    this.joint = new Float64Array(widest * HYPOTHESES);
    this.means = new Float64Array(widest * HYPOTHESES);
    this.excesses = new Float64Array(widest);
    this.lumps = new Float64Array(2 * widest);
    this.masses = new Float64Array(2 * widest);
    this.masses[0] = 1;
  }

  private weighFaintly(at: number, pull: number): void {
    const { centres, variances, odds } = this.prior;
    for (let h = 0; h < HYPOTHESES; h++) {
      this.joint[at + h] = odds[h] * Math.max(0.1, 1 + pull * centres[h]);
      this.means[at + h] = centres[h] + variances[h] * pull;
    }
  }

  private weigh(at: number, mass: number, seen: number, noise: number): void {
    const { centres, variances, odds } = this.prior;
    const { joint, means, misfits } = this;
    let bestFit = Infinity;
    for (let h = 0; h < HYPOTHESES; h++) {
      const precision = 1 / (noise + variances[h]);
      const gap = seen - centres[h];
      misfits[h] = (gap * gap * precision) / 2;
      if (misfits[h] < bestFit) bestFit = misfits[h];
      means[at + h] = clamp(centres[h] + gap * variances[h] * precision, -mass, mass);
      joint[at + h] = odds[h] * Math.sqrt(noise * precision);
    }
    for (let h = 0; h < HYPOTHESES; h++)
      joint[at + h] *= misfits[h] - bestFit < 30 ? Math.exp(bestFit - misfits[h]) : 1e-13;
  }

  private weighLevel(j: number): void {
    const { prior, joint, lookahead } = this;
    const masses = this.masses.subarray(0, 2 ** j);
    const evidence = this.evidence.at(j);
    prior.enterLevel(j);
    for (let k = 0, at = 0; k < masses.length; k++, at += HYPOTHESES) {
      const mass = masses[k];
      if (mass < EMPTY) continue;
      prior.read(masses, k, this.lumps[k]);
      const excess = (this.excesses[k] = prior.excess);
      const precision = evidence ? evidence.precision[k] : 0;
      const pull = evidence ? evidence.pull[k] - evidence.tilt[k] * mass : 0;
      if (precision * mass * mass < DROWNED) {
        this.weighFaintly(at, pull);
        continue;
      }
      this.weigh(at, mass, pull / precision, 1 / precision);
      for (let side = 0; side < 2; side++) {
        joint[at + SPIKE_LEFT + side] *= lookahead.factor(j + 1, 2 * k + side, excess, mass, SPIKE_DEPTH);
        joint[at + ALL_LEFT + side] *= lookahead.factor(j + 1, 2 * k + side, mass, mass, ONE_SIDE_DEPTH);
      }
      this.regimes.observe(prior.odds, joint, at);
    }
  }

  splitLevel(j: number): void {
    this.weighLevel(j);
    const weights = this.regimes.conclude(j);
    const { joint, means, masses, lumps, excesses } = this;
    // Right to left, so that children never overwrite a parent that is still needed.
    for (let k = 2 ** j - 1; k >= 0; k--) {
      const mass = masses[k];
      const at = k * HYPOTHESES;
      let split = 0;
      if (mass >= EMPTY) {
        let total = 0;
        for (let h = 0; h < HYPOTHESES; h++) {
          total += joint[at + h] *= weights[h];
          split += joint[at + h] * means[at + h];
        }
        split = clamp(split / total, -mass, mass);
        lumps[2 * k] = (joint[at + SPIKE_LEFT] * excesses[k] + joint[at + ALL_LEFT] * mass) / total;
        lumps[2 * k + 1] = (joint[at + SPIKE_RIGHT] * excesses[k] + joint[at + ALL_RIGHT] * mass) / total;
      }
      masses[2 * k] = (mass + split) / 2;
      masses[2 * k + 1] = (mass - split) / 2;
    }
  }
}

/** The masses after `levels` halvings. Levels past the evidence are split by the prior alone. */
export function shrink(tuning: Tuning, evidence: Evidence[], levels: number): Float64Array {
  const descent = new Descent(tuning, evidence, levels);
  for (let j = 0; j < levels; j++) descent.splitLevel(j);
  return descent.masses;
}
