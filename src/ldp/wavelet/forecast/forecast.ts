import { PAPER_GRID } from '../../errors.ts';
import { checkPopulation, type Population } from '../../population.ts';
import { planLevels } from '../plan.ts';
import { type Balance, balanceOf } from './balance.ts';
import { errorForecaster } from './mean-error.ts';

export interface ForecastOptions {
  population: Population;
  epsilon: number;
  /** The deepest level; by default the one that minimises the bound. */
  J?: number;
}

/** Mean errors on the paper's 256-point grid, as `runTrials` measures them. */
export interface Forecast {
  J: number;
  /** As a share of the domain's width. */
  wasserstein: number;
  ks: number;
  levels: Balance[];
}

/** The paper's estimator's mean errors, with no simulated people and no seed. */
export function forecast({ population, epsilon, J }: ForecastOptions): Forecast {
  checkPopulation(population);
  const plan = planLevels({ n: population.n, epsilon, J });
  // What is worked out for a population is remembered, and a caller may change its counts between calls.
  const people = { ...population };
  const [wasserstein, ks] = (['wasserstein', 'ks'] as const).map((metric) =>
    errorForecaster(people, metric, PAPER_GRID)(plan.levels, epsilon),
  );
  return {
    J: plan.J,
    wasserstein,
    ks,
    levels: plan.levels.map((level) => balanceOf(people, level, epsilon)),
  };
}
