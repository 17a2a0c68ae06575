import { sum } from '../numeric/arrays.ts';
import { cdfOf } from '../cdf.ts';
import { type Random, seededRandom } from '../random/generator.ts';
import type { CellRange } from './channel.ts';
import { type Model, samplePosterior } from './hamiltonian.ts';
import type { Prior } from './prior.ts';

/** The people who sent one and the same report, and the places that it favours. */
export interface Senders {
  runs: CellRange[];
  count: number;
}

/** Shares of the places, and the exact likelihood Π (1 + (e^ε − 1)·f(S)) of the reports under them. */
class ClassModel implements Model {
  readonly size: number;
  private readonly shares: Float64Array;
  /** The share before each place, and after the last. */
  readonly before: Float64Array;
  private readonly pull: Float64Array;

  constructor(
    private readonly prior: Prior,
    private readonly groups: Senders[],
    private readonly lift: number,
  ) {
    const { length } = prior.places;
    this.size = length + prior.waves.count;
    [this.shares, this.before, this.pull] = [length, length + 1, length + 1].map(
      (size) => new Float64Array(size),
    );
  }

  private shareOf(runs: CellRange[]): number {
    let share = 0;
    for (let r = 0; r < runs.length; r++) share += this.before[runs[r][1]] - this.before[runs[r][0]];
    return share;
  }

  private setShares(z: Float64Array): void {
    const { shares, before } = this;
    const { offsets, roughness, waves } = this.prior;
    const { length } = shares;
    for (let i = 0; i < length; i++) shares[i] = offsets[i] + roughness[i] * z[i];
    waves.addTo(shares, z, length);
    let total = 0;
    for (let i = 0; i < length; i++) total += shares[i] = Math.exp(shares[i]);
    for (let i = 0; i < length; i++) before[i + 1] = before[i] + (shares[i] /= total);
  }

  moveTo(z: Float64Array, gradient: Float64Array): void {
    const { shares, pull, lift, groups } = this;
    const { roughness, waves } = this.prior;
    const { length } = shares;
    this.setShares(z);
    // The derivative by each share, first as its change from one place to the next.
    pull.fill(0);
    let meanPull = 0;
    for (let g = 0; g < groups.length; g++) {
      const { runs, count } = groups[g];
      const share = this.shareOf(runs);
      const slope = (count * lift) / (1 + lift * share);
      meanPull += slope * share;
      for (let r = 0; r < runs.length; r++) {
        pull[runs[r][0]] += slope;
        pull[runs[r][1]] -= slope;
      }
    }
    for (let i = 0, slope = 0; i < length; i++) {
      slope += pull[i];
      pull[i] = shares[i] * (slope - meanPull);
      gradient[i] = roughness[i] * pull[i];
    }
    waves.project(pull, gradient, length);
  }

  logLikelihood(): number {
    return this.groups.reduce(
      (total, { runs, count }) => total + count * Math.log1p(this.lift * this.shareOf(runs)),
      0,
    );
  }

  /** The place that lies `share` of the way into the runs' part of the distribution. */
  private placeAt(runs: CellRange[], share: number): number {
    const { before } = this;
    let r = 0;
    for (; r < runs.length - 1 && share >= before[runs[r][1]] - before[runs[r][0]]; r++)
      share -= before[runs[r][1]] - before[runs[r][0]];
    let [low, high] = runs[r];
    const target = before[low] + share;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (before[middle] <= target) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Gives each person a place, given their report. Returns the people before each place, and after the last. */
  drawClass(random: Random): Float64Array {
    const everywhere: CellRange[] = [[0, this.shares.length]];
    const people = new Float64Array(this.before.length);
    for (const { runs, count } of this.groups) {
      const extra = this.lift * this.shareOf(runs);
      for (let person = 0; person < count; person++) {
        const at = random() * (1 + extra);
        people[1 + (at < 1 ? this.placeAt(everywhere, at) : this.placeAt(runs, (at - 1) / this.lift))]++;
      }
    }
    for (let i = 1; i < people.length; i++) people[i] += people[i - 1];
    return people;
  }
}

/** Draws from the posterior. Each is a share before each place, and after the last. */
export interface Draws {
  /** Distributions that the answers could have come from. */
  distributions: Float64Array[];
  /** For each, a class that could have sent these reports. This is the target: the people who answered. */
  classes: Float64Array[];
}

export function drawPosterior(prior: Prior, groups: Senders[], epsilon: number, count: number): Draws {
  const model = new ClassModel(prior, groups, Math.expm1(epsilon));
  // These draws protect nobody. A fixed seed makes the result depend on the reports alone.
  const random = seededRandom('posterior');
  const draws: Draws = { distributions: [], classes: [] };
  samplePosterior(model, count, random, () => {
    const people = model.drawClass(random);
    draws.distributions.push(model.before.slice());
    draws.classes.push(people.map((below) => below / people[people.length - 1]));
  });
  return draws;
}

/** The chance that the sender of one of the reports is before each place, and after the last. */
export function senderOf(runs: CellRange[], { distributions }: Draws, epsilon: number): Float64Array {
  const weights = new Float64Array(distributions[0].length - 1).fill(1);
  for (const [from, to] of runs) weights.fill(Math.exp(epsilon), from, to);
  const chances = new Float64Array(weights.length);
  for (const before of distributions) {
    const joint = weights.map((weight, i) => weight * (before[i + 1] - before[i]));
    const total = sum(joint);
    for (let i = 0; i < joint.length; i++) chances[i] += joint[i] / total;
  }
  return cdfOf(chances);
}
