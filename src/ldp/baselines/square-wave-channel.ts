import { binomial, binomialAt, multinomial } from '../random/binomial.ts';
import type { Random } from '../random/generator.ts';

/** The cells of the estimate on [0, 1], and equally many output bins on [−b, 1 + b]. */
export const SW_CELLS = 256;

/**
 * The Square Wave randomiser (Li et al. 2020), measured in output bins. A report is uniform over the
 * window around the person's value with chance `truthfulShare`, and otherwise over all bins.
 */
export interface Channel {
  truthfulShare: number;
  /** The window of a value x starts at x·reach. */
  reach: number;
  window: number;
}

/** Li et al.'s b: how far the window reaches to each side of a value, as a share of the domain. */
export function halfWindow(epsilon: number): number {
  const e = Math.exp(epsilon);
  return (epsilon * e - e + 1) / (2 * e * (e - 1 - epsilon));
}

export function squareWaveChannel(epsilon: number): Channel {
  const e = Math.exp(epsilon);
  const b = halfWindow(epsilon);
  const binWidth = (1 + 2 * b) / SW_CELLS;
  return {
    truthfulShare: (2 * b * (e - 1)) / (2 * b * e + 1),
    reach: 1 / binWidth,
    window: (2 * b) / binWidth,
  };
}

/** One person's report of x in [0, 1]: the output bin. */
export function squareWaveReport(
  { truthfulShare, reach, window }: Channel,
  x: number,
  random: Random,
): number {
  return Math.floor(random() < truthfulShare ? x * reach + random() * window : random() * SW_CELLS);
}

export function reportsFromUsers(channel: Channel, counts: Float64Array, random: Random): Float64Array {
  const reports = new Float64Array(SW_CELLS);
  counts.forEach((count, cell) => {
    const x = (cell + 0.5) / counts.length;
    for (let person = 0; person < count; person++) reports[squareWaveReport(channel, x, random)]++;
  });
  return reports;
}

const FLAT = new Float64Array(SW_CELLS).fill(1);
/** Up to this many people of one cell are quicker to place one by one. */
const FEW = 16;

/**
 * The same histogram from counts, exactly, in O(cells) draws. The bins are cut into blocks so that each
 * window's whole bins form the end of one block and the start of the next. Everyone who is uniform from
 * some bin to the end of a block then has the same chance to stop at each bin, so one sweep places them all.
 */
export function reportsFromCounts(
  { truthfulShare, reach, window }: Channel,
  counts: Float64Array,
  random: Random,
): Float64Array {
  const block = Math.max(1, Math.floor(window));
  const [reports, rightward, leftward] = [0, 1, 2].map(() => new Float64Array(SW_CELLS));
  const truthfulAmong = binomialAt(truthfulShare);
  let uniform = 0;

  for (let cell = 0; cell < counts.length; cell++) {
    let population = truthfulAmong(counts[cell], random);
    uniform += counts[cell] - population;
    const start = ((cell + 0.5) / counts.length) * reach;
    if (population <= FEW) {
      for (; population > 0; population--) reports[Math.floor(start + random() * window)]++;
      continue;
    }
    const first = Math.ceil(start);
    const end = Math.floor(start + window);
    const head = end < first ? population : binomial(population, (first - start) / window, random);
    reports[Math.floor(start)] += head;
    const inWholeBins = binomial(population - head, (end - first) / (start + window - first), random);
    reports[end] += population - head - inWholeBins;
    if (inWholeBins === 0) continue;
    const border = Math.ceil(first / block) * block;
    const beforeBorder = binomial(inWholeBins, (border - first) / (end - first), random);
    rightward[first] += beforeBorder;
    leftward[end - 1] += inWholeBins - beforeBorder;
  }

  const sweep = (
    entering: Float64Array,
    from: number,
    step: number,
    binsLeft: (bin: number) => number,
  ): void => {
    for (let bin = from, moving = 0; bin >= 0 && bin < SW_CELLS; bin += step) {
      moving += entering[bin];
      const stopped = binomial(moving, 1 / binsLeft(bin), random);
      reports[bin] += stopped;
      moving -= stopped;
    }
  };
  sweep(rightward, 0, 1, (bin) => block - (bin % block));
  sweep(leftward, SW_CELLS - 1, -1, (bin) => (bin % block) + 1);
  return multinomial(uniform, FLAT, random).map((count, bin) => count + reports[bin]);
}
