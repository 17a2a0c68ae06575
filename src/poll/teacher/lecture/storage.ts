import * as v from 'valibot';
import { storedText, tryStorage } from '../../../data/storage.ts';
import { type OpenPoll, readSaved, STAGES, writeSaved } from './saved.ts';

export const LECTURE_KEY = 'wavelet-ldp-explorer:poll';
const PLACE_KEY = 'wavelet-ldp-explorer:poll-place';

/** What all tabs have in common. Each question's stage is the tab's own, so that a look on the laptop reveals nothing. */
export interface SharedLecture {
  polls: OpenPoll[];
  /** The id of the question that was last put to the class. */
  asked?: string;
  /** The ids of questions from a blank file, until the teacher says whether they are for a new class. */
  undecided: string[];
  /** Grows with each change but new codes, so that a tab that writes late cannot undo an edit. */
  revision: number;
}

export const NO_LECTURE: SharedLecture = { polls: [], asked: undefined, undecided: [], revision: 0 };

const EXTRAS = v.object({
  undecided: v.fallback(v.array(v.string()), []),
  revision: v.fallback(v.number(), 0),
});

/** Throws if it is damaged. */
export function storedLecture(): SharedLecture {
  const text = storedText(LECTURE_KEY);
  if (text === undefined) return NO_LECTURE;
  const { polls, shown } = readSaved(text);
  return { polls, asked: polls[shown].poll.id, ...v.parse(EXTRAS, JSON.parse(text)) };
}

export const placeOf = (polls: OpenPoll[], id: string | undefined): number =>
  polls.findIndex(({ poll }) => poll.id === id);

/** Says whether it worked. */
export function storeLecture({ polls, asked, undecided, revision }: SharedLecture): boolean {
  const lecture = {
    polls: polls.map((open): OpenPoll => ({ ...open, stage: 'invite' })),
    shown: Math.max(0, placeOf(polls, asked)),
  };
  return tryStorage('localStorage', (storage) =>
    polls.length > 0
      ? storage.setItem(LECTURE_KEY, writeSaved(lecture, { undecided, revision }))
      : storage.removeItem(LECTURE_KEY),
  );
}

const PLACE = v.object({ shown: v.optional(v.string()), stages: v.record(v.string(), v.picklist(STAGES)) });

/** Where a tab is in the lecture, by the questions' ids. */
export type Place = v.InferOutput<typeof PLACE>;

export const placeIn = (polls: OpenPoll[], shown: number): Place => ({
  shown: polls.at(shown)?.poll.id,
  stages: Object.fromEntries(polls.map(({ poll, stage }) => [poll.id, stage])),
});

export function storedPlace(): Place {
  let place: Place = { stages: {} };
  tryStorage('sessionStorage', (storage) => {
    place = v.parse(PLACE, JSON.parse(storage.getItem(PLACE_KEY) ?? ''));
  });
  return place;
}

export function storePlace(place: Place): void {
  tryStorage('sessionStorage', (storage) => storage.setItem(PLACE_KEY, JSON.stringify(place)));
}
