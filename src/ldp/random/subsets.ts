import { sum } from '../numeric/arrays.ts';
import { binomial } from './binomial.ts';
import { type Random, randomIndex } from './generator.ts';
import { takeGroup } from './hypergeometric.ts';

/** Calls `pick` with `count` different positions below d, all sets equally likely, never `own`. */
export function pickOthers(
  d: number,
  own: number,
  count: number,
  random: Random,
  isPicked: (position: number) => boolean,
  pick: (position: number) => void,
): void {
  // Floyd's algorithm over the d − 1 other positions.
  for (let limit = d - 1 - count; limit < d - 1; limit++) {
    const index = randomIndex(limit + 1, random);
    const candidate = index < own ? index : index + 1;
    pick(isPicked(candidate) ? (limit < own ? limit : limit + 1) : candidate);
  }
}

/**
 * How many random picks land on each position, exactly, in O(d·m) draws. The `truthful[k]` people at
 * position k pick m − 1 other positions each; the `uniform` people pick any m.
 */
export function randomPicks(
  truthful: Float64Array,
  uniform: number,
  m: number,
  random: Random,
): Float64Array {
  const d = truthful.length;
  const picks = new Float64Array(d);
  // Entry r counts the people with r picks left. Those whose own position is still ahead must skip it.
  const free = new Float64Array(m + 1);
  const ahead = new Float64Array(m);
  free[m] = uniform;
  ahead[m - 1] = sum(truthful);
  for (let k = 0; k < d; k++) {
    const here = m > 1 ? takeGroup(ahead, truthful[k], random) : undefined;
    picks[k] = pickOnce(free, d - k, random) + pickOnce(ahead, d - k - 1, random);
    here?.forEach((population, left) => (free[left] += population));
  }
  return picks;
}

function pickOnce(byPicksLeft: Float64Array, positionsLeft: number, random: Random): number {
  let picked = 0;
  for (let left = 1; left < byPicksLeft.length; left++) {
    const population = binomial(byPicksLeft[left], left / positionsLeft, random);
    byPicksLeft[left] -= population;
    byPicksLeft[left - 1] += population;
    picked += population;
  }
  return picked;
}

/**
 * `randomPicks` in O(d) draws: each position has its exact law, but positions are independent where
 * they should have a correlation of about −1/(d − 1). Exact when m = d.
 */
export function independentPicks(
  truthful: Float64Array,
  uniform: number,
  m: number,
  random: Random,
): Float64Array {
  const d = truthful.length;
  const allTruthful = sum(truthful);
  const picks = new Float64Array(d);
  for (let k = 0; k < d; k++) {
    picks[k] =
      binomial(uniform, m / d, random) + binomial(allTruthful - truthful[k], (m - 1) / (d - 1), random);
  }
  return picks;
}
