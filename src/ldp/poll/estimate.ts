import { rollup } from 'd3-array';
import { integers } from '../numeric/arrays.ts';
import { checkIterable, reject } from '../api/check.ts';
import { gridOver, PAPER_GRID } from '../errors.ts';
import type { CdfEstimate } from '../wavelet/estimate-reports.ts';
import { channelOf, stretchesOf } from './channel.ts';
import { codeReader, FAULTS, tidyCode } from './code.ts';
import { checkPoll, CLASS_SIZE, domainOf, type Poll } from './poll.ts';
import { drawPosterior, type Draws } from './posterior.ts';
import { type Prior, priorOf } from './prior.ts';
import { scaleOf } from './scale.ts';
import { centresOf, sharesBelow, type Uncertain } from './summary.ts';

export interface Rejection {
  code: string;
  reason: string;
}

export interface PollEstimate extends CdfEstimate {
  accepted: number;
  repeats: number;
  rejected: Rejection[];
  /** For the coin, the share of yes. */
  mean: Uncertain;
  median: Uncertain;
}

export type Posterior = Prior & Draws;
export type ClassSummary = Omit<PollEstimate, 'accepted' | 'repeats' | 'rejected'>;

const DRAWS = 400;
/** Repeats and typos included. */
const MOST_LINES = 10 * CLASS_SIZE.max;

/** The reports are numbered as the poll's channel has them. With none, this is the prior for one person. */
export function posteriorOf(poll: Poll, reports: number[], draws = DRAWS): Posterior {
  const prior = priorOf(scaleOf(poll));
  const { favoured } = channelOf(poll);
  const counts = rollup(
    reports.toSorted((a, b) => a - b),
    ({ length }) => length,
    (report) => report,
  );
  const groups = Array.from(counts, ([report, count]) => ({
    runs: favoured[report].map(prior.placesOf),
    count,
  }));
  return {
    ...prior,
    ...drawPosterior(prior, groups.length > 0 ? groups : [{ runs: [], count: 1 }], poll.epsilon, draws),
  };
}

/** The cdf with its band, the mean and the median, in the poll's own units. */
export function summariseClass(poll: Poll, { places, placesOf, classes }: Posterior): ClassSummary {
  const { valueAt } = scaleOf(poll);
  const shares = sharesBelow(
    places,
    classes,
    integers(1, PAPER_GRID).map((i) => i / PAPER_GRID),
  );
  const stretches = stretchesOf(poll)
    .map(placesOf)
    .flatMap(([from, to]) =>
      places.slice(from, to).map((): [number, number] => [places[from][0], places[to - 1][1]]),
    );
  const [mean, median] = centresOf(places, stretches, classes).map(({ estimate, lower, upper }) => ({
    estimate: valueAt(estimate),
    lower: valueAt(lower),
    upper: valueAt(upper),
  }));
  const series = (key: keyof Uncertain): Float64Array => Float64Array.from(shares, (share) => share[key]);
  return {
    x: gridOver({ domain: domainOf(poll) }),
    cdf: series('estimate'),
    lower: series('lower'),
    upper: series('upper'),
    mean,
    median,
  };
}

/** What a poll's codes say about the people who sent them, with 90% intervals. Their order does not matter. */
export function estimatePoll(poll: Poll, codes: Iterable<string>): PollEstimate {
  checkPoll(poll);
  checkIterable('codes', codes, 'texts');
  const read = codeReader(poll);
  const reports = new Map<string, number>();
  const rejected: Rejection[] = [];
  let lines = 0;
  for (const written of codes) {
    if (typeof written !== 'string') reject(`codes[${lines}]`, 'a text', written);
    if (++lines > MOST_LINES) reject('codes', `at most ${MOST_LINES} texts`, 'longer');
    const code = tidyCode(written);
    const report = read(code);
    if (typeof report === 'number') reports.set(code, report);
    else rejected.push({ code: written, reason: FAULTS[report] });
    if (reports.size > CLASS_SIZE.max) reject('codes', `from at most ${CLASS_SIZE.max} people`, 'from more');
  }
  return {
    accepted: reports.size,
    repeats: lines - reports.size - rejected.length,
    rejected: rejected.sort((a, b) => Number(a.code > b.code) - Number(a.code < b.code)),
    ...summariseClass(poll, posteriorOf(poll, [...reports.values()])),
  };
}
