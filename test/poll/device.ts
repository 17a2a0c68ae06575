import { afterEach, beforeEach, vi } from 'vitest';

/** As a browser's, its entries are its own properties. */
export class FakeStorage {
  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }
  setItem(key, value) {
    this[key] = String(value);
  }
  removeItem(key) {
    delete this[key];
  }
}

export function openNewTab() {
  vi.stubGlobal('sessionStorage', new FakeStorage());
  vi.stubGlobal('history', { state: null, replaceState: (state) => (history.state = state) });
}

export function useNewDevice() {
  vi.stubGlobal('localStorage', new FakeStorage());
  openNewTab();
}

/** Gives each test of a file a browser's storage and history, empty. */
export function onADevice() {
  beforeEach(useNewDevice);
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
    vi.useRealTimers();
  });
}
