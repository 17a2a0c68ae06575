import { clamp } from '../numeric/arrays.ts';
import { cellOf } from '../population.ts';
import { domainOf, type PollOptions } from './poll.ts';

/** A randomiser tells no more than this many answers apart. */
const MOST_CELLS = 64;
/** Up to this many answers, as from 0 to 10, are choices rather than measurements. */
export const SHORT_SCALE = 11;

/** The answers to a poll, as the randomiser sees them. */
export interface Scale {
  cells: number;
  /** Whether each cell is one answer, as on a scale of 1 to 5, and not a stretch of the domain. */
  isDiscrete: boolean;
  /** The nearest answer that the poll's step allows. */
  round: (value: number) => number;
  cellOf: (value: number) => number;
  /** The value at a position from 0 to 1. */
  valueAt: (position: number) => number;
}

export function scaleOf(poll: Pick<PollOptions, 'domain' | 'step'>): Scale {
  const [low, high] = domainOf(poll);
  const step = poll.domain ? poll.step : 1;
  const steps = step === undefined ? Infinity : Math.round((high - low) / step);
  const isDiscrete = steps < MOST_CELLS;
  const positionOf = (value: number): number => (value - low) / (high - low);
  // Three steps of 0.1 should read 0.3.
  const valueAt = (position: number): number =>
    clamp(Number((low + position * (high - low)).toPrecision(15)), low, high);
  const round = (value: number): number =>
    step === undefined ? value : valueAt(Math.round(positionOf(value) * steps) / steps);
  return {
    cells: isDiscrete ? steps + 1 : MOST_CELLS,
    isDiscrete,
    round,
    cellOf: (value) =>
      isDiscrete ? Math.round(positionOf(value) * steps) : cellOf(positionOf(round(value)), MOST_CELLS),
    valueAt,
  };
}
