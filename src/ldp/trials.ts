import { cdfOf } from './cdf.ts';
import { checkInteger, LIMITS } from './api/check.ts';
import { type Errors, errorsOf, gapsBetween, METRICS, PAPER_GRID } from './errors.ts';
import type { Scenario } from './estimator.ts';
import { type MethodId, METHODS } from './methods.ts';
import { warnOfUnknownKeys } from './api/option-keys.ts';
import { ownProtocol } from './api/own-method.ts';
import { countsIn } from './population.ts';
import { type Random, seededRandom } from './random/generator.ts';
import { checkedRun, RUN_KEYS, type RunOptions } from './api/run-options.ts';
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

/** Prepares a method once, and returns the function that runs and scores trial number 0, 1, 2… */
export function trialRunner(
  id: string,
  scenario: Scenario,
  seed: number,
  grid = PAPER_GRID,
  // An id that is not built in comes with its own estimate.
  estimate = METHODS[id as MethodId].prepare(scenario).estimate,
): (trial: number) => Errors {
  const truth = cdfOf(countsIn(scenario.population, grid));
  const gaps = new Float64Array(grid + 1);
  return (trial) => errorsOf(gapsBetween(cdfOf(estimate(trialRandom(id, seed, trial))), truth, grid, gaps));
}

export interface TrialOptions<Report = unknown> extends RunOptions<Report> {
  /** How many runs, from 1 to a million. */
  trials: number;
}

/** One entry a trial. */
export interface TrialErrors {
  /** The area between the estimated and the true cdf, as a share of the domain's width. */
  wasserstein: Float64Array;
  /** The largest gap between them. */
  ks: Float64Array;
  /** The mean error in the share of people in a range that spans 20% of the domain. */
  range20: Float64Array;
  /** The same for 40%. */
  range40: Float64Array;
}

/** Runs a method repeatedly on the same people, and measures each estimate against their true cdf. */
export function runTrials<Report>(options: TrialOptions<Report>): TrialErrors {
  warnOfUnknownKeys('runTrials', options, [...RUN_KEYS, 'trials']);
  const { seed, grid, ...scenario } = checkedRun(options);
  const { method, trials } = options;
  checkInteger('trials', trials, LIMITS.trials);

  const run =
    typeof method === 'string'
      ? trialRunner(method, scenario, seed, grid)
      : trialRunner(method.id, scenario, seed, grid, ownProtocol(method, scenario));
  const [wasserstein, ks, range20, range40] = METRICS.map(() => new Float64Array(trials));
  const all = { wasserstein, ks, range20, range40 };
  for (let trial = 0; trial < trials; trial++) {
    const errors = run(trial);
    for (const metric of METRICS) all[metric][trial] = errors[metric];
  }
  return all;
}
