// The settings that made a figure, for the foot of its exports. They are read from what it computed, not from the page.
import { extent } from 'd3-array';
import { isEnlarged, type PopulationRecipe } from '../../data/recipe.ts';
import { formatCount, formatList } from '../../i18n/format.ts';
import { methodLabel } from '../../i18n/methods.ts';
import { exactly } from '../../i18n/numbers.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';
import type { MethodId } from '../../ldp/methods.ts';
import { experimentFor } from '../../state/tasks/experiments.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Origin } from '../../ui/figure/Figure.tsx';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import type { ViewProps } from '../workbench/view-props.ts';

/** The settings of one computation. Those that it ignores are left out. `n` is for people who have no recipe. */
type Computation = Partial<Experiment> & { n?: number };

interface OriginOptions {
  /** How many runs a mean takes, if the figure shows any. */
  trials?: number;
  isAutoJ?: boolean;
}

const PARAMETER_NAMES: Record<string, Text | undefined> = {
  alpha: msg('alpha', 'parameter of a shape'),
  beta: msg('beta', 'parameter of a shape'),
  stripes: msg('stripes', 'parameter of a shape'),
  gap: msg('gap', 'parameter of a shape'),
  width: msg('width', 'parameter of a shape'),
  leftShare: msg('leftShare', 'parameter of a shape'),
  rounded: msg('rounded', 'parameter of a shape'),
  zeros: msg('zeros', 'parameter of a shape'),
  multiple: msg('multiple', 'parameter of a shape'),
};

/** Such as “4” or “0.05 to 10”. */
function spanOf(values: number[], format: (value: number) => string = exactly): string {
  const [low = NaN, high = NaN] = extent(values);
  return low === high ? format(low) : t('{low} to {high}', { low: format(low), high: format(high) });
}

function describeShape(recipes: PopulationRecipe[]): string {
  const parameters = recipes.flatMap(({ source }) =>
    Object.entries(source).flatMap(([name, value]) => (typeof value === 'number' ? [{ name, value }] : [])),
  );
  const named = [...new Set(parameters.map(({ name }) => name))].map((name) => {
    const values = parameters.filter((one) => one.name === name).map(({ value }) => value);
    return `${PARAMETER_NAMES[name]?.() ?? name} = ${spanOf(values)}`;
  });
  return formatList([recipes[0].name, ...named], 'plain');
}

function describePeople(sizes: number[], recipes: PopulationRecipe[]): string {
  const n = spanOf(sizes, formatCount);
  return recipes.some(isEnlarged) ? t('n = {n} (resampled)', { n }) : `n = ${n}`;
}

function describeDepths(depths: number[], isAuto?: boolean): string {
  if (!isAuto) return `J = ${spanOf(depths)}`;
  return depths.length > 1 ? t('auto J at each point') : t('J = {J} (auto)', { J: depths[0] });
}

/** Names each setting that any of the computations used: its value, or the range that it varies over. */
export function originOf(computations: Computation[] = [], { trials, isAutoJ }: OriginOptions = {}): Origin {
  const used = <Key extends keyof Computation>(key: Key): NonNullable<Computation[Key]>[] =>
    [...new Set(computations.map((one) => one[key]))].filter((value) => value !== undefined);
  const recipes = used('recipe');
  const isShape = recipes.some(({ source }) => source.id !== 'counts');
  const sizes = [...used('n'), ...recipes.map(({ n }) => n)];
  const methods = used('method');
  const epsilons = used('epsilon');
  const depths = used('J');
  const parts = [
    isShape && describeShape(recipes),
    recipes.some(({ axis }) => axis.scale === 'log') && t('log scale'),
    // Several methods have a legend.
    methods.length === 1 && methodLabel(methods[0]),
    sizes.length > 0 && describePeople(sizes, recipes),
    epsilons.length > 0 && `ε = ${spanOf(epsilons)}`,
    depths.length > 0 && describeDepths(depths, isAutoJ),
    // A seed is a name to type again, so its digits are not grouped.
    ...used('seed').map((seed) => t('seed {seed}', { seed: String(seed) })),
    trials && t('{runs, plural, one {means of # run} other {means of # runs}}', { runs: trials }),
    ...used('grid').map((grid) => t('errors at {points} points', { points: formatCount(grid) })),
    ...used('oracle').map((oracle) => oracle !== 'auto' && t('oracle {oracle}', { oracle })),
  ];
  return {
    dataName: isShape ? undefined : recipes.at(0)?.name,
    settings: parts.filter(Boolean).join(' · '),
  };
}

/** For a figure that shows the means of its experiments' runs. */
export const originOfMeans = (
  experiments: Computation[] | undefined,
  { trials, J }: Pick<Settings, 'trials' | 'J'>,
): Origin => originOf(experiments, { trials, isAutoJ: J === 'auto' });

/** For a figure that shows one run of each method. It takes more runs, and a grid, only to give typical errors. */
export function originOfRuns(
  { recipe, settings }: ViewProps,
  methods: MethodId[],
  { hasErrors }: { hasErrors: boolean },
): Origin {
  if (!recipe || methods.length === 0) return originOf([{ recipe }]);
  const runs = methods.map((method) => experimentFor(method, recipe, settings));
  if (hasErrors) return originOfMeans(runs, settings);
  return originOf(
    runs.map((run) => ({ ...run, grid: undefined })),
    { isAutoJ: settings.J === 'auto' },
  );
}
