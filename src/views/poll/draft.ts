import { create } from 'zustand';
import type { ClassShape } from '../../data/class-shapes.ts';
import { formLink } from '../../ldp/poll/form.ts';
import {
  CLASS_SIZE,
  dividesDomain,
  MOST_STEPS,
  type PollMechanism,
  type PollOptions,
} from '../../ldp/poll/poll.ts';

/** The set-up form, as typed. */
export interface Draft {
  question: string;
  mechanism: PollMechanism;
  low: string;
  high: string;
  step: string;
  unit: string;
  expected: string;
  epsilon: number;
  form: string;
  /** What the rehearsal's class answers. */
  shape: ClassShape;
}

export const READY_QUESTIONS = {
  Sleep: {
    question: 'How many hours did you sleep last night?',
    low: '2',
    high: '12',
    step: '0.5',
    unit: 'hours',
    shape: 'hump',
  },
  'Screen time': {
    question: 'How long were you on your phone yesterday?',
    low: '0',
    high: '12',
    step: '0.5',
    unit: 'hours',
    shape: 'skewed',
  },
  Homework: {
    question: 'How long did you spend preparing for this class?',
    low: '0',
    high: '120',
    step: '',
    unit: 'minutes',
    shape: 'pile',
  },
  Confusion: {
    question: 'How lost are you in this course, from 0 (not at all) to 10?',
    low: '0',
    high: '10',
    step: '1',
    unit: '',
    shape: 'humps',
  },
  Copying: { question: 'Have you ever copied homework?', mechanism: 'coin', shape: 'hump' },
} satisfies Record<string, Partial<Draft>>;

/** Outside the form, so that a look at another view loses nothing. */
export const useDraft = create<Draft>(() => ({
  ...READY_QUESTIONS.Sleep,
  mechanism: 'wavelet',
  expected: '30',
  epsilon: 2,
  form: '',
}));

export type Problems = Partial<Record<keyof Draft, string>>;

const numberIn = (typed: string): number => (typed.trim() === '' ? NaN : Number(typed));

/** The poll that the form describes, and what is wrong with each field. */
export function readDraft(draft: Draft): { options: PollOptions; problems: Problems } {
  const { mechanism, epsilon } = draft;
  const [question, unit, form] = [draft.question, draft.unit, draft.form].map((text) => text.trim());
  const [low, high, step, expected] = [draft.low, draft.high, draft.step, draft.expected].map(numberIn);
  const options: PollOptions = { question, mechanism, epsilon, expected, form: form || undefined };
  const problems: Problems = {};
  if (!question) problems.question = 'Write a question.';
  if (mechanism !== 'coin') {
    Object.assign(options, {
      domain: [low, high],
      step: draft.step ? step : undefined,
      unit: unit || undefined,
    });
    if (Number.isNaN(low)) problems.low = 'Give the lowest answer.';
    else if (!(high > low && Number.isFinite(high - low)))
      problems.high = 'The highest answer must be above the lowest.';
    else if (step > 0 && (high - low) / step > MOST_STEPS)
      problems.step = 'That step is too fine for this range. Leave it empty.';
    else if (draft.step && !dividesDomain(step, [low, high]))
      problems.step = `Steps of ${draft.step} do not lead from ${low} to ${high}. Change the step, or leave it empty.`;
  }
  if (!Number.isInteger(expected) || expected < CLASS_SIZE.min || expected > CLASS_SIZE.max)
    problems.expected = `A class has ${CLASS_SIZE.min} to ${CLASS_SIZE.max.toLocaleString('en')} people.`;
  if (form && !formLink(form, ''))
    problems.form = 'Your form’s link must start with https://, and have {code} where the answer goes.';
  return { options, problems };
}
