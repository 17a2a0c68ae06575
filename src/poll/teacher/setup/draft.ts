import { create } from 'zustand';
import { LONGEST_HAND_IN } from '../../shared/class-poll.ts';
import { readNumber } from '../../../i18n/typed-number.ts';
import type { Language } from '../../../i18n/languages.ts';
import { t } from '../../../i18n/translate.ts';
import { formLink } from '../../../ldp/poll/form.ts';
import { inboxAddress } from '../../../ldp/poll/inbox.ts';
import { CLASS_SIZE, dividesDomain, LONGEST, MOST_STEPS, type PollOptions } from '../../../ldp/poll/poll.ts';
import { isPublic } from '../../../views/share/address.ts';
import { ownInbox } from '../lecture/hosts.ts';
import type { WayBack } from '../lecture/questions.ts';
import { type QuestionFields, type ReadyQuestion, SLEEP } from './ready-questions.ts';

/** How codes come back. */
export type Route = 'own' | 'handIn' | 'form' | 'inbox';
export type NumberReports = 'wavelet' | 'square-wave';

/** The set-up form, as typed. */
export interface Draft extends Required<QuestionFields> {
  /** `best` leaves it to the rehearsal. */
  reports: NumberReports | 'best';
  expected: string;
  epsilon: number;
  /** Until the teacher chooses, the first that is on offer. */
  route?: Route;
  handIn: string;
  form: string;
  inbox: string;
  /** Empty leaves it to each student's browser. */
  lang: Language | '';
}

/** What a form's link has where the answer goes, in every language. */
export const CODE_SLOT = '{code}';

/** The ready question that last filled the form, and how it was worded then. */
let offered: { ready: ReadyQuestion; fields: QuestionFields } = { ready: SLEEP, fields: SLEEP.fields() };

/** Outside the form, so that a look at another view loses nothing. */
export const useDraft = create<Draft>(() => ({
  ...SLEEP.fields(),
  reports: 'best',
  expected: '30',
  epsilon: 2,
  handIn: '',
  form: '',
  inbox: '',
  lang: '',
}));

export function offer(ready: ReadyQuestion): void {
  offered = { ready, fields: ready.fields() };
  useDraft.setState(offered.fields);
}

/** A ready question follows the page's language until the teacher edits it. */
export function translateOffer(): void {
  const draft = useDraft.getState();
  if (Object.entries(offered.fields).every(([field, value]) => draft[field as keyof Draft] === value))
    offer(offered.ready);
}

/** A ready question's unit and step go when its wording does, or students could be asked for hours and shown minutes. */
export function reword(question: string): void {
  const draft = useDraft.getState();
  const { question: ready, unit } = offered.fields;
  // While its first half stands, it is that question, lightly edited.
  const start = ready.slice(0, ready.length / 2);
  const isLeft = unit === draft.unit && draft.question.startsWith(start) && !question.startsWith(start);
  useDraft.setState(isLeft ? { question, unit: '', step: '' } : { question });
}

/** A text is never cut to fit, since nobody would notice. */
export const lengthProblems = (field: keyof Draft, text: string, longest: number): Problems =>
  text.length > longest
    ? {
        [field]: t('That has {length} characters. At most {longest} fit in the QR code.', {
          length: text.length,
          longest,
        }),
      }
    : {};

export type Problems = Partial<Record<keyof Draft, string>>;

const FIXED_ANSWERS: Record<'scale' | 'coin', Partial<PollOptions>> = {
  scale: { domain: [1, 5], step: 1 },
  coin: { mechanism: 'coin' },
};

function readAnswers(draft: Draft, problems: Problems): Pick<PollOptions, 'domain' | 'step' | 'unit'> {
  const [low, high, step] = (['low', 'high', 'step'] as const).map((field) => {
    const { value = NaN, problem } = readNumber(draft[field]);
    if (problem && draft[field].trim()) problems[field] = problem;
    return value;
  });
  const hasStep = draft.step.trim() !== '';
  if (Number.isNaN(low)) problems.low ??= t('Give the lowest answer.');
  else if (!(high > low && Number.isFinite(high - low)))
    problems.high ??= t('The highest answer must be above the lowest.');
  else if (step > 0 && (high - low) / step > MOST_STEPS)
    problems.step = t('That step is too fine for this range. Leave it empty.');
  else if (hasStep && !dividesDomain(step, [low, high]))
    problems.step ??= t(
      'Steps of {step} do not lead from {low} to {high}. Change the step, or leave it empty.',
      { step, low, high },
    );
  Object.assign(problems, lengthProblems('unit', draft.unit.trim(), LONGEST.unit));
  return { domain: [low, high], step: hasStep ? step : undefined, unit: draft.unit.trim() || undefined };
}

export function readClassSize(draft: Draft): { expected: number; problems: Problems } {
  const { value: expected = NaN } = readNumber(draft.expected.replace(/[.,](?=\d{3}$)/, ''));
  const { min: least, max: most } = CLASS_SIZE;
  const isFine = Number.isInteger(expected) && expected >= least && expected <= most;
  return {
    expected,
    problems: isFine ? {} : { expected: t('A class has {least} to {most} people.', { least, most }) },
  };
}

/** The poll that the form describes, but for its wording and the way back, and what is wrong with each field. */
export function readSettings(draft: Draft): { options: Omit<PollOptions, 'question'>; problems: Problems } {
  const problems: Problems = {};
  const answers = draft.kind === 'number' ? readAnswers(draft, problems) : FIXED_ANSWERS[draft.kind];
  const size = readClassSize(draft);
  return {
    options: { epsilon: draft.epsilon, expected: size.expected, ...answers },
    problems: { ...problems, ...size.problems },
  };
}

/** The way back that the form describes. */
export function readRoute(draft: Draft, route: Route): { back: WayBack; problems: Problems } {
  if (route === 'own') return { back: { inbox: ownInbox() }, problems: {} };
  const typed = draft[route].trim();
  if (route === 'handIn')
    return { back: typed ? { handIn: typed } : {}, problems: lengthProblems(route, typed, LONGEST_HAND_IN) };
  if (route === 'form') {
    const form = t('Your form’s link must start with https://, and have {slot} where the answer goes.', {
      slot: CODE_SLOT,
    });
    return {
      back: { form: typed },
      problems: formLink(typed, '') ? lengthProblems(route, typed, LONGEST.form) : { form },
    };
  }
  const inbox = inboxAddress(typed.includes('://') ? typed : `https://${typed}`);
  if (!inbox || inbox.length > LONGEST.inbox)
    return {
      back: {},
      problems: { inbox: t('Give the server’s address, such as https://ntfy.example.org/.') },
    };
  const isBlocked = location.protocol === 'https:' && inbox.startsWith('http:') && isPublic(inbox);
  return {
    back: { inbox },
    problems: isBlocked ? { inbox: t('A page on https can only reach a server on https.') } : {},
  };
}
