// The reader's method beside the built-in ones, with the same people, ε and number of runs.
import type { PopulationRecipe } from '../../data/recipe.ts';
import type { Cdf } from '../../ldp/cdf.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { type Statistic, unusualStatistic } from '../../ldp/statistics.ts';
import type { Settings } from '../../settings/settings.ts';
import { raceCode, type Watch } from '../../worker/lab/session.ts';
import { type Point, summaryOfTrials } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import type { Snapshot } from '../../worker/tasks/snapshot.ts';
import { experimentFor, resolveJ } from '../tasks/experiments.ts';
import { withoutTruth } from '../tasks/withhold.ts';
import { workers } from '../tasks/workers.ts';

/** The reader's code is called once a person and run, so these keep a race to a few seconds. */
export const MOST_PEOPLE = 100_000;
const MOST_RUNS = 20;

export interface RaceRequest {
  code: string;
  /** Each press of Run has its own. */
  serial: number;
  /** What the audit of this code found at this ε. It travels with the errors, so that they never show without it. */
  leaks: boolean;
  recipe: PopulationRecipe;
  /** The people that the settings asked for. */
  asked: number;
  runs: number;
  /** One to measure beside the usual ones. */
  statistic?: Statistic;
  settings: Pick<Settings, 'eps' | 'J' | 'oracle' | 'seed' | 'grid'>;
}

export interface Race {
  /** The first run of the reader's method. */
  cdf: Cdf;
  /** Whether the learned channel stood in for `estimate`. */
  isLearned: boolean;
  /** For the true cdf. */
  snapshot: Snapshot;
  /** Missing while the truth is hidden. */
  errors?: { own: Point; builtIn: Point[] };
}

export function fairTerms(
  recipe: PopulationRecipe,
  { eps, J, oracle, seed, grid, trials, metric }: Settings,
): Omit<RaceRequest, 'code' | 'serial' | 'leaks'> {
  return {
    recipe: { ...recipe, n: Math.min(recipe.n, MOST_PEOPLE) },
    asked: recipe.n,
    runs: Math.min(trials, MOST_RUNS),
    statistic: unusualStatistic(metric),
    settings: { eps, J, oracle, seed, grid },
  };
}

export const experimentsIn = ({ recipe, settings, statistic }: RaceRequest): Experiment[] =>
  METHOD_IDS.map((method) => ({ ...experimentFor(method, recipe, settings), statistic }));

function finishedSweep(experiments: Experiment[], runs: number, signal: AbortSignal): Promise<Point[]> {
  return new Promise((resolve, reject) => {
    const onChange = (): void => void (sweep.share() === 1 && resolve(sweep.points()));
    const sweep = workers.sweeper.start(experiments, runs, { onChange, onError: reject });
    signal.addEventListener('abort', sweep.cancel);
    onChange();
  });
}

export async function race(request: RaceRequest, watch: Watch): Promise<Race> {
  const { code, recipe, runs, settings } = request;
  const experiments = experimentsIn(request);
  // The reader's method takes its people, ε, seed and grid from a rival's experiment.
  const [experiment] = experiments;
  const { eps: epsilon, ...rest } = settings;
  const J = resolveJ(settings, recipe.n);
  const [{ cdf, isLearned, trials }, builtIn, snapshot] = await Promise.all([
    raceCode(code, experiment, runs, watch),
    finishedSweep(experiments, runs, watch.signal),
    workers.background('snapshot', { ...rest, recipe, epsilon, J, methods: [] }),
  ]);
  const own = { experiment, summary: summaryOfTrials(trials), isPartial: false };
  return { cdf, isLearned, snapshot, errors: { own, builtIn } };
}

/** Even mean errors go: code that puts everyone at 0 has the true mean as its error. */
export const raceWithoutTruth = ({ cdf, isLearned, snapshot }: Race): Race => ({
  cdf,
  isLearned,
  snapshot: withoutTruth('snapshot', snapshot),
});
