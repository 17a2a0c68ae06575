import { create } from 'zustand';
import { pageAddress } from '../../../views/share/address.ts';
import { inboxBeside, SERVED_FILE, type ServedBy } from '../../shared/routes.ts';
import { storedText, tryStorage } from '../../../data/storage.ts';

interface Hosts {
  /** What this page's own server offers; missing until it has said. */
  served?: ServedBy;
  /** Where phones can load the explorer, as the teacher typed or picked it. */
  address: string;
  /** The outside inboxes that the teacher has agreed to contact. */
  agreed: string[];
}

const ADDRESS_KEY = 'wavelet-ldp-explorer:poll-address';
const AGREED_KEY = 'wavelet-ldp-explorer:poll-inbox';

/** The build for a file or a sandboxed frame cannot count on the students' page being beside it. */
export const HAS_POLL_PAGES = import.meta.env.MODE !== 'portable';

export const ownInbox = (): string => inboxBeside(pageAddress());

const storedChoices = (): Omit<Hosts, 'served'> => ({
  address: storedText(ADDRESS_KEY) ?? '',
  agreed: storedText(AGREED_KEY)?.split(' ') ?? [],
});

export const useHosts = create<Hosts>(() => ({
  served: HAS_POLL_PAGES ? undefined : {},
  ...storedChoices(),
}));

// The projector's tab must show the same link, and listen to the same inboxes.
addEventListener('storage', ({ key }) => {
  if (key === ADDRESS_KEY || key === AGREED_KEY) useHosts.setState(storedChoices());
});

export function chooseAddress(address: string): void {
  tryStorage('localStorage', (storage) => storage.setItem(ADDRESS_KEY, address));
  useHosts.setState({ address });
}

export const mayContact = (inbox: string): boolean =>
  inbox === ownInbox() || useHosts.getState().agreed.includes(inbox);

export function agreeTo(inbox: string | undefined): void {
  if (inbox === undefined || mayContact(inbox)) return;
  const agreed = [...useHosts.getState().agreed, inbox];
  tryStorage('localStorage', (storage) => storage.setItem(AGREED_KEY, agreed.join(' ')));
  useHosts.setState({ agreed });
}

/** A server that is down for the moment keeps what it last said. */
export async function askServer(): Promise<void> {
  if (!HAS_POLL_PAGES) return;
  const served = await fetch(SERVED_FILE, { cache: 'no-store' })
    .then((response) => response.json() as Promise<ServedBy>)
    .catch(() => useHosts.getState().served ?? {});
  useHosts.setState({ served });
}
