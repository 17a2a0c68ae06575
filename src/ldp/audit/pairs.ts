// Which two of the scanned values are easiest to tell apart.
import { greatest, max } from 'd3-array';
import { integers } from '../numeric/arrays.ts';
import type { Asker, Probe, Steps } from './asking.ts';
import { roughlyAtLeast, roughlyAtMost } from './bound.ts';
import { type Tally, tallyReports } from './tally.ts';

/** Indexes of two probes, the lower first. */
export type Pair = [number, number];
type Measure = (first: number, second: number) => number;

const SCAN_QUANTILES = 64;
/** Neighbouring ranges are also tried together, this many at a time. */
const BLOCKS = [4, 16];
/** In standard errors. The bold one finds rare reports that tell all, and is often fooled. */
const CAUTIONS = [4, 2];

/** A bin, or a block of neighbouring bins: where it starts in a row of counts, and where the next does. */
interface BinSet {
  feature: number;
  start: number;
  end: number;
}

/** Feature by feature. */
function setsOf({ aspect, starts }: Tally): BinSet[] {
  const sets: BinSet[] = [];
  aspect.bins.forEach(({ size, ranges }, feature) => {
    const first = starts[feature];
    for (let bin = 0; bin < size; bin++) sets.push({ feature, start: first + bin, end: first + bin + 1 });
    for (const block of BLOCKS.filter((bins) => bins < ranges))
      for (let bin = 0; bin < ranges; bin += block)
        sets.push({ feature, start: first + bin, end: first + Math.min(ranges, bin + block) });
  });
  return sets;
}

function hitsIn(row: Uint32Array, sets: BinSet[]): Float64Array {
  const hits = new Float64Array(sets.length);
  for (let set = 0; set < sets.length; set++)
    for (let bin = sets[set].start; bin < sets[set].end; bin++) hits[set] += row[bin];
  return hits;
}

/** The sum over features of a cautious estimate of the best log ratio. */
function sharpness(tally: Tally, probes: Probe[], leastCaution: number): Measure {
  // Among many features, some differ by luck.
  const caution = leastCaution + Math.sqrt(Math.log(tally.aspect.features.length));
  const sets = setsOf(tally);
  const limits = tally.counts.map((row, i) => {
    const hits = hitsIn(row, sets);
    // Among thousands of labels, few are common enough to speak for a value.
    const common: { set: number; low: number }[] = [];
    const highs = new Float64Array(sets.length);
    for (let set = 0; set < sets.length; set++) {
      const low = roughlyAtLeast(hits[set], probes[i].count, caution);
      if (low > 0) common.push({ set, low });
      highs[set] = roughlyAtMost(hits[set], probes[i].count, caution);
    }
    return { common, highs };
  });
  const oneWay = (own: number, other: number): number => {
    const { highs } = limits[other];
    let total = 0;
    let best = 1;
    let feature = 0;
    for (const { set, low } of limits[own].common) {
      if (sets[set].feature !== feature) {
        if (best > 1) total += Math.log(best);
        best = 1;
        feature = sets[set].feature;
      }
      best = Math.max(best, low / highs[set]);
    }
    return total + Math.log(best);
  };
  return (first, second) => Math.max(oneWay(first, second), oneWay(second, first));
}

/** χ² in standard deviations above its mean. It sees a difference that is spread thinly over many bins. */
function distance({ counts }: Tally, probes: Probe[]): Measure {
  return (first, second) => {
    const own = counts[first];
    const other = counts[second];
    const scale = probes[second].count / probes[first].count;
    let excess = 0;
    let filled = 0;
    for (let bin = 0; bin < own.length; bin++) {
      const both = own[bin] + other[bin];
      if (both === 0) continue;
      excess += (own[bin] * scale - other[bin]) ** 2 / (scale * both) - 1;
      filled++;
    }
    return excess / Math.sqrt(2 * filled);
  };
}

/** The two ends, and the best pair by each of three measures. */
export function* promisingPairs(asker: Asker, probes: Probe[]): Steps<Pair[]> {
  const tallies = yield* tallyReports(asker, probes, SCAN_QUANTILES);
  const last = probes.length - 1;
  const pairs = integers(0, last - 1).flatMap((first) =>
    integers(first + 1, last).map((second): Pair => [first, second]),
  );
  const ends = pairs[last - 1];
  const bestBy = (measures: Measure[]): Pair =>
    greatest(pairs, (pair) => max(measures, (measure) => measure(...pair))) ?? ends;
  const sharpest = CAUTIONS.map((caution) =>
    bestBy(tallies.map((tally) => sharpness(tally, probes, caution))),
  );
  return [...new Set([ends, bestBy(tallies.map((tally) => distance(tally, probes))), ...sharpest])];
}
