import { sum } from '../arrays.ts';
import { type Channel, SW_CELLS } from './square-wave-channel.ts';

const MOST_STEPS = 10_000;

/** Averages each mass with its neighbours by (1, 2, 1)/4, or (2, 1)/3 at the ends, keeping the total at 1. */
function smooth(masses: Float64Array): void {
  const last = masses.length - 1;
  let previous = masses[0];
  let total = (masses[0] = (2 * previous + masses[1]) / 3);
  for (let i = 1; i < last; i++) {
    const own = masses[i];
    total += masses[i] = (previous + 2 * own + masses[i + 1]) / 4;
    previous = own;
  }
  total += masses[last] = (previous + 2 * masses[last]) / 3;
  for (let i = 0, scale = 1 / total; i <= last; i++) masses[i] *= scale;
}

/** log(1 + u). After the first steps u is tiny, and the series is as exact as the logarithm and far cheaper. */
function logOfOnePlus(u: number): number {
  return Math.abs(u) < 1e-3 ? u * (1 - u * (0.5 - u * (1 / 3 - 0.25 * u))) : Math.log1p(u);
}

/**
 * One end of every cell's window. Over a cell that end moves by less than one bin, so the window's cover
 * of the bins changes in three steps: `steps[3i + r]` at bin `bins[i] + r`.
 */
function windowEdges(reach: number, offset: number): { bins: Int32Array; steps: Float64Array } {
  const cellWidth = reach / SW_CELLS;
  const rampArea = (z: number): number => (z <= 0 ? 0 : z < 1 ? (z * z) / 2 : z - 0.5);
  const bins = new Int32Array(SW_CELLS);
  const steps = new Float64Array(3 * SW_CELLS);
  for (let i = 0; i < SW_CELLS; i++) {
    const edge = i * cellWidth + offset;
    const cover = (bin: number): number =>
      (rampArea(bin + 1 - edge) - rampArea(bin + 1 - edge - cellWidth)) / cellWidth;
    const bin = (bins[i] = Math.floor(edge));
    steps.set([cover(bin), cover(bin + 1) - cover(bin), 1 - cover(bin + 1)], 3 * i);
  }
  return { bins, steps };
}

/**
 * Expectation-maximisation from a uniform start, until the log-likelihood changes by less than `threshold`.
 * Mass is taken as uniform inside a cell. The channel is a constant plus a sliding window, so running sums
 * make a step O(cells).
 */
export function maximiseLikelihood(
  { truthfulShare, reach, window }: Channel,
  reports: Float64Array,
  { threshold, smoothing }: { threshold: number; smoothing: boolean },
): Float64Array {
  const floor = (1 - truthfulShare) / SW_CELLS;
  const height = truthfulShare / window;
  const perPerson = 1 / sum(reports);
  const { bins: opens, steps: ups } = windowEdges(reach, 0);
  const { bins: closes, steps: downs } = windowEdges(reach, window);

  const masses = new Float64Array(SW_CELLS).fill(1 / SW_CELLS);
  const inverseChances = new Float64Array(SW_CELLS);
  const rises = new Float64Array(SW_CELLS + 3);
  const ratiosBelow = new Float64Array(SW_CELLS + 3);

  for (let step = 0; step < MOST_STEPS; step++) {
    rises.fill(0);
    for (let i = 0, at = 0; i < SW_CELLS; i++, at += 3) {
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

    let gain = 0;
    let ratioSum = 0;
    for (let bin = 0, cover = 0; bin < SW_CELLS; bin++) {
      cover += rises[bin];
      const chance = floor + height * cover;
      const inverse = 1 / chance;
      if (step > 0) gain += reports[bin] * logOfOnePlus(chance * inverseChances[bin] - 1);
      inverseChances[bin] = inverse;
      ratiosBelow[bin] = ratioSum;
      ratioSum += reports[bin] * perPerson * inverse;
    }
    if (step > 0 && Math.abs(gain) < threshold) break;
    ratiosBelow.fill(ratioSum, SW_CELLS);

    for (let i = 0, at = 0; i < SW_CELLS; i++, at += 3) {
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
      masses[i] = masses[i] * (floor * ratioSum + height * inWindow) + 1e-200;
    }
    if (smoothing) smooth(masses);
  }
  return masses;
}
