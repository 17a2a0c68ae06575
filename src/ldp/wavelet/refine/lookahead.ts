import type { Evidence } from './evidence.ts';
import type { Tuning } from './tuning.ts';

/** Paths less likely than e^−3 are dropped, and no one level counts for more than e^8. */
const NEGLIGIBLE = -3;
const DECISIVE = 8;
/** Below this squared signal-to-noise ratio, the next level has nothing to say. */
const FAINT = 0.3;

/** A point mass shows as δ = ± its size in one cell of every level below, so those levels can say which half holds it. */
export class Lookahead {
  private size = 0;
  private slack = 0;
  private alternative = 0;

  constructor(
    private readonly tuning: Tuning['lookahead'],
    private readonly evidence: Evidence[],
  ) {}

  /** The likelihood ratio of a point mass in cell k, over all paths down, to splits that are merely uneven. */
  private ratio(j: number, k: number, depth: number): number {
    if (depth === 0 || j === this.evidence.length) return 1;
    const { precision, pull, tilt } = this.evidence[j];
    if (precision[k] === 0) return 1;
    const { size } = this;
    const noise = 1 / precision[k];
    const seen = (pull[k] - tilt[k] * size) * noise;
    const ifPoint = 0.5 / (noise + this.slack);
    const otherwise = 0.5 / (noise + this.slack + this.alternative);
    const left = seen * seen * otherwise - (seen - size) ** 2 * ifPoint;
    const right = left - 4 * seen * size * ifPoint;
    let paths = 0;
    if (left > NEGLIGIBLE) paths += Math.exp(Math.min(DECISIVE, left)) * this.ratio(j + 1, 2 * k, depth - 1);
    if (right > NEGLIGIBLE)
      paths += Math.exp(Math.min(DECISIVE, right)) * this.ratio(j + 1, 2 * k + 1, depth - 1);
    return (Math.sqrt(ifPoint / otherwise) * paths) / 2;
  }

  /** The factor on the odds that cell k of level j holds a point mass. It is capped, since the model is rough. */
  factor(j: number, k: number, size: number, parentMass: number, depth: number): number {
    if (j >= this.evidence.length || size * size * this.evidence[j].precision[k] < FAINT) return 1;
    const { slack, alternative, cap } = this.tuning;
    this.size = size;
    this.slack = (slack * parentMass) ** 2;
    this.alternative = (alternative * size) ** 2;
    const strength = this.ratio(j, k, depth) ** 2;
    return (strength * cap + 1) / (strength + cap);
  }
}
