import { clamp, sum } from '../arrays.ts';
import type { Prior } from './prior.ts';

/** A best guess with its 90% interval. */
export interface Uncertain {
  estimate: number;
  lower: number;
  upper: number;
}

/** The share of people before each place, and after the last. */
export type PossibleClass = Float64Array;
type Places = Prior['places'];

const TAIL = 0.05;

/** The draws' median, which is the guess with the least absolute error, and their 5th and 95th percentiles. */
function aroundMedian(draws: number[]): Uncertain {
  const sorted = Float64Array.from(draws).sort();
  const cut = Math.floor(TAIL * (sorted.length - 1));
  return { estimate: sorted[sorted.length >> 1], lower: sorted[cut], upper: sorted[sorted.length - 1 - cut] };
}

/** The same around their mean, for shares that must add up. */
export function aroundMean(draws: number[]): Uncertain {
  const { lower, upper } = aroundMedian(draws);
  // Where nearly every draw is the same, the few others must not carry the mean out of the interval.
  return { estimate: clamp(sum(draws) / draws.length, lower, upper), lower, upper };
}

/** How many places lie below a position, with a fraction for the one that it cuts. The last place is closed. */
export function placesBelow(places: Places, position: number): number {
  const place = position >= 1 ? -1 : places.findIndex(([from, to]) => from >= position || to > position);
  if (place < 0) return places.length;
  const [from, to] = places[place];
  return place + (from < position ? (position - from) / (to - from) : 0);
}

/** A series over the places' edges, read between two of them. */
export function between(series: ArrayLike<number>, edge: number): number {
  const [before, after] = [series[Math.floor(edge)], series[Math.ceil(edge)]];
  return before + (edge % 1) * (after - before);
}

/** The share below each position. Inside a place, only its edges' bounds are known. */
export function sharesBelow(places: Places, classes: PossibleClass[], positions: number[]): Uncertain[] {
  const atEdges = Array.from(classes[0], (_, edge) => aroundMedian(classes.map((before) => before[edge])));
  const estimates = atEdges.map(({ estimate }) => estimate);
  return positions.map((position) => {
    const edge = placesBelow(places, position);
    return {
      estimate: between(estimates, edge),
      lower: atEdges[Math.floor(edge)].lower,
      upper: atEdges[Math.ceil(edge)].upper,
    };
  });
}

/** A class's mean, were everyone this far across their place. */
function meanOf(places: Places, before: PossibleClass, across: number): number {
  return sum(places.map(([from, to], i) => (before[i + 1] - before[i]) * (from + across * (to - from))));
}

/** Likewise its median, which is halfway between the two middle people of an even number. */
function medianOf(places: Places, before: PossibleClass, across: number): number {
  const middles = [before.findIndex((share) => share >= 0.5), before.findIndex((share) => share > 0.5)];
  return sum(middles.map((edge) => places[edge - 1]).map(([from, to]) => from + across * (to - from))) / 2;
}

/** The class's mean and median as positions. Reports say nothing of where in a place someone is, so the intervals allow for all of it. */
export function centresOf(places: Places, classes: PossibleClass[]): [mean: Uncertain, median: Uncertain] {
  const over = (centreOf: typeof meanOf, around: typeof aroundMean): Uncertain => {
    const at = (across: number): Uncertain =>
      around(classes.map((before) => centreOf(places, before, across)));
    return { estimate: at(0.5).estimate, lower: at(0).lower, upper: at(1).upper };
  };
  return [over(meanOf, aroundMean), over(medianOf, aroundMedian)];
}
