import { createPoll } from '../../../ldp/poll/create.ts';
import type { ClassPoll } from '../../shared/class-poll.ts';
import { receiveCodes } from './codes.ts';
import type { Lecture, OpenPoll } from './saved.ts';
import { NO_LECTURE, placeOf } from './storage.ts';
import { revise, showPoll, usePoll } from './store.ts';

export type WayBack = Pick<ClassPoll, 'inbox' | 'form' | 'handIn'>;

const NO_WAY: WayBack = { inbox: undefined, form: undefined, handIn: undefined };

const blank = (poll: ClassPoll): OpenPoll => ({ poll, codes: [], guess: [], stage: 'invite' });

/** With a new id, so no earlier code fits it, and a phone that has answered before is asked afresh. */
export function newPoll({ handIn, lang, ...options }: Omit<ClassPoll, 'id' | 'version'>): ClassPoll {
  return { ...createPoll(options), ...(handIn && { handIn }), ...(lang && { lang }) };
}

/** Puts a question to the class. Every tab shows it. */
export function ask(place: number): void {
  revise({ asked: usePoll.getState().polls[place].poll.id });
  showPoll(place);
}

export function addQuestion(poll: ClassPoll): void {
  const { polls, asked = poll.id } = usePoll.getState();
  revise({ polls: [...polls, blank(poll)], asked });
}

/** Codes fit only the wording that they answered, so a question that has some stays, before the changed one. */
export function changeQuestion(id: string, changed: ClassPoll): void {
  const { polls, asked } = usePoll.getState();
  const place = placeOf(polls, id);
  // Another tab may have deleted it.
  if (place < 0) return addQuestion(changed);
  const { poll, codes } = polls[place];
  const fields = Object.keys({ ...poll, ...changed }) as (keyof ClassPoll)[];
  if (fields.every((field) => field === 'id' || String(poll[field]) === String(changed[field]))) return;
  if (codes.length > 0) revise({ polls: polls.toSpliced(place + 1, 0, blank(changed)) });
  else revise({ polls: polls.with(place, blank(changed)), asked: asked === id ? changed.id : asked });
}

/** For every question that uses this inbox. A code does not depend on its way back, so all stay valid. */
export function changeWayBack(inbox: string, back: WayBack): void {
  const polls = usePoll
    .getState()
    .polls.map((open) =>
      open.poll.inbox === inbox ? { ...open, poll: { ...open.poll, ...NO_WAY, ...back } } : open,
    );
  revise({ polls });
}

export function moveQuestion(from: number, to: number): void {
  const { polls } = usePoll.getState();
  revise({ polls: polls.toSpliced(from, 1).toSpliced(to, 0, polls[from]) });
}

export function deleteQuestion(place: number): void {
  const { polls, asked } = usePoll.getState();
  const left = polls.toSpliced(place, 1);
  if (left.length === 0) return closeLecture();
  revise({ polls: left, asked: placeOf(left, asked) < 0 ? left[Math.max(0, place - 1)].poll.id : asked });
}

export function closeLecture(): void {
  revise(NO_LECTURE);
  showPoll(0);
}

export function sketchGuess(guess: number[]): void {
  const { polls, shown } = usePoll.getState();
  revise({ polls: polls.with(shown, { ...polls[shown], guess }) });
}

/** Adds a file's questions after the present ones. One that is here already only gains codes. */
export function openLecture({ polls: given, shown }: Lecture): void {
  const { polls: own, undecided } = usePoll.getState();
  const isNew = ({ poll }: OpenPoll): boolean => placeOf(own, poll.id) < 0;
  const polls = [...own, ...given.filter(isNew)];
  const isBlank = given.every(({ codes }) => codes.length === 0);
  const ids = given.map(({ poll }) => poll.id);
  const others = undecided.filter((id) => !ids.includes(id));
  // An inbox may still hold the codes of the last class that these were put to.
  revise({ polls, asked: ids[shown], undecided: isBlank ? [...others, ...ids] : others });
  showPoll(placeOf(polls, ids[shown]));
  const codes = given.filter((open) => !isNew(open)).flatMap((open) => open.codes);
  if (codes.length > 0) receiveCodes({ codes, rejected: [] });
}

const meaningOf = ({ question, domain, step, unit, epsilon }: ClassPoll): string =>
  JSON.stringify([question, domain, step, unit, epsilon]);

/** The questions with these ids, and any copy of them from an earlier class. */
export function withCopies(polls: OpenPoll[], ids: string[]): OpenPoll[] {
  const meanings = polls.filter(({ poll }) => ids.includes(poll.id)).map(({ poll }) => meaningOf(poll));
  return polls.filter(({ poll }) => meanings.includes(meaningOf(poll)));
}

/** Makes these questions blank and new, and starts at the first. Their codes, guesses and copies go. */
export function askNewClass(ids: string[], back: WayBack, expected?: number): void {
  const { polls: before, undecided } = usePoll.getState();
  const replaced = withCopies(before, ids);
  const polls = before.flatMap((open) => {
    const { poll } = open;
    if (!ids.includes(poll.id)) return replaced.includes(open) ? [] : open;
    return blank(newPoll({ ...poll, ...NO_WAY, ...back, expected: expected ?? poll.expected }));
  });
  const first = polls.findIndex((open) => !before.includes(open));
  revise({ polls, asked: polls[first].poll.id, undecided: undecided.filter((id) => !ids.includes(id)) });
  showPoll(first);
}
