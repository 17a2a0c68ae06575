import { useEffect, useMemo } from 'react';
import {
  BUNDLED_NAMES,
  type BundledId,
  isBundled,
  loadBundled,
  translated,
} from '../../data/histogram/bundled.ts';
import type { Histogram } from '../../data/histogram/histogram.ts';
import { causeOf } from '../../i18n/causes.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { type DataChoice, DEFAULTS } from '../../settings/settings.ts';
import { type HistogramKey, dismiss, keepHistogram, notify, update, useStore } from '../store.ts';

/** Shown where a link's own data is missing. */
const STAND_IN = DEFAULTS.data as BundledId;

/** Which real data set the settings name; none for a made-up shape. */
export function useHistogramKey({ data, hist }: DataChoice): HistogramKey | undefined {
  const hasOwnData = useStore(({ histograms }) => histograms.file !== undefined);
  if (data !== 'file') return isBundled(data) ? data : undefined;
  return hist ? `link:${hist}` : hasOwnData ? 'file' : STAND_IN;
}

async function loadFromLink(hist: string): Promise<void> {
  const { unpackHistogram } = await import('../../data/histogram/packed.ts');
  try {
    keepHistogram(`link:${hist}`, unpackHistogram(hist));
  } catch {
    notify(t('The link’s hist is damaged, perhaps cut short when it was copied.'));
    update({ hist: '' });
  }
}

const loading = new Set<HistogramKey>();

async function load(key: HistogramKey, hist: string): Promise<void> {
  if (loading.has(key)) return;
  loading.add(key);
  try {
    if (isBundled(key)) keepHistogram(key, await loadBundled(key));
    else await loadFromLink(hist);
  } catch (error) {
    const failure = sentences(
      isBundled(key)
        ? t('“{name}” could not be loaded.', { name: BUNDLED_NAMES[key]() })
        : t('The link’s data could not be loaded.'),
      causeOf(error),
    );
    useStore.setState(({ failures }) => ({ failures: { ...failures, [key]: failure } }));
  }
  loading.delete(key);
}

/** The real data set that the settings name, once it is at hand. */
export function useHistogram({ data, hist }: DataChoice): Histogram | undefined {
  const key = useHistogramKey({ data, hist });
  const histogram = useStore(({ histograms }) => key && histograms[key]);
  const hasFailed = useStore(({ failures }) => key && key in failures);
  useEffect(() => {
    if (key && !histogram && !hasFailed) void load(key, hist);
  }, [key, hist, histogram, hasFailed]);

  const isMissing = data === 'file' && key === STAND_IN;
  useEffect(() => {
    if (!isMissing) return;
    const notice = t(
      'The data is missing: this link was made with someone’s own file, which stayed in their browser. Until you open that file, the same settings are shown on “{name}”.',
      { name: BUNDLED_NAMES[STAND_IN]() },
    );
    notify(notice);
    return () => dismiss(notice);
  }, [isMissing]);
  return useMemo(
    () => (histogram && key && isBundled(key) ? translated(histogram) : histogram),
    [histogram, key],
  );
}

/** Why the settings' data set is not at hand, if its loading failed. */
export function useHistogramFailure(choice: DataChoice): string | undefined {
  const key = useHistogramKey(choice);
  return useStore(({ failures }) => key && failures[key]);
}

export const retryHistograms = (): void => useStore.setState({ failures: {} });
