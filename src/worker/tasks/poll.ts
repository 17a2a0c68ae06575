import { type ClassShape, madeUpClass } from '../../data/class-shapes.ts';
import { type Bins, binsOf } from '../../data/poll/bins.ts';
import { clamp, integers, sum } from '../../ldp/arrays.ts';
import { channelOf, type Run } from '../../ldp/poll/channel.ts';
import { codeReader } from '../../ldp/poll/code.ts';
import { createPoll } from '../../ldp/poll/create.ts';
import { type ClassSummary, type Posterior, posteriorOf, summariseClass } from '../../ldp/poll/estimate.ts';
import { domainOf, type Poll, type PollOptions } from '../../ldp/poll/poll.ts';
import { senderOf } from '../../ldp/poll/posterior.ts';
import { scaleOf } from '../../ldp/poll/scale.ts';
import { scoreCdf } from '../../ldp/poll/score.ts';
import { aroundMean, between, placesBelow, type Uncertain } from '../../ldp/poll/summary.ts';
import { seededRandom } from '../../ldp/random/generator.ts';

/** For each bin, how to read its share from a series over the places' edges. */
function binReaders({ places }: Posterior, { edges }: Bins): ((before: Float64Array) => number)[] {
  const cuts = edges.map((position) => placesBelow(places, position));
  return cuts.slice(1).map((end, bin) => (before) => between(before, end) - between(before, cuts[bin]));
}

const barsOf = (posterior: Posterior, bins: Bins): Uncertain[] =>
  binReaders(posterior, bins).map((shareIn) => aroundMean(posterior.classes.map(shareIn)));

export interface PollRequest {
  poll: Poll;
  /** Valid and distinct. */
  codes: string[];
}

/** One report, and everyone who sent it. */
export interface SentReport {
  runs: Run[];
  codes: string[];
  /** The chance that one of its senders is in each bin. */
  sender: number[];
  /** The chance that the report fits its sender's answer, and the share of the class that it fits. */
  fitsSender: number;
  fitsClass: number;
}

export interface PollResult extends ClassSummary {
  bars: Uncertain[];
  /** From those that favour low answers to those that favour high ones. */
  reports: SentReport[];
}

export function pollResult({ poll, codes }: PollRequest): PollResult {
  const read = codeReader(poll);
  const sent = codes.map((code) => Number(read(code)));
  const [posterior, bins] = [posteriorOf(poll, sent), binsOf(poll)];
  const readers = binReaders(posterior, bins);
  const reports = channelOf(poll).favoured.flatMap((runs, report): SentReport[] => {
    const own = codes.filter((_, i) => sent[i] === report);
    if (own.length === 0) return [];
    const places = runs.map(posterior.placesOf);
    const fitted = (before: Float64Array): number =>
      sum(places.map(([from, to]) => before[to] - before[from]));
    const sender = senderOf(places, posterior, poll.epsilon);
    const fitsClass = sum(posterior.classes.map(fitted)) / posterior.classes.length;
    return [
      {
        runs,
        codes: own,
        sender: readers.map((shareIn) => shareIn(sender)),
        fitsSender: fitted(sender),
        fitsClass,
      },
    ];
  });
  const middleOf = ({ runs }: SentReport): number => sum(runs.flat()) / (2 * runs.length) || 0;
  return {
    ...summariseClass(poll, posterior),
    bars: barsOf(posterior, bins),
    reports: reports.sort((a, b) => middleOf(a) - middleOf(b)),
  };
}

export interface RehearsalRequest {
  options: PollOptions;
  shape: ClassShape;
  seed: number;
}

export interface Rehearsal {
  /** The made-up class's share in each bin, and the first run's estimate of it. */
  truth: number[];
  bars: Uncertain[];
  /** The mean Wasserstein error over the runs, as a share of the domain. */
  error: number;
}

/** Runs share this many answers, so that a large class takes no longer than a few seconds. */
const REHEARSED = { answers: 4000, runs: { min: 2, max: 20 } };
/** A mean over runs evens out the noise of a shorter chain. */
const QUICK_DRAWS = 60;

export function rehearsal({ options, shape, seed }: RehearsalRequest): Rehearsal {
  const poll = createPoll(options);
  const [scale, bins, { randomise }] = [scaleOf(poll), binsOf(poll), channelOf(poll)];
  const values = madeUpClass(shape, poll.expected, seededRandom(seed, 'class')).map((x) =>
    scale.round(scale.valueAt(x)),
  );
  const runs = clamp(Math.round(REHEARSED.answers / poll.expected), REHEARSED.runs.min, REHEARSED.runs.max);
  const posteriors = integers(1, runs).map((run) => {
    const random = seededRandom(seed, 'rehearsal', run);
    const reports = values.map((value) => randomise(scale.cellOf(value), random));
    return posteriorOf(poll, reports, run === 1 ? undefined : QUICK_DRAWS);
  });
  const [low, high] = domainOf(poll);
  const binOf = (value: number): number =>
    Math.min(
      bins.count - 1,
      bins.edges.findLastIndex((edge) => edge <= (value - low) / (high - low)),
    );
  const ownBins = values.map(binOf);
  return {
    truth: integers(0, bins.count - 1).map(
      (bin) => ownBins.filter((own) => own === bin).length / values.length,
    ),
    bars: barsOf(posteriors[0], bins),
    error: sum(posteriors.map((posterior) => scoreCdf(summariseClass(poll, posterior), values).error)) / runs,
  };
}
