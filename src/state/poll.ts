import { create } from 'zustand';
import type { FoundCodes } from '../data/poll/find-codes.ts';
import { type OpenPoll, readSaved, writeSaved } from '../data/poll/saved.ts';
import { storedText, tryStorage } from '../data/storage.ts';
import { tidyCode } from '../ldp/poll/code.ts';
import type { Rejection } from '../ldp/poll/estimate.ts';
import { CLASS_SIZE } from '../ldp/poll/poll.ts';
import { notify } from './store.ts';

interface PollStore {
  open?: OpenPoll;
  /** Whether it would survive a reload. */
  isKept: boolean;
  /** Where phones can load the explorer, as the teacher typed it. */
  address: string;
  /** What became of the last codes that came in. */
  receipt?: { added: number; repeats: number };
  /** Never stored: a doubtful word may be someone's name. */
  rejected: Rejection[];
}

const POLL_KEY = 'wavelet-ldp-explorer:poll';
const ADDRESS_KEY = 'wavelet-ldp-explorer:poll-address';
const NOTHING_RECEIVED = { receipt: undefined, rejected: [] };

function storedPoll(): OpenPoll | undefined {
  const text = storedText(POLL_KEY);
  try {
    return text === undefined ? undefined : readSaved(text);
  } catch (error) {
    notify(
      `The poll in this browser could not be opened, and a new one will replace it. ${(error as Error).message}`,
    );
    return undefined;
  }
}

export const usePoll = create<PollStore>(() => ({
  open: storedPoll(),
  isKept: true,
  address: storedText(ADDRESS_KEY) ?? '',
  ...NOTHING_RECEIVED,
}));

// Two tabs follow each other, or each would undo the other's codes.
addEventListener('storage', ({ key }) => {
  if (key === POLL_KEY && usePoll.getState().isKept) usePoll.setState({ open: storedPoll() });
});

function keep(open: OpenPoll | undefined): void {
  const isKept = tryStorage('localStorage', (storage) =>
    open ? storage.setItem(POLL_KEY, writeSaved(open)) : storage.removeItem(POLL_KEY),
  );
  usePoll.setState({ open, isKept });
}

/** Opens a poll in place of the present one, or with nothing, forgets that. */
export function replacePoll(open: OpenPoll | undefined): void {
  keep(open);
  usePoll.setState(NOTHING_RECEIVED);
}

export function changePoll(patch: Partial<Omit<OpenPoll, 'poll'>>): void {
  const { open } = usePoll.getState();
  if (open) keep({ ...open, ...patch });
}

export function setAddress(address: string): void {
  tryStorage('localStorage', (storage) => storage.setItem(ADDRESS_KEY, address));
  usePoll.setState({ address });
}

const withOneLess = (code: string): string[] => [
  code,
  ...code.split('').map((_, i) => code.slice(0, i) + code.slice(i + 1)),
];

/** Counts the new codes, and takes the earlier typos that they put right off the list. Throws past the limit. */
export function receiveCodes({ codes, rejected }: FoundCodes): void {
  const before = usePoll.getState();
  const known = before.open?.codes ?? [];
  const all = [...new Set([...known, ...codes])].sort();
  if (all.length > CLASS_SIZE.max)
    throw new Error(
      `A poll takes at most ${CLASS_SIZE.max.toLocaleString('en')} codes, so none of these was added.`,
    );
  const added = all.length - known.length;
  if (added > 0) changePoll({ codes: all });
  const nearCounted = new Set(codes.flatMap(withOneLess));
  const standing = before.rejected.filter(
    ({ code }) => !withOneLess(tidyCode(code)).some((near) => nearCounted.has(near)),
  );
  usePoll.setState({
    receipt: { added, repeats: codes.length - added },
    rejected: [...new Map([...rejected, ...standing].map((one) => [one.code, one])).values()],
  });
}
