// The J at which the paper's estimator does best on given people. It takes their true values, so no collector can know it.
import { LIMITS } from '../api/check.ts';
import { indexOfMinimum, integers } from '../numeric/arrays.ts';
import { CELLS, type Population } from '../population.ts';
import { isStatistic, type Statistic, statisticError } from '../statistics.ts';
import { METHODS } from '../methods.ts';
import { trialEstimator } from '../trials.ts';
import { errorForecaster } from './forecast/mean-error.ts';
import { plansByJ } from './plan.ts';

export interface BestDepth {
  J: number;
  /** Roughly its mean error. */
  error: number;
}

/** In each round, so many of the best depths so far go on, until each has had so many runs. */
const ROUNDS = [
  { depths: 13, runs: 6 },
  { depths: 6, runs: 20 },
  { depths: 3, runs: 60 },
];

/** Its runs are not those of any figure, so the luck that favours the winner is not counted again when it is measured. */
function byRacing(population: Population, epsilon: number, statistic: Statistic): BestDepth {
  let field = integers(0, LIMITS.J.max).map((J) => {
    const scenario = { population, epsilon, J, sampler: 'counts' } as const;
    const run = trialEstimator('best J', scenario, 0, METHODS.wavelet.prepare(scenario).estimate);
    return { J, run, total: 0 };
  });
  let done = 0;
  for (const { depths, runs } of ROUNDS) {
    field = field.slice(0, depths);
    for (const one of field)
      for (let trial = done; trial < runs; trial++)
        one.total += statisticError(statistic, one.run(trial), population);
    field.sort((a, b) => a.total - b.total);
    done = runs;
  }
  return { J: field[0].J, error: field[0].total / done };
}

/** The Wasserstein error is forecast on the finest grid. A statistic has no forecast, so its depths race. */
export function bestDepth(
  population: Population,
  epsilon: number,
  metric: 'wasserstein' | Statistic,
): BestDepth {
  if (isStatistic(metric)) return byRacing(population, epsilon, metric);
  const errorOf = errorForecaster(population, metric, CELLS);
  const errors = plansByJ(population.n, epsilon).map(({ levels }) => errorOf(levels, epsilon));
  const J = indexOfMinimum(errors);
  return { J, error: errors[J] };
}
