import { type ClassShape, madeUpClass } from './class-shapes.ts';
import { type Bins, resolvedBins } from './bins.ts';
import { clamp, indexOfMinimum, integers, sum } from '../../../ldp/numeric/arrays.ts';
import { channelOf } from '../../../ldp/poll/channel.ts';
import { createPoll } from '../../../ldp/poll/create.ts';
import { type Posterior, posteriorOf, summariseClass } from '../../../ldp/poll/estimate.ts';
import { CLASS_SIZE, domainOf, type Poll, type PollOptions } from '../../../ldp/poll/poll.ts';
import { scaleOf } from '../../../ldp/poll/scale.ts';
import { scoreCdf } from '../../../ldp/poll/score.ts';
import type { Uncertain } from '../../../ldp/poll/summary.ts';
import { type Random, seededRandom } from '../../../ldp/random/generator.ts';
import { barsOf, type PollRequest, reportsIn } from './result.ts';

/** Made-up people's share in each bin, and one estimate of it. */
export interface SimulatedPoll {
  bins: Bins;
  truth: number[];
  bars: Uncertain[];
}

function ask(poll: Poll, values: number[], random: Random, draws?: number): Posterior {
  const { cellOf } = scaleOf(poll);
  const { randomise } = channelOf(poll);
  return posteriorOf(
    poll,
    values.map((value) => randomise(cellOf(value), random)),
    draws,
  );
}

function besideTruth(poll: Poll, values: number[], posterior: Posterior): SimulatedPoll {
  const bins = resolvedBins(poll);
  const [low, high] = domainOf(poll);
  const people = new Array<number>(bins.count).fill(0);
  for (const value of values)
    people[
      Math.min(
        bins.count - 1,
        bins.edges.findLastIndex((edge) => edge <= (value - low) / (high - low)),
      )
    ]++;
  return {
    bins,
    truth: people.map((count) => count / values.length),
    bars: barsOf(poll, posterior, bins, values.length),
  };
}

function valuesAt(poll: Poll, positions: number[]): number[] {
  const { round, valueAt } = scaleOf(poll);
  return positions.map((position) => round(valueAt(position)));
}

/** Polls people who stand at these positions from 0 to 1. */
export function simulatePoll(
  poll: Poll,
  positions: number[],
  random: Random,
): SimulatedPoll & { mean: Uncertain } {
  const values = valuesAt(poll, positions);
  const posterior = ask(poll, values, random);
  return { ...besideTruth(poll, values, posterior), mean: summariseClass(poll, posterior).mean };
}

export interface RehearsalRequest {
  options: PollOptions;
  shape: ClassShape;
  seed: number;
}

export interface Rehearsal extends SimulatedPoll {
  /** The mean Wasserstein error over the runs, as a share of the domain. */
  error: number;
  /** The mean width of a run's widest interval on a bar, as a share of the class. */
  widest: number;
}

/** Runs share this many answers, so that a large class takes no longer than a few seconds. */
const REHEARSED = { answers: 4000, runs: { min: 2, max: 20 } };
/** A mean over runs evens out the noise of a shorter chain. */
const QUICK_DRAWS = 60;

export function rehearsal({ options, shape, seed }: RehearsalRequest): Rehearsal {
  const poll = createPoll(options);
  const values = valuesAt(poll, madeUpClass(shape, poll.expected, seededRandom(seed, 'class')));
  const runs = clamp(Math.round(REHEARSED.answers / poll.expected), REHEARSED.runs.min, REHEARSED.runs.max);
  const posteriors = integers(1, runs).map((run) =>
    ask(poll, values, seededRandom(seed, 'rehearsal', run), run === 1 ? undefined : QUICK_DRAWS),
  );
  const shown = posteriors.map((posterior) => besideTruth(poll, values, posterior));
  return {
    ...shown[0],
    widest: sum(shown.map(({ bars }) => Math.max(...bars.map(({ lower, upper }) => upper - lower)))) / runs,
    error: sum(posteriors.map((posterior) => scoreCdf(summariseClass(poll, posterior), values).error)) / runs,
  };
}

export interface Crowd extends SimulatedPoll {
  classes: number;
  mean: Uncertain;
}

/** Past this many people, the estimate takes too long for a lecture. */
const CROWD = { classes: 100, people: 50_000 };

/** The draw that lies closest to the draws' mean. */
function mostTypical(draws: Float64Array[]): Float64Array {
  const mean = draws[0].map((_, edge) => sum(draws.map((before) => before[edge])) / draws.length);
  return draws[
    indexOfMinimum(draws.map((before) => sum(before.map((share, edge) => Math.abs(share - mean[edge])))))
  ];
}

/** What many classes would learn together at the same ε, if their answers were spread in a way that fits these codes. */
export function pollCrowd(request: PollRequest): Crowd {
  const { places, distributions } = posteriorOf(request.poll, reportsIn(request));
  const before = mostTypical(distributions);
  const classes = Math.min(CROWD.classes, Math.floor(CROWD.people / request.codes.length));
  const people = classes * request.codes.length;
  const random = seededRandom('crowd');
  const positions = places.flatMap(([from, to], i) =>
    Array.from(
      { length: Math.round(people * before[i + 1]) - Math.round(people * before[i]) },
      () => from + random() * (to - from),
    ),
  );
  // A crowd would get wavelet levels of its own.
  const poll = createPoll({ ...request.poll, expected: Math.min(people, CLASS_SIZE.max) });
  return { ...simulatePoll(poll, positions, random), classes };
}

export { pollResult } from './result.ts';
