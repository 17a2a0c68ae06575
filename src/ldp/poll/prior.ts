import { integers } from '../numeric/arrays.ts';
import type { CellRange } from './channel.ts';
import type { Scale } from './scale.ts';
import { Waves } from './waves.ts';

const WAVES = { most: 16, size: 3, decay: 1.15 };
/** A scale's ends are rougher than the places between, and an exact bound may hold half of the class. */
const ROUGHNESS = { inside: 0.7, scaleEnds: [1.2, 1.2], bounds: [3, 2] };
/** Bounds are chosen to hold the answers, so the middle is a little likelier than the ends. */
const LEAN_TO_MIDDLE = 0.6;

/**
 * Where answers may be, and how their shares are likely to look. The log of a place's share is its offset, plus a sum
 * of waves, plus a roughness of its own; each wave and each roughness has a standard normal factor.
 */
export interface Prior {
  /** Each place's ends, as positions from 0 to 1. They are equal for a single answer. */
  places: [from: number, to: number][];
  placesOf: (cells: CellRange) => CellRange;
  offsets: Float64Array;
  waves: Waves;
  roughness: Float64Array;
}

export function priorOf({ cells, isDiscrete }: Scale): Prior {
  const own = integers(0, cells - 1).map((cell): [number, number] =>
    isDiscrete ? [cell / (cells - 1), cell / (cells - 1)] : [cell / cells, (cell + 1) / cells],
  );
  // Answers pile up exactly on a bound: “none”, or “this or more”.
  const places: Prior['places'] = isDiscrete ? own : [[0, 0], ...own, [1, 1]];
  const edgeOf = (cell: number): number =>
    isDiscrete || cell === 0 ? cell : cell === cells ? cell + 2 : cell + 1;
  const middles = Float64Array.from(places, ([from, to], i) =>
    isDiscrete ? (i + 0.5) / cells : (from + to) / 2,
  );
  // On a scale of very few answers, full waves would put nearly everyone on one.
  const size = WAVES.size * Math.min(1, cells / 6);
  const roughness = middles.map(() => ROUGHNESS.inside);
  if (cells > 2)
    [roughness[0], roughness[places.length - 1]] = isDiscrete ? ROUGHNESS.scaleEnds : ROUGHNESS.bounds;
  return {
    places,
    placesOf: ([from, to]) => [edgeOf(from), edgeOf(to)],
    offsets: middles.map((x) => -LEAN_TO_MIDDLE * Math.cos(2 * Math.PI * x)),
    waves: new Waves(
      middles,
      integers(1, Math.min(WAVES.most, cells - 1)).map((k) => size / k ** WAVES.decay),
    ),
    roughness,
  };
}
