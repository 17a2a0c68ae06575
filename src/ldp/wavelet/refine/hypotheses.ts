import { clamp } from '../../numeric/arrays.ts';
import type { Tuning } from './tuning.ts';

/** The ways in which a cell may split. Each is a Gaussian for δ; together they are its prior. */
export const FLAT = 0;
export const NARROW = 1;
export const MEDIUM = 2;
export const WIDE = 3;
export const SPIKE_LEFT = 4;
export const SPIKE_RIGHT = 5;
export const ALL_LEFT = 6;
export const ALL_RIGHT = 7;
export const HYPOTHESES = 8;

/** A flat cell still has this much sampling noise, per unit of mass. */
const FLAT_SPREAD = 0.004;

/** One cell's prior, read from its neighbours. It is reused from cell to cell, to spare the allocations. */
export class Hypotheses {
  readonly centres = new Float64Array(HYPOTHESES);
  readonly variances = new Float64Array(HYPOTHESES);
  /** Prior odds, before the level's regime weighs in. */
  readonly odds = new Float64Array(HYPOTHESES).fill(1);
  /** How far the cell's mass stands above its neighbours': the size of a point mass, if it holds one. */
  excess = 0;
  /** The δ that a smooth density would give. */
  private slope = 0;
  private bend = 0;
  private lowerNeighbour = 0;
  private j = 0;
  private decay = 1;

  constructor(private readonly tuning: Tuning) {}

  enterLevel(j: number): void {
    this.j = j;
    this.decay = this.tuning.spread.decay ** (j - 3);
    this.odds[WIDE] = j < 2 ? this.tuning.odds.wideAtTop : 1;
  }

  private readInterior(masses: Float64Array, k: number): void {
    const { geometric, limited, curved } = this.tuning.slope;
    const mass = masses[k];
    const left = masses[k - 1];
    const right = masses[k + 1];
    // Near (left − right)/8 on a gentle slope. On a steep one the first stays within the mass, and the second ignores a jump on one side.
    const byRatio =
      (mass * (Math.sqrt(left) - Math.sqrt(right))) / (2 * (Math.sqrt(left) + Math.sqrt(right)) + 1e-9);
    const steps = (left - mass) * (mass - right);
    const byHarmonicMean = steps > 0 ? steps / (2 * (left - right)) : 0;
    // What a quartic through five cells adds to the parabola through three.
    const quartic =
      k > 1 && k < masses.length - 2 ? ((2 * (left - right) - (masses[k - 2] - masses[k + 2])) * 3) / 128 : 0;
    this.slope =
      geometric * byRatio + limited * byHarmonicMean + curved * clamp(quartic, -0.1 * mass, 0.1 * mass);
    this.bend = Math.min(mass, Math.abs(left - 2 * mass + right));
    this.excess = Math.max(0, mass - (left + right) / 2);
    this.lowerNeighbour = Math.min(left, right);
  }

  private readEnd(masses: Float64Array, k: number): void {
    const inward = k === 0 ? 1 : -1;
    const mass = masses[k];
    const isRoot = masses.length === 1;
    const next = isRoot ? 0 : masses[k + inward];
    this.slope = isRoot
      ? 0
      : (inward * this.tuning.slope.atEnd * mass * (Math.sqrt(mass) - Math.sqrt(next))) /
        (Math.sqrt(mass) + Math.sqrt(next));
    this.bend = masses.length > 2 ? Math.min(mass, Math.abs(mass - 2 * next + masses[k + 2 * inward])) : mass;
    this.excess = isRoot ? 0.5 : Math.max(0, mass - next);
    this.lowerNeighbour = next;
  }

  /** `lump` is how much of the cell's mass its parent took for a point mass. */
  read(masses: Float64Array, k: number, lump: number): void {
    const last = masses.length - 1;
    if (k === 0 || k === last) this.readEnd(masses, k);
    else this.readInterior(masses, k);
    const { centres, variances, odds, excess, bend, decay, j } = this;
    const { spread, odds: factors } = this.tuning;
    const mass = masses[k];
    const perMass = 1 / mass;
    const slope = clamp(this.slope, -0.9 * mass, 0.9 * mass);

    centres[NARROW] = centres[MEDIUM] = centres[WIDE] = slope;
    variances[FLAT] = (FLAT_SPREAD * mass) ** 2;
    variances[NARROW] = (spread.narrowMass * decay * mass) ** 2 + (spread.narrowBend * bend) ** 2;
    variances[MEDIUM] = (spread.mediumMass * decay * mass) ** 2 + (spread.mediumBend * bend) ** 2;
    variances[WIDE] = (spread.wide * mass) ** 2;

    const slopeOfRest = slope * (1 - excess * perMass);
    centres[SPIKE_LEFT] = slopeOfRest + excess;
    centres[SPIKE_RIGHT] = slopeOfRest - excess;
    variances[SPIKE_LEFT] = variances[SPIKE_RIGHT] =
      (spread.spikeRest * (mass - excess)) ** 2 + (spread.spikeExcess * excess) ** 2;
    centres[ALL_LEFT] = mass;
    centres[ALL_RIGHT] = -mass;

    const spike = factors.excess * excess * perMass;
    const standsOut = 0.3 + Math.max(0, 1 - this.lowerNeighbour * perMass);
    const oneSide =
      (1 + factors.inherited * Math.min(1, lump * perMass)) *
      standsOut *
      (j < 3 ? factors.oneSideAtTop ** (3 - j) : 1);
    // Zeros and capped values pile up at the very ends of a domain.
    const toLeft = k === 0 && j > 1 ? factors.atEnd : 1;
    const toRight = k === last && j > 1 ? factors.atEnd : 1;
    odds[SPIKE_LEFT] = spike * toLeft;
    odds[SPIKE_RIGHT] = spike * toRight;
    odds[ALL_LEFT] = oneSide * toLeft;
    odds[ALL_RIGHT] = oneSide * toRight;
  }
}
