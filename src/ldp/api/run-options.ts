import { ORACLE_CHOICES, type OracleChoice } from '../baselines/oracles.ts';
import { checkChoice, checkInteger, checkNumber, LIMITS } from './check.ts';
import { GRIDS, PAPER_GRID } from '../errors.ts';
import type { Scenario } from '../estimator.ts';
import { METHOD_IDS, type MethodId } from '../methods.ts';
import { checkOwnMethod, type OwnMethod } from './own-method.ts';
import { checkedPopulation, type GivenPopulation } from '../population.ts';
import { type Sampler, SAMPLERS } from '../sampler.ts';
import { checkedScaling } from '../scaling.ts';
import { checkStatistics, type Statistic } from '../statistics.ts';
import { checkUsersLimit } from './users-limit.ts';

export interface RunOptions<Report = unknown> {
  /** From `dataset` or `population`. */
  population: GivenPopulation;
  /** A built-in method's id, or your own method. */
  method: MethodId | OwnMethod<Report>;
  /** The privacy loss, from 0.05 to 10. */
  epsilon: number;
  /** The deepest level of a wavelet method, from 0 to 12; by default the one that minimises the bound. */
  J?: number;
  /** A whole number from 0. It draws the reports, not the people. */
  seed: number;
  /** At how many points the errors are measured: 256 (default) or 8192. */
  grid?: number;
  /** `counts` (default) draws a built-in method's tallies at once. `users` simulates each person. */
  sampler?: Sampler;
  /** The frequency oracle of a binning method; by default kRR or OUE, whichever is more accurate. */
  oracle?: OracleChoice;
  /** The statistics to estimate as well, such as `['p50', 'p99.9', 'mean']`. */
  statistics?: Statistic[];
}

export const RUN_KEYS = [
  'population',
  'method',
  'epsilon',
  'J',
  'seed',
  'grid',
  'sampler',
  'oracle',
  'statistics',
];

/** Checks a caller's options, and fills in the defaults. */
export function checkedRun(options: RunOptions): Scenario & { seed: number; grid: number } {
  const { method, epsilon, J, seed, grid = PAPER_GRID, sampler = 'counts', oracle = 'auto' } = options;
  const population = checkedPopulation(options.population);
  if (typeof method === 'object' && method !== null) checkOwnMethod(method, population.n);
  else checkChoice('method', method, METHOD_IDS);
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  if (J !== undefined) checkInteger('J', J, LIMITS.J);
  checkInteger('seed', seed, LIMITS.seed);
  checkChoice('grid', grid, GRIDS);
  checkChoice('sampler', sampler, SAMPLERS);
  checkChoice('oracle', oracle, ORACLE_CHOICES);
  checkStatistics(options.statistics);
  if (options.statistics) checkedScaling(population, 'population.');
  const run = { population, epsilon, J, seed, grid, sampler, oracle };
  if (sampler === 'users' && typeof method === 'string') checkUsersLimit(method, run);
  return run;
}
