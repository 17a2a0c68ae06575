import type { PopulationRecipe } from '../../data/recipe.ts';
import type { CdfMetric } from '../../ldp/errors.ts';
import { errorForecaster } from '../../ldp/wavelet/forecast/mean-error.ts';
import { paperPlan, plansByJ } from '../../ldp/wavelet/plan.ts';
import type { Experiment } from './experiment.ts';
import { cachedPopulation } from './population-cache.ts';

/** The mean error that each experiment's trials are expected to give. They must be the paper's estimator's, on one grid. */
export function forecasts({
  experiments,
  metric,
}: {
  experiments: Experiment[];
  metric: CdfMetric;
}): number[] {
  let last: { recipe: PopulationRecipe; errorOf: ReturnType<typeof errorForecaster> } | undefined;
  return experiments.map(({ recipe, epsilon, J, grid }) => {
    if (last?.recipe !== recipe)
      last = { recipe, errorOf: errorForecaster(cachedPopulation(recipe), metric, grid) };
    return last.errorOf(paperPlan({ n: recipe.n, epsilon, J }).levels, epsilon);
  });
}

export interface ColumnsRequest {
  recipe: PopulationRecipe;
  epsilons: number[];
  metric: CdfMetric;
  grid: number;
}

/** One ε: the forecast error and the bound at each J. */
export interface Column {
  epsilon: number;
  errors: number[];
  bounds: number[];
}

export function forecastColumns({ recipe, epsilons, metric, grid }: ColumnsRequest): Column[] {
  const errorOf = errorForecaster(cachedPopulation(recipe), metric, grid);
  return epsilons.map((epsilon) => {
    const plans = plansByJ(recipe.n, epsilon);
    return {
      epsilon,
      errors: plans.map(({ levels }) => errorOf(levels, epsilon)),
      bounds: plans.map(({ bound }) => bound),
    };
  });
}
