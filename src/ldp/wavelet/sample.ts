import { bisectRight } from 'd3-array';
import { sum } from '../numeric/arrays.ts';
import type { Cdf } from '../cdf.ts';
import { seededRandom } from '../random/generator.ts';
import type { Level } from './plan.ts';
import { encode, perturb } from './randomiser.ts';

/** A report, with its sender's value where that may be shown. */
export interface SentReport {
  x?: number;
  j: number;
  report: Int8Array;
}

/** One person, and what the real randomiser made of their value. */
export type Sender = Required<SentReport>;

/** The numbers (i + ½) / count in an order that depends on the keys alone. */
function shuffledShares(count: number, ...keys: (number | string)[]): number[] {
  const random = seededRandom(...keys);
  return Array.from({ length: count }, (_, i) => ({ share: (i + 0.5) / count, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ share }) => share);
}

/**
 * A few people who stand for everyone: those at evenly spaced ranks, on levels in the plan's proportions.
 * Each keeps their coins when ε changes, so that their report changes by ε and not by luck.
 */
export function sampleSenders(
  truth: Cdf,
  levels: Level[],
  epsilon: number,
  most: number,
  seed: number,
): Sender[] {
  const n = sum(levels.map(({ users }) => users));
  const count = Math.min(most, n);
  const places = shuffledShares(count, seed, 'levels');
  return shuffledShares(count, 'senders').map((rank, i) => {
    const x = (bisectRight(truth, rank) - 0.5) / (truth.length - 1);
    let before = places[i] * n;
    const level = levels[levels.findIndex(({ users }) => (before -= users) < 0)];
    const report = perturb(encode(x, level.d), level, epsilon, seededRandom(seed, 'sender', i));
    return { x, j: level.j, report };
  });
}

/**
 * The share of each of `columns` equal parts of [0, 1] that a report favours. A report is e^ε times as likely from a
 * half-cell that one of its signs points to as from any other value.
 */
export function favouredShares(report: Int8Array, columns: number): Float64Array {
  const shares = new Float64Array(columns);
  const span = columns / (2 * report.length);
  for (let k = 0; k < report.length; k++) {
    if (report[k] === 0) continue;
    const start = (2 * k + (report[k] < 0 ? 1 : 0)) * span;
    if (span >= 1) shares.fill(1, start, start + span);
    else shares[Math.floor(start)] += span;
  }
  return shares;
}
