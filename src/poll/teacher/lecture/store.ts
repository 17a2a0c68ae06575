import { create } from 'zustand';
import { type FoundCodes, isTryAt, type Rejected } from '../intake/find-codes.ts';
import { type Lecture, type OpenPoll, readSaved, writeSaved } from './saved.ts';
import { storedText, tryStorage } from '../../../data/storage.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { codeReader, tidyCode } from '../../../ldp/poll/code.ts';
import { CLASS_SIZE } from '../../../ldp/poll/poll.ts';
import { notify } from '../../../state/store.ts';

/** What became of the last codes that the teacher brought in. */
interface Receipt {
  added: number;
  repeats: number;
  /** The new codes of other questions, by the question's place. */
  elsewhere: [place: number, added: number][];
}

interface PollStore extends Lecture {
  /** Whether the next question is being set up. */
  isAsking: boolean;
  /** Whether the lecture would survive a reload. */
  isKept: boolean;
  receipt?: Receipt;
  /** Never stored: a doubtful word may be someone's name. */
  rejected: Rejected[];
}

const POLL_KEY = 'wavelet-ldp-explorer:poll';
const NO_LECTURE: Lecture = { polls: [], shown: 0 };
const AFRESH = { isAsking: false, receipt: undefined, rejected: [] };

function storedLecture(): Lecture {
  const text = storedText(POLL_KEY);
  try {
    return text === undefined ? NO_LECTURE : readSaved(text);
  } catch (error) {
    notify(
      sentences(
        t('The poll in this browser could not be opened, and a new one will replace it.'),
        (error as Error).message,
      ),
    );
    return NO_LECTURE;
  }
}

export const usePoll = create<PollStore>(() => ({ ...storedLecture(), isKept: true, ...AFRESH }));

function keep(patch: Partial<Lecture>): void {
  const lecture = { ...usePoll.getState(), ...patch };
  const isKept = tryStorage('localStorage', (storage) =>
    lecture.polls.length > 0 ? storage.setItem(POLL_KEY, writeSaved(lecture)) : storage.removeItem(POLL_KEY),
  );
  usePoll.setState({ ...patch, isKept });
}

/** The same object if no code is new. */
function withCodes(open: OpenPoll, codes: string[]): OpenPoll {
  const all = new Set([...open.codes, ...codes]);
  return all.size > open.codes.length ? { ...open, codes: [...all].sort() } : open;
}

const codesOf = (polls: OpenPoll[], { poll }: OpenPoll): string[] =>
  polls.find((other) => other.poll.id === poll.id)?.codes ?? [];

// Two tabs follow each other. If both wrote at once, the one that was overwritten puts its codes back.
addEventListener('storage', ({ key }) => {
  const own = usePoll.getState();
  if (key !== POLL_KEY || !own.isKept) return;
  const stored = storedLecture();
  const polls = stored.polls.map((open) => withCodes(open, codesOf(own.polls, open)));
  if (polls.some((open, place) => open !== stored.polls[place])) keep({ ...stored, polls });
  else usePoll.setState(stored);
});

export function showPoll(shown: number): void {
  keep({ shown });
  usePoll.setState(AFRESH);
}

export function closeLecture(): void {
  keep(NO_LECTURE);
  usePoll.setState(AFRESH);
}

export function changePoll(patch: Partial<Pick<OpenPoll, 'guess' | 'stage'>>): void {
  const { polls, shown } = usePoll.getState();
  keep({ polls: polls.with(shown, { ...polls[shown], ...patch }) });
}

/** Gives each code to its own question, and says how many were new to each. Throws past the limit. */
function count(codes: string[]): number[] {
  const before = usePoll.getState().polls;
  const polls = before.map((open) => {
    const [read, known] = [codeReader(open.poll), new Set(open.codes)];
    return withCodes(
      open,
      codes.filter((code) => !known.has(code) && typeof read(code) === 'number'),
    );
  });
  if (polls.some((open) => open.codes.length > CLASS_SIZE.max))
    throw new Error(
      t('A poll takes at most {most} codes, so none of these was added.', { most: CLASS_SIZE.max }),
    );
  const added = polls.map((open, place) => open.codes.length - before[place].codes.length);
  if (added.some(Boolean)) keep({ polls });
  const isPutRight = ({ code: typo }: Rejected): boolean => {
    const tidy = tidyCode(typo);
    return codes.some((code) => isTryAt(code, tidy));
  };
  usePoll.setState(({ rejected }) => ({ rejected: rejected.filter((typo) => !isPutRight(typo)) }));
  return added;
}

/** Codes that the teacher typed, pasted, dropped or scanned. */
export function receiveCodes({ codes, rejected }: FoundCodes): void {
  const added = count(codes);
  usePoll.setState((store) => ({
    receipt: {
      added: added[store.shown],
      repeats: added.reduce((left, own) => left - own, codes.length),
      elsewhere: [...added.entries()].filter(([place, own]) => place !== store.shown && own > 0),
    },
    rejected: [...new Map([...rejected, ...store.rejected].map((one) => [one.code, one])).values()],
  }));
}

/** Anyone with the link can write to an inbox, so whatever is not a code is dropped unseen. */
export function receiveFromInbox(texts: string[]): void {
  try {
    count(texts);
  } catch (error) {
    notify((error as Error).message);
  }
}

/** Adds questions after the present ones. One that is here already only gains codes. */
export function addPolls({ polls: given, shown }: Lecture): void {
  const own = usePoll.getState().polls;
  const isNew = ({ poll }: OpenPoll): boolean => own.every((other) => other.poll.id !== poll.id);
  const polls = [...own, ...given.filter(isNew)];
  keep({ polls });
  showPoll(polls.findIndex(({ poll }) => poll.id === given[shown].poll.id));
  const codes = given.filter((open) => !isNew(open)).flatMap((open) => open.codes);
  if (codes.length > 0) receiveCodes({ codes, rejected: [] });
}
