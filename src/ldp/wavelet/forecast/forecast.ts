import { PAPER_GRID } from '../../errors.ts';
import { warnOfUnknownKeys } from '../../api/option-keys.ts';
import { checkedPopulation, type GivenPopulation } from '../../population.ts';
import { paperPlan } from '../plan.ts';
import { type Balance, balanceOf } from './balance.ts';
import { errorForecaster } from './mean-error.ts';

export interface ForecastOptions {
  /** From `dataset` or `population`. */
  population: GivenPopulation;
  /** The privacy loss, from 0.05 to 10. */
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
export function forecast(options: ForecastOptions): Forecast {
  warnOfUnknownKeys('forecast', options, ['population', 'epsilon', 'J']);
  const { epsilon, J } = options;
  const people = checkedPopulation(options.population);
  const plan = paperPlan({ n: people.n, epsilon, J });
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
