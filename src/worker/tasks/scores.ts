import type { Cdf } from '../../ldp/cdf.ts';
import type { Errors } from '../../ldp/errors.ts';
import { byStatistic, type Statistic, statisticError, USUAL_STATISTICS } from '../../ldp/statistics.ts';
import { scorer } from '../../ldp/trials.ts';
import type { Experiment } from './experiment.ts';
import { cachedPopulation } from './population-cache.ts';

/** One trial's errors. The usual statistics are always among them, so that a choice of one needs no new runs. */
export type Scores = Errors & Record<Statistic, number>;

/** Returns the function that scores an estimate of the experiment's people. */
export function scoresFor({ recipe, grid, statistic }: Experiment): (estimate: Cdf) => Scores {
  const population = cachedPopulation(recipe);
  const score = scorer(population, grid);
  const statistics = statistic ? [...USUAL_STATISTICS, statistic] : USUAL_STATISTICS;
  return (cdf) => ({
    ...score(cdf),
    ...byStatistic(statistics, (one) => statisticError(one, cdf, population)),
  });
}
