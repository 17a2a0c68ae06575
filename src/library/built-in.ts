import { type BundledFile, type BundledId, histogramOf, isBundled } from '../data/histogram/bundled.ts';
import type { Histogram } from '../data/histogram/histogram.ts';
import { type PopulationRecipe, recipeOfHistogram, recipeOfShape } from '../data/recipe.ts';
import { BUILT_IN_IDS, type BuiltInId, type Settings } from '../settings/settings.ts';
import { shapeOf } from '../settings/shape-settings.ts';

export const isBuiltIn = (data: string): data is BuiltInId => (BUILT_IN_IDS as string[]).includes(data);

/** The build makes a chunk of each file, so nothing is fetched and only what is asked for is loaded. */
async function loadHistogram(id: BundledId): Promise<Histogram> {
  const file = (await import(`../../public/data/${id}.json`)) as { default: BundledFile };
  return histogramOf(file.default);
}

export async function builtInRecipe(name: BuiltInId, settings: Settings): Promise<PopulationRecipe> {
  return isBundled(name)
    ? recipeOfHistogram(await loadHistogram(name), settings.n, { isResampled: settings.resample })
    : recipeOfShape(shapeOf(name, settings), settings.n);
}
