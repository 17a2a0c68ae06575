import type { PopulationRecipe } from '../../data/recipe.ts';
import type { FigureId } from '../../settings/figures.ts';
import type { Settings, Update } from '../../settings/settings.ts';

/** What a figure or a control works on. */
export interface ViewProps {
  settings: Settings;
  update: Update;
  /** Missing while the data loads, and then nothing is computed. */
  recipe?: PopulationRecipe;
}

/** The props that make a control show and change one setting. */
export function bind<Key extends keyof Settings>(
  { settings, update }: ViewProps,
  key: Key,
): { value: Settings[Key]; onChange: (value: Settings[Key]) => void } {
  return { value: settings[key], onChange: (value) => update({ [key]: value }) };
}

export interface FiguresProps extends ViewProps {
  ids: FigureId[];
  /** Whether the paper's claims stand above them. */
  showsClaims?: boolean;
}
