import { groups, least } from 'd3-array';
import type { PopulationRecipe } from '../../data/recipe.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS, type MethodId, METHODS } from '../../ldp/methods.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import { type Statistic, usualStatisticsWith } from '../../ldp/statistics.ts';
import { experimentFor, gridHidingNoError } from '../../state/tasks/experiments.ts';
import { useSweep } from '../../state/tasks/use-sweep.ts';
import { useTask } from '../../state/tasks/use-task.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { StatisticRuns } from '../../worker/tasks/planning.ts';
import { ranked } from '../errors/series.ts';
import type { ViewProps } from '../workbench/view-props.ts';

export interface Findings extends StatisticRuns {
  metric: Metric;
  /** Each method at its own best J, the best method first. */
  contenders: Point[];
  /** The best method at the bound's J, which takes no data to choose. Missing if it has no J. */
  atBound?: Point;
  /** The best method's estimates of these have the `spreads`. */
  statistics: Statistic[];
  trials: number;
}

/** Fewer would not show where 95% of them fall. */
const FEWEST_RUNS = 100;

/** Each J that makes a difference to the method. */
function depthsOf(method: MethodId, { n }: PopulationRecipe, epsilon: number): number[] {
  const { variant } = METHODS[method];
  if (!variant) return [0];
  return [...new Set(integers(0, LIMITS.J.max).map((J) => variant.levels(n, epsilon, J).length - 1))];
}

/** Runs every method at every J, and then looks closer at the best. */
export function useFindings({ recipe, settings }: ViewProps): { findings?: Findings; progress: number } {
  const { metric, eps } = settings;
  const trials = Math.max(FEWEST_RUNS, settings.trials);
  const grid = gridHidingNoError(settings);
  const { points, busy, progress } = useSweep(
    recipe &&
      METHOD_IDS.flatMap((method) =>
        depthsOf(method, recipe, eps).map((J) => experimentFor(method, recipe, { ...settings, J, grid })),
      ),
    { trials, metric },
    { isUrgent: true },
  );
  const contenders = ranked(
    groups(points, ({ experiment }) => experiment.method).flatMap(
      ([, own]) => least(own, ({ summary }) => summary[metric].mean) ?? [],
    ),
    metric,
  );
  const statistics = usualStatisticsWith(metric);
  const best = busy ? undefined : contenders[0].experiment;
  const closer = useTask('statisticRuns', best && { experiment: best, statistics, trials }, {
    lane: 'background',
  });
  const boundsDepth = best && METHODS[best.method].variant?.levels(best.recipe.n, eps).at(-1)?.j;
  const atBound = points.find(
    ({ experiment: { method, J } }) => method === best?.method && J !== undefined && J === boundsDepth,
  );
  const result = busy || closer.busy ? undefined : closer.answer?.result;
  return { findings: result && { ...result, metric, contenders, atBound, statistics, trials }, progress };
}
