import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { readSaved, writeSaved } from '../../src/poll/teacher/lecture/saved.ts';
import {
  LECTURE_KEY,
  storedLecture,
  storedPlace,
  storeLecture,
} from '../../src/poll/teacher/lecture/storage.ts';
import { onADevice } from './device.ts';
import { codesOf, pollOf } from './support.ts';

onADevice();

let onStorage;
vi.stubGlobal('addEventListener', (_, listener) => (onStorage = listener));
const { showPoll, showStage, usePoll } = await import('../../src/poll/teacher/lecture/store.ts');
const { receiveCodes, receiveFromInbox } = await import('../../src/poll/teacher/lecture/codes.ts');
const lecture = await import('../../src/poll/teacher/lecture/questions.ts');

const HOME = 'http://127.0.0.1:4173/inbox/';
const [a, b, c] = ['a', 'b', 'c'].map((id) => pollOf({ question: id, inbox: HOME }, id));
const blankFile = (...polls) => ({
  polls: polls.map((poll) => ({ poll, codes: [], guess: [], stage: 'invite' })),
  shown: 0,
});
const listed = () =>
  usePoll
    .getState()
    .polls.map(({ poll, codes }) => poll.question + codes.length)
    .join(' ');
const shown = () => usePoll.getState().polls[usePoll.getState().shown];
function inAnotherTab(change, stored = storedLecture()) {
  storeLecture({ ...stored, ...change(stored) });
  onStorage({ key: LECTURE_KEY });
}

beforeEach(() => {
  lecture.closeLecture();
  [a, b, c].forEach(lecture.addQuestion);
  receiveFromInbox([...codesOf(b, [5, 6]), 'not a code']);
});

test('questions move and go with their codes, and the one on the screen stays there', () => {
  lecture.ask(1);
  lecture.moveQuestion(1, 2);
  expect([listed(), shown().poll]).toEqual(['a0 c0 b2', b]);
  lecture.deleteQuestion(2);
  expect([listed(), shown().poll]).toEqual(['a0 c0', c]);
  [0, 0].forEach(lecture.deleteQuestion);
  expect({ ...localStorage }).toEqual({});
});

test('a change replaces a question, but never one that has codes, and no change keeps its QR code', () => {
  for (const poll of [a, b])
    lecture.changeQuestion(poll.id, lecture.newPoll({ ...poll, question: `${poll.id}?` }));
  lecture.changeQuestion('c', lecture.newPoll(c));
  expect([listed(), shown().poll.question, usePoll.getState().polls[3].poll]).toEqual([
    'a?0 b2 b?0 c0',
    'a?',
    c,
  ]);
});

test('another way back keeps every id and code', () => {
  lecture.changeWayBack(HOME, { handIn: 'In the chat' });
  expect([listed(), storedLecture().polls[1].poll]).toEqual([
    'a0 b2 c0',
    { ...b, inbox: undefined, handIn: 'In the chat' },
  ]);
});

test('a new class gets new ids and its own way back, and no earlier code fits', () => {
  const inbox = 'http://hall.test/inbox/';
  lecture.sketchGuess(new Array(12).fill(5));
  showStage('result');
  lecture.askNewClass(['a', 'b', 'c'], { inbox });
  const { polls } = usePoll.getState();
  expect(polls).toEqual(
    blankFile(...[a, b, c].map((poll) => ({ ...poll, inbox, id: expect.stringMatching(/^\w{16}$/) }))).polls,
  );
  lecture.askNewClass(
    polls.map(({ poll }) => poll.id),
    { handIn: 'In the chat' },
    90,
  );
  expect(shown().poll).toMatchObject({ handIn: 'In the chat', expected: 90 });
  expect(shown().poll).not.toHaveProperty('inbox');
});

test('a blank file waits to be told whose it is, and then replaces only an earlier class’s copies', () => {
  const file = blankFile({ ...b, id: 'saved' });
  lecture.openLecture(file);
  expect([listed(), storedLecture().undecided]).toEqual(['a0 b2 c0 b0', ['saved']]);
  lecture.askNewClass(['saved'], {});
  expect([listed(), storedLecture().undecided, usePoll.getState().shown]).toEqual(['a0 c0 b0', [], 2]);
  lecture.openLecture(blankFile(a));
  receiveCodes({ codes: codesOf(a, [1]), rejected: [] });
  expect([listed(), storedLecture().undecided]).toEqual(['a1 c0 b0', []]);
});

test('a released file opens whole, at its stage, and is saved as it was', () => {
  const { saved } = JSON.parse(readFileSync('test/fixtures/polls-v2.json', 'utf8'));
  lecture.closeLecture();
  lecture.openLecture(readSaved(saved));
  expect([readSaved(writeSaved(usePoll.getState())), usePoll.getState().undecided]).toEqual([
    readSaved(saved),
    [],
  ]);
  localStorage.setItem(LECTURE_KEY, saved);
  expect(storedLecture().polls).toEqual(readSaved(saved).polls);
});

test('a look at a result stays in its own tab, which follows only a question that is put to the class', () => {
  showPoll(1);
  showStage('result');
  receiveFromInbox(codesOf(c, [1]));
  expect(storedLecture()).toMatchObject({ asked: 'a', polls: [a, b, c].map(() => ({ stage: 'invite' })) });
  inAnotherTab(({ polls, revision }) => ({ polls: polls.toReversed(), revision: revision + 1 }));
  expect([listed(), shown().stage, storedPlace()]).toMatchObject([
    'c1 b2 a0',
    'result',
    { shown: 'b', stages: { b: 'result' } },
  ]);
  inAnotherTab(({ revision }) => ({ asked: 'c', revision: revision + 1 }));
  expect(shown()).toMatchObject({ poll: c, stage: 'invite' });
});

test('a tab that writes a code at the moment of an edit undoes neither', () => {
  const before = storedLecture();
  lecture.addQuestion(pollOf({ question: 'd' }, 'd'));
  receiveFromInbox(codesOf(c, [1]));
  inAnotherTab(({ polls }) => ({ polls: polls.with(0, { ...polls[0], codes: codesOf(a, [3]) }) }), before);
  expect([listed(), storedLecture().polls]).toEqual(['a1 b2 c1 d0', usePoll.getState().polls]);
});
