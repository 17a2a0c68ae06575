import { sum } from '../numeric/arrays.ts';
import { binomial } from '../random/binomial.ts';
import { log2Choose } from '../random/factorial.ts';
import { type Random, randomIndex, scramble } from '../random/generator.ts';
import { pickOthers, randomPicks } from '../random/subsets.ts';
import type { Sampler } from '../sampler.ts';

/** An ε-private way to count people in d categories. Every report supports some of the categories. */
export interface Oracle {
  /** The chance that a report supports the person's own category. */
  p: number;
  /** The chance that it supports any given other one. */
  q: number;
  bitsPerReport: number;
  /** One person's report, as a 0 or 1 for each category. */
  report: (own: number, random: Random) => Uint8Array;
  /** Each category's support from everyone, drawn from the counts alone. */
  simulate: (counts: Float64Array, random: Random) => Float64Array;
}

/** Reports m of the d categories; sets that hold the person's own are e^ε times as likely. */
function subsetOracle(d: number, m: number, epsilon: number): Oracle {
  const p = m / (m + (d - m) * Math.exp(-epsilon));
  const truthfulShare = p * (1 - Math.exp(-epsilon));
  return {
    p,
    q: (m - p) / (d - 1),
    bitsPerReport: log2Choose(d, m),
    report(own, random) {
      const support = new Uint8Array(d);
      support[own] = random() < p ? 1 : 0;
      pickOthers(
        d,
        own,
        m - support[own],
        random,
        (k) => support[k] === 1,
        (k) => (support[k] = 1),
      );
      return support;
    },
    simulate(counts, random) {
      const truthful = counts.map((count) => binomial(count, truthfulShare, random));
      const picks = randomPicks(truthful, sum(counts) - sum(truthful), m, random);
      return picks.map((picked, k) => picked + truthful[k]);
    },
  };
}

function independentSupport(p: number, q: number): Oracle['simulate'] {
  return (counts, random) => {
    const n = sum(counts);
    return counts.map((count) => binomial(count, p, random) + binomial(n - count, q, random));
  };
}

function unaryOracle(d: number, epsilon: number): Oracle {
  const p = 0.5;
  const q = 1 / (Math.exp(epsilon) + 1);
  return {
    p,
    q,
    bitsPerReport: d,
    report(own, random) {
      const support = new Uint8Array(d);
      for (let k = 0; k < d; k++) support[k] = random() < (k === own ? p : q) ? 1 : 0;
      return support;
    },
    simulate: independentSupport(p, q),
  };
}

/** Hashes the category into g buckets with a fresh 32-bit key, then answers the bucket by kRR. */
function hashingOracle(d: number, epsilon: number): Oracle {
  const g = Math.round(Math.exp(epsilon)) + 1;
  const p = Math.exp(epsilon) / (Math.exp(epsilon) + g - 1);
  return {
    p,
    q: 1 / g,
    bitsPerReport: 32 + Math.log2(g),
    report(own, random) {
      const key = randomIndex(2 ** 32, random);
      const bucket = (k: number): number => (scramble(key + scramble(k + 1)) >>> 0) % g;
      const answer = random() < p ? bucket(own) : (bucket(own) + 1 + randomIndex(g - 1, random)) % g;
      return new Uint8Array(d).map((_, k) => (bucket(k) === answer ? 1 : 0));
    },
    simulate: independentSupport(p, 1 / g),
  };
}

export const ORACLES = {
  auto: (d, epsilon) =>
    d < 3 * Math.exp(epsilon) + 2 ? subsetOracle(d, 1, epsilon) : unaryOracle(d, epsilon),
  krr: (d, epsilon) => subsetOracle(d, 1, epsilon),
  oue: unaryOracle,
  olh: hashingOracle,
  subset: (d, epsilon) => subsetOracle(d, Math.max(1, Math.round(d / (Math.exp(epsilon) + 1))), epsilon),
} satisfies Record<string, (d: number, epsilon: number) => Oracle>;

export type OracleChoice = keyof typeof ORACLES;
export const ORACLE_CHOICES = Object.keys(ORACLES) as OracleChoice[];

function supportFromUsers(oracle: Oracle, counts: Float64Array, random: Random): Float64Array {
  const support = new Float64Array(counts.length);
  counts.forEach((count, own) => {
    for (let person = 0; person < count; person++) {
      const report = oracle.report(own, random);
      for (let k = 0; k < report.length; k++) support[k] += report[k];
    }
  });
  return support;
}

/** The categories' shares, from their support in n reports. They may be negative, and need not add up to 1. */
export function unbiasedShares({ p, q }: Oracle, support: Float64Array, n: number): Float64Array {
  return support.map((count) => (count / n - q) / (p - q));
}

export function estimateShares(
  oracle: Oracle,
  counts: Float64Array,
  sampler: Sampler,
  random: Random,
): Float64Array {
  const support =
    sampler === 'users' ? supportFromUsers(oracle, counts, random) : oracle.simulate(counts, random);
  return unbiasedShares(oracle, support, sum(counts));
}

/** The variance of one estimated share from n people, averaged over the d categories. */
export function shareVariance({ p, q }: Oracle, d: number, n: number): number {
  return (p * (1 - p) + (d - 1) * q * (1 - q)) / (d * n * (p - q) ** 2);
}
