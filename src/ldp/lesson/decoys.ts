// The wavelet randomiser with other signs for its decoys, and the test of one cell's sign that catches them.
import { ceilingOf, lowerBound } from '../audit/bound.ts';
import { AUDIT_DEFAULTS } from '../audit/options.ts';
import type { Random } from '../random/generator.ts';
import type { Mechanism } from '../wavelet/plan.ts';
import { encode, perturb } from '../wavelet/randomiser.ts';

/** The paper's Algorithm 2 prints `plus`. Only `random` keeps the promise. */
export type Decoys = 'plus' | 'minus' | 'none' | 'random';

const DECOY_SIGNS = { plus: 1, minus: -1, none: 0 };

export function perturbWith(
  decoys: Decoys,
  x: number,
  level: Mechanism,
  epsilon: number,
  random: Random,
): Int8Array {
  const own = encode(x, level.d);
  const report = perturb(own, level, epsilon, random);
  if (decoys === 'random') return report;
  for (let k = 0; k < report.length; k++)
    if (k !== own.position && report[k] !== 0) report[k] = DECOY_SIGNS[decoys];
  return report;
}

/** One sign in one cell, and how many of each of two people's reports have it. */
export interface SignCount {
  cell: number;
  sign: 1 | -1;
  counts: [number, number];
}

export interface SignTest extends SignCount {
  /** Which of the two sends it more often. */
  likelier: 0 | 1;
  leaks: boolean;
}

/** The reader chooses among the tests after seeing them all, so all of them, in both directions, share the risk. */
export function testSigns(
  signs: SignCount[],
  total: number,
  epsilon: number,
): { tests: SignTest[]; canShowLeak: boolean } {
  const confidence = 1 - (1 - AUDIT_DEFAULTS.confidence) / (2 * signs.length);
  const tests = signs.map((one): SignTest => {
    const likelier = one.counts[0] >= one.counts[1] ? 0 : 1;
    const [more, fewer] = [likelier, 1 - likelier].map((person) => ({ hits: one.counts[person], total }));
    return { ...one, likelier, leaks: lowerBound(more, fewer, confidence) > epsilon };
  });
  return { tests, canShowLeak: ceilingOf(total, total, confidence) > epsilon };
}
