import { isEnlarged } from '../data/recipe.ts';
import { formatCount, formatList } from '../i18n/format.ts';
import { exactly } from '../i18n/numbers.ts';
import { msg, t, type Text } from '../i18n/translate.ts';
import { resolveJ } from '../state/experiments.ts';
import type { ViewProps } from './view-props.ts';

const PARAMETER_NAMES: Record<string, Text | undefined> = {
  alpha: msg('alpha', 'parameter of a shape'),
  beta: msg('beta', 'parameter of a shape'),
  stripes: msg('stripes', 'parameter of a shape'),
  gap: msg('gap', 'parameter of a shape'),
  width: msg('width', 'parameter of a shape'),
  leftShare: msg('leftShare', 'parameter of a shape'),
  rounded: msg('rounded', 'parameter of a shape'),
  multiple: msg('multiple', 'parameter of a shape'),
};

/** The settings in one line, for the foot of an exported figure. */
export function describeSettings({ recipe, settings }: ViewProps): string {
  if (!recipe) return '';
  const { eps, seed, trials, grid, oracle } = settings;
  const parameters = Object.entries(recipe.source).flatMap(([name, value]) =>
    typeof value === 'number' ? [`${PARAMETER_NAMES[name]?.() ?? name} = ${exactly(value)}`] : [],
  );
  const [n, J] = [formatCount(recipe.n), resolveJ(settings, recipe.n)];
  return [
    formatList([recipe.name, ...parameters], 'plain'),
    isEnlarged(recipe) ? t('n = {n} (resampled)', { n }) : `n = ${n}`,
    `ε = ${exactly(eps)}`,
    settings.J === 'auto' ? t('J = {J} (auto)', { J }) : `J = ${J}`,
    // A seed is a name to type again, so its digits are not grouped.
    t('seed {seed}', { seed: String(seed) }),
    t('{runs, plural, one {means of # run} other {means of # runs}}', { runs: trials }),
    t('errors at {points} points', { points: formatCount(grid) }),
    ...(oracle === 'auto' ? [] : [t('oracle {oracle}', { oracle })]),
  ].join(' · ');
}
