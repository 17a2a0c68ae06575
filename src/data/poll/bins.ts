import { integers } from '../../ldp/arrays.ts';
import { domainOf, type PollOptions } from '../../ldp/poll/poll.ts';
import { scaleOf } from '../../ldp/poll/scale.ts';
import type { Domain } from '../../ldp/population.ts';

/** The equal bars that a poll's answers are drawn and guessed in. */
export interface Bins {
  count: number;
  /** Whether each bar is one answer. Otherwise it holds its left edge, and the last holds both. */
  isSingle: boolean;
  /** The values at the two ends of the bars. They may lie past the poll's bounds. */
  span: Domain;
  /** The edges as positions in the poll's domain, each just short of an answer that sits on it. */
  edges: number[];
}

const MOST_BARS = 12;
const ROUNDING = 1e-9;

/** The narrowest round width that needs few enough bars. With a step, it is a whole number of steps. */
function roundWidth(range: number, step?: number): number {
  const least = range / MOST_BARS;
  const power = 10 ** Math.floor(Math.log10(least));
  const isWhole = (width: number): boolean =>
    !step || Math.abs(width / step - Math.round(width / step)) < 1e-6;
  const round = [1, 2, 2.5, 3, 5, 10].map((factor) => factor * power);
  return (
    round.find((width) => width > least * (1 - ROUNDING) && isWhole(width)) ??
    Math.ceil(least / (step ?? least)) * (step ?? least)
  );
}

export function binsOf(poll: Pick<PollOptions, 'domain' | 'step'>): Bins {
  const [low, high] = domainOf(poll);
  const { cells, isDiscrete } = scaleOf(poll);
  const isSingle = isDiscrete && cells <= MOST_BARS + 1;
  const width = isSingle ? (high - low) / (cells - 1) : roundWidth(high - low, poll.step);
  const count = isSingle ? cells : Math.ceil((high - low) / width - ROUNDING);
  const start = isSingle ? low - width / 2 : low;
  const positionOf = (edge: number): number => (start - low + edge * width) / (high - low) - ROUNDING;
  return {
    count,
    isSingle,
    span: [start, start + count * width],
    edges: [0, ...integers(1, count - 1).map(positionOf), 1],
  };
}
