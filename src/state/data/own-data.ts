import * as v from 'valibot';
import type { Histogram } from '../../data/histogram/histogram.ts';
import { HISTOGRAM_SCHEMA, histogramAsJson } from '../../data/histogram/histogram-schema.ts';
import { tryStorage } from '../../data/storage.ts';
import { t } from '../../i18n/translate.ts';
import { sum } from '../../ldp/numeric/arrays.ts';
import { PREVIEW } from '../../settings/link.ts';
import { DEFAULTS } from '../../settings/settings.ts';
import { keepHistogram, update, useStore } from '../store.ts';

type OwnData = Omit<Histogram, 'credit'>;

const STORAGE_KEY = 'wavelet-ldp-explorer:own-data';
const VERSION = 1;
const STORED = v.object({ version: v.literal(VERSION), name: v.string() });

function hold({ name, axis, counts }: OwnData, isOwnDataKept: boolean): void {
  keepHistogram('file', {
    name,
    axis,
    counts,
    // The data outlives a change of language.
    get credit() {
      return t('Your own data.');
    },
  });
  useStore.setState({ isOwnDataKept });
}

/** Switches to the user's own data, all of it, and keeps its histogram for the life of the tab. */
export function adoptOwnData({ name, axis, counts }: OwnData): void {
  const isKept = tryStorage('sessionStorage', (storage) => {
    // If the new data does not fit, a reload must not bring back the old in its place.
    storage.removeItem(STORAGE_KEY);
    storage.setItem(
      STORAGE_KEY,
      JSON.stringify({ version: VERSION, name, ...histogramAsJson({ axis, counts }) }),
    );
  });
  hold({ name, axis, counts }, isKept);
  update({ data: 'file', hist: '', n: sum(counts), range: [], zoom: [] });
}

export function restoreOwnData(): void {
  // An embed or a preview shares its host's storage, but must show what its readers will see.
  if (useStore.getState().settings.embed.length > 0 || location.search === PREVIEW) return;
  tryStorage('sessionStorage', (storage) => {
    const text = storage.getItem(STORAGE_KEY);
    if (text === null) return;
    const stored: unknown = JSON.parse(text);
    hold({ name: v.parse(STORED, stored).name, ...v.parse(HISTOGRAM_SCHEMA, stored) }, true);
  });
}

export function forgetOwnData(): void {
  tryStorage('sessionStorage', (storage) => storage.removeItem(STORAGE_KEY));
  const { settings, histograms } = useStore.getState();
  if (settings.data === 'file' && !settings.hist)
    update({ data: DEFAULTS.data, n: DEFAULTS.n, range: [], zoom: [] });
  useStore.setState({ histograms: { ...histograms, file: undefined }, isOwnDataKept: false });
}
