import type { Entry } from './report.ts';

/** A list that is shorter than others has no entry at the later places. */
export type Slot = Entry | undefined;

/** Sorts one entry of a report: numbers into ranges, then labels, then a last bin for anything else. */
export interface Bins {
  size: number;
  /** Range k starts at `cuts[k - 1]`, and ends just before `cuts[k]`. */
  cuts: Float64Array;
  /** 0 where numbers are taken as labels. */
  ranges: number;
  /** The ranges in which only one number was seen. */
  exact: Map<number, number>;
  labels: Map<Slot, number>;
}

/** What some bins hold, for putting into words. `to` is left out of a range, and either end may be infinite. */
export type Span =
  | { kind: 'exactly'; entry: Entry }
  | { kind: 'range'; from: number; to: number }
  | { kind: 'absent' }
  | { kind: 'rare' };

/** A number seen this often is no coincidence. */
const RECURRING = 5;

export function binOf({ size, cuts, ranges, labels }: Bins, slot: Slot): number {
  if (typeof slot !== 'number' || ranges === 0) return labels.get(slot) ?? size - 1;
  let low = 0;
  let high = cuts.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (slot < cuts[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The `most` commonest among the things that were seen more than once. */
export function recurring<Thing>(things: Iterable<Thing>, most: number): [thing: Thing, count: number][] {
  const counts = new Map<Thing, number>();
  for (const thing of things) counts.set(thing, (counts.get(thing) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count > 1)
    .sort((a, b) => b[1] - a[1])
    .slice(0, most);
}

const numbered = (slots: Slot[], most: number, first: number): Map<Slot, number> =>
  new Map(recurring(slots, most).map(([slot], i) => [slot, first + i]));

export function labelBins(slots: Slot[], most: number): Bins {
  const labels = numbered(slots, most, 0);
  return { size: labels.size + 1, cuts: new Float64Array(), ranges: 0, exact: new Map(), labels };
}

const justAbove = (number: number): number =>
  number + Math.max(Math.abs(number) * Number.EPSILON, Number.MIN_VALUE);

/** The places in `sorted` of its commonest numbers: each one's first, and the first after it. */
function commonRuns(sorted: Float64Array, most: number): [start: number, end: number][] {
  const runs: [number, number][] = [];
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    if (end - start >= RECURRING) runs.push([start, end]);
    start = end;
  }
  return runs.sort((a, b) => b[1] - b[0] - (a[1] - a[0])).slice(0, most);
}

/** Equal shares, and in each tail ever smaller ones, since noise that is cut off shows only there. */
function quantileCuts(sorted: Float64Array, quantiles: number): number[] {
  const step = sorted.length / quantiles;
  const places: number[] = [];
  for (let k = 1; k < quantiles; k++) places.push(Math.floor(k * step));
  for (let tail = Math.floor(step / 2); tail >= RECURRING; tail = Math.floor(tail / 1.5))
    places.push(tail, sorted.length - tail);
  return places.map((place) => sorted[place]);
}

/** About `quantiles` ranges for the numbers, and a bin of its own for each number or label that recurs. */
export function fitBins(slots: Slot[], quantiles: number, mostLabels = 2 * quantiles): Bins {
  const sorted = new Float64Array(slots.filter((slot) => typeof slot === 'number')).sort();
  if (sorted.length === 0) return labelBins(slots, mostLabels);

  const runs = commonRuns(sorted, mostLabels);
  const starts = new Set(runs.map(([start]) => start));
  const edges = new Set(quantileCuts(sorted, quantiles));
  for (const [start, end] of runs) {
    edges.add(sorted[start]);
    if (end < sorted.length && !starts.has(end)) edges.add(justAbove(sorted[start]));
  }
  edges.delete(sorted[0]);

  const cuts = Float64Array.from(edges).sort();
  const ranges = cuts.length + 1;
  const others = slots.filter((slot) => typeof slot !== 'number');
  const labels = numbered(others, mostLabels, ranges);
  const bins = { size: ranges + labels.size + 1, cuts, ranges, exact: new Map<number, number>(), labels };
  for (const start of starts) bins.exact.set(binOf(bins, sorted[start]), sorted[start]);
  return bins;
}

/** What the bins from `first` to `last` hold. Only ranges can be joined. */
export function spanOf({ cuts, ranges, exact, labels }: Bins, first: number, last = first): Span {
  if (first >= ranges) {
    if (first - ranges === labels.size) return { kind: 'rare' };
    const entry = [...labels.keys()][first - ranges];
    return entry === undefined ? { kind: 'absent' } : { kind: 'exactly', entry };
  }
  const entry = first === last ? exact.get(first) : undefined;
  if (entry !== undefined) return { kind: 'exactly', entry };
  return { kind: 'range', from: cuts[first - 1] ?? -Infinity, to: cuts[last] ?? Infinity };
}
