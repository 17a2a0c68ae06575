import { integers } from '../numeric/arrays.ts';
import { type Cdf, cdfAt, cdfOf } from '../cdf.ts';
import { checkInteger, LIMITS } from './check.ts';
import { type CdfMetric, errorsOf, gapsBetween, gridOver } from '../errors.ts';
import { refuseUnknownKeys } from './option-keys.ts';
import { ownProtocol } from './own-method.ts';
import { checkedRun, RUN_KEYS, type RunOptions } from './run-options.ts';
import { checkedScaling } from '../scaling.ts';
import { byStatistic, type Statistic, statisticOf } from '../statistics.ts';
import { runTrial, trialRandom } from '../trials.ts';
import { coefficientsOf } from '../wavelet/coefficients.ts';

export interface SimulateOptions<Report = unknown> extends RunOptions<Report> {
  /** Which trial of `runTrials` to repeat. The default, 0, is the page's “this run”. */
  trial?: number;
}

export interface SimulatedLevel {
  j: number;
  /** The people who answered on this level. */
  users: number;
  /** The non-zero entries in each of their reports. */
  m: number;
  /** The level's 2^j coefficients, after clipping or shrinking. */
  estimated: number[];
  /** The people's own coefficients. */
  truth: number[];
}

export interface Simulation {
  /** The grid's points, in the data's units. The domain's low end is not one. */
  x: number[];
  /** The true share of people below each point. */
  truth: number[];
  /** The estimated share. */
  cdf: number[];
  /** As `runTrials` gives them, so Wasserstein's is a share of the axis. */
  errors: Record<CdfMetric, number>;
  /** Only for a wavelet method. */
  levels?: SimulatedLevel[];
}

/** In the data's units. */
export type SimulatedStatistics = Record<Statistic, { truth: number; estimate: number }>;

/** One run of a method, with its estimate beside the truth. */
export function simulate<Report>(
  options: SimulateOptions<Report> & { statistics: Statistic[] },
): Simulation & { statistics: SimulatedStatistics };
export function simulate<Report>(options: SimulateOptions<Report>): Simulation;
export function simulate<Report>(options: SimulateOptions<Report>): Simulation {
  refuseUnknownKeys('simulate', options, [...RUN_KEYS, 'trial']);
  const { seed, grid, ...scenario } = checkedRun(options);
  const { method, trial = 0, statistics } = options;
  const { population, epsilon } = scenario;
  const scaling = checkedScaling(population, 'population.');
  checkInteger('trial', trial, { min: 0, max: LIMITS.trials.max - 1 });

  const { masses, levels, tallies } =
    typeof method === 'string'
      ? runTrial(method, scenario, seed, trial)
      : {
          masses: ownProtocol(method, scenario)(trialRandom(method.id, seed, trial)),
          levels: [],
          tallies: [],
        };
  const [truth, estimate] = [population.counts, masses].map(cdfOf);
  const { wasserstein, ks, range20, range40 } = errorsOf(gapsBetween(estimate, truth, grid));
  const onGrid = (cdf: Cdf): number[] => integers(1, grid).map((i) => cdfAt(cdf, i / grid));
  const rows = coefficientsOf(population, levels, tallies, masses, epsilon).map(
    ({ level: { j, users, m }, final, truth }) => ({ j, users, m, estimated: [...final], truth: [...truth] }),
  );
  return {
    x: [...gridOver(scaling, grid)],
    truth: onGrid(truth),
    cdf: onGrid(estimate),
    errors: { wasserstein, ks, range20, range40 },
    ...(rows.length > 0 && { levels: rows }),
    ...(statistics && {
      statistics: byStatistic(statistics, (statistic) => ({
        truth: statisticOf(statistic, truth, scaling),
        estimate: statisticOf(statistic, estimate, scaling),
      })),
    }),
  };
}
