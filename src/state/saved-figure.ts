import type { BundledId } from '../data/bundled.ts';
import type { Histogram } from '../data/histogram.ts';
import { readHash } from './link.ts';
import type { Settings } from './settings.ts';
import { keepHistogram, useStore } from './store.ts';

/** What a downloaded figure holds besides its code. */
export interface SavedFigure {
  hash: string;
  home: string;
  /** `packed` is as in a link, which takes a quarter of the room. */
  data: Partial<Record<BundledId, Pick<Histogram, 'name' | 'credit'> & { packed: string }>>;
}

export const SAVED_FIGURE_ID = 'saved-figure';

/** Takes the settings and data from the page itself, if it is a downloaded figure or lesson. */
export async function openSavedFigure(): Promise<Settings | undefined> {
  const text = document.getElementById(SAVED_FIGURE_ID)?.textContent;
  if (!text) return undefined;
  const { hash, home, data } = JSON.parse(text) as SavedFigure;
  const { unpackHistogram } = await import('../data/packed.ts');
  for (const [id, { packed, ...about }] of Object.entries(data))
    keepHistogram(id as BundledId, { ...unpackHistogram(packed), ...about });
  const { settings, problems } = readHash(hash);
  useStore.setState({ settings, home, notices: problems });
  return settings;
}
