import { type Bins, resolvedBins } from './bins.ts';
import { sum } from '../../../ldp/numeric/arrays.ts';
import { updatedBelief } from '../../../ldp/lesson/coin.ts';
import { type CellRange, channelOf } from '../../../ldp/poll/channel.ts';
import { codeReader } from '../../../ldp/poll/code.ts';
import {
  type ClassSummary,
  type Posterior,
  posteriorOf,
  summariseClass,
} from '../../../ldp/poll/estimate.ts';
import type { Poll } from '../../../ldp/poll/poll.ts';
import { senderOf } from '../../../ldp/poll/posterior.ts';
import {
  aroundBar,
  aroundMeanWithRoom,
  between,
  placesBelow,
  type Uncertain,
} from '../../../ldp/poll/summary.ts';

/** For each bin, how to read its share from a series over the places' edges. */
function binReaders({ places }: Posterior, { edges }: Bins): ((before: Float64Array) => number)[] {
  const cuts = edges.map((position) => placesBelow(places, position));
  return cuts.slice(1).map((end, bin) => (before) => between(before, end) - between(before, cuts[bin]));
}

export function barsOf(poll: Poll, posterior: Posterior, bins: Bins, people: number): Uncertain[] {
  return binReaders(posterior, bins).map((shareIn) => {
    const draws = posterior.classes.map(shareIn);
    // The coin's bar is its mean, and must have the same interval.
    return poll.domain ? aroundBar(draws, people) : aroundMeanWithRoom(draws);
  });
}

export interface PollRequest {
  poll: Poll;
  /** Valid and distinct. */
  codes: string[];
}

/** One report, and everyone who sent it. */
export interface SentReport {
  runs: CellRange[];
  codes: string[];
  /** The chance that one of its senders is in each bin. */
  sender: number[];
  /** The chance that the report fits its sender's answer, and the same going by the other codes alone. */
  fitsSender: number;
  fittedBefore: number;
  /** The share of the class that it fits. */
  fitsClass: number;
}

export interface PollResult extends ClassSummary {
  bins: Bins;
  bars: Uncertain[];
  /** From those that favour low answers to those that favour high ones. */
  reports: SentReport[];
}

export const reportsIn = ({ poll, codes }: PollRequest): number[] => codes.map(codeReader(poll)).map(Number);

export function pollResult({ poll, codes }: PollRequest): PollResult {
  const sent = reportsIn({ poll, codes });
  const posterior = posteriorOf(poll, sent);
  const bins = resolvedBins(poll);
  const readers = binReaders(posterior, bins);
  const reports = channelOf(poll).favoured.flatMap((runs, report): SentReport[] => {
    const own = codes.filter((_, i) => sent[i] === report);
    if (own.length === 0) return [];
    const places = runs.map(posterior.placesOf);
    const fitted = (before: Float64Array): number =>
      sum(places.map(([from, to]) => before[to] - before[from]));
    const sender = senderOf(places, posterior, poll.epsilon);
    const fitsClass = sum(posterior.classes.map(fitted)) / posterior.classes.length;
    const fitsSender = fitted(sender);
    return [
      {
        runs,
        codes: own,
        sender: readers.map((shareIn) => shareIn(sender)),
        fitsSender,
        fittedBefore: updatedBelief(fitsSender, -poll.epsilon),
        fitsClass,
      },
    ];
  });
  const middleOf = ({ runs }: SentReport): number => sum(runs.flat()) / (2 * runs.length) || 0;
  return {
    ...summariseClass(poll, posterior),
    bins,
    bars: barsOf(poll, posterior, bins, codes.length),
    reports: reports.sort((a, b) => middleOf(a) - middleOf(b)),
  };
}
