// Which two of the scanned values are easiest to tell apart.
import { greatest, max } from 'd3-array';
import { integers, sum } from '../numeric/arrays.ts';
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

/** A probe's counts in each bin and block of bins, feature by feature. */
function setCounts({ aspect, starts }: Tally, row: Uint32Array): number[][] {
  return aspect.bins.map(({ ranges }, k) => {
    const own = row.subarray(starts[k], starts[k + 1]);
    const sets = [...own];
    for (const block of BLOCKS.filter((size) => size < ranges))
      for (let first = 0; first < ranges; first += block)
        sets.push(sum(own.subarray(first, Math.min(ranges, first + block))));
    return sets;
  });
}

/** The sum over features of a cautious estimate of the best log ratio. */
function sharpness(tally: Tally, probes: Probe[], leastCaution: number): Measure {
  // Among many features, some differ by luck.
  const caution = leastCaution + Math.sqrt(Math.log(tally.aspect.features.length));
  const sets = tally.counts.map((row) => setCounts(tally, row));
  const sizes = sets[0].map(({ length }) => length);
  const [lows, highs] = [roughlyAtLeast, roughlyAtMost].map((limit) =>
    sets.map((own, i) =>
      new Float64Array(own.flat()).map((hits) => Math.log(limit(hits, probes[i].count, caution))),
    ),
  );
  const oneWay = (low: Float64Array, high: Float64Array): number => {
    let total = 0;
    for (let k = 0, set = 0; k < sizes.length; k++) {
      let best = 0;
      for (const end = set + sizes[k]; set < end; set++)
        if (low[set] - high[set] > best) best = low[set] - high[set];
      total += best;
    }
    return total;
  };
  return (first, second) => Math.max(oneWay(lows[first], highs[second]), oneWay(lows[second], highs[first]));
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
