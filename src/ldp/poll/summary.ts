import { clamp, sum } from '../numeric/arrays.ts';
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

/** The shares of the draws that an interval leaves out, below it and above. */
type Tails = [below: number, above: number];
const EVEN_TAILS: Tails = [TAIL, TAIL];

/** The draws' median, which is the guess with the least absolute error, and by default their 5th and 95th percentiles. */
function aroundMedian(draws: number[], tails = EVEN_TAILS): Uncertain {
  const sorted = Float64Array.from(draws).sort();
  const [below, above] = tails.map((tail) => Math.floor(tail * (sorted.length - 1)));
  return {
    estimate: sorted[sorted.length >> 1],
    lower: sorted[below],
    upper: sorted[sorted.length - 1 - above],
  };
}

/**
 * For draws of a bar's share. The prior is too sure that a few people are not in an unlikely place, and no report can
 * rule that out, so the interval reaches one person further each way.
 */
export function aroundBar(draws: number[], people: number): Uncertain {
  const { lower, upper } = aroundMedian(draws);
  const estimate = sum(draws) / draws.length;
  return {
    estimate,
    lower: clamp(lower - 1 / people, 0, estimate),
    upper: clamp(upper + 1 / people, estimate, 1),
  };
}

/**
 * For draws of a class's mean. The prior makes too little of a few people far from the rest, so the interval reaches
 * further on the side that has room for them.
 */
export function aroundMeanWithRoom(draws: number[]): Uncertain {
  const position = sum(draws) / draws.length;
  const { lower, upper } = aroundMedian(draws, [
    TAIL * clamp(2 - 2 * position, 0, 1),
    TAIL * clamp(2 * position, 0, 1),
  ]);
  // Where nearly every draw is the same, the few others must not carry the mean out of the interval.
  return { estimate: clamp(position, lower, upper), lower, upper };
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
  const before = series[Math.floor(edge)];
  const after = series[Math.ceil(edge)];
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

/** The share of a class that may sit at one end of its stretch, as those who round to 15 or 30 minutes do. */
const HEAPED = 0.2;

/**
 * The class's mean and median as positions. For each place, `stretches` has the ends of the answers that no report tells
 * from it. Only the prior says where in that stretch someone is, so the intervals allow for other positions.
 */
export function centresOf(
  places: Places,
  stretches: Places,
  classes: PossibleClass[],
): [mean: Uncertain, median: Uncertain] {
  const over = (centreOf: typeof meanOf, around: typeof aroundMedian, widened: Places): Uncertain => {
    const at = (ends: Places, across: number): Uncertain =>
      around(classes.map((before) => centreOf(ends, before, across)));
    return { estimate: at(places, 0.5).estimate, lower: at(widened, 0).lower, upper: at(widened, 1).upper };
  };
  const heaped: Places = places.map(([from, to], i) => [
    from + HEAPED * (stretches[i][0] - from),
    to + HEAPED * (stretches[i][1] - to),
  ]);
  return [over(meanOf, aroundMeanWithRoom, heaped), over(medianOf, aroundMedian, stretches)];
}
