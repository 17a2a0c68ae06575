import { isBundled } from '../../data/histogram/bundled.ts';
import { type PopulationRecipe, recipeOfHistogram, recipeOfShape } from '../../data/recipe.ts';
import type { Settings } from '../../settings/settings.ts';
import { shapeOf } from '../../settings/shape-settings.ts';
import { useHistogram } from './use-histogram.ts';

/** The people that the settings describe; nothing while their data set is loading. */
export function useRecipe(settings: Settings): PopulationRecipe | undefined {
  const histogram = useHistogram(settings);
  const { data, n } = settings;
  if (data === 'file' || isBundled(data))
    return histogram && recipeOfHistogram(histogram, n, { isResampled: settings.resample });
  return recipeOfShape(shapeOf(data, settings), n);
}
