import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import type { CdfMetric } from '../../ldp/errors.ts';
import { type Column, forecastColumns } from './forecast.ts';
import { cachedPopulation } from './population-cache.ts';
import { type Estimate, estimateOf, runOnce, type RunSettings } from './run.ts';

/** All that is shown of one point of the map, in one answer so that its parts never disagree. */
export interface MapPoint {
  /** Missing while it is hidden. */
  truth?: Cdf;
  /** The first trial at the point. */
  estimate: Estimate;
  column: Column;
}

export function mapPoint(request: RunSettings & { metric: CdfMetric }): MapPoint {
  const population = cachedPopulation(request.recipe);
  const truth = cdfOf(population.counts);
  return {
    truth,
    estimate: estimateOf('wavelet', runOnce('wavelet', population, request), truth, request.grid),
    column: forecastColumns({ ...request, epsilons: [request.epsilon] })[0],
  };
}
