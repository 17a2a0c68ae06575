import { sum } from '../../numeric/arrays.ts';
import { HYPOTHESES } from './hypotheses.ts';
import type { Tuning } from './tuning.ts';

/** The weight for each hypothesis, in their order. Left and right share one. */
const WEIGHT_NAMES = ['flat', 'narrow', 'medium', 'wide', 'spike', 'spike', 'oneSide', 'oneSide'] as const;

function normalised(values: number[]): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

/**
 * What kind of level this is, such as flat, smooth or discrete. Every cell of a level votes, and each level
 * starts from its parent level's belief, which carries on where the reports are too noisy to say.
 */
export class Regimes {
  private readonly start: number[];
  private readonly weights: Float64Array;
  private readonly products: Float64Array;
  private readonly logs: Float64Array;
  private belief: number[];

  constructor(private readonly tuning: Tuning['regimes']) {
    const kinds = Object.values(tuning.kinds);
    this.belief = this.start = normalised(kinds.map(({ prior }) => prior));
    this.weights = new Float64Array(this.start.length * HYPOTHESES);
    kinds.forEach(({ weights }, regime) =>
      this.weights.set(normalised(WEIGHT_NAMES.map((name) => weights[name])), regime * HYPOTHESES),
    );
    this.products = new Float64Array(this.start.length).fill(1);
    this.logs = new Float64Array(this.start.length);
  }

  /** Counts one cell, from its hypotheses' prior odds and, starting at `offset`, their odds × likelihood. */
  observe(odds: Float64Array, joint: Float64Array, offset: number): void {
    const { weights, products, logs } = this;
    for (let regime = 0, at = 0; regime < products.length; regime++) {
      let seen = 0;
      let total = 0;
      for (let h = 0; h < HYPOTHESES; h++, at++) {
        seen += weights[at] * joint[offset + h];
        total += weights[at] * odds[h];
      }
      const product = (products[regime] *= seen / total);
      if (product < 1e-100 || product > 1e100) {
        logs[regime] += Math.log(product);
        products[regime] = 1;
      }
    }
  }

  /** Ends level j, and returns the weight of each hypothesis on it. */
  conclude(j: number): number[] {
    const { switching, switchingDecay, sharpness } = this.tuning;
    const leaves = Math.min(1, switching * switchingDecay ** (j - 3));
    const scores = this.belief.map(
      (belief, regime) =>
        Math.log((1 - leaves) * belief + leaves * this.start[regime]) +
        sharpness * (this.logs[regime] + Math.log(this.products[regime])),
    );
    const best = Math.max(...scores);
    this.belief = normalised(scores.map((score) => Math.exp(score - best)));
    this.products.fill(1);
    this.logs.fill(0);
    return WEIGHT_NAMES.map((_, h) =>
      this.belief.reduce(
        (total, belief, regime) => total + belief * this.weights[regime * HYPOTHESES + h],
        0,
      ),
    );
  }
}
