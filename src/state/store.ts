import { create } from 'zustand';
import type { BundledId } from '../data/bundled.ts';
import type { Dataset } from '../data/dataset.ts';
import { sum } from '../ldp/arrays.ts';
import { DEFAULTS, type Settings, type Update } from './settings.ts';

/** `file` is the user's own data, and `link:…` a histogram that came in a link. */
export type DatasetKey = BundledId | 'file' | `link:${string}`;

interface Store {
  settings: Settings;

  datasets: Partial<Record<DatasetKey, Dataset>>;
  notices: string[];
}

export const useStore = create<Store>(() => ({ settings: DEFAULTS, datasets: {}, notices: [] }));

export const update: Update = (patch) =>
  useStore.setState(({ settings }) => ({ settings: { ...settings, ...patch } }));

export function keepDataset(id: DatasetKey, dataset: Dataset): void {
  useStore.setState(({ datasets }) => ({ datasets: { ...datasets, [id]: dataset } }));
}

/** Switches to the user's own data, all of it. */
export function adoptOwnData(dataset: Dataset): void {
  keepDataset('file', dataset);
  update({ data: 'file', hist: '', n: sum(dataset.counts), range: [] });
}

export function notify(notice: string): void {
  useStore.setState(({ notices }) => ({
    notices: notices.includes(notice) ? notices : [...notices, notice],
  }));
}

export function dismiss(notice: string): void {
  useStore.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}
