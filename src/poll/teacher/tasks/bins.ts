import { integers } from '../../../ldp/numeric/arrays.ts';
import { stretchesOf } from '../../../ldp/poll/channel.ts';
import { domainOf, type Poll, type PollOptions } from '../../../ldp/poll/poll.ts';
import { scaleOf } from '../../../ldp/poll/scale.ts';
import type { Domain } from '../../../ldp/population.ts';

/** The equal bars that a poll's answers are drawn and guessed in. */
export interface Bins {
  count: number;
  /** Whether each bar is one answer. Otherwise it holds its left edge, and the last holds both. */
  isSingle: boolean;
  /** The values at the two ends of the bars. They may lie past the poll's bounds. */
  span: Domain;
  /** The edges as positions in the poll's domain, each just short of an answer that sits on it. */
  edges: number[];
  /** Each bar's first and last answer, where the bars do not hold equally many. */
  groups?: Domain[];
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

/** The same, unless the reports cannot tell those bars apart. Then a bar is a stretch of answers that they can. */
export function resolvedBins(poll: Poll): Bins {
  const round = binsOf(poll);
  const stretches = stretchesOf(poll);
  if (stretches.length >= round.count) return round;
  const { cells, isDiscrete, valueAt } = scaleOf(poll);
  const [low, high] = domainOf(poll);
  const gaps = isDiscrete ? cells - 1 : cells;
  const margin = isDiscrete ? (high - low) / gaps / 2 : 0;
  return {
    count: stretches.length,
    isSingle: false,
    span: [low - margin, high + margin],
    edges: [0, ...stretches.slice(1).map(([from]) => from / gaps - ROUNDING), 1],
    groups: isDiscrete
      ? stretches.map(([from, to]) => [valueAt(from / gaps), valueAt((to - 1) / gaps)])
      : undefined,
  };
}
