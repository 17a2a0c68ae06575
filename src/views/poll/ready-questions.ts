import type { ClassShape } from '../../data/class-shapes.ts';

export interface ReadyQuestion {
  question: string;
  kind: 'number' | 'scale' | 'coin';
  low?: string;
  high?: string;
  step?: string;
  unit?: string;
  /** What the rehearsal's class answers. */
  shape: ClassShape;
}

const numbers = (
  low: number,
  high: number,
  step: number | '',
  unit: string,
): Required<Omit<ReadyQuestion, 'question' | 'shape'>> => ({
  kind: 'number',
  low: String(low),
  high: String(high),
  step: String(step),
  unit,
});

/** A code's hint is often right, so none of these may ask what a student could be blamed or marked down for. */
export const READY_QUESTIONS = {
  Sleep: {
    question: 'How many hours did you sleep last night?',
    ...numbers(2, 12, 0.5, 'hours'),
    shape: 'hump',
  },
  'Screen time': {
    question: 'How long were you on your phone yesterday?',
    ...numbers(0, 12, 0.5, 'hours'),
    shape: 'skewed',
  },
  Music: {
    question: 'How long did you listen to music yesterday?',
    ...numbers(0, 240, '', 'minutes'),
    shape: 'pile',
  },
  Mornings: {
    question: 'How much do you like mornings, from 1 to 5?',
    kind: 'scale',
    shape: 'skewed',
  },
  Singing: { question: 'Do you sing when nobody is listening?', kind: 'coin', shape: 'hump' },
} satisfies Record<string, ReadyQuestion>;
