import { coarsen } from '../numeric/arrays.ts';
import { countsIn, type Population, shuffledValues } from '../population.ts';
import { binomial } from '../random/binomial.ts';
import type { Random } from '../random/generator.ts';
import { takeGroup } from '../random/hypergeometric.ts';
import { independentPicks, randomPicks } from '../random/subsets.ts';
import { type Level, truthfulShare } from './plan.ts';
import { encode, perturb } from './randomiser.ts';

/** All that the server keeps of one level's reports. */
export interface Tally {
  /** The sum of the reports at each position. */
  signed: Float64Array;
  /** The number of non-zero entries at each position. */
  nonZero: Float64Array;
}

export type Collector = (population: Population, levels: Level[], epsilon: number, random: Random) => Tally[];

export function emptyTally(d: number): Tally {
  return { signed: new Float64Array(d), nonZero: new Float64Array(d) };
}

export function addReport({ signed, nonZero }: Tally, report: ArrayLike<number>): void {
  for (let k = 0; k < report.length; k++) {
    signed[k] += report[k];
    nonZero[k] += report[k] & 1;
  }
}

/** The real protocol: everyone is put in one group and sends one report. */
export const collectFromUsers: Collector = (population, levels, epsilon, random) => {
  const values = shuffledValues(population, random);
  let next = 0;
  return levels.map((level) => {
    const tally = emptyTally(level.d);
    for (const x of values.subarray(next, (next += level.users))) {
      addReport(tally, perturb(encode(x, level.d), level, epsilon, random));
    }
    return tally;
  });
};

/** Up to this many positions, where their correlation is strongest, fillers are drawn jointly. */
const JOINT_FILLERS_UP_TO = 16;

/**
 * The same tallies from counts alone. A report is a mixture: with chance p·t it holds the true sign at the
 * true position, and otherwise it is uniform over all reports. Only the truthful people's values matter,
 * so only they are drawn from the population.
 */
export const collectFromCounts: Collector = (population, levels, epsilon, random) => {
  const tallies = new Array<Tally>(levels.length);
  let pool = countsIn(population, 2 ** levels.length);
  // In a browser, freeing an array takes as long as many draws, so the levels share one.
  const store = new Float64Array(4 * pool.length);
  let used = 0;
  const zeros = (length: number): Float64Array => store.subarray(used, (used += length));
  for (const level of levels.toReversed()) {
    const { d, m, users } = level;
    const truthful = binomial(users, truthfulShare(level, epsilon), random);
    const halves = takeGroup(pool, truthful, random, zeros(2 * d));
    const nonZero = coarsen(halves, d, zeros(d));
    const drawFillers = m === 1 || (m < d && d <= JOINT_FILLERS_UP_TO) ? randomPicks : independentPicks;
    const fillers = drawFillers(nonZero, users - truthful, m, random);
    const signed = zeros(d);
    for (let k = 0; k < d; k++) {
      signed[k] = halves[2 * k] - halves[2 * k + 1] + 2 * binomial(fillers[k], 0.5, random) - fillers[k];
      nonZero[k] += fillers[k];
    }
    tallies[level.j] = { signed, nonZero };
    pool = coarsen(pool, d, pool.subarray(0, d));
  }
  return tallies;
};

export const COLLECTORS = { counts: collectFromCounts, users: collectFromUsers };
