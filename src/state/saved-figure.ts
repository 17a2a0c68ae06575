import { readHash } from '../settings/link.ts';
import { followPostsTheme, loadLazySiblings } from './blog-post.ts';
import type { Settings } from '../settings/settings.ts';
import { useStore } from './store.ts';

/** What a downloaded file holds besides the code, data and translations that it was built with. */
export interface SavedFigure {
  /** What it shows when it is asked for nothing else. */
  hash: string;
  home: string;
}

export const SAVED_FIGURE_ID = 'saved-figure';

/** A post asks for a figure in the address, or in its frame's name: Quarto publishes no file whose address has a `#`. */
const askedFor = (): string | undefined =>
  [location.hash, window.name].find((keys) => /(^#?|&)embed=/.test(keys));

/** Takes the settings from the page itself, if it is a downloaded figure or lesson. */
export function openSavedFigure(): Settings | undefined {
  const text = document.getElementById(SAVED_FIGURE_ID)?.textContent;
  if (!text && !import.meta.env.FIGURE_FILE) return undefined;
  const { hash = '#embed=cdf', home = '' } = JSON.parse(text ?? '{}') as Partial<SavedFigure>;
  const asked = askedFor();
  const { settings, problems } = readHash(asked ?? hash);
  useStore.setState({ settings, home, notices: problems });
  if (asked && parent !== window) {
    if (settings.theme === 'auto') followPostsTheme();
    loadLazySiblings();
  }
  return settings;
}
