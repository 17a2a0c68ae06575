import type { PopulationRecipe } from '../data/recipe.ts';
import type { Settings, Update } from '../state/settings.ts';

/** What a figure or a control works on. */
export interface ViewProps {
  settings: Settings;
  update: Update;
  /** Missing while the data loads, and then nothing is computed. */
  recipe?: PopulationRecipe;
}
