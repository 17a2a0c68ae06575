import { sum } from '../../../ldp/numeric/arrays.ts';
import { domainOf, type Poll } from '../../../ldp/poll/poll.ts';
import { between, placesBelow } from '../../../ldp/poll/summary.ts';
import { binsOf } from '../tasks/bins.ts';

/** The class's sketch as a distribution. */
export interface Guess {
  /** The share below a position from 0 to 1. */
  shareBelow: (position: number) => number;
  /** In the poll's units. For the coin, the share of yes. */
  mean: number;
}

/** Each bar's share in the sketch; nothing if the class drew none. */
export function guessedShares(heights: number[]): number[] | undefined {
  return sum(heights) > 0 ? heights.map((height) => height / sum(heights)) : undefined;
}

export function guessOf(poll: Poll, heights: number[]): Guess | undefined {
  const shares = guessedShares(heights);
  if (!shares) return undefined;
  const { count, isSingle, edges } = binsOf(poll);
  const [low, high] = domainOf(poll);
  const places = shares.map((_, bin): [number, number] =>
    isSingle ? [bin / (count - 1), bin / (count - 1)] : [edges[bin], edges[bin + 1]],
  );
  const before = edges.map((_, edge) => sum(shares.slice(0, edge)));
  // With a step, a bar's last answer is one step short of its right edge. Only the last bar holds that edge.
  const short = (bin: number): number => (isSingle || bin === count - 1 ? 0 : (poll.step ?? 0));
  return {
    shareBelow: (position) => between(before, placesBelow(places, position)),
    mean: sum(
      places.map(([from, to], bin) => shares[bin] * (low + ((from + to) * (high - low) - short(bin)) / 2)),
    ),
  };
}
