import { isEnlarged } from '../data/recipe.ts';
import { resolveJ } from '../state/experiments.ts';
import { formatCount } from '../i18n/format.ts';
import type { ViewProps } from './view-props.ts';

/** The settings in one line, for the foot of an exported figure. */
export function describeSettings({ recipe, settings }: ViewProps): string {
  if (!recipe) return '';
  const { eps, seed, trials, grid, oracle } = settings;
  const parameters = Object.entries(recipe.source).flatMap(([name, value]) =>
    typeof value === 'number' ? [`${name} = ${value}`] : [],
  );
  return [
    [recipe.name, ...parameters].join(', '),
    `n = ${formatCount(recipe.n)}${isEnlarged(recipe) ? ' (resampled)' : ''}`,
    `ε = ${eps}`,
    `J = ${resolveJ(settings, recipe.n)}${settings.J === 'auto' ? ' (auto)' : ''}`,
    `seed ${seed}`,
    `means of ${trials} runs`,
    `errors at ${formatCount(grid)} points`,
    ...(oracle === 'auto' ? [] : [`oracle ${oracle}`]),
  ].join(' · ');
}
