import type { PopulationRecipe } from '../../../data/recipe.ts';
import { type Cdf, cdfOf } from '../../../ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../../../ldp/errors.ts';
import { shuffledValues, subsample } from '../../../ldp/population.ts';
import { pickWeighted, seededRandom } from '../../../ldp/random/generator.ts';
import { aggregate, trueSplits } from '../../../ldp/wavelet/aggregate.ts';
import { addReport, emptyTally, type Tally } from '../../../ldp/wavelet/collect.ts';
import { type Level, paperPlan } from '../../../ldp/wavelet/plan.ts';
import { encode, perturb } from '../../../ldp/wavelet/randomiser.ts';
import { rebuild } from '../../../ldp/wavelet/rebuild.ts';
import type { Sender } from '../../../ldp/wavelet/sample.ts';
import { cachedPopulation } from '../population-cache.ts';

export interface ArrivalsRequest {
  recipe: PopulationRecipe;
  epsilon: number;
  J: number;
  seed: number;
  /** How many people have reported. */
  arrived: number;
  /** The level whose reports are wanted. */
  watched?: number;
}

export interface Arrivals {
  truth: Cdf;
  estimate: Cdf;
  /** With no clipping, so it may fall. */
  unclipped: Cdf;
  error: number;
  unclippedError: number;
  /** With the people who have reported so far. */
  levels: Level[];
  watched: {
    tally: Tally;
    splits: Float64Array;
    trueSplits: Float64Array;
    latest?: Sender;
    /** How many will have reported when this level's next person has. */
    nextArrival?: number;
  };
}

/** Keeps the replay short even if a link asks for more. */
const MOST_PEOPLE = 100_000;
const MOST_ENTRIES = 2e7;

/** The real protocol, person by person. It replays from the start, so more arrivals only add to fewer. */
export function arrivals({ recipe, epsilon, J, seed, arrived, watched = 0 }: ArrivalsRequest): Arrivals {
  const random = seededRandom(seed, 'arrivals');
  const population = subsample(
    cachedPopulation(recipe),
    Math.min(MOST_PEOPLE, Math.floor(MOST_ENTRIES / 2 ** J)),
    random,
  );
  const plan = paperPlan({ n: population.n, epsilon, J });
  const places = plan.levels.map(({ users }) => users);
  const levels = plan.levels.map((level) => ({ ...level, users: 0 }));
  const tallies = levels.map(({ d }) => emptyTally(d));
  let latest: Sender | undefined;
  let nextArrival: number | undefined;
  for (const [before, x] of shuffledValues(population, random).entries()) {
    const j = pickWeighted(places, random);
    places[j]--;
    if (before >= arrived && j === watched) {
      nextArrival = before + 1;
      break;
    }
    const report = perturb(encode(x, levels[j].d), levels[j], epsilon, random);
    if (before >= arrived) continue;
    levels[j].users++;
    addReport(tallies[j], report);
    if (j === watched) latest = { x, j, report };
  }
  const splits = levels.map((level) => aggregate(tallies[level.j], level, epsilon));
  const masses = rebuild(splits);
  const [truth, estimate, unclipped] = [population.counts, masses, rebuild(splits, { clip: false })].map(
    cdfOf,
  );
  const [error, unclippedError] = [estimate, unclipped].map(
    (cdf) => errorsOf(gapsBetween(cdf, truth, PAPER_GRID)).wasserstein,
  );
  return {
    truth,
    estimate,
    unclipped,
    error,
    unclippedError,
    levels,
    watched: {
      tally: tallies[watched],
      splits: splits[watched],
      trueSplits: trueSplits(population, watched),
      latest,
      nextArrival,
    },
  };
}
