import { csvLine } from '../data/csv.ts';
import { populationOf } from '../data/people.ts';
import { peopleIn, type PopulationRecipe } from '../data/recipe.ts';
import type { Metric } from '../ldp/errors.ts';
import { type MethodId, METHODS } from '../ldp/methods.ts';
import { summarise } from '../ldp/numeric/summary.ts';
import { logSpanOf, type Scaling, widthOf } from '../ldp/scaling.ts';
import { isStatistic } from '../ldp/statistics.ts';
import { runTrials, type TrialErrors, type TrialStatistics } from '../ldp/trials.ts';
import { isModule } from './own-module.ts';
import { recipesOf } from './sweep-data.ts';
import { readSweepFlags, SWEEP_HELP, type SweepFlags } from './sweep-flags.ts';
import { modulesOf } from './sweep-modules.ts';
import { tell } from './tell.ts';

const COLUMNS = ['data', 'n', 'method', 'epsilon', 'J', 'metric', 'mean', 'standard_error', 'trials'];

interface Setting {
  recipe: PopulationRecipe;
  /** A built-in id, or the path of a module. */
  method: string;
  epsilon: number;
  J?: number;
}

/** Every combination, once. The refined estimator may go deeper than it is asked to, so J is read from its levels. */
function settingsOf(recipes: PopulationRecipe[], { methods, eps, J: depths }: SweepFlags): Setting[] {
  return [...new Map(recipes.map((recipe) => [recipe.n, recipe])).values()].flatMap((recipe) =>
    methods.flatMap((method) =>
      eps.flatMap((epsilon) => {
        const variant = isModule(method) ? undefined : METHODS[method as MethodId].variant;
        const used = depths.map(
          (J) => variant?.levels(recipe.n, epsilon, J === 'auto' ? undefined : J).at(-1)?.j,
        );
        return [...new Set(used)].map((J) => ({ recipe, method, epsilon, J }));
      }),
    ),
  );
}

/** Each trial's error. */
function errorsIn(results: TrialErrors & { statistics: TrialStatistics }, metric: Metric): Float64Array {
  if (!isStatistic(metric)) return results[metric];
  const { truth, estimates } = results.statistics[metric];
  return estimates.map((estimate) => Math.abs(estimate - truth));
}

/** What turns the library's error into the printed one. */
function unitOf(metric: Metric, scaling: Scaling): number {
  if (metric !== 'wasserstein') return 1;
  return scaling.scale === 'log' ? logSpanOf(scaling) : widthOf(scaling);
}

/** Resolves to whether anyone is still reading, as `head` soon is not. */
const print = (row: (string | number)[]): Promise<boolean> =>
  new Promise((resolve, reject) =>
    process.stdout.write(`${csvLine(row)}\n`, (error?: NodeJS.ErrnoException | null) =>
      error && error.code !== 'EPIPE' ? reject(error) : resolve(!error),
    ),
  );

export async function sweep(args: string[]): Promise<void> {
  const flags = readSweepFlags(args);
  if (!flags) return console.log(SWEEP_HELP);
  const { trials, seed } = flags;
  const statistics = flags.metric.filter(isStatistic);
  const recipes = await recipesOf(flags);
  const { source } = recipes[0];
  const asked = Math.max(...flags.n);
  const all = source.id === 'counts' ? peopleIn(source.counts) : asked;
  if (asked > all) tell(`The data has ${all} people, so n stops there.`);
  if (asked < all) tell(`The people are a random sample of the data's ${all}. For all, pass --n ${all}.`);

  const modules = await modulesOf(flags);
  const settings = settingsOf(recipes, flags);
  // `print` hears of each failure.
  process.stdout.on('error', () => {});
  await print([...COLUMNS, ...modules.columns]);
  for (const [i, { recipe, method, epsilon, J }] of settings.entries()) {
    const { name, n, axis } = recipe;
    tell(
      `${i + 1} of ${settings.length}: ${method}, n = ${n}, ε = ${epsilon}${J === undefined ? '' : `, J = ${J}`}`,
    );
    const results = runTrials({
      population: populationOf(recipe),
      method: modules.methods.get(method) ?? (method as MethodId),
      epsilon,
      J,
      trials,
      seed,
      statistics,
    });
    for (const metric of flags.metric) {
      const { mean, standardError } = summarise(errorsIn(results, metric));
      const unit = unitOf(metric, axis);
      const spread = trials > 1 ? standardError * unit : '';
      const row = [name, n, method, epsilon, J ?? '', metric, mean * unit, spread, trials];
      if (!(await print([...row, ...modules.cellsOf(method, epsilon)]))) return;
    }
  }
}
