import { ORACLE_CHOICES, type OracleChoice } from './baselines/oracles.ts';
import { cdfOf } from './cdf.ts';
import { checkChoice, checkInteger, checkNumber, LIMITS } from './check.ts';
import { type Errors, errorsOf, gapsBetween, PAPER_GRID } from './errors.ts';
import type { Scenario } from './estimator.ts';
import { METHOD_IDS, type MethodId, METHODS } from './methods.ts';
import { checkPopulation, countsIn, type Population } from './population.ts';
import { type Random, seededRandom } from './random/generator.ts';
import { type Sampler, SAMPLERS } from './sampler.ts';

/** A trial's randomness depends on nothing else, so trials can be shared among workers in any way. */
export function trialRandom(method: MethodId, seed: number, trial: number): Random {
  return seededRandom(seed, method, trial);
}

/** Prepares a method once, and returns the function that runs and scores trial number 0, 1, 2… */
export function trialRunner(
  method: MethodId,
  scenario: Scenario,
  seed: number,
  grid = PAPER_GRID,
  estimate = METHODS[method].prepare(scenario).estimate,
): (trial: number) => Errors {
  const truth = cdfOf(countsIn(scenario.population, grid));
  const gaps = new Float64Array(grid + 1);
  return (trial) =>
    errorsOf(gapsBetween(cdfOf(estimate(trialRandom(method, seed, trial))), truth, grid, gaps));
}

export interface TrialOptions {
  population: Population;
  method: MethodId;
  epsilon: number;
  /** The deepest level of a wavelet method; by default the one that minimises the bound. */
  J?: number;
  trials: number;
  seed: number;
  sampler?: Sampler;
  /** The frequency oracle of a binning method; by default kRR or OUE, whichever is more accurate. */
  oracle?: OracleChoice;
}

/** One entry a trial, on the paper's 256-point grid. */
export interface TrialErrors {
  /** As a share of the domain's width. */
  wasserstein: Float64Array;
  ks: Float64Array;
}

/** Runs a method repeatedly on the same people, and measures each estimate against their true cdf. */
export function runTrials(options: TrialOptions): TrialErrors {
  const { population, method, epsilon, J, trials, seed, sampler = 'counts', oracle = 'auto' } = options;
  checkPopulation(population);
  checkChoice('method', method, METHOD_IDS);
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  if (J !== undefined) checkInteger('J', J, LIMITS.J);
  checkInteger('trials', trials, LIMITS.trials);
  checkInteger('seed', seed, LIMITS.seed);
  checkChoice('sampler', sampler, SAMPLERS);
  checkChoice('oracle', oracle, ORACLE_CHOICES);

  const run = trialRunner(method, { population, epsilon, J, oracle, sampler }, seed);
  const errors = { wasserstein: new Float64Array(trials), ks: new Float64Array(trials) };
  for (let trial = 0; trial < trials; trial++) {
    ({ wasserstein: errors.wasserstein[trial], ks: errors.ks[trial] } = run(trial));
  }
  return errors;
}
