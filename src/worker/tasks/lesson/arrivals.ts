import type { Crowd } from '../../../data/crowd.ts';
import { type Cdf, cdfOf } from '../../../ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../../../ldp/errors.ts';
import { shuffledValues, subsample } from '../../../ldp/population.ts';
import { pickWeighted, seededRandom } from '../../../ldp/random/generator.ts';
import { aggregate } from '../../../ldp/wavelet/aggregate.ts';
import { coefficientsOf, type LevelCoefficients } from '../../../ldp/wavelet/coefficients.ts';
import { addReport, emptyTally } from '../../../ldp/wavelet/collect.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { encode, perturb } from '../../../ldp/wavelet/randomiser.ts';
import { rebuild } from '../../../ldp/wavelet/rebuild.ts';
import { peopleOf } from '../people.ts';

export interface ArrivalsRequest {
  crowd: Crowd;
  epsilon: number;
  J: number;
  seed: number;
  /** How many people have reported. */
  arrived: number;
}

export interface Arrivals {
  truth: Cdf;
  estimate: Cdf;
  /** With no clipping, so it may fall. */
  unclipped: Cdf;
  error: number;
  unclippedError: number;
  coefficients: LevelCoefficients[];
  latest?: { j: number; report: Int8Array };
}

/** Keeps the replay short even if a link asks for more. */
const MOST_PEOPLE = 100_000;
const MOST_ENTRIES = 2e7;

/** The real protocol, person by person. It replays from the start, so more arrivals only add to fewer. */
export function arrivals({ crowd, epsilon, J, seed, arrived }: ArrivalsRequest): Arrivals {
  const random = seededRandom(seed, 'arrivals');
  const people = subsample(peopleOf(crowd), Math.min(MOST_PEOPLE, Math.floor(MOST_ENTRIES / 2 ** J)), random);
  const plan = planLevels({ n: people.n, epsilon, J });
  const places = plan.levels.map(({ users }) => users);
  const levels = plan.levels.map((level) => ({ ...level, users: 0 }));
  const tallies = levels.map(({ d }) => emptyTally(d));
  let latest: Arrivals['latest'];
  for (const x of shuffledValues(people, random).subarray(0, arrived)) {
    const j = pickWeighted(places, random);
    places[j]--;
    levels[j].users++;
    latest = { j, report: perturb(encode(x, levels[j].d), levels[j], epsilon, random) };
    addReport(tallies[j], latest.report);
  }
  const splits = levels.map((level) => aggregate(tallies[level.j], level, epsilon));
  const masses = rebuild(splits);
  const [truth, estimate, unclipped] = [people.counts, masses, rebuild(splits, { clip: false })].map(cdfOf);
  const [error, unclippedError] = [estimate, unclipped].map(
    (cdf) => errorsOf(gapsBetween(cdf, truth, PAPER_GRID)).wasserstein,
  );
  return {
    truth,
    estimate,
    unclipped,
    error,
    unclippedError,
    latest,
    coefficients: coefficientsOf(people, levels, tallies, masses, epsilon),
  };
}
