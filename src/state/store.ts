import { create } from 'zustand';
import type { BundledId } from '../data/histogram/bundled.ts';
import type { Histogram } from '../data/histogram/histogram.ts';
import type { Language } from '../i18n/languages.ts';
import { DEFAULTS, type Settings, type Update } from '../settings/settings.ts';

/** `file` is the user's own data, and `link:…` a histogram that came in a link. */
export type HistogramKey = BundledId | 'file' | `link:${string}`;

interface Store {
  settings: Settings;
  /** The settings for what is in sight. They follow a drag once a frame. */
  shown: Settings;
  /** The settings for everything else. They catch up when a move ends or pauses. */
  rested: Settings;
  /** The language on show. It follows `settings.lang`, once that has loaded. */
  language: Language;
  histograms: Partial<Record<HistogramKey, Histogram>>;
  /** Why a data set could not be loaded. It is not asked for again while its reason stands. */
  failures: Partial<Record<HistogramKey, string>>;
  /** Whether the user's own data would survive a reload. */
  isOwnDataKept: boolean;
  hasCollectionPlayed: boolean;
  notices: string[];
  /** In a downloaded figure, the address of the explorer that made it; empty if readers cannot reach that. */
  home?: string;
}

export const useStore = create<Store>(() => ({
  settings: DEFAULTS,
  shown: DEFAULTS,
  rested: DEFAULTS,
  language: 'en',
  histograms: {},
  failures: {},
  isOwnDataKept: false,
  hasCollectionPlayed: false,
  notices: [],
}));

export const update: Update = (patch) => {
  const before = useStore.getState().settings;
  const keys = Object.keys(patch) as (keyof Settings)[];
  if (keys.some((key) => !Object.is(patch[key], before[key])))
    useStore.setState({ settings: { ...before, ...patch } });
};

export function keepHistogram(id: HistogramKey, histogram: Histogram): void {
  useStore.setState(({ histograms }) => ({ histograms: { ...histograms, [id]: histogram } }));
}

export function notify(notice: string): void {
  useStore.setState(({ notices }) => ({
    notices: notices.includes(notice) ? notices : [...notices, notice],
  }));
}

export function dismiss(notice: string): void {
  useStore.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}
