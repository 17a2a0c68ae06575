import { type BundledFile, type BundledId, histogramOf } from '../data/bundled.ts';
import { readHash } from './link.ts';
import type { Settings } from './settings.ts';
import { keepHistogram, useStore } from './store.ts';

/** What a downloaded figure holds besides its code. */
export interface SavedFigure {
  hash: string;
  home: string;
  /** Their counts are `withZerosCounted`. */
  data: Partial<Record<BundledId, BundledFile>>;
}

export const SAVED_FIGURE_ID = 'saved-figure';

/** Most counts are 0, so a run of k zeros is written −k. */
export function withZerosCounted(counts: number[]): number[] {
  const short: number[] = [];
  for (const count of counts) {
    if (count === 0 && short[short.length - 1] < 0) short[short.length - 1]--;
    else short.push(count || -1);
  }
  return short;
}

const withZerosWritten = (short: number[]): number[] =>
  short.flatMap((count) => (count < 0 ? Array<number>(-count).fill(0) : count));

/** Takes the settings and data from the page itself, if it is a downloaded figure or lesson. */
export function openSavedFigure(): Settings | undefined {
  const text = document.getElementById(SAVED_FIGURE_ID)?.textContent;
  if (!text) return undefined;
  const { hash, home, data } = JSON.parse(text) as SavedFigure;
  for (const [id, file] of Object.entries(data))
    keepHistogram(id as BundledId, histogramOf({ ...file, counts: withZerosWritten(file.counts) }));
  const { settings, problems } = readHash(hash);
  useStore.setState({ settings, home, notices: problems });
  return settings;
}
