import type { Variable } from '../../charts/ErrorChart.tsx';
import type { PopulationRecipe } from '../../data/recipe.ts';
import { formatCompact } from '../../i18n/format.ts';
import { t } from '../../i18n/translate.ts';
import { logSteps } from '../../ui/controls/slider-stops.ts';
import { mostPeople } from '../controls/sliders.tsx';

export const epsilonVariable = (values: number[]): Variable => ({
  name: 'ε',
  title: t('Privacy loss ε'),
  values,
  isLog: true,
});

export const peopleVariable = (values: number[]): Variable => ({
  name: 'n',
  title: t('People n'),
  values,
  isLog: true,
  format: formatCompact,
});

/** Shared by the figures, so that they share trials too. */
export const EPSILONS = [0.05, 0.1, 0.25, 0.5, 1, 2, 4, 7, 10];

/** The crowds at which error against n is measured. */
export function sizesOf(recipe: PopulationRecipe): number[] {
  const most = mostPeople(recipe);
  return logSteps(Math.min(most, most > 1000 ? 100 : 1), most, most > 1e7 ? [1] : [1, 3]);
}
