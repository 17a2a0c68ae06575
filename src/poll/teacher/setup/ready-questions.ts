import type { ClassShape } from '../tasks/class-shapes.ts';
import { exactly } from '../../../i18n/numbers.ts';
import { msg, t, type Text } from '../../../i18n/translate.ts';

/** The part of the set-up form that a ready question fills in. */
export interface QuestionFields {
  question: string;
  kind: 'number' | 'scale' | 'coin';
  low?: string;
  high?: string;
  step?: string;
  unit?: string;
  /** What the rehearsal's class answers. */
  shape: ClassShape;
}

export interface ReadyQuestion {
  name: Text;
  /** In the page's language. */
  fields: () => QuestionFields;
}

const numbers = (
  low: number,
  high: number,
  step: number | undefined,
  unit: string,
): Required<Omit<QuestionFields, 'question' | 'shape'>> => ({
  kind: 'number',
  low: exactly(low),
  high: exactly(high),
  step: step ? exactly(step) : '',
  unit,
});

const HOURS = msg('hours', 'a poll’s unit');

export const SLEEP = {
  name: msg('Sleep'),
  fields: (): Required<QuestionFields> => ({
    question: t('How many hours did you sleep last night?'),
    ...numbers(2, 12, 0.5, HOURS()),
    shape: 'hump',
  }),
};

/** A code's hint is often right, so none of these may ask what a student could be blamed or marked down for. */
export const READY_QUESTIONS: ReadyQuestion[] = [
  SLEEP,
  {
    name: msg('Screen time'),
    fields: () => ({
      question: t('How long were you on your phone yesterday?'),
      ...numbers(0, 12, 0.5, HOURS()),
      shape: 'skewed',
    }),
  },
  {
    name: msg('Music'),
    fields: () => ({
      question: t('How long did you listen to music yesterday?'),
      ...numbers(0, 240, undefined, t('minutes', {}, 'a poll’s unit')),
      shape: 'pile',
    }),
  },
  {
    name: msg('Mornings'),
    fields: () => ({
      question: t('How much do you like mornings, from 1 to 5?'),
      kind: 'scale',
      shape: 'skewed',
    }),
  },
  {
    name: msg('Singing'),
    fields: () => ({ question: t('Do you sing when nobody is listening?'), kind: 'coin', shape: 'hump' }),
  },
];

/** Each wording that a ready question has had in this tab. */
const wordings = new Map<string, ReadyQuestion>();

function noteWordings(): void {
  for (const ready of READY_QUESTIONS) wordings.set(ready.fields().question, ready);
}

noteWordings();

/** A ready question is the same in another language, and asking it again gives away as much. */
export function wasAsked(question: string, polls: { question: string }[]): boolean {
  noteWordings();
  const meaningOf = (wording: string): ReadyQuestion | string => wordings.get(wording) ?? wording;
  return polls.some((poll) => meaningOf(poll.question) === meaningOf(question));
}
