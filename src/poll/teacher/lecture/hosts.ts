import { create } from 'zustand';
import { SERVED_FILE, type ServedBy } from '../../shared/routes.ts';
import { storedText, tryStorage } from '../../../data/storage.ts';

interface Hosts {
  /** What this page's own server offers; missing until it has said. */
  served?: ServedBy;
  /** Where phones can load the explorer, as the teacher typed or picked it. */
  address: string;
  /** The one outside inbox that the teacher has agreed to contact. */
  inbox: string;
}

const keyOf = (choice: 'address' | 'inbox'): string => `wavelet-ldp-explorer:poll-${choice}`;

/** The build for a file or a sandboxed frame cannot count on the students' page being beside it. */
export const HAS_POLL_PAGES = import.meta.env.MODE !== 'portable';

export const useHosts = create<Hosts>(() => ({
  served: HAS_POLL_PAGES ? undefined : {},
  address: storedText(keyOf('address')) ?? '',
  inbox: storedText(keyOf('inbox')) ?? '',
}));

export function chooseHost(choice: 'address' | 'inbox', value: string): void {
  tryStorage('localStorage', (storage) => storage.setItem(keyOf(choice), value));
  useHosts.setState({ [choice]: value });
}

/** A server that is down for the moment keeps what it last said. */
export async function askServer(): Promise<void> {
  if (!HAS_POLL_PAGES) return;
  const served = await fetch(SERVED_FILE, { cache: 'no-store' })
    .then((response) => response.json() as Promise<ServedBy>)
    .catch(() => useHosts.getState().served ?? {});
  useHosts.setState({ served });
}
