import { create } from 'zustand';
import { sentences, t } from '../../../i18n/translate.ts';
import { notify } from '../../../state/store.ts';
import type { Rejected } from '../intake/find-codes.ts';
import type { OpenPoll } from './saved.ts';
import {
  LECTURE_KEY,
  NO_LECTURE,
  type Place,
  placeIn,
  placeOf,
  type SharedLecture,
  storedLecture,
  storedPlace,
  storeLecture,
  storePlace,
} from './storage.ts';

/** What became of the last codes that the teacher brought in. */
interface Receipt {
  added: number;
  repeats: number;
  /** The new codes of other questions, by the question's place. */
  elsewhere: { place: number; count: number }[];
}

/** The set-up form, for a question to ask now or later or to change; or a dialog over the room. */
export type Task =
  | { kind: 'ask' | 'prepare' | 'list' }
  | { kind: 'edit'; id: string }
  | { kind: 'newClass'; ids: string[] }
  | { kind: 'wayBack'; inbox: string };

interface PollStore extends SharedLecture {
  /** The place of the question on this tab's screen. */
  shown: number;
  task?: Task;
  /** Whether the lecture would survive a reload. */
  isKept: boolean;
  receipt?: Receipt;
  /** Never stored: a doubtful word may be someone's name. */
  rejected: Rejected[];
}

function readLecture(): SharedLecture {
  try {
    return storedLecture();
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

/** If the tab's question is gone, it shows the one that is being asked. */
function seenFrom({ shown, stages }: Place, lecture: SharedLecture): SharedLecture & { shown: number } {
  const places = [shown, lecture.asked].map((id) => placeOf(lecture.polls, id));
  return {
    ...lecture,
    polls: lecture.polls.map((open) => {
      const stage = Object.hasOwn(stages, open.poll.id) ? stages[open.poll.id] : open.stage;
      return stage === open.stage ? open : { ...open, stage };
    }),
    shown: places.find((place) => place >= 0) ?? 0,
  };
}

export const usePoll = create<PollStore>(() => ({
  ...seenFrom(storedPlace(), readLecture()),
  isKept: true,
  rejected: [],
}));

usePoll.subscribe(({ polls, shown }) => storePlace(placeIn(polls, shown)));

export const setTask = (task?: Task): void => usePoll.setState({ task });

function adopt(lecture: SharedLecture): void {
  const { polls, shown, asked } = usePoll.getState();
  const place = placeIn(polls, shown);
  // Every tab follows to a question that is put to the class.
  usePoll.setState(seenFrom(lecture.asked === asked ? place : { ...place, shown: lecture.asked }, lecture));
}

function keep(lecture: SharedLecture): void {
  adopt(lecture);
  usePoll.setState({ isKept: storeLecture(lecture) });
}

export const keepCodes = (polls: OpenPoll[]): void => keep({ ...usePoll.getState(), polls });

/** Any change to the lecture but new codes. */
export function revise(patch: Partial<SharedLecture>): void {
  const own = usePoll.getState();
  keep({ ...own, ...patch, revision: Math.max(Date.now(), own.revision + 1) });
}

/** The same object if no code is new. */
export function withCodes(open: OpenPoll, codes: string[]): OpenPoll {
  const all = new Set([...open.codes, ...codes]);
  return all.size > open.codes.length ? { ...open, codes: [...all].sort() } : open;
}

// Tabs follow each other. If two wrote at once, the one that was overwritten puts back its codes and its edit.
addEventListener('storage', ({ key }) => {
  const own = usePoll.getState();
  if (key !== LECTURE_KEY || !own.isKept) return;
  const stored = readLecture();
  const isStale = stored.polls.length > 0 && stored.revision < own.revision;
  const [newer, older] = isStale ? [own, stored] : [stored, own];
  const polls = newer.polls.map((open) =>
    withCodes(open, older.polls.find(({ poll }) => poll.id === open.poll.id)?.codes ?? []),
  );
  if (isStale || polls.some((open, place) => open !== stored.polls[place])) keep({ ...newer, polls });
  else adopt(stored);
});

/** On this tab alone. */
export function showPoll(shown: number): void {
  usePoll.setState({ shown, task: undefined, receipt: undefined, rejected: [] });
}

/** On this tab alone. */
export function showStage(stage: OpenPoll['stage']): void {
  usePoll.setState(({ polls, shown }) => ({ polls: polls.with(shown, { ...polls[shown], stage }) }));
}
