import { useEffect } from 'react';
import { BUNDLED_NAMES, type BundledId, loadBundled } from '../data/bundled.ts';
import { type Crowd, crowdOfDataset, crowdOfShape } from '../data/crowd.ts';
import type { Dataset } from '../data/dataset.ts';
import type { Shape } from '../data/shapes.ts';
import { type DataId, DEFAULTS, type Settings } from './settings.ts';
import { type DatasetKey, dismiss, keepDataset, notify, update, useStore } from './store.ts';

const isBundled = (id: DataId): id is BundledId => id in BUNDLED_NAMES;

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

const loading = new Set<DatasetKey>();

function load(key: DatasetKey, fetchIt: () => Promise<Dataset>, onFailure: (error: Error) => void): void {
  if (loading.has(key)) return;
  loading.add(key);
  void fetchIt()
    .then((dataset) => keepDataset(key, dataset), onFailure)
    .finally(() => loading.delete(key));
}

const STAND_IN = DEFAULTS.data as BundledId;
const MISSING = `The data is missing: this link was made with someone’s own file, which stayed in their browser. Until you open that file, the same settings are shown on “${BUNDLED_NAMES[STAND_IN]}”.`;

/** The real data set that the settings name, once it is at hand. */
export function useDataset({ data, hist }: Settings): Dataset | undefined {
  const isMissing = useStore(({ datasets }) => data === 'file' && !hist && !datasets.file);
  const bundled = isBundled(data) ? data : isMissing ? STAND_IN : undefined;
  const key = bundled ?? (data !== 'file' ? undefined : hist ? (`link:${hist}` as const) : 'file');
  const dataset = useStore(({ datasets }) => key && datasets[key]);

  useEffect(() => {
    if (dataset || !key) return;
    if (bundled) {
      const report = ({ message }: Error): void =>
        notify(
          `“${BUNDLED_NAMES[bundled]}” could not be loaded (${message}). Check the connection, or choose other data.`,
        );
      load(key, () => loadBundled(bundled), report);
    } else {
      const report = (): void => {
        notify('The link’s hist is damaged, perhaps cut short when it was copied.');
        update({ hist: '' });
      };
      load(key, async () => (await import('../data/packed.ts')).unpackDataset(hist), report);
    }
  }, [key, bundled, hist, dataset]);

  useEffect(() => {
    if (!isMissing) return;
    notify(MISSING);
    return () => dismiss(MISSING);
  }, [isMissing]);
  return dataset;
}

/** The people that the settings describe; nothing while their data set is loading. */
export function useCrowd(settings: Settings): Crowd | undefined {
  const dataset = useDataset(settings);
  const { data, n } = settings;
  if (data === 'file' || isBundled(data)) return dataset && crowdOfDataset(dataset, n);
  return crowdOfShape(shapeOf(data, settings), n);
}
