import { normalDensity, normalTail } from '../../numeric/normal.ts';
import type { Population } from '../../population.ts';
import type { Level } from '../plan.ts';
import { cellsOf, deviationsOf } from './cells.ts';

/** What one level is worth and what it costs, in the units of the Wasserstein error: shares of the domain. */
export interface Balance {
  j: number;
  /** The error of leaving the level out. */
  signal: number;
  /** The mean error of estimating it. */
  noise: number;
}

/** The mean of a normal error on one side of 0, where clipping caps it at `room`. */
function meanCapped(deviation: number, room: number): number {
  if (deviation === 0 || room <= 0) return 0;
  const z = room / deviation;
  return deviation * (normalDensity(0) - normalDensity(z)) + room * normalTail(z);
}

/** An error in a cell's δ moves the cdf by a tent over that cell, of area |error| / 4d. */
export function balanceOf(population: Population, level: Level, epsilon: number): Balance {
  const { j, d, users } = level;
  const { masses, splits } = cellsOf(population, j);
  const signal = splits.reduce((total, split) => total + Math.abs(split), 0) / (4 * d);
  // A level with nobody is estimated as flat, which is to leave it out.
  if (users === 0) return { j, signal, noise: signal };
  const noise = deviationsOf(population, level, epsilon).reduce(
    (total, deviation, k) =>
      total + meanCapped(deviation, masses[k] - splits[k]) + meanCapped(deviation, masses[k] + splits[k]),
    0,
  );
  return { j, signal, noise: noise / (4 * d) };
}

export const isWorthAsking = ({ signal, noise }: Balance): boolean => signal > noise;

/**
 * The level at which to stop for the most signal less noise in all, or −1 if any level would be a loss. It is not simply
 * the deepest that is worth asking: far down, clipping leaves so little noise that a trace of signal can beat it again.
 */
export function bestLastLevel(levels: Balance[]): number {
  let best = -1;
  let mostGain = 0;
  let gain = 0;
  for (const { j, signal, noise } of levels) {
    gain += signal - noise;
    if (gain > mostGain) [best, mostGain] = [j, gain];
  }
  return best;
}
