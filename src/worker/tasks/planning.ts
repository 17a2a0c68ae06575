// The tasks of the planner and the sheet.
import { quantile } from 'd3-array';
import type { PopulationRecipe } from '../../data/recipe.ts';
import { type Statistic, statisticOf, trueStatistic } from '../../ldp/statistics.ts';
import { trialEstimator } from '../../ldp/trials.ts';
import { type BestDepth, bestDepth } from '../../ldp/wavelet/best-depth.ts';
import { crossing, type Design, LADDERS, type Unknown } from '../../ldp/wavelet/planner.ts';
import { type Experiment, scenarioOf } from './experiment.ts';
import { cachedPopulation } from './population-cache.ts';

/** A worker that is silent for long counts as lost. */
const answerPings = (): Promise<void> => new Promise((resume) => setTimeout(resume));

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
export async function depthFor({ recipe, epsilon, metric, goal }: DepthRequest): Promise<BestDepth> {
  const bestAt = async (change: Partial<Design>): Promise<BestDepth> => {
    await answerPings();
    const design = { n: recipe.n, epsilon, ...change };
    return bestDepth(cachedPopulation({ ...recipe, n: design.n }), design.epsilon, metric);
  };
  if (!goal) return bestAt({});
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
  if (tooLow < 0) return found[enough];
  if (enough === ladder.length) return found[tooLow];
  const between = await bestAt({
    [unknown]: crossing(unknown, tooLow, [found[tooLow].error, found[enough].error], tolerance),
  });
  // Where the error jumps, the J that is best short of the goal may never reach it.
  return between.error <= NEARLY * tolerance ? between : found[enough];
}

export interface StatisticRunsRequest {
  experiment: Experiment;
  statistics: Statistic[];
  trials: number;
}

/** Where the middle 95% of a statistic's estimates lie. */
export interface Spread {
  low: number;
  middle: number;
  high: number;
  missesTruth: boolean;
}

export interface StatisticRuns {
  spreads: Spread[];
  /** Missing while it is hidden. */
  truth?: number[];
}

const RUNS_BETWEEN_PINGS = 10;

export async function statisticRuns({
  experiment,
  statistics,
  trials,
}: StatisticRunsRequest): Promise<StatisticRuns> {
  const scenario = scenarioOf(experiment);
  const { population } = scenario;
  const estimate = trialEstimator(experiment.method, scenario, experiment.seed);
  const runs: number[][] = [];
  for (let trial = 0; trial < trials; trial++) {
    if (trial % RUNS_BETWEEN_PINGS === 0) await answerPings();
    const cdf = estimate(trial);
    runs.push(statistics.map((statistic) => statisticOf(statistic, cdf, population)));
  }
  const truth = statistics.map((statistic) => trueStatistic(statistic, population));
  const spreads = truth.map((trueValue, i) => {
    const [low, middle, high] = [0.025, 0.5, 0.975].map(
      (share) => quantile(runs, share, (run) => run[i]) ?? NaN,
    );
    return { low, middle, high, missesTruth: trueValue < low || trueValue > high };
  });
  return { spreads, truth };
}
