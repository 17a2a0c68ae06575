import { nice } from 'd3-array';
import { extentOf } from '../ldp/numeric/arrays.ts';
import type { Domain } from '../ldp/population.ts';
import { SECONDS_A_DAY, type Unit } from './units.ts';

export interface Bounds {
  least: number;
  greatest: number;
  /** Round bounds that hold every value. */
  all: Domain;
  /** Narrower bounds, when a few far values squeeze the rest into a corner. */
  better?: Domain;
}

const SAMPLE_SIZE = 50_000;
/** The bulk of the data is squeezed when it spans less than this share of the bounds. */
const SQUEEZED = 0.25;

function roundBounds(least: number, greatest: number, { kind }: Unit): Domain {
  if (kind === 'clock') return [0, SECONDS_A_DAY];
  if (kind === 'date') return [Math.floor(least), Math.floor(greatest) + 1];
  if (kind === 'duration' && greatest > 120) {
    const size = greatest > 3 * 3600 ? 3600 : 60;
    return roundBounds(least / size, greatest / size, { kind: 'number' }).map((end) =>
      Math.round(end * size),
    ) as Domain;
  }
  if (least === greatest)
    return least === 0 ? [-1, 1] : nice(Math.min(0, 2 * least), Math.max(0, 2 * least), 2);
  const startsNearZero = least > 0 && least < greatest / 4;
  return nice(startsNearZero ? 0 : least, greatest, 8);
}

/** Drops an end's value when a gap far wider than the rest of the data sets it apart. */
function withoutFarEnds(sorted: Float64Array): Float64Array {
  const least = sorted[0];
  const greatest = sorted[sorted.length - 1];
  const inner = sorted.subarray(sorted.lastIndexOf(least) + 1, sorted.indexOf(greatest));
  if (inner.length < 3) return sorted;
  const low = inner[0];
  const high = inner[inner.length - 1];
  const isFar = (gap: number): boolean => high > low && gap > 2 * (high - low);
  const start = isFar(low - least) ? sorted.indexOf(low) : 0;
  const end = isFar(greatest - high) ? sorted.lastIndexOf(high) + 1 : sorted.length;
  return sorted.subarray(start, end);
}

/** Evenly spaced values of a column, in rising order. */
export function sortedSample(values: Float64Array): Float64Array {
  const size = Math.min(values.length, SAMPLE_SIZE);
  return new Float64Array(size).map((_, i) => values[Math.floor((i * values.length) / size)]).sort();
}

export function suggestBounds(values: Float64Array, unit: Unit): Bounds {
  const [least, greatest] = extentOf(values);
  const all = roundBounds(least, greatest, unit);
  const rest = withoutFarEnds(sortedSample(values));
  const isSqueezed = (from: number, to: number, within: number): boolean =>
    to > from && to - from < SQUEEZED * within;
  const [low, high, first, last] = [0.005, 0.995, 0, 1].map(
    (share) => rest[Math.round(share * (rest.length - 1))],
  );
  const domain = isSqueezed(low, high, last - first)
    ? roundBounds(low, high, unit)
    : roundBounds(first, last, unit);
  const isBetter = last > first && domain[1] - domain[0] < (all[1] - all[0]) / 2;
  return { least, greatest, all, better: isBetter ? domain : undefined };
}
