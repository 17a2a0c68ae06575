// At a large ε the refined estimator leaves the first levels almost empty. A deeper level whose reports have one non-zero
// is randomised response over its half-cells, so it gives unbiased estimates of all the levels above it too.
import { greatest } from 'd3-array';
import { coarsen } from '../numeric/arrays.ts';
import { splitsOf } from './aggregate.ts';
import type { Tally } from './collect.ts';
import { type Level, truthfulShare } from './plan.ts';

/** The paper's groups never come near this: they have the most people on level 0. */
const WORTH_IT = { timesFirstLevel: 2, users: 30 };

/** The level to stand in for those above it, if they are so short of people. */
export function baseLevelOf(levels: Level[]): Level | undefined {
  const enough = Math.max(WORTH_IT.users, WORTH_IT.timesFirstLevel * levels[0].users);
  return greatest(
    levels.filter(({ m, users }) => m === 1 && users >= enough),
    ({ users }) => users,
  );
}

/** δ of level j, from the reports of a base level at or below it. */
export function splitsFromBase(
  { signed, nonZero }: Tally,
  base: Level,
  epsilon: number,
  j: number,
): Float64Array {
  const scale = 1 / (2 * base.users * truthfulShare(base, epsilon));
  // Untruthful reports add the same to every half-cell, which no δ sees.
  const halves = new Float64Array(2 * base.d).map(
    (_, half) => scale * (nonZero[half >> 1] + (half & 1 ? -1 : 1) * signed[half >> 1]),
  );
  return splitsOf(coarsen(halves, 2 ** (j + 1)));
}

/** The error of a base level's estimates is multinomial. */
export interface BaseNoise {
  /** That a report points to each half-cell. */
  chances: Float64Array;
  /** Turns the variance of one report into that of the estimate. */
  scale: number;
}

/** It treats the level's people as drawn with replacement, which can only widen an interval. */
export function noiseOfBase(base: Level, epsilon: number, masses: Float64Array): BaseNoise {
  const truthful = truthfulShare(base, epsilon);
  const halves = 2 * base.d;
  return {
    chances: coarsen(masses, halves).map((mass) => truthful * mass + (1 - truthful) / halves),
    scale: 1 / (base.users * truthful ** 2),
  };
}

/** The variance of the estimated mean of something that has this value in each half-cell. */
export function baseVariance({ chances, scale }: BaseNoise, valueIn: (half: number) => number): number {
  const mean = chances.reduce((total, chance, half) => total + chance * valueIn(half), 0);
  return scale * chances.reduce((total, chance, half) => total + chance * (valueIn(half) - mean) ** 2, 0);
}
