import type { PopulationRecipe } from '../../data/recipe.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { CELLS } from '../../ldp/population.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { paperPlan } from '../../ldp/wavelet/plan.ts';
import { Recent } from '../../worker/recent.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import type { Settings } from '../../settings/settings.ts';

/** Every render of the page asks for these several times. */
const bestDepths = new Recent<number>(64);

export function resolveJ({ J, eps }: Pick<Settings, 'J' | 'eps'>, n: number): number {
  return J === 'auto' ? bestDepths.get(`${n} ${eps}`, () => paperPlan({ n, epsilon: eps }).J) : J;
}

/** Leaves out what the method ignores, so that its trials are reused when only that changes. */
export function experimentFor(
  method: MethodId,
  recipe: PopulationRecipe,
  settings: Pick<Settings, 'eps' | 'J' | 'oracle' | 'seed'> & { grid: number },
): Experiment {
  const { variant, usesOracle } = METHODS[method];
  return {
    recipe,
    method,
    epsilon: settings.eps,
    J: variant && resolveJ(settings, recipe.n),
    oracle: usesOracle ? settings.oracle : undefined,
    grid: settings.grid,
    seed: settings.seed,
  };
}

/** A plan or a recommendation must rest on the real error, not the part that a coarse grid can see. A statistic uses no grid. */
export const gridHidingNoError = ({ metric, grid }: Settings): Settings['grid'] =>
  isStatistic(metric) ? grid : CELLS;
