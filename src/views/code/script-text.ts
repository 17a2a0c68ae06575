// The text of the scripts that print a figure's table.
import { isEnlarged, type PopulationRecipe } from '../../data/recipe.ts';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { widthOf } from '../../ldp/scaling.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import type { Settings } from '../../settings/settings.ts';
import { KEYS_OF_SHAPE } from '../../settings/shape-settings.ts';

type Values = Record<string, unknown>;

/** Nested loops, from the outermost. Each names a variable and gives its values. */
export type Loops = Record<string, unknown[]>;

const literal = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(literal).join(', ')}]`
    : typeof value === 'string'
      ? `'${value}'`
      : String(value);

/** An object's text, in which a loop's variable stands for the value of its name. */
const optionsOf = (values: Values, loops: Loops = {}): string =>
  Object.entries(values)
    .flatMap(([key, value]) =>
      key in loops ? [key] : value === undefined ? [] : [`${key}: ${literal(value)}`],
    )
    .join(', ');

function peopleOf(recipe: PopulationRecipe, settings: Settings, loops: Loops = {}): string {
  const { id } = recipe.source;
  const most = Math.max(recipe.n, ...((loops.n ?? []) as number[]));
  const shape = id === 'counts' ? [] : KEYS_OF_SHAPE[id].map((key) => [key, settings[key]]);
  const values = {
    n: recipe.n,
    resample: isEnlarged({ ...recipe, n: most }) || undefined,
    ...Object.fromEntries(shape),
  } as Values;
  return `const population = await dataset('${id === 'counts' ? settings.data : id}', { ${optionsOf(values, loops)} });`;
}

function runOf({ eps, J, seed, oracle }: Settings, more: Values, loops?: Loops): string {
  const named = { J: J === 'auto' ? undefined : J, oracle: oracle === 'auto' ? undefined : oracle };
  return `{ population, ${optionsOf({ epsilon: eps, ...named, seed, ...more }, loops)} }`;
}

function looped(loops: Loops, body: string[]): string[] {
  const heads = Object.entries(loops).map(
    ([name, values], depth) => `${'  '.repeat(depth)}for (const ${name} of ${literal(values)})`,
  );
  const indent = '  '.repeat(heads.length - 1);
  return [`${heads.join('\n')} {`, ...body.map((line) => `${indent}  ${line}`), `${indent}}`];
}

function unitOf({ axis }: PopulationRecipe, { metric }: Settings): string {
  const { factor } = errorScale(metric, axis);
  return `const unit = ${factor}; // from ${metric === 'wasserstein' || isStatistic(metric) ? 'a share of the domain to the figure’s unit' : 'a share to percent'}`;
}

const header = (...columns: string[]): string => `console.log('${columns.join()}');`;
const row = (...cells: string[]): string => `console.log([${cells.join(', ')}].join());`;

const scriptOf = (imports: string, lines: string[]): string =>
  [
    '// Save as figure.mjs and run it with Node, where wavelet-ldp-explorer is installed.',
    `import { dataset, ${imports} } from 'wavelet-ldp-explorer';\n`,
    ...lines,
    '',
  ].join('\n');

export function errors(recipe: PopulationRecipe, settings: Settings, loops: Loops): string {
  const { metric, trials, grid } = settings;
  const people = peopleOf(recipe, settings, loops);
  const variesPeople = 'n' in loops || 'stripes' in loops;
  const hasLevelLines =
    'J' in loops && (loops.method as MethodId[] | undefined)?.some((id) => !METHODS[id].variant);
  const run = runOf(
    settings,
    isStatistic(metric)
      ? { method: 'wavelet', trials, statistics: [metric] }
      : { method: 'wavelet', trials, grid: grid === PAPER_GRID ? undefined : grid },
    loops,
  );
  const measuring = isStatistic(metric)
    ? [
        `const { truth, estimates } = runTrials(${run}).statistics['${metric}'];`,
        `const errors = estimates.map((estimate) => Math.abs(estimate - truth) / ${widthOf(recipe.axis)}).sort();`,
      ]
    : [`const errors = runTrials(${run}).${metric}.sort();`];
  const names = Object.keys(loops);
  return scriptOf('runTrials', [
    ...(variesPeople ? [] : [people]),
    unitOf(recipe, settings),
    header(...names, metric, 'standard_error'),
    ...looped(loops, [
      ...(variesPeople ? [people] : []),
      ...(hasLevelLines
        ? ["const hasLevels = method.startsWith('wavelet');", 'if (!hasLevels && J > 0) break;']
        : []),
      ...measuring,
      `const mean = errors.reduce((sum, error) => sum + error, 0) / ${trials};`,
      `const variance = errors.reduce((sum, error) => sum + (error - mean) ** 2, 0) / ${trials - 1};`,
      row(
        ...names.map((name) => (name === 'J' && hasLevelLines ? "hasLevels ? J : ''" : name)),
        'mean * unit',
        `Math.sqrt(variance / ${trials}) * unit`,
      ),
    ]),
  ]);
}

export const forecast = (recipe: PopulationRecipe, settings: Settings, loops: Loops): string =>
  scriptOf('forecast', [
    peopleOf(recipe, settings),
    unitOf(recipe, settings),
    header('epsilon', 'J', settings.metric),
    ...looped(loops, [row('epsilon', 'J', `forecast({ population, epsilon, J }).${settings.metric} * unit`)]),
  ]);

export function distribution(recipe: PopulationRecipe, settings: Settings): string {
  const { methods, truth, curve } = settings;
  return scriptOf('simulate', [
    peopleOf(recipe, settings),
    `const runs = ${literal(methods)}.map((method) => simulate(${runOf(settings, { method: '' }, { method: [] })}));`,
    `const cdfs = [${truth ? 'runs[0].truth, ' : ''}...runs.map(({ cdf }) => cdf)];`,
    header('x', ...(truth ? ['truth'] : []), ...methods),
    'for (const [i, x] of runs[0].x.entries())',
    `  ${row('x', `...cdfs.map((cdf) => ${curve === 'cdf' ? 'cdf[i]' : 'cdf[i] - (cdf[i - 1] ?? 0)'})`)}`,
  ]);
}

export const coefficients = (recipe: PopulationRecipe, settings: Settings, method: MethodId): string =>
  scriptOf('simulate', [
    peopleOf(recipe, settings),
    `const { levels } = simulate(${runOf(settings, { method })});`,
    header('j', 'k', 'people', 'm', ...(settings.truth ? ['true'] : []), 'final'),
    'for (const { j, users, m, truth, estimated } of levels)',
    `  for (let k = 0; k < 2 ** j; k++) ${row('j', 'k', 'users', 'm', ...(settings.truth ? ['truth[k]'] : []), 'estimated[k]')}`,
  ]);
