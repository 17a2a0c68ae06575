// One person answers the same question day after day, by k-ary randomised response. See docs/trust.md.
import { integers, sum } from '../numeric/arrays.ts';
import { ORACLES } from '../baselines/oracles.ts';
import { updatedBelief } from './coin.ts';
import { type Random, randomIndex, seededRandom } from '../random/generator.ts';

export const ANSWERS = 8;
export const DAYS = 60;

/** Fresh reports at ε each; fresh ones at ε / DAYS each; or the first day's report sent again. */
export type Remedy = 'none' | 'split' | 'repeat';

export const dailyEpsilon = (epsilon: number, remedy: Remedy): number =>
  remedy === 'split' ? epsilon / DAYS : epsilon;

/** The privacy loss of all reports up to a day. A repeated report tells nothing new. */
export const spentBy = (day: number, epsilon: number, remedy: Remedy): number =>
  dailyEpsilon(epsilon, remedy) * (remedy === 'repeat' ? Math.min(1, day) : day);

/** Always takes two draws, so that a change of ε changes few of a person's reports. */
function reporter(epsilon: number): (own: number, random: Random) => number {
  const { p, q } = ORACLES.krr(ANSWERS, epsilon);
  return (own, random) => {
    const isTruthful = random() < p - q;
    const decoy = randomIndex(ANSWERS, random);
    return isTruthful ? own : (own + decoy) % ANSWERS;
  };
}

/** The posterior from even odds: each fresh report multiplies the odds on its answer by e^ε. */
function beliefFrom(counts: number[], epsilon: number): number[] {
  const most = Math.max(...counts);
  const weights = counts.map((count) => Math.exp(epsilon * (count - most)));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** The most that reports with this total loss can make an observer believe in one answer. */
export const beliefCap = (epsilon: number): number => updatedBelief(1 / ANSWERS, epsilon);

export interface Observation {
  /** How often each answer has been reported. */
  counts: number[];
  belief: number[];
}

/** What an observer knows after each of the days 0 to DAYS. */
export function observe(own: number, epsilon: number, remedy: Remedy, random: Random): Observation[] {
  const daily = dailyEpsilon(epsilon, remedy);
  const send = reporter(daily);
  const first = send(own, random);
  let counts = new Array<number>(ANSWERS).fill(0);
  return integers(0, DAYS).map((day) => {
    const report = day > 1 && remedy !== 'repeat' ? send(own, random) : first;
    if (day > 0) counts = counts.with(report, counts[report] + 1);
    return { counts, belief: beliefFrom(remedy === 'repeat' ? counts.map(Math.sign) : counts, daily) };
  });
}

export const SURE = 0.9;
export const LONGEST_WAIT = 1000;
const PEOPLE_WATCHED = 401;

/** The median number of fresh reports until an observer is SURE of the true answer; Infinity past LONGEST_WAIT. */
export function daysUntilSure(epsilon: number): number {
  const send = reporter(epsilon);
  const random = seededRandom('days until sure');
  const ratio = Math.exp(epsilon);
  const waits = Float64Array.from({ length: PEOPLE_WATCHED }, () => {
    const weights = new Float64Array(ANSWERS).fill(1);
    for (let day = 1, total = ANSWERS; day <= LONGEST_WAIT; day++) {
      const report = send(0, random);
      total += weights[report] * (ratio - 1);
      weights[report] *= ratio;
      if (weights[0] >= SURE * total) return day;
    }
    return Infinity;
  });
  return waits.sort()[(PEOPLE_WATCHED - 1) / 2];
}

/** The standard error of one answer's share, from all days' reports of n people who are spread evenly over the answers. */
export function pooledError(n: number, epsilon: number, remedy: Remedy): number {
  const { p, q } = ORACLES.krr(ANSWERS, dailyEpsilon(epsilon, remedy));
  const variance = (p * (1 - p) + (ANSWERS - 1) * q * (1 - q)) / ANSWERS;
  return Math.sqrt(variance / (n * (remedy === 'repeat' ? 1 : DAYS))) / (p - q);
}
