import { useEffect } from 'react';
import { BUNDLED_NAMES, type BundledId, loadBundled } from '../data/bundled.ts';
import { type Crowd, crowdOfDataset, crowdOfShape } from '../data/crowd.ts';
import type { Dataset } from '../data/dataset.ts';
import type { Shape } from '../data/shapes.ts';
import { type DataId, DEFAULTS, type Settings } from './settings.ts';
import { keepDataset, notify, update, useStore } from './store.ts';

export const isBundled = (id: DataId): id is BundledId => id in BUNDLED_NAMES;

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

const loading = new Set<BundledId>();

function fetchDataset(id: BundledId): void {
  if (loading.has(id)) return;
  loading.add(id);
  void loadBundled(id)
    .then(
      (dataset) => keepDataset(id, dataset),
      (error: Error) =>
        notify(
          `“${BUNDLED_NAMES[id]}” could not be loaded (${error.message}). Check the connection, or choose other data.`,
        ),
    )
    .finally(() => loading.delete(id));
}

function reportMissingFile(): void {
  notify(
    'The data is missing: this link was made with someone’s own file, and files stay in their browser. The same settings are shown on other data until you open that file.',
  );
  update({ data: DEFAULTS.data });
}

/** The real data set that the settings name, once it is at hand. */
export function useDataset({ data }: Settings): Dataset | undefined {
  const dataset = useStore(({ datasets }) =>
    data === 'file' || isBundled(data) ? datasets[data] : undefined,
  );
  useEffect(() => {
    if (dataset) return;
    if (isBundled(data)) fetchDataset(data);
    else if (data === 'file') reportMissingFile();
  }, [data, dataset]);
  return dataset;
}

/** The people that the settings describe; nothing while their data set is loading. */
export function useCrowd(settings: Settings): Crowd | undefined {
  const dataset = useDataset(settings);
  const { data, n } = settings;
  if (data === 'file' || isBundled(data)) return dataset && crowdOfDataset(dataset, n);
  return crowdOfShape(shapeOf(data, settings), n);
}
