import { peopleIn, type PopulationRecipe } from '../../../data/recipe.ts';
import { METHODS, type WaveletId } from '../../../ldp/methods.ts';
import { isStatistic, type Statistic } from '../../../ldp/statistics.ts';
import type { Level } from '../../../ldp/wavelet/plan.ts';
import { type Design, LADDERS } from '../../../ldp/wavelet/planner.ts';
import type { Settings } from '../../../settings/settings.ts';
import { experimentFor, gridHidingNoError } from '../../../state/tasks/experiments.ts';
import type { Experiment } from '../../../worker/tasks/experiment.ts';

/** What an answer rests on: the bound, or runs of a method at the bound's J or at Wavelet's best. */
export type Basis = Settings['deploy'];

/** What the planner is asked. Its tolerance is a share of the axis, or for a statistic of the domain's width. */
export type Question = Pick<Settings, 'solve' | 'people' | 'eps' | 'tolerance'> & {
  metric: 'wasserstein' | Statistic;
};

/** A method, and its J unless that is the bound's. */
export interface Protocol {
  method: WaveletId;
  J?: number;
}

export interface Plan extends Design, Protocol {
  /** The mean error that it is meant to have. */
  error: number;
  /** The mean error of runs at exactly these settings, once they are there. Explore shows the same. */
  measured?: number;
}

export interface Answer {
  basis: Basis;
  isReady: boolean;
  /** Missing in a ready answer if the tolerance is out of reach. */
  plan?: Plan;
}

/** Links that name another error of the whole distribution have always had Wasserstein's here. */
export const questionOf = ({ solve, people, eps, tolerance, metric }: Settings): Question => ({
  solve,
  people,
  eps,
  tolerance,
  metric: isStatistic(metric) ? metric : 'wasserstein',
});

/** The bound says nothing of a statistic. */
export const basesFor = ({ metric }: Question): Basis[] => [
  ...(isStatistic(metric) ? [] : ['bound' as const]),
  'wavelet',
  'best-j',
  'wavelet-refined',
];

/** The given n and ε, with the unknown at each of these values. */
export function designsOf({ solve, people, eps }: Question, values?: number[]): Design[] {
  const given = { n: people, epsilon: eps };
  return solve === 'error'
    ? [given]
    : (values ?? LADDERS[solve]).map((value) => ({ ...given, [solve]: value }));
}

export const levelsOf = ({ method, n, epsilon, J }: Plan): Level[] =>
  METHODS[method].variant.levels(n, epsilon, J);

export const experimentAt = (
  { n, epsilon, method, J }: Design & Protocol,
  recipe: PopulationRecipe,
  settings: Settings,
): Experiment =>
  experimentFor(
    method,
    { ...recipe, n },
    { ...settings, eps: epsilon, J: J ?? 'auto', grid: gridHidingNoError(settings) },
  );

/** The settings with which Explore runs a plan, and measures it as the planner did. */
export function inExplore(plan: Plan, { source }: PopulationRecipe, settings: Settings): Partial<Settings> {
  const { n, epsilon, method, J } = plan;
  return {
    view: 'explore',
    full: 'none',
    n,
    resample: settings.resample || (source.id === 'counts' && n > peopleIn(source.counts)),
    eps: epsilon,
    J: J ?? 'auto',
    methods: [method],
    detail: method,
    grid: gridHidingNoError(settings),
  };
}
