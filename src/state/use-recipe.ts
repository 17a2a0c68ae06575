import { type PopulationRecipe, recipeOfHistogram, recipeOfShape } from '../data/recipe.ts';
import type { Shape } from '../data/shapes.ts';
import type { Settings } from './settings.ts';
import { isBundled, useHistogram } from './use-histogram.ts';

function shapeOf(id: Shape['id'], settings: Settings): Shape {
  switch (id) {
    case 'beta':
      return { id, alpha: settings.alpha, beta: settings.beta };
    case 'comb':
      return { id, stripes: settings.stripes };
    case 'humps':
      return { id, gap: settings.gap, width: settings.width, leftShare: settings.left };
    case 'spiky':
      return { id, rounded: settings.rounded, multiple: settings.multiple };
    case 'drawn':
      return { id, heights: settings.drawn };
  }
}

/** The people that the settings describe; nothing while their data set is loading. */
export function useRecipe(settings: Settings): PopulationRecipe | undefined {
  const histogram = useHistogram(settings);
  const { data, n } = settings;
  if (data === 'file' || isBundled(data))
    return histogram && recipeOfHistogram(histogram, n, { isResampled: settings.resample });
  return recipeOfShape(shapeOf(data, settings), n);
}
