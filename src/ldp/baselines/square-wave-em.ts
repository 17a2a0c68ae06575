import { scaled, sum } from '../numeric/arrays.ts';
import { type Channel, SW_CELLS } from './square-wave-channel.ts';

const MOST_STEPS = 10_000;

/** log(1 + u). After the first steps u is tiny, and the series is as exact as the logarithm and far cheaper. */
function logOfOnePlus(u: number): number {
  return Math.abs(u) < 1e-3 ? u * (1 - u * (0.5 - u * (1 / 3 - 0.25 * u))) : Math.log1p(u);
}

/**
 * One end of every cell's window. Over a cell that end moves by less than one bin, so the window's cover
 * of the bins changes in three steps: `steps[3i + r]` at bin `bins[i] + r`.
 */
function placeEdges(reach: number, offset: number, bins: Uint8Array, steps: Float64Array): void {
  const cellWidth = reach / SW_CELLS;
  const rampArea = (z: number): number => (z <= 0 ? 0 : z < 1 ? (z * z) / 2 : z - 0.5);
  for (let i = 0; i < SW_CELLS; i++) {
    const edge = i * cellWidth + offset;
    const cover = (bin: number): number =>
      (rampArea(bin + 1 - edge) - rampArea(bin + 1 - edge - cellWidth)) / cellWidth;
    const bin = (bins[i] = Math.floor(edge));
    steps[3 * i] = cover(bin);
    steps[3 * i + 1] = cover(bin + 1) - cover(bin);
    steps[3 * i + 2] = 1 - cover(bin + 1);
  }
}

type Search = (
  channel: Channel,
  reports: Float64Array,
  rule: { threshold: number; smoothing: boolean },
) => Float64Array;

/** Called once. The compiler then builds the arrays' places and lengths into the loops, which halves their time. */
function createSearch(): Search {
  const cells = SW_CELLS;
  const masses = new Float64Array(cells);
  const counts = new Float64Array(cells);
  const shares = new Float64Array(cells);
  const inverseChances = new Float64Array(cells);
  const rises = new Float64Array(cells + 3);
  const ratiosBelow = new Float64Array(cells + 3);
  const opens = new Uint8Array(cells);
  const closes = new Uint8Array(cells);
  const ups = new Float64Array(3 * cells);
  const downs = new Float64Array(3 * cells);

  /** Sets how much the windows' cover rises at each bin. */
  function coverBins(): void {
    rises.fill(0);
    for (let i = 0; i < cells; i++) {
      const at = 3 * i;
      const mass = masses[i];
      const open = opens[i];
      const close = closes[i];
      rises[open] += mass * ups[at];
      rises[open + 1] += mass * ups[at + 1];
      rises[open + 2] += mass * ups[at + 2];
      rises[close] -= mass * downs[at];
      rises[close + 1] -= mass * downs[at + 1];
      rises[close + 2] -= mass * downs[at + 2];
    }
  }

  /** Sums each bin's share of the reports over its chance, and returns the log-likelihood gained since the last call. */
  function compareWithReports(floor: number, height: number): number {
    let gain = 0;
    let ratioSum = 0;
    for (let bin = 0, cover = 0; bin < cells; bin++) {
      cover += rises[bin];
      const chance = floor + height * cover;
      const inverse = 1 / chance;
      gain += counts[bin] * logOfOnePlus(chance * inverseChances[bin] - 1);
      inverseChances[bin] = inverse;
      ratiosBelow[bin] = ratioSum;
      ratioSum += shares[bin] * inverse;
    }
    ratiosBelow[cells] = ratiosBelow[cells + 1] = ratiosBelow[cells + 2] = ratioSum;
    return gain;
  }

  function reweigh(floor: number, height: number): void {
    const outside = floor * ratiosBelow[cells];
    for (let i = 0; i < cells; i++) {
      const at = 3 * i;
      const open = opens[i];
      const close = closes[i];
      const inWindow =
        downs[at] * ratiosBelow[close] +
        downs[at + 1] * ratiosBelow[close + 1] +
        downs[at + 2] * ratiosBelow[close + 2] -
        (ups[at] * ratiosBelow[open] +
          ups[at + 1] * ratiosBelow[open + 1] +
          ups[at + 2] * ratiosBelow[open + 2]);
      // The addend keeps dying masses out of the subnormal range, where arithmetic is many times slower.
      masses[i] = masses[i] * (outside + height * inWindow) + 1e-200;
    }
  }

  /** Averages each mass with its neighbours by (1, 2, 1)/4, or (2, 1)/3 at the ends, keeping the total at 1. */
  function smooth(): void {
    const last = cells - 1;
    let previous = masses[0];
    let own = masses[1];
    let total = (masses[0] = (2 * previous + own) / 3);
    for (let i = 1; i < last; i++) {
      const next = masses[i + 1];
      total += masses[i] = (previous + 2 * own + next) * 0.25;
      previous = own;
      own = next;
    }
    total += masses[last] = (previous + 2 * own) / 3;
    for (let i = 0, scale = 1 / total; i <= last; i++) masses[i] *= scale;
  }

  return ({ truthfulShare, reach, window }, reports, { threshold, smoothing }) => {
    const floor = (1 - truthfulShare) / cells;
    const height = truthfulShare / window;
    placeEdges(reach, 0, opens, ups);
    placeEdges(reach, window, closes, downs);
    counts.set(reports);
    shares.set(scaled(reports, 1 / sum(reports)));
    masses.fill(1 / cells);

    for (let step = 0; step < MOST_STEPS; step++) {
      coverBins();
      const gain = compareWithReports(floor, height);
      if (step > 0 && Math.abs(gain) < threshold) break;
      reweigh(floor, height);
      if (smoothing) smooth();
    }
    return masses.slice();
  };
}

/**
 * Expectation-maximisation from a uniform start, until the log-likelihood changes by less than `threshold`.
 * Mass is taken as uniform inside a cell. The channel is a constant plus a sliding window, so running sums
 * make a step O(cells).
 */
export const maximiseLikelihood = createSearch();
