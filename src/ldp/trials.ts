import { type Cdf, cdfOf } from './cdf.ts';
import { checkInteger, LIMITS } from './api/check.ts';
import { CDF_METRICS, type Errors, errorsOf, gapsBetween, PAPER_GRID } from './errors.ts';
import type { Estimator, Scenario } from './estimator.ts';
import { type MethodId, METHODS } from './methods.ts';
import { warnOfUnknownKeys } from './api/option-keys.ts';
import { ownProtocol } from './api/own-method.ts';
import { countsIn, type Population } from './population.ts';
import { type Random, seededRandom } from './random/generator.ts';
import { checkedRun, RUN_KEYS, type RunOptions } from './api/run-options.ts';
import { byStatistic, type Statistic, statisticOf, trueStatistic } from './statistics.ts';
import { COLLECTORS, type Tally } from './wavelet/collect.ts';
import type { Level } from './wavelet/plan.ts';

/** A trial's randomness depends on nothing else, so trials can be shared among workers in any way. */
export function trialRandom(id: string, seed: number, trial: number): Random {
  return seededRandom(seed, id, trial);
}

export interface Trial {
  masses: Float64Array;
  /** Empty for a method without levels. */
  levels: Level[];
  tallies: Tally[];
}

/** The same run as the trial of this number in any sweep with the same settings. */
export function runTrial(method: MethodId, scenario: Scenario, seed: number, trial: number): Trial {
  const { population, epsilon, J, sampler } = scenario;
  const { variant, prepare } = METHODS[method];
  const random = trialRandom(method, seed, trial);
  if (!variant) return { masses: prepare(scenario).estimate(random), levels: [], tallies: [] };
  const levels = variant.levels(population.n, epsilon, J);
  const tallies = COLLECTORS[sampler](population, levels, epsilon, random);
  return { masses: variant.reconstruct(tallies, levels, epsilon), levels, tallies };
}

/** Prepares a method once, and returns the function that runs trial number 0, 1, 2… */
export function trialEstimator(
  id: string,
  scenario: Scenario,
  seed: number,
  // An id that is not built in comes with its own estimate.
  estimate = METHODS[id as MethodId].prepare(scenario).estimate,
): (trial: number) => Cdf {
  return (trial) => cdfOf(estimate(trialRandom(id, seed, trial)));
}

/** Returns the function that measures an estimate against these people's cdf. */
export function scorer(population: Population, grid: number): (estimate: Cdf) => Errors {
  const truth = cdfOf(countsIn(population, grid));
  const gaps = new Float64Array(grid + 1);
  return (estimate) => errorsOf(gapsBetween(estimate, truth, grid, gaps));
}

/** Both in one: runs and scores a trial. */
export function trialRunner(
  id: string,
  scenario: Scenario,
  seed: number,
  grid = PAPER_GRID,
  estimate?: Estimator['estimate'],
): (trial: number) => Errors {
  const run = trialEstimator(id, scenario, seed, estimate);
  const score = scorer(scenario.population, grid);
  return (trial) => score(run(trial));
}

export interface TrialOptions<Report = unknown> extends RunOptions<Report> {
  /** How many runs, from 1 to a million. */
  trials: number;
}

/** One entry a trial. */
export interface TrialErrors {
  /** The area between the estimated and the true cdf, as a share of the axis. */
  wasserstein: Float64Array;
  /** The largest gap between them. */
  ks: Float64Array;
  /** The mean error in the share of people in a range that spans 20% of the domain. */
  range20: Float64Array;
  /** The same for 40%. */
  range40: Float64Array;
}

/** In the data's units, with one estimate a trial. */
export type TrialStatistics = Record<Statistic, { truth: number; estimates: Float64Array }>;

/** Runs a method repeatedly on the same people, and measures each estimate against their true cdf. */
export function runTrials<Report>(
  options: TrialOptions<Report> & { statistics: Statistic[] },
): TrialErrors & { statistics: TrialStatistics };
export function runTrials<Report>(options: TrialOptions<Report>): TrialErrors;
export function runTrials<Report>(options: TrialOptions<Report>): TrialErrors {
  warnOfUnknownKeys('runTrials', options, [...RUN_KEYS, 'trials']);
  const { seed, grid, ...scenario } = checkedRun(options);
  const { method, trials, statistics: wanted = [] } = options;
  const { population } = scenario;
  checkInteger('trials', trials, LIMITS.trials);

  const run =
    typeof method === 'string'
      ? trialEstimator(method, scenario, seed)
      : trialEstimator(method.id, scenario, seed, ownProtocol(method, scenario));
  const score = scorer(population, grid);
  const [wasserstein, ks, range20, range40] = CDF_METRICS.map(() => new Float64Array(trials));
  const all = { wasserstein, ks, range20, range40 };
  const statistics = byStatistic(wanted, (statistic) => ({
    truth: trueStatistic(statistic, population),
    estimates: new Float64Array(trials),
  }));
  for (let trial = 0; trial < trials; trial++) {
    const cdf = run(trial);
    const errors = score(cdf);
    for (const metric of CDF_METRICS) all[metric][trial] = errors[metric];
    for (const statistic of wanted)
      statistics[statistic].estimates[trial] = statisticOf(statistic, cdf, population);
  }
  return { ...all, ...(options.statistics && { statistics }) };
}
