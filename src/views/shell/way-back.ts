// A link to a figure at other settings, such as a claim's, gives the reader's own back when that figure is left.
import { tryStorage } from '../../data/storage.ts';
import { readHash, writeHash } from '../../settings/link.ts';
import type { Settings } from '../../settings/settings.ts';

const STORAGE_KEY = 'wavelet-ldp-explorer:way-back';

let wayBack: { settings: Settings; link: HTMLElement } | undefined;

export function comeBackTo(settings: Settings, link: HTMLElement): void {
  wayBack = { settings, link };
  tryStorage('sessionStorage', (storage) => storage.setItem(STORAGE_KEY, writeHash(settings)));
}

/** After a reload, only the tab's storage has them. */
export function settingsToGoBackTo(): Settings | undefined {
  let hash: string | null = null;
  tryStorage('sessionStorage', (storage) => (hash = storage.getItem(STORAGE_KEY)));
  return wayBack?.settings ?? (hash === null ? undefined : readHash(hash).settings);
}

/** Returns the link that was followed, if this page saw it. */
export function forgetWayBack(): HTMLElement | undefined {
  const link = wayBack?.link;
  wayBack = undefined;
  tryStorage('sessionStorage', (storage) => storage.removeItem(STORAGE_KEY));
  return link;
}
