// The tasks of the planner and the sheet.
import type { PopulationRecipe } from '../../data/recipe.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import { type Statistic, statisticOf, trueStatistic } from '../../ldp/statistics.ts';
import { trialEstimator } from '../../ldp/trials.ts';
import { type BestDepth, bestDepth } from '../../ldp/wavelet/best-depth.ts';
import { crossing, type Design, LADDERS, type Unknown } from '../../ldp/wavelet/planner.ts';
import { type Experiment, scenarioOf } from './experiment.ts';
import { cachedPopulation } from './population-cache.ts';

export interface DepthRequest {
  recipe: PopulationRecipe;
  epsilon: number;
  metric: 'wasserstein' | Statistic;
  /** Left out, the recipe's n and this ε are both given. */
  goal?: { unknown: Unknown; tolerance: number };
}

/** How far a rough error may exceed the tolerance by chance alone. */
const NEARLY = 1.1;

/** Wavelet's best J on this data, at the least n or ε with which some J meets the goal. */
export async function depthFor({ recipe, epsilon, metric, goal }: DepthRequest): Promise<number> {
  const bestAt = async (change: Partial<Design>): Promise<BestDepth> => {
    // Lets the worker answer its pings.
    await new Promise((resume) => setTimeout(resume));
    const design = { n: recipe.n, epsilon, ...change };
    return bestDepth(cachedPopulation({ ...recipe, n: design.n }), design.epsilon, metric);
  };
  if (!goal) return (await bestAt({})).J;
  const { unknown, tolerance } = goal;
  const ladder = LADDERS[unknown];
  const found: BestDepth[] = [];
  let tooLow = -1;
  let enough = ladder.length;
  while (enough - tooLow > 1) {
    const rung = (tooLow + enough) >> 1;
    found[rung] = await bestAt({ [unknown]: ladder[rung] });
    if (found[rung].error > tolerance) tooLow = rung;
    else enough = rung;
  }
  if (tooLow < 0) return found[enough].J;
  if (enough === ladder.length) return found[tooLow].J;
  const between = await bestAt({
    [unknown]: crossing(unknown, tooLow, [found[tooLow].error, found[enough].error], tolerance),
  });
  // Where the error jumps, the J that is best short of the goal may never reach it.
  return (between.error <= NEARLY * tolerance ? between : found[enough]).J;
}

export interface StatisticRunsRequest {
  experiment: Experiment;
  statistics: Statistic[];
  from: number;
  to: number;
}

export interface StatisticRuns {
  /** For each trial, its estimate of each statistic. */
  runs: number[][];
  /** Missing while it is hidden. */
  truth?: number[];
}

/** The experiment's trials from `from` to just before `to`. */
export function statisticRuns({ experiment, statistics, from, to }: StatisticRunsRequest): StatisticRuns {
  const scenario = scenarioOf(experiment);
  const { population } = scenario;
  const estimate = trialEstimator(experiment.method, scenario, experiment.seed);
  return {
    runs: integers(from, to - 1)
      .map(estimate)
      .map((cdf) => statistics.map((statistic) => statisticOf(statistic, cdf, population))),
    truth: statistics.map((statistic) => trueStatistic(statistic, population)),
  };
}
