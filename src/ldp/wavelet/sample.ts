import { bisectRight } from 'd3-array';
import { sum } from '../numeric/arrays.ts';
import type { Cdf } from '../cdf.ts';
import { seededRandom } from '../random/generator.ts';
import type { Level } from './plan.ts';
import { encode, perturb } from './randomiser.ts';

/** A report, with its sender's value where that may be shown. */
export interface SentReport {
  x?: number;
  /** The level that was asked about. */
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

/** The level of the person at this place, if everyone stood in line by level. */
function levelAt(place: number, levels: Level[]): Level {
  let remaining = place;
  for (const level of levels) {
    remaining -= level.users;
    if (remaining < 0) return level;
  }
  return levels[levels.length - 1];
}

/**
 * A few people who stand for everyone: those at evenly spaced ranks, on levels in the plan's proportions.
 * Each has the same random numbers at every ε, so a report changes only because ε does.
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
  // The order of the people does not depend on the seed, so another run shows the same ones.
  return shuffledShares(count, 'senders').map((quantile, i) => {
    const cell = bisectRight(truth, quantile) - 1;
    const x = (cell + 0.5) / (truth.length - 1);
    const level = levelAt(places[i] * n, levels);
    const report = perturb(encode(x, level.d), level, epsilon, seededRandom(seed, 'sender', i));
    return { x, j: level.j, report };
  });
}

/**
 * A report has an entry for each cell: +1 favours the cell's left half, −1 its right half, and 0 neither. A favoured value
 * is e^ε times as likely to have sent it. This cuts [0, 1] into `columns`, a power of two, and gives how much of each is favoured.
 */
export function favouredShares(report: Int8Array, columns: number): Float64Array {
  const shares = new Float64Array(columns);
  const columnsAHalf = columns / (2 * report.length);
  for (let k = 0; k < report.length; k++) {
    if (report[k] === 0) continue;
    const start = (2 * k + (report[k] < 0 ? 1 : 0)) * columnsAHalf;
    if (columnsAHalf >= 1) shares.fill(1, start, start + columnsAHalf);
    else shares[Math.floor(start)] += columnsAHalf;
  }
  return shares;
}
